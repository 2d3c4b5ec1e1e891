// Cuts each satellite's phases into arcs that have one ambiguity each, repairing slips and dropping spikes on the way.
import { dayOf, type Observations } from './observations.js';
import { REJECTED, USED, type Reduced } from './reduce.js';
import type { Sampling } from './sampling.js';
import { shortMedian, shortSpread } from './short-median.js';
import { PRN_LIMIT } from './signals.js';
import { isSlip, LEAST_FREE_JUMP_M, LEAST_GEOMETRY_FREE_JUMP_M, wholeCyclesM, type Jump } from './slips.js';

export interface Arcs {
  /** Each arc's records, by satellite and then in order of time. */
  arcs: number[][];
  /** What has been taken off each record's phase. */
  levelM: Float64Array;
  slips: number;
  /** Slips whose size was certain, and which therefore cost no new ambiguity. */
  repaired: number;
}

const LONGEST_GAP_S = 300;
/** A shorter arc says almost nothing, and its errors cannot be told from its ambiguity. */
const SHORTEST_ARC_S = 600;
const LONGEST_SPIKE = 5;
/** The trend and the noise come from the steps within this time on either side, and from at least four. */
const WINDOW_S = 360;
const LEAST_FREE_SIGMA_M = 0.006;
const LEAST_GEOMETRY_FREE_SIGMA_M = 0.003;

/** One satellite's records. */
interface Pass {
  records: number[];
  timeS: Float64Array;
  freeM: Float64Array;
  geometryFreeM: Float64Array;
  intervalS: number;
  /** How far the satellite's clock strays in one step from the line between its samples. */
  clockSigmaM: number;
}

const longestGapS = (intervalS: number): number => Math.max(LONGEST_GAP_S, 1.5 * intervalS);

const scratch = new Float64Array(2 * WINDOW_S + 1);

/** The usual step of `valuesM` from one epoch to the next around `at`, and its noise. */
function localStep({ timeS, intervalS }: Pass, valuesM: Float64Array, at: number): [stepM: number, sigmaM: number] {
  const reach = Math.min(Math.max(4, Math.round(WINDOW_S / intervalS)), WINDOW_S);
  let count = 0;
  for (let k = Math.max(at - reach, 1); k <= at + reach && k < timeS.length; k++) {
    const steps = (timeS[k] - timeS[k - 1]) / intervalS;
    const near = Math.abs(timeS[k] - timeS[at]) <= 2 * reach * intervalS;
    if (k !== at && near && steps < 1.5) scratch[count++] = (valuesM[k] - valuesM[k - 1]) / steps;
  }
  if (count < 3) return [0, 0];
  const stepM = shortMedian(scratch, count);
  return [stepM, shortSpread(scratch, count, stepM)];
}

/** The jump from `last` to a later record, by the trend and the noise around `at`. */
function jumpsAround(pass: Pass, last: number, at: number): (to: number) => Jump {
  const { timeS, freeM, geometryFreeM, intervalS } = pass;
  const [freeStepM, freeSigmaM] = localStep(pass, freeM, at);
  const [geometryFreeStepM, geometryFreeSigmaM] = localStep(pass, geometryFreeM, at);
  return (to) => {
    const steps = (timeS[to] - timeS[last]) / intervalS;
    // Clocks wander as a random walk, and the ionosphere more smoothly.
    return {
      freeM: freeM[to] - freeM[last] - steps * freeStepM,
      freeSigmaM: Math.max(freeSigmaM, pass.clockSigmaM, LEAST_FREE_SIGMA_M) * Math.sqrt(steps),
      geometryFreeM: geometryFreeM[to] - geometryFreeM[last] - steps * geometryFreeStepM,
      geometryFreeSigmaM: Math.max(geometryFreeSigmaM, LEAST_GEOMETRY_FREE_SIGMA_M) * steps ** 0.75,
    };
  };
}

/** Where the phases come back to their old level after a jump at `at`, or -1. */
function endOfSpike({ timeS, intervalS }: Pass, at: number, jumpTo: (to: number) => Jump): number {
  const first = jumpTo(at);
  const size = (jump: Jump): number =>
    Math.hypot(jump.freeM / first.freeSigmaM, jump.geometryFreeM / first.geometryFreeSigmaM);
  for (let to = at + 1; to <= at + LONGEST_SPIKE && timeS[to] - timeS[at] < longestGapS(intervalS); to++) {
    const jump = jumpTo(to);
    if (!isSlip(jump) && size(jump) < size(first) / 2) return to;
  }
  return -1;
}

