// One static position from one session of dual-frequency observations.
import type { EngineChoice } from '../engine/select.js';
import { TrfkitError } from '../errors.js';
import { enuBasisAt, geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { add, propagate, transpose, type Mat3, type Vec3 } from '../geometry/vector.js';
import { fromAxes } from '../satellites/attitude.js';
import { gpsSecondsFromMjd } from '../satellites/gps-time.js';
import { findArcs } from './arcs.js';
import { codePosition } from './code-position.js';
import { designDay } from './design.js';
import { senders, type Products } from './ephemeris.js';
import { linkArcs } from './links.js';
import { epochStarts, type Observations } from './observations.js';
import { removeReceiverClock } from './receiver-clock.js';
import { reduceObservations, REJECTED, USED, type Models, type Reduced } from './reduce.js';
import { fitRobustly } from './robust-fit.js';
import { describeSampling, samplingIntervalS } from './sampling.js';
import { weighPhases } from './weights.js';

export interface Solution {
  /** Of the antenna's reference point, free of tides. */
  positionM: Vec3;
  covarianceM2: Mat3;
  covarianceEnuM2: Mat3;
  /** The first and the last epoch used, and the time that those used fill. */
  startS: number;
  endS: number;
  hours: number;
  /** Each record's fate and direction. */
  reduced: Reduced;
  /** For each record; NaN for one that was in no arc. */
  residualsM: Float64Array;
  /** The residuals' size over that expected of them. */
  noiseRatio: number;
  zenithDelay: { timeS: number; delayM: number }[];
  arcs: number;
  slips: number;
  repairedSlips: number;
  clockJumps: number;
}

/** With less, float ambiguities leave errors of a decimetre or more. */
const LEAST_HOURS = 2;
/** A session of just two hours loses some epochs at its ends and to outliers. */
const HOURS_SLACK = 0.25;
const MOST_CODE_MISFIT_M = 50;
const HEIGHTS_M = [-1000, 9000];

/** `what` completes "1.5 hours of". */
export function requireHours(hours: number, what: string, cure: string): void {
  if (hours >= LEAST_HOURS - HOURS_SLACK) return;
  throw new TrfkitError(
    'insufficient_data',
    `There are too few hours of data: ${hours.toFixed(1)} hours of ${what}. A position needs at least ${LEAST_HOURS}, ` +
      `and a full day to reach a centimetre. ${cure}`,
  );
}

/** The times of the epochs that have at least four records in use. */
function usedTimesS({ timeS }: Observations, starts: Int32Array, fate: Uint8Array): number[] {
  const timesS: number[] = [];
  for (let epoch = 0; epoch + 1 < starts.length; epoch++) {
    let count = 0;
    for (let i = starts[epoch]; i < starts[epoch + 1]; i++) if (fate[i] === USED) count++;
    if (count >= 4) timesS.push(timeS[starts[epoch]]);
  }
  return timesS;
}

export function solveSession(
  observations: Observations,
  products: Products,
  models: Models,
  engine?: EngineChoice,
): Solution {
  const starts = epochStarts(observations.timeS);
  const intervalS = samplingIntervalS(observations.timeS);
  const senderAt = senders(products, gpsSecondsFromMjd(observations.dayMjd));
  const first = codePosition(observations, starts, senderAt);
  if (!first) {
    const reason =
      'No epoch has four satellites with both an orbit and a clock. Check that the products cover GPS and these hours.';
    throw new TrfkitError('no_overlap', reason);
  }
  const [, , heightM] = geodeticFromGeocentric(first.positionM);
  if (!(first.misfitM < MOST_CODE_MISFIT_M && heightM > HEIGHTS_M[0] && heightM < HEIGHTS_M[1])) {
    throw new TrfkitError(
      'bad_coordinate',
      "The code ranges fit no one place on the ground. Check that the antenna stood still, and the file's dates and time system.",
    );
  }

  const reduced = reduceObservations(observations, starts, first.positionM, senderAt, models);
  const { fate } = reduced;
  const usableTimesS = (cure: string): number[] => {
    const timesS = usedTimesS(observations, starts, fate);
    requireHours((timesS.length * intervalS) / 3600, 'four or more usable satellites', cure);
    return timesS;
  };
  usableTimesS('Check that the products and the ANTEX file cover these hours and satellites, and the elevation mask.');
  const sampling = describeSampling(intervalS, products.clocks, reduced.interpolated);
  const { jumps, doubts } = removeReceiverClock(observations, starts, reduced);
  const found = findArcs(observations, reduced, doubts, sampling);
  const { arcs } = found;
  const broken = 'The phases are broken or do not fit. Check that the antenna stood still under an open sky.';
  usableTimesS(broken);

  const { design, rows, ambiguityColumns, wetNodes } = designDay(observations, reduced, arcs);
  const fit = fitRobustly(design, weighPhases(observations, reduced, arcs, rows, sampling), engine);
  if (!fit) throw new TrfkitError('rank_deficient', `The data do not determine a position. ${broken}`);

  const { solution, covarianceEnuM2 } = linkArcs(observations, found, ambiguityColumns, design, fit);
  const residualsM = new Float64Array(fate.length).fill(NaN);
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] < 0) continue;
    residualsM[i] = fit.residuals[rows[i]];
    if (fit.trust[rows[i]] === 0) fate[i] = REJECTED;
  }
  const timesS = usableTimesS(broken);
  const nearestNode = (timeS: number): number => Math.round(timeS / (wetNodes[1].timeS - wetNodes[0].timeS));
  const observedNodes = new Set(timesS.map(nearestNode));
  const enu = enuBasisAt(first.positionM);
  return {
    positionM: add(first.positionM, fromAxes(enu, [...solution.subarray(-3)] as Vec3)),
    covarianceM2: propagate(transpose(enu), covarianceEnuM2),
    covarianceEnuM2,
    startS: timesS[0],
    endS: timesS[timesS.length - 1],
    hours: (timesS.length * intervalS) / 3600,
    reduced,
    residualsM,
    noiseRatio: fit.noiseRatio,
    zenithDelay: wetNodes
      .filter(({ timeS }) => observedNodes.has(nearestNode(timeS)))
      .map(({ timeS, index }) => ({ timeS, delayM: reduced.zenithDelayM + solution[index] })),
    arcs: arcs.length,
    slips: found.slips,
    repairedSlips: found.repaired,
    clockJumps: jumps,
  };
}
