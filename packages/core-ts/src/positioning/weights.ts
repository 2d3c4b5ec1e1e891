// How far each phase is trusted.
import type { Observations } from './observations.js';
import type { Reduced } from './reduce.js';
import type { Sampling } from './sampling.js';

/** Each array has an entry a row of the design. */
export interface Weights {
  /** The error to be expected of one phase. */
  sigmaM: Float64Array;
  /** Less than 1/σ², since neighbours share their errors. */
  weight: Float64Array;
}

/** The ionosphere-free phase has the variance a² (1 + 1/sin² e): 5 mm at the zenith, and 20 mm at 10°. */
const PHASE_SIGMA_M = 0.0035;
/** Multipath and turbulence last about this long, so the phases within it count as one. */
const CORRELATION_S = 300;

/** `rows` has each record's row. */
export function weighPhases(
  { prn, timeS }: Observations,
  { up, clockWalkS }: Reduced,
  arcs: readonly number[][],
  rows: Int32Array,
  { intervalS, clockStepS, clockNoiseM2S }: Sampling,
): Weights {
  const count = arcs.reduce((sum, arc) => sum + arc.length, 0);
  const [sigmaM, weight] = [new Float64Array(count), new Float64Array(count)];
  // Between two samples a clock's error is a Brownian bridge, whose mean has half the variance of a typical point.
  // The n phases of that span therefore count as two.
  const sharing = Math.max(1, clockStepS / intervalS / 2);
  // Along an arc, a running sum of how fully each phase counts once its clock is allowed for.
  const counted = new Float64Array(count + 1);

  function weighAlone(i: number, k: number): void {
    const phaseM2 = PHASE_SIGMA_M * PHASE_SIGMA_M * (1 + 1 / (up[i] * up[i]));
    const clockM2 = clockWalkS[i] * clockNoiseM2S[prn[i]];
    sigmaM[rows[i]] = Math.sqrt(phaseM2 + clockM2);
    weight[rows[i]] = 1 / (phaseM2 + sharing * clockM2);
    counted[k + 1] = counted[k] + phaseM2 * weight[rows[i]];
  }

  function shareWithNeighbours(arc: number[]): void {
    for (let k = 0, from = 0, to = 0; k < arc.length; k++) {
      while (timeS[arc[from]] < timeS[arc[k]] - CORRELATION_S / 2) from++;
      while (to < arc.length && timeS[arc[to]] < timeS[arc[k]] + CORRELATION_S / 2) to++;
      weight[rows[arc[k]]] /= Math.max(1, counted[to] - counted[from]);
    }
  }

  for (const arc of arcs) {
    arc.forEach(weighAlone);
    shareWithNeighbours(arc);
  }
  return { sigmaM, weight };
}

/** Residuals count fully up to the first number of sigmas, and not at all from the second. */
const [KEEP_SIGMAS, REJECT_SIGMAS] = [3, 5];

/** Huber's weight, which has one minimum and so finds the good data from any start. */
export const huberWeight = (sigmas: number): number => Math.min(1, KEEP_SIGMAS / 2 / sigmas);

/** A weight that falls to nothing, so that an outlier has no pull at all. */
export const rejectingWeight = (sigmas: number): number =>
  Math.min(1, Math.max(0, (REJECT_SIGMAS - sigmas) / (REJECT_SIGMAS - KEEP_SIGMAS)));
