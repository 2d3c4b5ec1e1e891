// Least squares again and again, each time trusting less the phases that did not fit.
import { createAdjuster, type Adjustment, type Design } from '../engine/adjustment.js';
import type { EngineChoice } from '../engine/select.js';
import { median } from '../geometry/statistics.js';
import { SIGMA_PER_MEDIAN } from './short-median.js';
import { huberWeight, rejectingWeight, type Weights } from './weights.js';

export interface RobustFit extends Adjustment {
  /** For each row, from 0 for an outlier to 1. */
  trust: Float64Array;
  /** The residuals' size over that expected of them. */
  noiseRatio: number;
}

const MOST_ROUNDS = 10;
/** A stage is over when a round moves the position by less than `settledM`. */
const STAGES = [
  { trustOf: huberWeight, settledM: 0.002 },
  { trustOf: rejectingWeight, settledM: 0.0001 },
];
/** Data cannot be much better than expected, and must not be cut to pieces if it seems so. */
const LEAST_NOISE_RATIO = 0.5;
const NOISE_SAMPLES = 2000;

function noiseRatioOf(residuals: Float64Array, sigmaM: Float64Array): number {
  const stride = Math.ceil(residuals.length / NOISE_SAMPLES);
  const sizes = new Float64Array(Math.floor(residuals.length / stride));
  for (let k = 0; k < sizes.length; k++) sizes[k] = Math.abs(residuals[k * stride]) / sigmaM[k * stride];
  return Math.max(SIGMA_PER_MEDIAN * median(sizes), LEAST_NOISE_RATIO);
}

/** Undefined if the data do not determine a position. */
export function fitRobustly(design: Design, { sigmaM, weight }: Weights, engine?: EngineChoice): RobustFit | undefined {
  const adjust = createAdjuster(design, engine);
  const position = design.rowAt.length - 3;
  const trust = new Float64Array(weight.length);
  const weights = new Float64Array(weight.length);
  let noiseRatio = 1;
  let fit = adjust(weight);

  function reweigh(residuals: Float64Array, trustOf: (sigmas: number) => number): void {
    noiseRatio = noiseRatioOf(residuals, sigmaM);
    for (let row = 0; row < weight.length; row++) {
      trust[row] = trustOf(Math.abs(residuals[row]) / (noiseRatio * sigmaM[row]));
      weights[row] = weight[row] * trust[row];
    }
  }

  for (const { trustOf, settledM } of STAGES) {
    for (let round = 0; fit && round < MOST_ROUNDS; round++) {
      const before = fit.solution.slice(position);
      reweigh(fit.residuals, trustOf);
      fit = adjust(weights);
      const movedM = Math.hypot(...before.map((old, k) => old - (fit?.solution[position + k] ?? NaN)));
      if (movedM < settledM) break;
    }
  }
  return fit && { ...fit, trust, noiseRatio };
}
