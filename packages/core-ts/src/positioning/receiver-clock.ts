// Takes the receiver's clock, jumps and all, out of the phases, so that each satellite's can be followed on its own.
import { SPEED_OF_LIGHT_M_S } from '../satellites/constants.js';
import type { Observations } from './observations.js';
import { USED, type Reduced } from './reduce.js';
import { shortMedian, shortSpread } from './short-median.js';
import { PRN_LIMIT } from './signals.js';

export interface ReceiverClock {
  /** Steps of a millisecond or more, in the code, the phase or both. */
  jumps: number;
  /** For each record, how many epochs so far had too few satellites in agreement to be sure of the clock. */
  doubts: Int32Array;
}

const MILLISECOND_M = SPEED_OF_LIGHT_M_S / 1000;
const AGREEMENT_M = 0.1;
const LEAST_AGREEING = 3;

/** The clock's step from epoch to epoch is the median of the satellites'. Changes `reduced.phaseM`. */
export function removeReceiverClock({ prn }: Observations, starts: Int32Array, reduced: Reduced): ReceiverClock {
  const { fate, phaseM, rangeRateMS, codeClockM } = reduced;
  const lastRecord = new Int32Array(PRN_LIMIT).fill(-1);
  const [stepsM, ratesMS, scratch] = [0, 1, 2].map(() => new Float64Array(PRN_LIMIT));
  const doubts = new Int32Array(prn.length);
  let [jumps, doubted, clockM, shiftS] = [0, 0, 0, 0];
  let lastEpoch = -1;

  function medianStepM(count: number, byS: number): number {
    for (let k = 0; k < count; k++) scratch[k] = stepsM[k] - byS * ratesMS[k];
    return shortMedian(scratch, count);
  }
  const spreadM = (count: number, byS: number): number => shortSpread(scratch, count, medianStepM(count, byS));

  for (let epoch = 0; epoch + 1 < starts.length; epoch++) {
    const [start, end] = [starts[epoch], starts[epoch + 1]];
    let count = 0;
    let seen = false;
    for (let i = start; i < end; i++) {
      if (fate[i] !== USED) continue;
      seen = true;
      if (lastEpoch < 0 || lastRecord[prn[i]] < starts[lastEpoch]) continue;
      ratesMS[count] = rangeRateMS[i];
      stepsM[count++] = phaseM[i] - shiftS * rangeRateMS[i] - clockM - phaseM[lastRecord[prn[i]]];
    }
    if (!seen) continue;

    let agreeing = 0;
    if (count > 0) {
      // The code dates each signal. Should it jump while the moment of sampling does not, the satellites move by their
      // range rates, and only the phases can tell.
      const jumpS = Math.round((codeClockM[epoch] - codeClockM[lastEpoch]) / MILLISECOND_M) / 1000;
      const byS = jumpS !== 0 && count > 3 && spreadM(count, jumpS) < spreadM(count, 0) / 3 ? jumpS : 0;
      const stepM = medianStepM(count, byS);
      for (let k = 0; k < count; k++) if (Math.abs(scratch[k] - stepM) < AGREEMENT_M) agreeing++;
      if (jumpS !== 0 || Math.abs(stepM) > MILLISECOND_M / 2) jumps++;
      shiftS += byS;
      clockM += stepM;
    }
    if (agreeing < LEAST_AGREEING) doubted++;
    for (let i = start; i < end; i++) {
      if (fate[i] !== USED) continue;
      phaseM[i] -= clockM + shiftS * rangeRateMS[i];
      doubts[i] = doubted;
      lastRecord[prn[i]] = i;
    }
    lastEpoch = epoch;
  }
  return { jumps, doubts };
}
