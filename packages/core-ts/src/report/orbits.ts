import * as Plot from '@observablehq/plot';
import type { OrbitComparison } from '../jobs/orbits.js';
import { systemName } from '../jobs/satellite-selection.js';
import { counted } from '../words.js';
import { fixed, parameterCells, verdict } from './fit-tables.js';
import { facts, figure, page, paragraph, section, table, type Content, type Html } from './page.js';
import { boxPlot, plot } from './plot.js';
import { orbitFileText, orbitRows, spanText } from './satellite-tables.js';
import { COLOURS } from './style.js';

const COMPONENTS = [
  ['radial_mm', 'Radial', COLOURS.orange],
  ['along_track_mm', 'Along-track', COLOURS.sky],
  ['cross_track_mm', 'Cross-track', COLOURS.green],
] as const;

function constellationSection(result: OrbitComparison, system: string): Html {
  const satellites = result.satellites.filter(({ prn }) => prn[0] === system);
  const [unit, unitMm] = satellites.some(({ rms_3d_mm }) => rms_3d_mm > 500)
    ? (['m', 1000] as const)
    : (['mm', 1] as const);
  const plots = COMPONENTS.map(([key, name, colour]) => {
    const boxes = satellites.flatMap(({ prn, [key]: inMm }) => {
      if (!inMm) return [];
      const [p5, p25, median, p75, p95] = [inMm.p5, inMm.p25, inMm.median, inMm.p75, inMm.p95].map((mm) => mm / unitMm);
      return { p5, p25, median, p75, p95, label: prn, colour };
    });
    return boxes.length > 0 && boxPlot(boxes, { axisLabel: `${name} (${unit})`, reference: 0, heightPx: 190 });
  });
  return section(
    `${systemName(system)}: A minus B`,
    figure(
      plots,
      'Boxes span the 25th to the 75th percentile, and whiskers the 5th to the 95th. The black line is the median.',
    ),
  );
}

function hourSection({ hours }: OrbitComparison): Content {
  if (hours.length < 2) return null;
  const HOUR_MS = 3_600_000;
  const bars = hours.map(({ time, rms_3d_mm }) => ({ startMs: Date.parse(`${time}Z`), rms_3d_mm }));
  const drawing = plot('3D rms difference by hour', {
    height: 220,
    marginLeft: 50,
    marginTop: 28,
    marginRight: 24,
    x: { type: 'utc', tickFormat: hours.length > 48 ? '%Y-%m-%d' : '%H:%M', label: 'GPS time', labelOffset: 34 },
    marginBottom: 40,
    y: {
      label: '3D rms (mm)',
      grid: true,
      nice: true,
      domain: bars.some(({ rms_3d_mm }) => rms_3d_mm > 0) ? undefined : [0, 1],
    },
    marks: [
      Plot.rectY(bars, {
        x1: 'startMs',
        x2: ({ startMs }) => startMs + HOUR_MS,
        y: 'rms_3d_mm',
        fill: COLOURS.blue,
        insetRight: hours.length > 200 ? 0 : 1,
      }),
      Plot.ruleY([0]),
    ],
  });
  return section('By hour', figure(drawing));
}

function helmertSection({ helmert }: OrbitComparison): Content {
  if (!helmert) return null;
  const { header, rows } = parameterCells(helmert);
  return section(
    'Helmert transformation from A to B',
    table(header, rows),
    paragraph(
      `The frames are ${fixed(helmert.distance_mm)} mm apart, and ${verdict(helmert)}. The fit leaves a 3D rms of ${fixed(helmert.rms_3d_mm, 1)} mm. ` +
        'Rotations follow the position vector convention. The sigmas take the errors as independent, and so are too small: an orbit errs smoothly.',
    ),
  );
}

/** A self-contained HTML page for the result of `compareOrbits`. */
export function orbitsReport(result: OrbitComparison): string {
  const { a, b, helmert, satellites, notes, warnings } = result;
  const scope = `${counted(result.points, 'point')} of ${counted(satellites.length, 'satellite')}, ${spanText(result)}`;
  return page(
    { title: 'Orbit comparison', subtitle: scope, notes, warnings },
    paragraph(`A is ${orbitFileText(a)}.`),
    paragraph(`B is ${orbitFileText(b)}.`),
    facts([
      ['3D rms', `${fixed(result.rms_3d_mm, 1)} mm`],
      ...COMPONENTS.map(([key, name]) => [`${name} rms`, `${fixed(result[key]?.rms, 1)} mm`] as const),
      ['2 cm criterion', helmert ? (helmert.aligned ? 'Aligned' : 'Not aligned') : '-'],
    ]),
    helmertSection(result),
    [...new Set(satellites.map(({ prn }) => prn[0]))].map((system) => constellationSection(result, system)),
    hourSection(result),
    section('By satellite (mm)', table(...orbitRows(result))),
  );
}
