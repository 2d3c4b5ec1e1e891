// The matrix blocks: a triangle, up to three elements a line, with zeros left out at will.
import { atPlace, TrfkitError } from '../../errors.js';
import { elementAt, fill, firstColumn, symmetricMatrix, type SymmetricMatrix } from '../../geometry/symmetric.js';
import { quoted } from '../../words.js';
import { findBlock, forEachRow, type SinexDocument } from './blocks.js';
import { readReal, sinexReal } from './fields.js';

export interface SinexMatrix {
  triangle: 'L' | 'U';
  /** How the block writes it. `matrix` is a covariance for both COVA and CORR, and a normal matrix for INFO. */
  kind: 'COVA' | 'CORR' | 'INFO';
  matrix: SymmetricMatrix;
}

/** Undefined when the block is missing or empty. `rowOf` gives the row, from 0, of each parameter's index. */
export function readMatrix(
  document: SinexDocument,
  title: string,
  rowOf: Map<number, number>,
): SinexMatrix | undefined {
  const block = findBlock(document, title);
  if (!block) return undefined;
  const place = { file: document.name, line: block.start + 1 };
  const firstColumns = Int32Array.from({ length: rowOf.size }, (_, row) => row);
  // Two passes, as the shape of the skyline is known only after the last line.
  const scan = (take: (row: number, column: number, text: string) => void): void =>
    forEachRow(document, title, (text) => {
      const words = text.trim().split(/\s+/);
      if (words.length < 3 || words.length > 5) {
        throw new TrfkitError(
          'bad_format',
          'A line of a matrix has a row, a column and one to three numbers. Correct it.',
        );
      }
      for (let at = 2; at < words.length; at++) {
        const i = rowOf.get(Number(words[0]));
        const j = rowOf.get(Number(words[1]) + at - 2);
        if (i !== undefined && j !== undefined) take(Math.max(i, j), Math.min(i, j), words[at]);
        else if (readReal(words[at]) !== 0) {
          const element = quoted(`${words[0]} ${words[1]}`);
          throw new TrfkitError(
            'bad_format',
            `The matrix has an element at ${element}, for a parameter that the file lacks. Restore the parameter, or remove the matrix.`,
          );
        }
      }
    });
  let isEmpty = true;
  scan((row, column) => {
    isEmpty = false;
    firstColumns[row] = Math.min(firstColumns[row], column);
  });
  if (isEmpty) return undefined;

  const [triangle, kind = title.includes('NORMAL') ? 'INFO' : ''] = block.qualifiers;
  if ((triangle !== 'L' && triangle !== 'U') || (kind !== 'COVA' && kind !== 'CORR' && kind !== 'INFO')) {
    throw new TrfkitError(
      'bad_format',
      `${title} must be followed by L or U, and by COVA, CORR or INFO. Add them.`,
      place,
    );
  }
  const matrix = atPlace(place, () => symmetricMatrix(rowOf.size, (row) => firstColumns[row]));
  scan((row, column, text) => {
    const value = readReal(text);
    if (row === column && value < 0) {
      throw new TrfkitError(
        'bad_format',
        `The matrix has ${value} on its diagonal, which cannot be negative. Correct it.`,
      );
    }
    // Some writers pad a line with zeros beyond the diagonal; those must not erase the element that they mirror.
    if (value !== 0) matrix.values[matrix.diagonalAt[row] - row + column] = value;
  });
  if (kind === 'CORR') {
    // The diagonal of a correlation matrix holds the sigmas.
    const sigmas = Array.from(matrix.diagonalAt, (at) => matrix.values[at]);
    fill(matrix, (i, j) => (i === j ? 1 : elementAt(matrix, i, j)) * sigmas[i] * sigmas[j]);
  }
  return { triangle, kind, matrix };
}

/** The lines between a matrix block's title and its end. */
export function matrixLines({ triangle, kind, matrix }: SinexMatrix): string[] {
  const sigmas = Array.from(matrix.diagonalAt, (at) => Math.sqrt(matrix.values[at]));
  const written = (i: number, j: number): number => {
    if (kind !== 'CORR') return elementAt(matrix, i, j);
    return i === j ? sigmas[i] : elementAt(matrix, i, j) / (sigmas[i] * sigmas[j] || 1);
  };
  const lastColumns = Int32Array.from(sigmas.keys());
  if (triangle === 'U') sigmas.forEach((_, row) => lastColumns.fill(row, firstColumn(matrix, row), row));
  const lines = ['*PARA1 PARA2 ____PARA2+0__________ ____PARA2+1__________ ____PARA2+2__________'];
  lastColumns.forEach((last, i) => {
    for (let j = triangle === 'L' ? firstColumn(matrix, i) : i; j <= last; j += 3) {
      const values = [j, j + 1, j + 2].filter((column) => column <= last).map((column) => written(i, column));
      if (values.every((value) => value === 0)) continue;
      lines.push(
        ` ${String(i + 1).padStart(5)} ${String(j + 1).padStart(5)} ${values.map((value) => sinexReal(value)).join(' ')}`,
      );
    }
  });
  return lines;
}
