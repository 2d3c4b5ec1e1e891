// Finds blunders by a forward search: start from the majority that agrees best, then admit every point that a fit
// to the others predicts well. A blunder is never in the fit that judges it, so blunders cannot hide each other.
import { cholesky, elementAt, fill, symmetricMatrix, times, type SymmetricMatrix } from '../../geometry/symmetric.js';
import {
  apply,
  dot,
  invert,
  matrixOf,
  multiply,
  norm,
  propagate,
  subtract,
  tripleAt,
  type Mat3,
  type Vec3,
} from '../../geometry/vector.js';
import { areGeocentric, localAxes } from '../local-axes.js';
import {
  attempt,
  designRows,
  fewestPoints,
  FREE_UNKNOWNS,
  residualAt,
  solveNormals,
  somePairs,
  spreadIndices,
  stepBase,
  type Pairs,
  type Similarity,
} from './model.js';
import { trace } from './rotation.js';
import { checkCoordinates, solveUnweighted, type ModelOptions } from './unweighted.js';

/** The nominal chance that a clean network loses a station. Starting from the best-fitting majority raises it to about 1%. */
const FALSE_ALARM = 0.0005;
/** The share of the points that must be good. */
const MAJORITY = 0.6;
/** With 40% blunders, the chance that no trial is clean is 10⁻¹¹. */
const TRIALS = 100;
/** The search runs on a sample of this size, and its answer then judges every point. */
const MOST_SEARCHED = 2000;
/** Rounding alone can make a residual this large, however well the others agree. */
const LEAST_BLUNDER_M = 0.0002;
/** The degrees of freedom with which vertical and horizontal errors are presumed alike. */
const PRIOR_FREEDOM = 3;

interface Options extends ModelOptions {
  /** Of each point's residual. Only their ratios matter. */
  covariances?: readonly Mat3[];
}

/** A point's design rows with its residual as a last column, in east, north and up, scaled to unit variance. */
type Rows = number[][];

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Least quantile of squares over random minimal sets (Rousseeuw 1984), then refitted to the points that it favours. */
function bestMajority(
  pairs: Pairs,
  sample: number[],
  size: number,
  options: Options,
): { map: Similarity; core: number[] } | undefined {
  const misfits = (map: Similarity): number[] =>
    sample.map(
      (at) => norm(residualAt(map, pairs, at)) ** 2 / (options.covariances ? trace(options.covariances[at]) : 1),
    );
  const fitTo = (some: number[]): Similarity | undefined =>
    attempt(() => solveUnweighted(somePairs(pairs, some), options).map);
  // Park and Miller's generator, with a fixed seed: the same input always gives the same answer.
  let seed = 2296;
  const draw = (): number => sample[(seed = (seed * 48_271) % 2_147_483_647) % sample.length];
  let [best, leastMisfit]: [Similarity | undefined, number] = [undefined, Infinity];
  for (let trial = 0; trial < TRIALS; trial++) {
    const chosen = new Set<number>();
    while (chosen.size < fewestPoints(options.params)) chosen.add(draw());
    const map = fitTo([...chosen]);
    const misfit = map ? Float64Array.from(misfits(map)).sort()[size - 1] : Infinity;
    if (misfit < leastMisfit) [best, leastMisfit] = [map, misfit];
  }
  let core: number[] = [];
  for (let round = 0; best && round < 3; round++) {
    const values = misfits(best);
    const order = [...sample.keys()].sort((a, b) => values[a] - values[b]).map((at) => sample[at]);
    best = undefined;
    // Where most points lie on one line, the majority must grow until it has one that does not.
    for (let length = size; !best && length <= order.length; length += Math.ceil((order.length - length + 1) / 8)) {
      best = fitTo((core = order.slice(0, length)));
    }
  }
  return best && { map: best, core };
}

function whitenedRows(
  map: Similarity,
  pairs: Pairs,
  at: number,
  geocentric: boolean,
  { params, covariances }: Options,
): Rows {
  let axes = localAxes(tripleAt(pairs.target, at), geocentric);
  if (covariances) {
    const local = propagate(axes, covariances[at]);
    const factor = cholesky(fill(symmetricMatrix(3), (i, j) => local[i][j]));
    if (factor) axes = multiply(invert(matrixOf((i, j) => (j > i ? 0 : elementAt(factor, i, j)))), axes);
  }
  const [x, y, z] = designRows(apply(stepBase(map), subtract(tripleAt(pairs.source, at), map.originM)));
  const residual = residualAt(map, pairs, at);
  return axes.map((axis) => [
    ...FREE_UNKNOWNS[params].map((k) => axis[0] * x[k] + axis[1] * y[k] + axis[2] * z[k]),
    dot(axis, residual),
  ]);
}

/** A linear fit to the accepted points. */
interface Jury {
  step: number[];
  cofactors: SymmetricMatrix;
  /** Of east, north and up. */
  weights: Vec3;
  squares: number;
  freedom: number;
}

/** A point's residual, and the covariance of its predicted position, in units of the point's own sigma. */
function predicted(
  rows: Rows,
  { step, cofactors, weights }: Omit<Jury, 'squares' | 'freedom'>,
): { residual: Vec3; leverage: Mat3 } {
  const along = (row: number[], vector: number[]): number =>
    vector.reduce((total, value, k) => total + value * row[k], 0);
  const spread = rows.map((row) => times(cofactors, row.slice(0, -1)));
  return {
    residual: rows.map((row, axis) => weights[axis] * (row[step.length] - along(row, step))) as Vec3,
    leverage: matrixOf((i, j) => weights[i] * weights[j] * along(rows[i], spread[j])),
  };
}

