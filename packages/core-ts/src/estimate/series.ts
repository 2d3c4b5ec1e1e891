// A station's positions through time, and the rows from which every reader builds them.
import type { ErrorCode } from '../errors.js';
import { enuBasisAt } from '../geometry/ellipsoid.js';
import { median } from '../geometry/statistics.js';
import type { Mat3, Vec3 } from '../geometry/vector.js';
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
  /** A producer's file is a whole series, with its own origin and frame, so it is never joined to another. */
  alone?: boolean;
  /** Why the station's rows could not be read. It is kept as data, so that the file's other stations go on. */
  fault?: { code: ErrorCode; message: string };
}

/** The day that an MJD belongs to. Midnight, written as a decimal year to four places, can fall 26 minutes early. */
export const dayOf = (mjd: number): number => Math.floor(mjd + 0.02);

/** Decimal years drift against the calendar, so rows this far apart are different days whatever their dates. */
const DISTINCT_DAYS = 0.7;

/** Sorts the rows, turns them to east, north and up, and averages those of one day. */
export function buildSeries(rows: SeriesRows): Series {
  const { axes, values, station, originM, frame, events, source, notes, warnings } = rows;
  const identity = { station, originM, frame, events, source, notes, warnings };
  const order = rowsInOrder(values);
  const count = order.length;
  const empty = values.length / ROW_LENGTH - count;
  if (empty > 0) identity.notes = [...(notes ?? []), `Left out ${counted(empty, 'row')} without a position.`];
  const column = (offset: number): Float64Array => gather(values, order, offset);

  const offsets = axes === 'single' ? [1] : [1, 2, 3];
  const series = { ...identity, mjd: column(0), enuM: offsets.map(column) };
  const sigmaM = offsets.map((offset) => column(offset + 3));
  if (axes.startsWith('xyz') && count > 0) {
    series.originM = series.enuM.map(typicalValue) as Vec3;
    const basis = enuBasisAt(series.originM);
    const [x, y, z] = series.enuM;
    rotatePositions(x, y, z, Float64Array.from([...series.originM, ...basis.flat()]));
    if (axes === 'xyz') rotateSigmas(sigmaM, [7, 8, 9].map(column), basis);
  }
  return averageByDay(sigmaM.every(fillSigmas) ? { ...series, sigmaM } : series);
}

/** Where each row with a position starts, in order of time. */
function rowsInOrder(values: readonly number[]): number[] {
  const order: number[] = [];
  let sorted = true;
  for (let at = 0, latest = 0; at < values.length; at += ROW_LENGTH) {
    if (!Number.isFinite(values[at + 1] + values[at + 2] + values[at + 3])) continue;
    if (values[at] < latest) sorted = false;
    latest = values[at];
    order.push(at);
  }
  return sorted ? order : order.sort((a, b) => values[a] - values[b]);
}

function gather(values: readonly number[], order: readonly number[], offset: number): Float64Array {
  const cells = new Float64Array(order.length);
  for (let row = 0; row < cells.length; row++) cells[row] = values[order[row] + offset];
  return cells;
}

/** How many values are not strictly between two bounds. */
export function countOutside(values: Float64Array, low: number, high: number): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) count += values[i] > low && values[i] < high ? 0 : 1;
  return count;
}

/** The shortest time from one observation to the next. */
export function leastIntervalDays(mjd: Float64Array): number {
  let least = Infinity;
  for (let i = 1; i < mjd.length; i++) least = Math.min(least, mjd[i] - mjd[i - 1]);
  return least;
}

/** The median of up to a hundred values spread over the array: no blunder can move it far. */
export function typicalValue(values: Float64Array): number {
  const count = Math.min(values.length, 101);
  return median(Array.from({ length: count }, (_, at) => values[Math.floor((at * values.length) / count)]));
}

/** Gives rows without a sigma the typical one. False when most have none. */
function fillSigmas(sigmas: Float64Array): boolean {
  const missing = countOutside(sigmas, 0, Infinity);
  if (missing === 0) return true;
  if (2 * missing >= sigmas.length) return false;
  const typical = typicalValue(sigmas.filter((sigma) => sigma > 0));
  sigmas.set(sigmas.map((sigma) => (sigma > 0 ? sigma : typical)));
  return true;
}

/** `frame` holds the origin, and then the east, north and up unit vectors. */
function rotatePositions(first: Float64Array, second: Float64Array, third: Float64Array, frame: Float64Array): void {
  for (let row = 0; row < first.length; row++) {
    const x = first[row] - frame[0];
    const y = second[row] - frame[1];
    const z = third[row] - frame[2];
    first[row] = frame[3] * x + frame[4] * y;
    second[row] = frame[6] * x + frame[7] * y + frame[8] * z;
    third[row] = frame[9] * x + frame[10] * y + frame[11] * z;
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
  if (leastIntervalDays(mjd) >= DISTINCT_DAYS) return series;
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
