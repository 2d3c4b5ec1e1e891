// East, north and up differences with the statistics of the notice's Figure 1.
import { TrfkitError } from '../errors.js';
import { geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { median, percentiles, rms, rounded, type Percentiles } from '../geometry/statistics.js';
import { apply, norm, subtract, type Vec3 } from '../geometry/vector.js';
import { isoDateFromMjd } from '../time/calendar.js';
import { counted, listed } from '../words.js';
import { areGeocentric, localAxes } from './local-axes.js';
import { pairStations, type LeftOut } from './station-pairs.js';
import type { StationSet } from './station.js';
import type { Enu } from './trajectory/result.js';

/** One station's differences, in millimetres. */
export interface StationDifferences extends Enu<Percentiles> {
  station: string;
  /** How many days were compared; 1 for station files. */
  count: number;
  /** The median position in B, about which east, north and up are taken. */
  lon_deg?: number;
  lat_deg?: number;
  /** For series: each day's date and differences. */
  daily?: Enu<number[]> & { date: string[] };
}

/** The object of `compare --json`. Every difference is A minus B. */
export interface Comparison {
  /** The names of the two inputs. */
  a: string;
  b: string;
  kind: 'stations' | 'series';
  /** The common epoch of two station files. */
  epoch: number | null;
  stations: StationDifferences[];
  /** Over all differences of all stations. */
  median_mm: Enu<number>;
  percentiles_mm: Enu<Percentiles>;
  rms_mm: Enu<number>;
  left_out: LeftOut[];
  notes: string[];
  warnings: string[];
}

/** Takes a position of A into the frame of B. */
export type FrameChange = (positionM: Vec3, epoch: number | undefined) => Vec3;

export interface Differences {
  station: string;
  enuM: Vec3[];
  referenceM?: Vec3;
  /** Whole Modified Julian Dates. */
  days?: number[];
}

const inMm = (metres: number): number => rounded(1000 * metres, 4);

function eachComponent<T>(enuM: readonly Vec3[], statistic: (valuesM: number[]) => T): Enu<T> {
  const [e, n, u] = [0, 1, 2].map((axis) => statistic(enuM.map((vector) => vector[axis])));
  return { e, n, u };
}

function percentilesMm(valuesM: number[]): Percentiles {
  const { p5, p25, median, p75, p95 } = percentiles(valuesM);
  return { p5: inMm(p5), p25: inMm(p25), median: inMm(median), p75: inMm(p75), p95: inMm(p95) };
}

export function medianPosition(positionsM: readonly Vec3[]): Vec3 {
  const { e, n, u } = eachComponent(positionsM, median);
  return [e, n, u];
}

export function summarise(
  differences: readonly Differences[],
  context: Omit<Comparison, 'stations' | 'median_mm' | 'percentiles_mm' | 'rms_mm'>,
): Comparison {
  const stations = differences.map(({ station, enuM, referenceM, days }): StationDifferences => {
    const [lon_deg, lat_deg] = referenceM
      ? geodeticFromGeocentric(referenceM).map((value) => rounded(value || 0, 6))
      : [];
    const daily = days && { date: days.map(isoDateFromMjd), ...eachComponent(enuM, (valuesM) => valuesM.map(inMm)) };
    return {
      station,
      count: enuM.length,
      ...eachComponent(enuM, percentilesMm),
      ...(referenceM && { lon_deg, lat_deg }),
      ...(daily && { daily }),
    };
  });
  const all = differences.flatMap(({ enuM }) => enuM);
  const far = stations
    .filter(({ e, n, u }) => norm([e.median, n.median, u.median]) > 10_000)
    .map(({ station }) => station);
  const { left_out, notes, warnings, ...identity } = context;
  if (far.length > 0) {
    warnings.push(
      `The positions are over 10 m apart for ${counted(far.length, 'station')}: ${listed(far, 'and', 8)}. Check that each name means one monument in both files.`,
    );
  }
  return {
    ...identity,
    median_mm: eachComponent(all, (valuesM) => inMm(median(valuesM))),
    percentiles_mm: eachComponent(all, percentilesMm),
    rms_mm: eachComponent(all, (valuesM) => inMm(rms(valuesM))),
    stations,
    left_out,
    notes,
    warnings,
  };
}

export function compareStationSets(
  a: StationSet,
  b: StationSet,
  asked?: number,
  changeFrame?: FrameChange,
): Comparison {
  const { pairs, epoch = null, leftOut, notes, warnings } = pairStations(a, b, asked);
  const geocentric = areGeocentric(pairs.map((pair) => pair.b.positionM));
  if (geocentric !== areGeocentric(pairs.map((pair) => pair.a.positionM))) {
    const reason = `${(geocentric ? a : b).name} is a map or site grid and ${(geocentric ? b : a).name} is geocentric, so they cannot be subtracted. Convert one with \`trfkit transform\`, or tie them with \`trfkit fit\`.`;
    throw new TrfkitError('ambiguous_input', reason);
  }
  const differences = pairs.map((pair): Differences => {
    const positionM = changeFrame?.(pair.a.positionM, pair.a.epoch ?? pair.epoch) ?? pair.a.positionM;
    const enuM = apply(localAxes(pair.b.positionM, geocentric), subtract(positionM, pair.b.positionM));
    return { station: pair.name, enuM: [enuM], referenceM: geocentric ? pair.b.positionM : undefined };
  });
  if (!geocentric) notes.push(`${b.name} is not geocentric, so east, north and up are its x, y and z.`);
  return summarise(differences, { a: a.name, b: b.name, kind: 'stations', epoch, left_out: leftOut, notes, warnings });
}
