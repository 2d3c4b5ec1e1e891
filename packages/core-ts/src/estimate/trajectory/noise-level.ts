// Real noise is not steady: the 1990s were twice as noisy as today, and a winter may be too. A steady model would find
// false steps in such times, miss true ones in others, and take the difference for a steeper spectrum.
import { median } from '../../geometry/statistics.js';
import type { Model } from './model.js';

const BLOCK = 30;
/** The level at a block is that of these many blocks on either side, and itself. */
const REACH = 2;
/** In the logarithm of the variance. Chance alone stays within this 98 times in 100, so steady noise is left as it is. */
const DEAD_ZONE = 0.27;
/** A step or an outlier that is not yet in the model counts as no more than this many variances. */
const MOST_SQUARE = 25;
/** Below this a series is computed rather than measured, and what varies is the misfit. */
const NOISELESS_MM2 = 0.03 ** 2;
const LEAST_VARIANCE_RATIO = 0.4;

/** Each block's squares as they would be without scales, and its count of observations. The last block takes the remainder. */
function sumBlocks(
  residuals: Float64Array,
  scales: Float64Array,
  most: number,
  sums: Float64Array,
  counts: Float64Array,
): void {
  for (let i = 0; i < residuals.length; i++) {
    const block = Math.min(Math.floor(i / BLOCK), sums.length - 1);
    sums[block] += Math.min(residuals[i] * residuals[i], most) / (scales[i] * scales[i]);
    // The filter gives an outlier a residual of exactly zero.
    counts[block] += residuals[i] === 0 ? 0 : 1;
  }
}

function sumNear(values: Float64Array, block: number): number {
  const start = Math.max(0, Math.min(block - REACH, values.length - 2 * REACH - 1));
  let sum = 0;
  for (let k = start; k <= start + 2 * REACH; k++) sum += values[k];
  return sum;
}

/** Weights each time by the local variance of the whitened residuals, from the next `setOutliers` on. */
export function followNoiseLevel(model: Model): void {
  const blocks = Math.floor(model.space.count / BLOCK);
  if (blocks < 3 * (2 * REACH + 1)) return;
  model.solve().forEach((fit, axis) => {
    const residuals = model.components[axis].residuals(fit, { whitened: true });
    const scales = model.components[axis].scaleView();
    const [sums, counts] = [new Float64Array(blocks), new Float64Array(blocks)];
    sumBlocks(residuals, scales, MOST_SQUARE * fit.varianceMm2, sums, counts);
    const levels = sums.map((_, block) => sumNear(sums, block) / Math.max(sumNear(counts, block), 1));
    const usual = median(levels);
    if (usual < NOISELESS_MM2) return;
    levels.forEach((level, block) => {
      const excess = Math.log(Math.max(level / usual, LEAST_VARIANCE_RATIO));
      const beyond = Math.sign(excess) * Math.max(Math.abs(excess) - DEAD_ZONE, 0);
      scales.fill(Math.exp(-beyond / 2), block * BLOCK, block === blocks - 1 ? undefined : (block + 1) * BLOCK);
    });
  });
}
