// A station's positions through time, and the rows from which every reader builds them.
import { enuBasisAt } from '../geometry/ellipsoid.js';
import { median } from '../geometry/statistics.js';
import { add, apply, transpose, type Mat3, type Vec3 } from '../geometry/vector.js';
import { counted } from '../words.js';
import type { StationEvent } from './trajectory/events.js';

/** One station's positions: at most one a day, in order of time. */
export interface Series {
  station: string;
  /** Modified Julian Dates, ascending. */
  mjd: Float64Array;
  /** East, north and up from the origin. A one-component series (Hector's mom) has a single array. */
  enuM: Float64Array[];
  /** The producer's formal sigmas, shaped as `enuM`. Only their ratios are used. */
  sigmaM?: Float64Array[];
  /** The geocentric point from which `enuM` is measured. Unknown when a file holds only displacements. */
  originM?: Vec3;
  /** The reference frame, as the file names it. */
  frame?: string;
  /** Steps and decays that the file itself lists. */
  events?: StationEvent[];
  /** The file or files that it was read from. */
  source?: string;
  /** What was done to the rows to make the series. */
  notes?: string[];
  warnings?: string[];
}

/** A row is its MJD, three coordinates, their three sigmas (NaN if unknown), and the correlations 12, 13 and 23. */
export const ROW_LENGTH = 10;

/** Rows as a reader meets them: in any order, and perhaps several to a day. */
export interface SeriesRows extends Omit<Series, 'mjd' | 'enuM' | 'sigmaM'> {
  /** Geocentric; east, north and up; or one value alone. All in metres. */
  axes: 'xyz' | 'xyz with local sigmas' | 'enu' | 'single';
  values: number[];
}

/** The day that an MJD belongs to. Midnight, written as a decimal year to four places, can fall 26 minutes early. */
export const dayOf = (mjd: number): number => Math.floor(mjd + 0.02);

/** Decimal years drift against the calendar, so rows this far apart are different days whatever their dates. */
const DISTINCT_DAYS = 0.7;

/** The geocentric position on one day of the series, if its origin is known. */
export function seriesPositionM({ originM, enuM }: Series, index: number): Vec3 | undefined {
  if (!originM || enuM.length < 3) return undefined;
  return add(originM, apply(transpose(enuBasisAt(originM)), [enuM[0][index], enuM[1][index], enuM[2][index]]));
}

/** Sorts the rows, turns them to east, north and up, and averages those of one day. */
export function buildSeries({ axes, values, ...identity }: SeriesRows): Series {
  const order: number[] = [];
  let sorted = true;
  for (let at = 0; at < values.length; at += ROW_LENGTH) {
    if (!Number.isFinite(values[at + 1] + values[at + 2] + values[at + 3])) continue;
    if (order.length > 0 && values[at] < values[order[order.length - 1]]) sorted = false;
    order.push(at);
  }
  const count = order.length;
  const empty = values.length / ROW_LENGTH - count;
  if (empty > 0) identity.notes = [...(identity.notes ?? []), `Left out ${counted(empty, 'row')} without a position.`];
  if (!sorted) order.sort((a, b) => values[a] - values[b]);
  const column = (offset: number): Float64Array => {
    const cells = new Float64Array(count);
    for (let row = 0; row < count; row++) cells[row] = values[order[row] + offset];
    return cells;
  };

  const offsets = axes === 'single' ? [1] : [1, 2, 3];
  const series = { ...identity, mjd: column(0), enuM: offsets.map(column) };
  const sigmaM = offsets.map((offset) => column(offset + 3));
  if (axes.startsWith('xyz') && count > 0) {
    series.originM = series.enuM.map(typicalValue) as Vec3;
    const basis = enuBasisAt(series.originM);
    rotatePositions(series.enuM, series.originM, basis);
    if (axes === 'xyz') rotateSigmas(sigmaM, [7, 8, 9].map(column), basis);
  }
  return averageByDay(sigmaM.every(fillSigmas) ? { ...series, sigmaM } : series);
}

/** The median of up to a hundred values spread over the array: no blunder can move it far. */
export function typicalValue(values: Float64Array): number {
  const count = Math.min(values.length, 101);
  return median(Array.from({ length: count }, (_, at) => values[Math.floor((at * values.length) / count)]));
}

/** Gives rows without a sigma the typical one. False when most have none. */
function fillSigmas(sigmas: Float64Array): boolean {
  let missing = 0;
  for (let row = 0; row < sigmas.length; row++) if (!(sigmas[row] > 0)) missing++;
  if (missing === 0) return true;
  if (2 * missing >= sigmas.length) return false;
  const typical = typicalValue(sigmas.filter((sigma) => sigma > 0));
  sigmas.set(sigmas.map((sigma) => (sigma > 0 ? sigma : typical)));
  return true;
}

function rotatePositions([first, second, third]: Float64Array[], originM: Vec3, [east, north, up]: Mat3): void {
  for (let row = 0; row < first.length; row++) {
    const x = first[row] - originM[0];
    const y = second[row] - originM[1];
    const z = third[row] - originM[2];
    first[row] = east[0] * x + east[1] * y;
    second[row] = north[0] * x + north[1] * y + north[2] * z;
    third[row] = up[0] * x + up[1] * y + up[2] * z;
  }
}

function rotateSigmas(sigmas: Float64Array[], [xy, xz, yz]: Float64Array[], basis: Mat3): void {
  for (let row = 0; row < xy.length; row++) {
    const sx = sigmas[0][row];
    const sy = sigmas[1][row];
    const sz = sigmas[2][row];
    for (let axis = 0; axis < 3; axis++) {
      const x = basis[axis][0] * sx;
      const y = basis[axis][1] * sy;
      const z = basis[axis][2] * sz;
      sigmas[axis][row] = Math.sqrt(x * x + y * y + z * z + 2 * (x * y * xy[row] + x * z * xz[row] + y * z * yz[row]));
    }
  }
}

function averageByDay(series: Series): Series {
  const { mjd, enuM, sigmaM, notes = [] } = series;
  const starts: number[] = [];
  for (let row = 0; row < mjd.length; row++) {
    const sameDay = row > 0 && mjd[row] - mjd[row - 1] < DISTINCT_DAYS && dayOf(mjd[row]) === dayOf(mjd[row - 1]);
    if (!sameDay) starts.push(row);
  }
  if (starts.length === mjd.length) return series;

  const means = (values: Float64Array, sigmas?: Float64Array): Float64Array =>
    Float64Array.from(starts, (start, day) => {
      let [sum, weights] = [0, 0];
      for (let row = start; row < (starts[day + 1] ?? mjd.length); row++) {
        const weight = sigmas ? sigmas[row] ** -2 : 1;
        sum += weight * (values[row] - values[start]);
        weights += weight;
      }
      return values[start] + sum / weights;
    });
  return {
    ...series,
    mjd: means(mjd),
    enuM: enuM.map((values, axis) => means(values, sigmaM?.[axis])),
    // A repeated row is seldom a new measurement, so a day's sigma does not shrink with their number.
    sigmaM: sigmaM?.map((sigmas) => means(sigmas, sigmas)),
    notes: [...notes, `Averaged ${counted(mjd.length - starts.length, 'row')} with others of the same day.`],
  };
}
