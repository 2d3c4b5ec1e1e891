// Orbits and clocks are kept a satellite at a time, in flat arrays that hold only the epochs with a value.
import { median } from '../geometry/statistics.js';

export interface Track {
  /** GPS seconds since 6 January 1980, ascending. */
  timesS: Float64Array;
  /** The usual spacing of the samples, or 0 if there is only one. */
  stepS: number;
  /** Times at which a manoeuvre or a clock jump is flagged as having happened since the sample before. */
  breaksS: number[];
}

/** One satellite's Earth-fixed orbit. */
export interface OrbitTrack extends Track {
  /** x0 y0 z0 x1 … */
  positionsM: Float64Array;
  /** Only if the product has velocities; NaN where one is missing. */
  velocitiesMS?: Float64Array;
}

/** One satellite's clock: its reading minus the product's time scale. */
export interface ClockTrack extends Track {
  offsetsS: Float64Array;
}

/** By PRN, such as `G01`. */
export type Orbits = Map<string, OrbitTrack>;
/** By PRN, such as `G01`. */
export type Clocks = Map<string, ClockTrack>;

/** Time tags closer than this are the same epoch. */
export const SAME_EPOCH_S = 1e-6;

/** The last sample at or before a time, or -1. */
export function indexAtOrBefore(timesS: Float64Array, timeS: number): number {
  let low = -1;
  let high = timesS.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (timesS[middle] <= timeS) low = middle;
    else high = middle;
  }
  return low;
}

/** Whether a sample follows the one before it with none missing and no flagged break. */
export function followsOn({ timesS, stepS, breaksS }: Track, index: number): boolean {
  if (index < 1 || index >= timesS.length || timesS[index] - timesS[index - 1] > 1.5 * stepS) return false;
  return breaksS.length === 0 || !breaksS.some((atS) => atS > timesS[index - 1] && atS <= timesS[index]);
}

/** The first and last time of any track, or undefined if there is none. */
export function spanOf(tracks: ReadonlyMap<string, Track>): [number, number] | undefined {
  if (tracks.size === 0) return undefined;
  const all = [...tracks.values()].map(({ timesS }) => timesS);
  return [Math.min(...all.map((timesS) => timesS[0])), Math.max(...all.map((timesS) => timesS[timesS.length - 1]))];
}

function usualStepS(timesS: Float64Array): number {
  if (timesS.length < 2) return 0;
  // A hundred spacings from all along the track settle the median.
  const count = Math.min(timesS.length - 1, 101);
  const stepsS = Array.from({ length: count }, (_, k) => {
    const at = Math.floor((k * (timesS.length - 1)) / count);
    return timesS[at + 1] - timesS[at];
  });
  return median(count % 2 === 0 ? [0, ...stepsS] : stepsS);
}

/** A list of doubles that grows outside the JavaScript heap, where a day of clocks would keep the collector busy. */
export class Column {
  length = 0;
  private buffer = new Float64Array(64);

  push(value: number): void {
    if (this.length === this.buffer.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = value;
  }

  values(): Float64Array {
    return this.buffer.subarray(0, this.length);
  }
}

/** Puts samples in order of time. Of those at one epoch the last given wins. Each column has a fixed width a sample. */
export function orderSamples(
  times: ArrayLike<number>,
  columns: ArrayLike<number>[],
): { timesS: Float64Array; stepS: number; columns: Float64Array[] } {
  const doubles = (values: ArrayLike<number>): Float64Array =>
    values instanceof Float64Array ? values : new Float64Array(values);
  let timesS = doubles(times);
  let ordered = columns.map(doubles);
  let ascending = true;
  for (let i = 1; i < timesS.length && ascending; i++) ascending = timesS[i] - timesS[i - 1] > SAME_EPOCH_S;
  if (!ascending) {
    const kept = Array.from(timesS.keys())
      .sort((a, b) => times[a] - times[b])
      .filter((at, rank, order) => rank + 1 === order.length || times[order[rank + 1]] - times[at] > SAME_EPOCH_S);
    const pick = (column: Float64Array): Float64Array => {
      const width = column.length / times.length;
      return new Float64Array(kept.length * width).map(
        (_, i) => column[kept[Math.floor(i / width)] * width + (i % width)],
      );
    };
    timesS = pick(timesS);
    ordered = ordered.map(pick);
  }
  return { timesS, stepS: usualStepS(timesS), columns: ordered };
}

function joined(parts: Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function mergeTracks<T extends Track>(
  products: readonly ReadonlyMap<string, T>[],
  valuesOf: (track: T) => Float64Array,
  build: (track: Track, values: Float64Array) => T,
): Map<string, T> {
  const merged = new Map<string, T>();
  for (const prn of new Set(products.flatMap((product) => [...product.keys()]))) {
    const tracks = products.flatMap((product) => product.get(prn) ?? []).sort((a, b) => a.timesS[0] - b.timesS[0]);
    if (tracks.length === 1) {
      merged.set(prn, tracks[0]);
      continue;
    }
    const { timesS, columns } = orderSamples(joined(tracks.map((track) => track.timesS)), [
      joined(tracks.map(valuesOf)),
    ]);
    const stepS = Math.max(...tracks.map((track) => track.stepS));
    merged.set(prn, build({ timesS, stepS, breaksS: tracks.flatMap((track) => track.breaksS) }, columns[0]));
  }
  return merged;
}

/** Joins the positions of several days. At a shared epoch, the product that starts later wins. */
export function mergeOrbits(products: readonly Orbits[]): Orbits {
  return mergeTracks<OrbitTrack>(
    products,
    (track) => track.positionsM,
    (track, positionsM) => ({ ...track, positionsM }),
  );
}

/** Joins the clocks of several days. At a shared epoch, the product that starts later wins. */
export function mergeClocks(products: readonly Clocks[]): Clocks {
  return mergeTracks<ClockTrack>(
    products,
    (track) => track.offsetsS,
    (track, offsetsS) => ({ ...track, offsetsS }),
  );
}

/** Calls `visit` with the two indices of each epoch that both have. */
export function forSharedEpochs(a: Float64Array, b: Float64Array, visit: (inA: number, inB: number) => void): void {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (Math.abs(a[i] - b[j]) <= SAME_EPOCH_S) visit(i++, j++);
    else if (a[i] < b[j]) i++;
    else j++;
  }
}