function cutPass(pass: Pass, lostLock: Uint8Array, doubts: Int32Array, { phaseM }: Reduced, found: Arcs): void {
  const { records, timeS, freeM, geometryFreeM, intervalS } = pass;
  let arc: number[] = [];
  let levelM = 0;
  let last = -1;
  // The last steps that were found to be sound. A step like them needs no closer look.
  let freeStepM = NaN;
  let geometryFreeStepM = NaN;
  for (let at = 0; at < records.length; at++) {
    let continues = last >= 0 && timeS[at] - timeS[last] <= longestGapS(intervalS);
    // Each day's clock products have their own offset for each satellite.
    continues &&= dayOf(timeS[at]) === dayOf(timeS[last]);
    if (continues) {
      const suspect = lostLock[records[at]] === 1 || timeS[at] - timeS[last] > 1.5 * intervalS;
      const smooth =
        Math.abs(freeM[at] - freeM[last] - freeStepM) < 0.6 * LEAST_FREE_JUMP_M &&
        Math.abs(geometryFreeM[at] - geometryFreeM[last] - geometryFreeStepM) < 0.6 * LEAST_GEOMETRY_FREE_JUMP_M;
      if (suspect || !smooth) {
        const jumpTo = jumpsAround(pass, last, at);
        const jump = jumpTo(at);
        const slipped = isSlip(jump);
        const back = slipped ? endOfSpike(pass, at, jumpTo) : -1;
        const steps = (timeS[at] - timeS[last]) / intervalS;
        freeStepM = (freeM[at] - freeM[last] - jump.freeM) / steps;
        geometryFreeStepM = (geometryFreeM[at] - geometryFreeM[last] - jump.geometryFreeM) / steps;
        if (back >= 0) at = back;
        else if (slipped || suspect) {
          const slipM = doubts[records[at]] === doubts[records[last]] ? wholeCyclesM(jump) : undefined;
          continues = slipM !== undefined;
          levelM += slipM ?? 0;
          if (slipM) found.repaired++;
          if (slipM ?? slipped) found.slips++;
        }
      }
    }
    if (!continues) {
      found.arcs.push((arc = []));
      levelM = freeM[at];
      freeStepM = NaN;
    }
    arc.push(records[at]);
    phaseM[records[at]] -= levelM;
    found.levelM[records[at]] = levelM;
    last = at;
  }
}

/** Changes `reduced`: each arc's phases start from zero and lack the repaired slips, and what no arc has is rejected. */
export function findArcs(observations: Observations, reduced: Reduced, doubts: Int32Array, sampling: Sampling): Arcs {
  const { intervalS, clockNoiseM2S } = sampling;
  const { prn, timeS, phase1M, phase2M, lostLock } = observations;
  const { fate, phaseM } = reduced;
  const bySatellite = Array.from({ length: PRN_LIMIT }, (): number[] => []);
  for (let i = 0; i < prn.length; i++) {
    if (fate[i] !== USED) continue;
    bySatellite[prn[i]].push(i);
    fate[i] = REJECTED;
  }
  const found: Arcs = { arcs: [], levelM: new Float64Array(prn.length), slips: 0, repaired: 0 };
  for (const [satellite, records] of bySatellite.entries()) {
    const clockSigmaM = Math.sqrt(clockNoiseM2S[satellite] * intervalS);
    const column = (): Float64Array => new Float64Array(records.length);
    const pass = { records, intervalS, clockSigmaM, timeS: column(), freeM: column(), geometryFreeM: column() };
    records.forEach((i, k) => {
      pass.timeS[k] = timeS[i];
      pass.freeM[k] = phaseM[i];
      pass.geometryFreeM[k] = phase1M[i] - phase2M[i];
    });
    cutPass(pass, lostLock, doubts, reduced, found);
  }
  const arcs = found.arcs.filter((arc) => timeS[arc[arc.length - 1]] - timeS[arc[0]] >= SHORTEST_ARC_S);
  for (const arc of arcs) arc.forEach((i) => (fate[i] = USED));
  return { ...found, arcs };
}
