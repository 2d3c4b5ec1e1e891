// The same sums in the same order as the kernel's, so the results are equal to the bit.
import type { Adjuster, Design } from '../adjustment.js';

export const SHARED = 9;
/** A pivot this small beside its diagonal entry is rounding error. */
const LEAST_PIVOT = 1e-15;

function accumulate(design: Design, weights: Float64Array, normal: Float64Array, right: Float64Array): void {
  const { groupStarts, sharedColumns, coefficients, ownColumns, observed, rowAt } = design;
  const mean = new Float64Array(SHARED);
  const centred = new Float64Array(SHARED);
  const block = new Float64Array(SHARED * SHARED);
  const entry = (i: number, j: number): number => (i > j ? rowAt[i] + j : rowAt[j] + i);
  for (let group = 0; group + 1 < groupStarts.length; group++) {
    const start = groupStarts[group];
    const end = groupStarts[group + 1];
    const shared = group * SHARED;
    let total = 0;
    let meanObserved = 0;
    mean.fill(0);
    for (let row = start; row < end; row++) {
      total += weights[row];
      meanObserved += weights[row] * observed[row];
      for (let k = 0; k < SHARED; k++) mean[k] += weights[row] * coefficients[row * SHARED + k];
    }
    if (total === 0) continue;
    meanObserved /= total;
    for (let k = 0; k < SHARED; k++) mean[k] /= total;

    // Eliminating the offset is taking the weighted mean from every column.
    block.fill(0);
    for (let row = start; row < end; row++) {
      const weight = weights[row];
      const own = ownColumns[row];
      const value = observed[row] - meanObserved;
      for (let k = 0; k < SHARED; k++) {
        centred[k] = coefficients[row * SHARED + k] - mean[k];
        const weighted = weight * centred[k];
        for (let l = 0; l <= k; l++) block[k * SHARED + l] += weighted * centred[l];
        normal[entry(sharedColumns[shared + k], own)] += weighted;
        right[sharedColumns[shared + k]] += weighted * value;
      }
      right[own] += weight * value;
      normal[rowAt[own] + own] += weight;
      const share = weight / total;
      for (let other = start; other <= row; other++) normal[entry(own, ownColumns[other])] -= share * weights[other];
    }
    for (let k = 0; k < SHARED; k++) {
      for (let l = 0; l <= k; l++) {
        normal[entry(sharedColumns[shared + k], sharedColumns[shared + l])] += block[k * SHARED + l];
      }
    }
  }
}

/** Turns the matrix into its Cholesky factor and the right-hand side into the solution. */
function solve({ firstColumn, rowAt }: Design, matrix: Float64Array, vector: Float64Array): boolean {
  for (let i = 0; i < vector.length; i++) {
    let forward = vector[i];
    for (let j = firstColumn[i]; j <= i; j++) {
      let sum = matrix[rowAt[i] + j];
      for (let k = Math.max(firstColumn[i], firstColumn[j]); k < j; k++) {
        sum -= matrix[rowAt[i] + k] * matrix[rowAt[j] + k];
      }
      if (j === i && !(sum > LEAST_PIVOT * matrix[rowAt[i] + i])) return false;
      matrix[rowAt[i] + j] = j < i ? sum / matrix[rowAt[j] + j] : Math.sqrt(sum);
      if (j < i) forward -= matrix[rowAt[i] + j] * vector[j];
    }
    vector[i] = forward / matrix[rowAt[i] + i];
  }
  for (let i = vector.length - 1; i >= 0; i--) {
    vector[i] /= matrix[rowAt[i] + i];
    for (let j = firstColumn[i]; j < i; j++) vector[j] -= matrix[rowAt[i] + j] * vector[i];
  }
  return true;
}

function findResiduals(design: Design, weights: Float64Array, solution: Float64Array, residuals: Float64Array): void {
  const { groupStarts, sharedColumns, coefficients, ownColumns, observed } = design;
  for (let group = 0; group + 1 < groupStarts.length; group++) {
    const start = groupStarts[group];
    const end = groupStarts[group + 1];
    let total = 0;
    let weighted = 0;
    let plain = 0;
    for (let row = start; row < end; row++) {
      let residual = observed[row] - solution[ownColumns[row]];
      for (let k = 0; k < SHARED; k++) {
        residual -= coefficients[row * SHARED + k] * solution[sharedColumns[group * SHARED + k]];
      }
      residuals[row] = residual;
      total += weights[row];
      weighted += weights[row] * residual;
      plain += residual;
    }
    const offset = total > 0 ? weighted / total : plain / (end - start);
    for (let row = start; row < end; row++) residuals[row] -= offset;
  }
}

export function tsAdjuster(design: Design): Adjuster {
  const solution = new Float64Array(design.rowAt.length);
  const residuals = new Float64Array(design.observed.length);
  const factor = new Float64Array(design.prior.length);
  return (weights) => {
    factor.set(design.prior);
    solution.fill(0);
    accumulate(design, weights, factor, solution);
    if (!solve(design, factor, solution)) return undefined;
    findResiduals(design, weights, solution, residuals);
    return { solution, residuals, factor };
  };
}
