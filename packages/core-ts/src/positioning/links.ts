// Joins a satellite's arcs across a gap. Its ambiguity stays a float, but from one arc to the next it can change only
// by whole cycles on each band, and a day's solution knows that change well enough to round it. This halves what an
// outage does to the position.
import type { Design } from '../engine/adjustment.js';
import { median } from '../geometry/statistics.js';
import { matrixOf, type Mat3 } from '../geometry/vector.js';
import type { Arcs } from './arcs.js';
import { dayOf, type Observations } from './observations.js';
import type { RobustFit } from './robust-fit.js';
import { ionosphereFree, NARROW_LANE_M, WAVELENGTH_2_M, wideLaneCycles } from './signals.js';

/** Over longer gaps the errors of orbit and clock have changed too much. */
const LONGEST_GAP_S = 2 * 3600;
const SHORTEST_ARC_S = 1200;
const WIDE_LANE_SPAN_S = 5400;
const MOST_WIDE_LANE_MISFIT = 0.25;
/** A wrong rounding then takes an error of four sigmas. */
const [MOST_SIGMA_M, MOST_MISFIT_M] = [0.02, 0.027];
/** After an outage of all satellites the clock's change is unknown too, and the first link only defines it. */
const FREE_SIGMA_M = 3;

/** A change of ambiguity, less what its wide-lane cycles explain: it should be whole narrow lanes. */
interface Link {
  changeM: number;
  /** How it depends on the unknowns, in the space where their errors are independent and of size 1. */
  slopes: Float64Array;
  /** The shorter of the two arcs. */
  spanS: number;
}

function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** Solves L y = v in place, for a `v` that is zero before `from`. */
function whiten(
  { firstColumn, rowAt }: Design,
  factor: Float64Array,
  vector: Float64Array,
  from: number,
): Float64Array {
  for (let i = from; i < vector.length; i++) {
    for (let j = Math.max(firstColumn[i], from); j < i; j++) vector[i] -= factor[rowAt[i] + j] * vector[j];
    vector[i] /= factor[rowAt[i] + i];
  }
  return vector;
}

/** Solves Lᵀ x = y in place. */
function unwhiten({ firstColumn, rowAt }: Design, factor: Float64Array, vector: Float64Array): Float64Array {
  for (let i = vector.length - 1; i >= 0; i--) {
    vector[i] /= factor[rowAt[i] + i];
    for (let j = firstColumn[i]; j < i; j++) vector[j] -= factor[rowAt[i] + j] * vector[i];
  }
  return vector;
}

function findLinks(
  observations: Observations,
  { arcs, levelM }: Arcs,
  columns: number[],
  design: Design,
  fit: RobustFit,
): Link[] {
  const { prn, timeS, code1M, code2M, phase1M, phase2M } = observations;
  const wideLaneNear = (arc: number[], edge: number): number =>
    median(
      arc
        .filter((i) => Math.abs(timeS[i] - timeS[edge]) < WIDE_LANE_SPAN_S)
        .map((i) => wideLaneCycles(code1M[i], code2M[i], phase1M[i], phase2M[i])),
    );
  const links: Link[] = [];
  for (let k = 1; k < arcs.length; k++) {
    const [before, after] = [arcs[k - 1], arcs[k]];
    const [last, first] = [before[before.length - 1], after[0]];
    const spanS = Math.min(timeS[last] - timeS[before[0]], timeS[after[after.length - 1]] - timeS[first]);
    const gapS = timeS[first] - timeS[last];
    // With no gap at all, the jump has already been seen not to be whole cycles.
    const gapped = gapS > 1.5 * (timeS[after[1]] - timeS[first]) && gapS <= LONGEST_GAP_S;
    if (prn[last] !== prn[first] || !gapped || spanS < SHORTEST_ARC_S || dayOf(timeS[last]) !== dayOf(timeS[first]))
      continue;
    const wideCycles = wideLaneNear(after, first) - wideLaneNear(before, last);
    if (!(Math.abs(wideCycles - Math.round(wideCycles)) < MOST_WIDE_LANE_MISFIT)) continue;
    const slopes = new Float64Array(fit.solution.length);
    [slopes[columns[k - 1]], slopes[columns[k]]] = [-1, 1];
    const wideM = ionosphereFree(0, -Math.round(wideCycles) * WAVELENGTH_2_M);
    const changeM = inner(slopes, fit.solution) + levelM[first] - levelM[last] - wideM;
    links.push({ changeM, slopes: whiten(design, fit.factor, slopes, columns[k - 1]), spanS });
  }
  return links;
}

const misfitOf = ({ changeM }: Link): number => changeM - Math.round(changeM / NARROW_LANE_M) * NARROW_LANE_M;

/** The best known of the links that are safe to round, or else the longest of those that only define a clock. */
function nextLink(links: Set<Link>, noiseRatio: number): Link | undefined {
  const rated = [...links].map((link) => ({ link, sigmaM: noiseRatio * Math.sqrt(inner(link.slopes, link.slopes)) }));
  const safe = rated.filter(({ link, sigmaM }) => sigmaM < MOST_SIGMA_M && Math.abs(misfitOf(link)) < MOST_MISFIT_M);
  const free = rated.filter(({ sigmaM }) => sigmaM > FREE_SIGMA_M);
  return (safe.sort((a, b) => a.sigmaM - b.sigmaM)[0] ?? free.sort((a, b) => b.link.spanS - a.link.spanS)[0])?.link;
}

export interface LinkedSolution {
  solution: Float64Array;
  /** Of the last three unknowns, scaled by the residuals. */
  covarianceEnuM2: Mat3;
}

/** Rounds the links one by one, each time moving all else to agree. `columns` has each arc's unknown. */
export function linkArcs(
  observations: Observations,
  arcs: Arcs,
  columns: number[],
  design: Design,
  fit: RobustFit,
): LinkedSolution {
  const { length } = fit.solution;
  const links = new Set(findLinks(observations, arcs, columns, design, fit));
  const axes = [3, 2, 1].map((back) => {
    const axis = new Float64Array(length).fill(1, length - back, length - back + 1);
    return whiten(design, fit.factor, axis, length - back);
  });
  const shift = new Float64Array(length);
  for (let link = nextLink(links, fit.noiseRatio); link; link = nextLink(links, fit.noiseRatio)) {
    links.delete(link);
    const { slopes } = link;
    const [variance, misfitM] = [inner(slopes, slopes), misfitOf(link)];
    addScaled(shift, slopes, -misfitM / variance);
    for (const other of links) {
      const gain = inner(other.slopes, slopes) / variance;
      other.changeM -= gain * misfitM;
      addScaled(other.slopes, slopes, -gain);
    }
    for (const axis of axes) addScaled(axis, slopes, -inner(axis, slopes) / variance);
  }
  const solution = unwhiten(design, fit.factor, shift).map((value, at) => value + fit.solution[at]);
  return { solution, covarianceEnuM2: matrixOf((i, j) => inner(axes[i], axes[j]) * fit.noiseRatio ** 2) };
}
