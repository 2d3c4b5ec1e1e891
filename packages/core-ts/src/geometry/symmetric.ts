import { TrfkitError } from '../errors.js';
import { counted } from '../words.js';
import { matrixOf, type Mat3 } from './vector.js';

/**
 * A symmetric matrix in skyline form: each row runs from its first non-zero column to the diagonal. One form thus
 * serves full, block-diagonal and diagonal matrices at their own cost, and a Cholesky factor fits in the same place.
 */
export interface SymmetricMatrix {
  /** Where each row's diagonal element lies in `values`. The row's other elements come just before it. */
  diagonalAt: Int32Array;
  values: Float64Array;
}

/** 400 MB: a full matrix of 10,000 parameters. */
const MOST_ELEMENTS = 50_005_000;

/** A matrix of zeros, with room in each row from `firstColumnOf(row)` on. */
export function symmetricMatrix(size: number, firstColumnOf: (row: number) => number = () => 0): SymmetricMatrix {
  const diagonalAt = new Int32Array(size);
  let length = 0;
  for (let row = 0; row < size; row++) {
    length += row - firstColumnOf(row) + 1;
    diagonalAt[row] = length - 1;
  }
  if (length > MOST_ELEMENTS) {
    const reason = `A matrix of ${counted(length, 'element')} is beyond the limit of 50 million. Use fewer stations.`;
    throw new TrfkitError('limit_exceeded', reason);
  }
  return { diagonalAt, values: new Float64Array(length) };
}

export function firstColumn({ diagonalAt }: SymmetricMatrix, row: number): number {
  return row === 0 ? 0 : row + 1 - (diagonalAt[row] - diagonalAt[row - 1]);
}

export function elementAt(matrix: SymmetricMatrix, i: number, j: number): number {
  if (j > i) return elementAt(matrix, j, i);
  return j < firstColumn(matrix, i) ? 0 : matrix.values[matrix.diagonalAt[i] - i + j];
}

/** Sets every element that has room. */
export function fill(matrix: SymmetricMatrix, element: (row: number, column: number) => number): SymmetricMatrix {
  matrix.diagonalAt.forEach((at, row) => {
    for (let column = firstColumn(matrix, row); column <= row; column++) {
      matrix.values[at - row + column] = element(row, column);
    }
  });
  return matrix;
}

export function blockAt(matrix: SymmetricMatrix, rows: readonly number[], columns = rows): Mat3 {
  return matrixOf((i, j) => elementAt(matrix, rows[i], columns[j]));
}

/** Σ a[aAt + k]·b[bAt + k], in four sums so that the additions need not wait for each other. */
export function dotProduct(a: Float64Array, aAt: number, b: Float64Array, bAt: number, length: number): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    s0 += a[aAt + k] * b[bAt + k];
    s1 += a[aAt + k + 1] * b[bAt + k + 1];
    s2 += a[aAt + k + 2] * b[bAt + k + 2];
    s3 += a[aAt + k + 3] * b[bAt + k + 3];
  }
  let sum = s0 + s2 + (s1 + s3);
  for (; k < length; k++) sum += a[aAt + k] * b[bAt + k];
  return sum;
}

/** A pivot below this share of its diagonal element is rounding error: SINEX keeps 14 digits. */
export const LEAST_PIVOT = 1e-13;

/** The lower factor L, with L·Lᵀ the matrix. Undefined unless the matrix is positive definite. */
export function cholesky(matrix: SymmetricMatrix): SymmetricMatrix | undefined {
  const { diagonalAt } = matrix;
  const values = matrix.values.slice();
  for (let i = 0; i < diagonalAt.length; i++) {
    const first = firstColumn(matrix, i);
    const rowI = diagonalAt[i] - i;
    for (let j = first; j <= i; j++) {
      const from = Math.max(first, firstColumn(matrix, j));
      const rest = values[rowI + j] - dotProduct(values, rowI + from, values, diagonalAt[j] - j + from, j - from);
      if (j === i && !(rest > LEAST_PIVOT * Math.abs(values[rowI + i]))) return undefined;
      values[rowI + j] = j === i ? Math.sqrt(rest) : rest / values[diagonalAt[j]];
    }
  }
  return { diagonalAt, values };
}

/** Replaces `vector` by L⁻¹·vector, in the rows from `start` up to `end`. The vector must be zero before `start`. */
export function forwardSubstitute(factor: SymmetricMatrix, vector: Float64Array, start = 0, end = vector.length): void {
  const { diagonalAt, values } = factor;
  for (let i = start; i < end; i++) {
    const from = Math.max(start, firstColumn(factor, i));
    vector[i] =
      (vector[i] - dotProduct(values, diagonalAt[i] - i + from, vector, from, i - from)) / values[diagonalAt[i]];
  }
}

/** For each row, the first row of the diagonal block that holds it. Nothing joins one block to another. */
function blockStarts(matrix: SymmetricMatrix): Int32Array {
  const starts = new Int32Array(matrix.diagonalAt.length);
  for (let row = starts.length - 1, end = starts.length, reach = row; row >= 0; row--) {
    reach = Math.min(reach, firstColumn(matrix, row));
    if (reach < row) continue;
    starts.fill(row, row, end);
    end = row;
  }
  return starts;
}

/** The inverse, block by block. Undefined unless the matrix is positive definite. */
export function inverse(matrix: SymmetricMatrix): SymmetricMatrix | undefined {
  const starts = blockStarts(matrix);
  const result = symmetricMatrix(starts.length, (row) => starts[row]);
  const factor = cholesky(matrix);
  if (!factor) return undefined;
  // Column j of L⁻¹, from row j to the end of its block.
  const columns = new Array<Float64Array>(starts.length);
  const work = new Float64Array(starts.length);
  for (let j = starts.length - 1, end = starts.length; j >= 0; j--) {
    work.fill(0, j, end)[j] = 1;
    forwardSubstitute(factor, work, j, end);
    columns[j] = work.slice(j, end);
    if (starts[j] === j) end = j;
  }
  return fill(result, (i, j) => dotProduct(columns[i], 0, columns[j], i - j, columns[i].length));
}

export function times(matrix: SymmetricMatrix, vector: ArrayLike<number>): number[] {
  const product = new Array<number>(vector.length).fill(0);
  matrix.diagonalAt.forEach((at, i) => {
    for (let j = firstColumn(matrix, i); j <= i; j++) {
      product[i] += matrix.values[at - i + j] * vector[j];
      if (j < i) product[j] += matrix.values[at - i + j] * vector[i];
    }
  });
  return product;
}
