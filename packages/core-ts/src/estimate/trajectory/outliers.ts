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

/** The window keeps its length at the ends, by standing still. */
function runningMedian(values: Float64Array, medians: Float64Array): void {
  const { length } = values;
  const size = Math.min(2 * REACH + 1, length);
  const window = values.slice(0, size).sort();
  medians.fill(quantileOfSorted(window, 0.5));
  for (let next = size; next < length; next++) {
    const leaving = values[next - size];
    const entering = values[next];
    let at = 0;
    for (let k = 0; k < size; k++) at += Number(window[k] < leaving);
    for (; at > 0 && window[at - 1] > entering; at--) window[at] = window[at - 1];
    for (; at < size - 1 && window[at + 1] < entering; at++) window[at] = window[at + 1];
    window[at] = entering;
    medians[next - REACH] = window[REACH];
  }
  if (length > size) medians.fill(window[REACH], length - REACH);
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
  const detrended = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) detrended[i] = values[i] - rate * (mjd[i] - mjd[0]);
  return detrended;
}

/** How far each short median stands from the long one. Beside a step, anything between two knots is in line. */
function findExcursions(medians: Float64Array, spacing: number, excursions: Float64Array): void {
  const knots = new Float64Array(Math.ceil(medians.length / spacing));
  for (let k = 0; k < knots.length; k++) knots[k] = medians[k * spacing];
  const levels = new Float64Array(knots.length);
  runningMedian(knots, levels);
  for (let k = 0, i = 0; k < knots.length; k++) {
    const next = levels[Math.min(k + 1, knots.length - 1)];
    for (const end = Math.min(i + spacing, medians.length); i < end; i++) {
      excursions[i] = Math.max(0, medians[i] - Math.max(levels[k], next), Math.min(levels[k], next) - medians[i]);
    }
  }
}

export interface Screening {
  mjd: Float64Array;
  intervalDays: number;
  /** The first observation of each stretch that no median may reach out of, ascending from 0. */
  starts: readonly number[];
}

/** Sets `outliers` to 1 wherever one component, without its trend, has an outlier. */
export function markOutliers(
  { mjd, intervalDays, starts }: Screening,
  valuesMm: Float64Array,
  relativeVariances: Float64Array,
  outliers: Uint8Array,
): void {
  const { length } = valuesMm;
  const [medians, deviations, excursions] = [0, 1, 2].map(() => new Float64Array(length));
  const spacing = Math.round(KNOT_DAYS / intervalDays);
  starts.forEach((start, k) => {
    const [values, short, long] = [valuesMm, medians, excursions].map((all) => all.subarray(start, starts[k + 1]));
    runningMedian(values, short);
    if (spacing > 1) findExcursions(short, spacing, long);
  });
  for (let i = 0; i < length; i++) {
    deviations[i] = Math.abs(valuesMm[i] - medians[i]) / Math.sqrt(Math.min(relativeVariances[i], MOST_EXCUSED_VARIANCE));
  }

  const usualMm = scatter(deviations);
  for (let start = 0; start < length; start += BLOCK) {
    const block = deviations.subarray(Math.max(0, Math.min(start, length - BLOCK)), start + BLOCK);
    const limitMm = SIGMAS * Math.max(usualMm, scatter(block, 1.5 * usualMm));
    for (let i = start; i < Math.min(start + BLOCK, length); i++) if (deviations[i] > limitMm) outliers[i] = 1;
  }

  const limitMm = SIGMAS * Math.hypot(usualMm, scatter(excursions));
  for (let i = 0; i < length; i++) {
    if (excursions[i] <= limitMm) continue;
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
