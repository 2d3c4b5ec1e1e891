// Small symmetric systems, by Cholesky's method. A matrix is its lower triangle, row by row.

export type Triangle = number[][];

/** A column that the earlier ones explain to this fraction of its square adds nothing but rounding. */
const DEPENDENT = 1e-10;

export function inner(a: readonly number[], b: readonly number[], length = a.length): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

/** Solves L x = b, for as many rows as `b` has. */
export function forward(factor: Triangle, b: readonly number[]): number[] {
  const x: number[] = [];
  for (let row = 0; row < b.length; row++) x.push((b[row] - inner(factor[row], x, row)) / factor[row][row]);
  return x;
}

/** Solves L' x = b. */
export function backward(factor: Triangle, b: readonly number[]): number[] {
  const x = b.slice();
  for (let row = x.length - 1; row >= 0; row--) {
    x[row] /= factor[row][row];
    for (let k = 0; k < row; k++) x[k] -= factor[row][k] * x[row];
  }
  return x;
}

/** The factor's next row, from the matrix's. A dependent column gets an infinite pivot, which holds its unknown at zero. */
export function nextRow(factor: Triangle, row: readonly number[]): number[] {
  const diagonal = row[row.length - 1];
  const solved = forward(factor, row.slice(0, -1));
  const pivot = diagonal - inner(solved, solved);
  solved.push(pivot > DEPENDENT * diagonal ? Math.sqrt(pivot) : Infinity);
  return solved;
}

export function cholesky(matrix: Triangle): Triangle {
  const factor: Triangle = [];
  for (const row of matrix) factor.push(nextRow(factor, row));
  return factor;
}

/** b' (L L')⁻¹ b. */
export function inverseForm(factor: Triangle, b: readonly number[]): number {
  const x = forward(factor, b);
  return inner(x, x);
}
