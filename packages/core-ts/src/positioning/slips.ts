// Judges a jump in one satellite's phases. Two combinations see every slip between them: the ionosphere-free one,
// once the models and the clock are off, and the geometry-free one, L1 less L2. The hardest to see is one cycle on
// both bands, which moves the first by 107 mm and the second by 54 mm.
import { ionosphereFree, NARROW_LANE_M, WAVELENGTH_1_M, WAVELENGTH_2_M } from './signals.js';

/** A change beyond the local trend, and the noise of such changes. */
export interface Jump {
  freeM: number;
  freeSigmaM: number;
  geometryFreeM: number;
  geometryFreeSigmaM: number;
}

export const LEAST_FREE_JUMP_M = 0.05;
export const LEAST_GEOMETRY_FREE_JUMP_M = 0.025;
/** Any slip that moves the geometry-free phase by less than this moves the other by at least a narrow lane. */
const WIDE_JUMP_M = 0.3;

export function isSlip({ freeM, freeSigmaM, geometryFreeM, geometryFreeSigmaM }: Jump): boolean {
  const [free, geometryFree] = [Math.abs(freeM), Math.abs(geometryFreeM)];
  if (free > Math.max(LEAST_FREE_JUMP_M, 7 * freeSigmaM)) return true;
  if (geometryFree < Math.max(LEAST_GEOMETRY_FREE_JUMP_M, 4 * geometryFreeSigmaM)) return false;
  if (geometryFree > WIDE_JUMP_M || free > Math.max(NARROW_LANE_M, 3 * freeSigmaM)) return true;
  // It is equal cycles on both bands, or else the ionosphere, which does no harm.
  const ifEqualM = (geometryFreeM * NARROW_LANE_M) / (WAVELENGTH_1_M - WAVELENGTH_2_M);
  return Math.abs(freeM - ifEqualM) < Math.max(free, 3 * freeSigmaM);
}

/** A wrong repair is worse than a new ambiguity, so the best pair must fit and the next must be far worse. */
const MOST_MISFIT = 14;
const LEAST_LEAD = 30;
const MOST_FREE_SIGMA_M = 0.06;
const CALM_M = 0.01;
const SEARCH_CYCLES = 3;

/** A jump so small, and so well measured, does no harm whatever it is made of. */
const [HARMLESS_M, HARMLESS_SIGMA_M] = [0.02, 0.008];

/** What a jump adds to the ionosphere-free phase, if that is sure: whole cycles on each band, which may be none. */
export function wholeCyclesM({ freeM, freeSigmaM, geometryFreeM, geometryFreeSigmaM }: Jump): number | undefined {
  if (!(freeSigmaM <= MOST_FREE_SIGMA_M)) return undefined;
  const firstM = freeM - ionosphereFree(0, -geometryFreeM);
  const [near1, near2] = [Math.round(firstM / WAVELENGTH_1_M), Math.round((firstM - geometryFreeM) / WAVELENGTH_2_M)];
  let [best, second, bestM] = [Infinity, Infinity, 0];
  for (let step1 = -SEARCH_CYCLES; step1 <= SEARCH_CYCLES; step1++) {
    for (let step2 = -SEARCH_CYCLES; step2 <= SEARCH_CYCLES; step2++) {
      const slip1M = (near1 + step1) * WAVELENGTH_1_M;
      const slip2M = (near2 + step2) * WAVELENGTH_2_M;
      const slipM = ionosphereFree(slip1M, slip2M);
      const misfit =
        ((freeM - slipM) / freeSigmaM) ** 2 + ((geometryFreeM - slip1M + slip2M) / geometryFreeSigmaM) ** 2;
      second = Math.min(second, Math.max(best, misfit));
      if (misfit < best) bestM = slipM;
      best = Math.min(best, misfit);
    }
  }
  // A restless ionosphere can mimic a slip in the geometry-free phase, so the other must bear it out.
  const borneOut = Math.abs(freeM - bestM) <= Math.max(Math.abs(freeM), geometryFreeSigmaM < CALM_M ? HARMLESS_M : 0);
  if (best < MOST_MISFIT && second - best > LEAST_LEAD && borneOut) return bestM;
  return Math.abs(freeM) < HARMLESS_M && freeSigmaM < HARMLESS_SIGMA_M ? 0 : undefined;
}
