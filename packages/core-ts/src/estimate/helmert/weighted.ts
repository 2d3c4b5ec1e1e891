// Generalised least squares, for positions or for positions and velocities, under any covariance.
import type { WeightedProducts } from '../../engine/fit.js';
import { elementAt } from '../../geometry/symmetric.js';
import { apply, dot, subtract, tripleAt, type Vec3 } from '../../geometry/vector.js';
import {
  designRows,
  FREE_UNKNOWNS,
  linearPart,
  refine,
  residualAt,
  stepBase,
  type Pairs,
  type ParameterCount,
  type Products,
  type Similarity,
  type Solution,
} from './model.js';
import type { UnweightedSolution } from './unweighted.js';

export interface Observations extends Pairs {
  /** With 14 parameters. */
  velocities?: Pairs;
}

function rowsAt(map: Similarity, source: Float64Array, at: number): number[][] {
  return designRows(apply(stepBase(map), subtract(tripleAt(source, at), map.originM)));
}

/** Target minus transformed source velocity. */
export function velocityResidualAt(map: Similarity, source: Float64Array, velocities: Pairs, at: number): Vec3 {
  const drift = rowsAt(map, source, at).map((row) =>
    row.reduce((sum, value, k) => sum + value * (map.rates?.[k] ?? 0), 0),
  );
  const difference = subtract(tripleAt(velocities.target, at), apply(linearPart(map), tripleAt(velocities.source, at)));
  return subtract(difference, drift as Vec3);
}

/** The design matrix, then all residuals, then those of the velocities alone. Each station has three rows, or six. */
function columnsAt(map: Similarity, observations: Observations, params: ParameterCount): Float64Array[] {
  const { source, velocities } = observations;
  const rowsEach = velocities ? 6 : 3;
  const columns = Array.from({ length: params + 2 }, () => new Float64Array((source.length / 3) * rowsEach));
  for (let at = 0; at < source.length / 3; at++) {
    const rows = rowsAt(map, source, at);
    FREE_UNKNOWNS[params].forEach((unknown, column) => {
      for (let axis = 0; axis < 3; axis++) {
        columns[column][rowsEach * at + (unknown < 7 ? 0 : 3) + axis] = rows[axis][unknown % 7];
      }
    });
    columns[params].set(residualAt(map, observations, at), rowsEach * at);
    if (!velocities) continue;
    const residual = velocityResidualAt(map, source, velocities, at);
    for (const column of columns.slice(params)) column.set(residual, rowsEach * at + 3);
  }
  return columns;
}

function varianceFactors(
  products: Products,
  params: ParameterCount,
  count: number,
): Pick<Solution, 'varianceFactor' | 'rateVarianceFactor'> {
  const [all, ofVelocities] = [elementAt(products, params, params), elementAt(products, params + 1, params + 1)];
  if (params < 14) return { varianceFactor: 3 * count > params ? all / (3 * count - params) : NaN };
  const areTied = FREE_UNKNOWNS[7].some((i) => FREE_UNKNOWNS[7].some((j) => elementAt(products, 7 + i, j) !== 0));
  if (areTied) return { varianceFactor: all / (6 * count - 14) };
  // Two separate problems, whose residuals have different units: each scales its own sigmas.
  const freedom = 3 * count - 7;
  return { varianceFactor: Math.max(0, all - ofVelocities) / freedom, rateVarianceFactor: ofVelocities / freedom };
}

/** Starts from the unweighted answer, which has settled the form of the rotation and the rank. */
export function solveWeighted(
  observations: Observations,
  params: ParameterCount,
  start: UnweightedSolution,
  weigh: WeightedProducts,
): Solution {
  const count = observations.source.length / 3;
  const first = { ...start.map, rates: params === 14 ? new Array<number>(7).fill(0) : undefined };
  const { map, cofactors, products } = refine(first, params, start.radiusM, (at) =>
    weigh(columnsAt(at, observations, params)),
  );
  let squaresM2 = 0;
  for (let at = 0; at < count; at++) {
    const residual = residualAt(map, observations, at);
    squaresM2 += dot(residual, residual);
  }
  return { map, cofactors, ...varianceFactors(products, params, count), meanSquareM2: squaresM2 / (3 * count) };
}
