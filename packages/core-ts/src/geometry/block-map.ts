// A linear map that acts on small groups of parameters, each on its own, and leaves the others as they are.
import { elementAt, fill, firstColumn, symmetricMatrix, type SymmetricMatrix } from './symmetric.js';

export interface MapBlock {
  /** The parameters of the group. */
  rows: readonly number[];
  /** Square, of that size. */
  matrix: readonly (readonly number[])[];
}

/** For each row of the map, its columns and their factors. */
function sparseRows(
  blocks: readonly MapBlock[],
  size: number,
): { columns: readonly number[]; factors: readonly number[] }[] {
  const terms = Array.from({ length: size }, (_, row) => ({
    columns: [row] as readonly number[],
    factors: [1] as readonly number[],
  }));
  for (const { rows, matrix } of blocks)
    rows.forEach((row, at) => (terms[row] = { columns: rows, factors: matrix[at] }));
  return terms;
}

export function mapVector(blocks: readonly MapBlock[], vector: readonly number[]): number[] {
  return sparseRows(blocks, vector.length).map(({ columns, factors }) =>
    columns.reduce((sum, column, at) => sum + factors[at] * vector[column], 0),
  );
}

/** J·C·Jᵀ. */
export function mapSymmetric(blocks: readonly MapBlock[], matrix: SymmetricMatrix): SymmetricMatrix {
  const terms = sparseRows(blocks, matrix.diagonalAt.length);
  // Mixing a group spreads each of its elements over the whole group, in both directions.
  const firsts = Int32Array.from(terms.keys());
  const leastOf = terms.map(({ columns }) => Math.min(...columns));
  const mostOf = terms.map(({ columns }) => Math.max(...columns));
  terms.forEach(({ columns }, i) => {
    for (let j = firstColumn(matrix, i); j <= i; j++) {
      if (elementAt(matrix, i, j) === 0) continue;
      for (const row of columns) firsts[row] = Math.min(firsts[row], leastOf[j]);
      if (mostOf[j] > leastOf[i]) for (const row of terms[j].columns) firsts[row] = Math.min(firsts[row], leastOf[i]);
    }
  });
  return fill(
    symmetricMatrix(terms.length, (row) => firsts[row]),
    (i, j) => {
      const [left, right] = [terms[i], terms[j]];
      let sum = 0;
      for (let k = 0; k < left.columns.length; k++) {
        for (let l = 0; l < right.columns.length; l++) {
          sum += left.factors[k] * right.factors[l] * elementAt(matrix, left.columns[k], right.columns[l]);
        }
      }
      return sum;
    },
  );
}
