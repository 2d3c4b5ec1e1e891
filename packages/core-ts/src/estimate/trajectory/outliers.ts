// Outliers, judged against running medians, which follow a step without smearing it.
//
// A day is an outlier if it stands off the median of two weeks. Those medians are in turn held against the median of
// eight months: snow on an antenna moves a station for up to four, and would otherwise become dozens of steps.
import { median, quantileOfSorted } from '../../geometry/statistics.js';

const SIGMAS = 4.5;
/** Observations on each side of a median's centre. */
const REACH = 7;
/** The long median is a running median of every so many short ones. */
const KNOT_DAYS = 16;
const LEAST_SCATTER_MM = 0.02;
/** The scatter is taken anew for each run of this many observations, since early years are noisier. */
const BLOCK = 180;
/** An excursion that lasts longer than this is the station's own motion. */
const LONGEST_EXCURSION_DAYS = 150;
/** A large formal sigma excuses a day for no more than twice the usual deviation. */
const MOST_EXCUSED_VARIANCE = 4;
const LEAST_SMOOTH_RUN = 40;
/** A stretch with this multiple of the usual scatter is ragged. */
const RAGGED = 1.7;
export const LEAST_FOR_OUTLIERS = 10;

/** Slides a sorted window to the end of the values, and writes its middle beside each centre. */
function slideWindow(values: Float64Array, window: Float64Array, medians: Float64Array): void {
  const size = window.length;
  for (let next = size; next < values.length; next++) {
    const leaving = values[next - size];
    const entering = values[next];
    let at = 0;
    while (window[at] < leaving) at++;
    for (; at > 0 && window[at - 1] > entering; at--) window[at] = window[at - 1];
    for (; at < size - 1 && window[at + 1] < entering; at++) window[at] = window[at + 1];
    window[at] = entering;
    medians[next - REACH] = window[REACH];
  }
}

/** The window keeps its length at the ends, by standing still. */
function runningMedian(values: Float64Array, medians: Float64Array): void {
  const window = values.slice(0, 2 * REACH + 1).sort();
  medians.fill(quantileOfSorted(window, 0.5));
  slideWindow(values, window, medians);
  if (values.length > window.length) medians.fill(window[REACH], values.length - REACH);
}

/** A median that stands still lags a trend, so near an end the median of the outermost half window counts if it is nearer. */
function followEnds(values: Float64Array, medians: Float64Array): void {
  if (values.length <= 2 * REACH) return;
  for (const start of [0, values.length - REACH]) {
    const level = median(values.subarray(start, start + REACH));
    for (let i = start; i < start + REACH; i++) {
      if (Math.abs(values[i] - level) < Math.abs(values[i] - medians[i])) medians[i] = level;
    }
  }
}

/** The sigma of the bulk of some absolute deviations: a mean, with large ones cut to a size that a quantile sets. */
function scatter(deviations: Float64Array, roughMm = roughScatter(deviations)): number {
  let sum = 0;
  for (let i = 0; i < deviations.length; i++) sum += Math.min(deviations[i], 3 * roughMm);
  return Math.max((Math.sqrt(Math.PI / 2) * sum) / deviations.length, LEAST_SCATTER_MM);
}

function roughScatter(deviations: Float64Array): number {
  const sample = new Float64Array(Math.min(deviations.length, 200));
  for (let k = 0; k < sample.length; k++) sample[k] = deviations[Math.floor((k * deviations.length) / sample.length)];
  // Three quarters of a normal variable lie within 1.15 sigmas.
  return quantileOfSorted(sample.sort(), 0.75) / 1.15;
}

/** A first velocity, from pairs of observations far enough apart to show it and close enough to miss most steps. */
export function roughlyDetrended(mjd: Float64Array, values: Float64Array): Float64Array {
  const lag = Math.max(1, Math.min(365, mjd.length >> 2));
  const pairs = Math.min(mjd.length - lag, 101);
  const rate = median(
    Array.from({ length: pairs }, (_, k) => {
      const at = Math.floor((k * (mjd.length - lag)) / pairs);
      return (values[at + lag] - values[at]) / (mjd[at + lag] - mjd[at]);
    }),
  );
  return lessLine(values, mjd, rate);
}