/** GNSS heights are about three times as noisy as latitudes, whatever their sigmas say, so the ratio is estimated. */
function convene(accepted: readonly Rows[], params: number): Jury {
  const [horizontal, vertical] = [[0, 1], [2]].map((axes) =>
    fill(symmetricMatrix(params + 1), (i, j) => {
      let total = 0;
      for (const rows of accepted) for (const axis of axes) total += rows[axis][i] * rows[axis][j];
      return total;
    }),
  );
  const freedom = 3 * accepted.length - params;
  for (let round = 0, upWeight = 1; ; round++) {
    const values = horizontal.values.map((value, at) => value + upWeight ** 2 * vertical.values[at]);
    const { step, cofactors } = solveNormals({ ...horizontal, values }, params);
    const squaresOf = (products: SymmetricMatrix): number => {
      const vector = [...step, -1];
      return Math.max(1e-30, sum(times(products, vector).map((value, k) => value * vector[k])));
    };
    const [flat, up] = [squaresOf(horizontal), squaresOf(vertical)];
    if (round === 2) return { step, cofactors, weights: [1, 1, upWeight], squares: flat + upWeight ** 2 * up, freedom };
    const absorbed = sum(
      step.flatMap((_, i) => step.map((_, j) => elementAt(cofactors, i, j) * elementAt(vertical, i, j))),
    );
    const upFreedom = accepted.length - upWeight ** 2 * absorbed;
    const prior = (PRIOR_FREEDOM * (flat + up)) / freedom;
    upWeight = Math.sqrt(
      ((flat + prior) / (freedom - upFreedom + PRIOR_FREEDOM)) * ((upFreedom + PRIOR_FREEDOM) / (up + prior)),
    );
  }
}

/** The F test of a point against a fit without it, turned into χ² with three degrees of freedom by Bartlett's formula. */
function surprise(rows: Rows, jury: Jury, isAccepted: boolean): number {
  const { residual, leverage } = predicted(rows, jury);
  // The small ridge keeps a direction that only this point determines from dividing zero by zero.
  const covariance = matrixOf((i, j) => (i === j ? 1 + 1e-9 : 0) + (isAccepted ? -1 : 1) * leverage[i][j]);
  const own = dot(residual, apply(invert(covariance), residual));
  const [others, freedom] = isAccepted ? [jury.squares - own, jury.freedom - 3] : [jury.squares, jury.freedom];
  return freedom < 1 ? 0 : (freedom + 0.5) * Math.log1p(own / Math.max(others, 1e-12 * own, 1e-30));
}

/** The value that χ² with three degrees of freedom exceeds with this small probability, from its tail's expansion. */
function criticalChiSquare(probability: number): number {
  let value = 10;
  for (let round = 0; round < 5; round++)
    value = -2 * Math.log(probability / (1 + 1 / value)) + Math.log((2 * value) / Math.PI);
  return value;
}

/** Whether there are points enough to outvote one of them. */
export const canFindBlunders = (count: number, { params }: Pick<ModelOptions, 'params'>): boolean =>
  count > Math.max(fewestPoints(params), 2);

/** The indices of the points that the others contradict, in order. */
export function findBlunders(pairs: Pairs, options: Options): number[] {
  const count = pairs.source.length / 3;
  if (!canFindBlunders(count, options)) return [];
  checkCoordinates(pairs);
  const sample = spreadIndices(count, MOST_SEARCHED);
  const size = Math.min(Math.ceil(MAJORITY * sample.length) + 1, sample.length - 1);
  const start = bestMajority(pairs, sample, size, options);
  if (!start) return [];

  const geocentric = areGeocentric(sample.map((at) => tripleAt(pairs.target, at)));
  const rowsAt = (at: number): Rows => whitenedRows(start.map, pairs, at, geocentric, options);
  const sampled = new Map(sample.map((at) => [at, rowsAt(at)]));
  const juryOf = (some: Set<number>): Jury =>
    convene(
      [...some].map((at) => sampled.get(at) ?? rowsAt(at)),
      options.params,
    );
  // Under ten points the test has little power, which is worth some more false alarms.
  const critical = criticalChiSquare((FALSE_ALARM * Math.max(1, 100 / count ** 2)) / count);
  let accepted = new Set(start.core);
  let jury = juryOf(accepted);
  const isGood = (at: number): boolean =>
    norm(residualAt(start.map, pairs, at)) < LEAST_BLUNDER_M ||
    surprise(sampled.get(at) ?? rowsAt(at), jury, accepted.has(at)) < critical;
  for (let round = 0; round < 20; round++) {
    const next = new Set(sample.filter(isGood));
    const isSettled = next.size === accepted.size && [...next].every((at) => accepted.has(at));
    const nextJury = isSettled || next.size < size ? undefined : attempt(() => juryOf(next));
    if (!nextJury) break;
    [accepted, jury] = [next, nextJury];
  }
  const blunders: number[] = [];
  for (let at = 0; at < count; at++) if (sampled.has(at) ? !accepted.has(at) : !isGood(at)) blunders.push(at);
  return blunders;
}
