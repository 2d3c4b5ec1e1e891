// A second witness to a step: the change of the residuals' mean from the year before it to the year after.
//
// Loading by the weather makes heights wander from week to week far more than from year to year. A power law that fits
// the weeks then overstates the years, and passes off a lasting step of a centimetre as noise. So here each change of
// level is judged against the same station's other changes, with no model of the noise.
import { quantileOfSorted } from '../../geometry/statistics.js';
import { DAYS_PER_YEAR } from '../../time/calendar.js';
import type { Model } from './model.js';

/** With fewer years, the changes are too few to show their own scatter. */
const LEAST_YEARS = 8;
const SAMPLES = 100;
/** Six tenths of a normal variable lie within 0.84 sigmas. The step itself spoils no more than a third of the changes. */
const [BULK, BULK_SIGMAS] = [0.6, 0.8416];
const LEAST_SCATTER_MM = 0.1;

/** At each observation, the mean of the `reach` from it on, less that of the `reach` before it. 0 near the ends. */
function levelChanges(residualsMm: Float64Array, outliers: Uint8Array, reach: number): Float64Array {
  const { length } = residualsMm;
  const sums = new Float64Array(length + 1);
  for (let i = 0; i < length; i++) sums[i + 1] = sums[i] + (outliers[i] ? 0 : residualsMm[i]);
  const changes = new Float64Array(length);
  for (let i = reach; i < length - reach; i++) changes[i] = (sums[i + reach] - 2 * sums[i] + sums[i - reach]) / reach;
  return changes;
}

/** In a noisy time the level wanders further too, so a change counts for as little as the noisier of its two years. */
function discount(changes: Float64Array, scales: Float64Array, reach: number): void {
  const half = reach >> 1;
  for (let i = reach; i < changes.length - reach; i++) changes[i] *= Math.min(scales[i - half], scales[i + half], 1);
}

function addSquares(scores: Float64Array, values: Float64Array, unit: number): void {
  for (let i = 0; i < scores.length; i++) scores[i] += (values[i] * values[i]) / (unit * unit);
}

/** The χ² of the change of level at each observation, over all components. Undefined for a short or sparse series. */
export function levelShiftScores(model: Model): Float64Array | undefined {
  const { count, intervalDays } = model.space;
  const reach = Math.round(DAYS_PER_YEAR / intervalDays);
  if (count < LEAST_YEARS * reach || count < 2 * SAMPLES) return undefined;
  const scores = new Float64Array(count);
  model.solve().forEach((fit, axis) => {
    const changes = levelChanges(model.components[axis].residuals(fit), model.outliers, reach);
    discount(changes, model.components[axis].scaleView(), reach);
    const sample = new Float64Array(SAMPLES).map((_, k) =>
      Math.abs(changes[reach + Math.floor((k * (count - 2 * reach)) / SAMPLES)]),
    );
    addSquares(scores, changes, Math.max(quantileOfSorted(sample.sort(), BULK) / BULK_SIGMAS, LEAST_SCATTER_MM));
  });
  return scores;
}