function lessLine(values: Float64Array, mjd: Float64Array, rate: number): Float64Array {
  const rest = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) rest[i] = values[i] - rate * (mjd[i] - mjd[0]);
  return rest;
}

/** How far each short median stands from the long one. Beside a step, anything between two knots is in line. */
function findExcursions(medians: Float64Array, spacing: number, excursions: Float64Array): void {
  const knots = new Float64Array(Math.ceil(medians.length / spacing));
  for (let k = 0; k < knots.length; k++) knots[k] = medians[k * spacing];
  const levels = new Float64Array(knots.length);
  runningMedian(knots, levels);
  distancesFromLevels(medians, levels, spacing, excursions);
}

function distancesFromLevels(
  values: Float64Array,
  levels: Float64Array,
  spacing: number,
  distances: Float64Array,
): void {
  for (let i = 0; i < values.length; i++) {
    const knot = Math.floor(i / spacing);
    const before = levels[knot];
    const after = levels[Math.min(knot + 1, levels.length - 1)];
    distances[i] = Math.max(0, values[i] - Math.max(before, after), Math.min(before, after) - values[i]);
  }
}

export interface Screening {
  mjd: Float64Array;
  intervalDays: number;
  /** The first observation of each stretch that no median may reach out of, ascending from 0. */
  starts: readonly number[];
}

function findDeviations(values: Float64Array, medians: Float64Array, excessVariances: Float64Array): Float64Array {
  const deviations = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    deviations[i] =
      Math.abs(values[i] - medians[i]) / Math.sqrt(Math.min(1 + excessVariances[i], MOST_EXCUSED_VARIANCE));
  }
  return deviations;
}

/** The first index from `from` on whose value is above the limit, or `to` if there is none before that. */
function nextAbove(values: Float64Array, limit: number, from: number, to: number): number {
  let at = from;
  while (at < to && values[at] <= limit) at++;
  return at;
}

/** Sets `outliers` to 1 wherever one component, without its trend, has an outlier. */
export function markOutliers(
  { mjd, intervalDays, starts }: Screening,
  valuesMm: Float64Array,
  excessVariances: Float64Array,
  outliers: Uint8Array,
): void {
  const { length } = valuesMm;
  const [medians, excursions] = [0, 1].map(() => new Float64Array(length));
  const spacing = Math.round(KNOT_DAYS / intervalDays);
  starts.forEach((start, k) => {
    const [values, short, long] = [valuesMm, medians, excursions].map((all) => all.subarray(start, starts[k + 1]));
    runningMedian(values, short);
    if (spacing > 1) findExcursions(short, spacing, long);
    followEnds(values, short);
  });

  const deviations = findDeviations(valuesMm, medians, excessVariances);
  const usualMm = scatter(deviations);
  for (let start = 0; start < length; start += BLOCK) {
    const end = Math.min(start + BLOCK, length);
    const limitMm =
      SIGMAS * Math.max(usualMm, scatter(deviations.subarray(Math.max(0, end - BLOCK), end), 1.5 * usualMm));
    for (let i = start; (i = nextAbove(deviations, limitMm, i, end)) < end; i++) outliers[i] = 1;
  }

  const limitMm = SIGMAS * Math.hypot(usualMm, scatter(excursions));
  for (let i = 0; (i = nextAbove(excursions, limitMm, i, length)) < length;) {
    // An excursion takes in its flanks.
    let [start, end] = [i, i];
    while (start > 0 && excursions[start - 1] > limitMm / 2) start--;
    while (end < length && excursions[end] > limitMm / 2) end++;
    i = end;
    if (mjd[end - 1] - mjd[start] > LONGEST_EXCURSION_DAYS) continue;
    // A level stretch lies between two real steps, and a long smooth one follows an earthquake. Snow is ragged.
    const level = median(valuesMm.subarray(start, end));
    const spread = valuesMm.slice(start, end).map((value) => Math.abs(value - level));
    const long = end - start > LEAST_SMOOTH_RUN || end === length;
    const roughness = scatter(long ? deviations.subarray(start, end) : spread);
    if (end - start <= REACH || roughness > RAGGED * usualMm) outliers.fill(1, start, end);
  }
}
