// The first points of a file, for the map.
import { TrfkitError } from '@trfkit/core-ts/errors';
import { readStations } from '@trfkit/core-ts/formats/stations';
import { readPoints } from '@trfkit/core-ts/formats/table/read-points';
import { decodeText } from '@trfkit/core-ts/formats/text';
import { geocentricFromGeodetic } from '@trfkit/core-ts/geometry/ellipsoid';
import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import type { TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import type { State } from '@trfkit/core-ts/transform/plan';

interface Sample {
  states: State[];
  /** As a SINEX file names it. */
  frame?: string;
}

const MOST_POINTS = 500;

/** The first vertex of each geometry. Found by pattern, since the text may stop anywhere. */
function geoJsonStates(text: string): State[] {
  const vertices = text.matchAll(/"coordinates"\s*:[\s[]+([-\d.eE+]+)\s*,\s*([-\d.eE+]+)/g);
  return Array.from(vertices, ([, lon, lat]) => ({ positionM: geocentricFromGeodetic([Number(lon), Number(lat), 0]) }));
}

function tableStates(text: string, { errors }: TransformSummary, options: TransformDataOptions): State[] {
  const bad = new Set(errors.map(({ line }) => line - 1));
  const lines = text.split('\n', MOST_POINTS).filter((_, at) => !bad.has(at));
  const { points } = readPoints({ name: 'sample', text: lines.join('\n') }, options);
  return points.flatMap(({ positionM, epoch, velocityMYr }) => (positionM ? [{ positionM, epoch, velocityMYr }] : []));
}

/** `head` is the start of the file. Gives nothing for a workbook, Parquet, an orbit or map coordinates. */
export function sampleOf(head: Uint8Array, summary: TransformSummary, options: TransformDataOptions): Sample {
  const { format } = summary;
  const read = (): Sample => {
    if (!/^(table|csrs-sum|sinex|geojson)/.test(format)) return { states: [] };
    const file = decodeText(head, options);
    if (format.startsWith('geojson')) return { states: geoJsonStates(file.text) };
    if (format !== 'sinex') return { states: tableStates(file.text, summary, options) };
    const { stations, frame } = readStations(file);
    return { states: stations, frame };
  };
  try {
    const { states, frame } = read();
    return { states: states.slice(0, MOST_POINTS), frame };
  } catch (error) {
    if (error instanceof TrfkitError) return { states: [] };
    throw error;
  }
}
