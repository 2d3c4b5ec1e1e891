// The estimates of a SINEX file and their covariance, in whichever of the format's forms it gives them.
import { TrfkitError } from '../../errors.js';
import { median } from '../../geometry/statistics.js';
import {
  elementAt,
  fill,
  firstColumn,
  inverse,
  symmetricMatrix,
  times,
  type SymmetricMatrix,
} from '../../geometry/symmetric.js';
import { forEachRow, type SinexDocument } from './blocks.js';
import { readReal } from './fields.js';
import { readMatrix } from './matrix.js';
import { readParameters, type SinexParameter } from './parameters.js';

export interface SinexSolution {
  /** In the order of the covariance's rows. */
  parameters: SinexParameter[];
  covariance?: SymmetricMatrix;
  notes: string[];
}

/** Inverting a full matrix of this size takes about a minute. */
const MOST_INVERTED_ELEMENTS = 5000 ** 2 / 2;

/** The parameters that number the rows of the matrices, in order, and the row of each index. */
export function readIndexed(document: SinexDocument): {
  parameters: SinexParameter[];
  rowOf: Map<number, number>;
  isSolved: boolean;
} {
  const estimates = readParameters(document, 'SOLUTION/ESTIMATE');
  const isSolved = estimates.length > 0;
  const parameters = isSolved ? estimates : readParameters(document, 'SOLUTION/NORMAL_EQUATION_VECTOR');
  parameters.sort((a, b) => a.index - b.index);
  const rowOf = new Map(parameters.map(({ index }, row) => [index, row]));
  const twice = parameters.find(({ index }, row) => index === parameters[row - 1]?.index);
  if (twice) {
    const place = { file: document.name, line: twice.line };
    throw new TrfkitError('bad_format', `Two parameters have the index ${twice.index}. Number them apart.`, place);
  }
  return { parameters, rowOf, isSolved };
}

function readVarianceFactor(document: SinexDocument): number {
  let factor = 1;
  forEachRow(document, 'SOLUTION/STATISTICS', (text) => {
    const value = /^\s*VARIANCE FACTOR\s+(\S+)/i.exec(text)?.[1];
    if (value) factor = readReal(value);
  });
  return factor > 0 ? factor : 1;
}

function inverted(matrix: SymmetricMatrix): SymmetricMatrix | undefined {
  return matrix.values.length > MOST_INVERTED_ELEMENTS ? undefined : inverse(matrix);
}

function scaled({ diagonalAt, values }: SymmetricMatrix, factor: number): SymmetricMatrix {
  return { diagonalAt, values: values.map((value) => value * factor) };
}

/** The free normal equations plus the constraints of SOLUTION/MATRIX_APRIORI, if there are any. */
function readNormals(document: SinexDocument, rowOf: Map<number, number>): SymmetricMatrix | undefined {
  const free = readMatrix(document, 'SOLUTION/NORMAL_EQUATION_MATRIX', rowOf)?.matrix;
  const apriori = free && readMatrix(document, 'SOLUTION/MATRIX_APRIORI', rowOf);
  if (!free || !apriori) return free;
  let constraints: SymmetricMatrix | undefined = apriori.matrix;
  if (apriori.kind !== 'INFO') {
    // A parameter with no a priori variance is unconstrained.
    for (const at of constraints.diagonalAt) constraints.values[at] ||= 1e30;
    constraints = inverted(scaled(constraints, 1 / readVarianceFactor(document)));
  }
  if (!constraints) return free;
  const sum = symmetricMatrix(rowOf.size, (row) => Math.min(firstColumn(free, row), firstColumn(constraints, row)));
  return fill(sum, (i, j) => elementAt(free, i, j) + elementAt(constraints, i, j));
}

/** Adds the solution of the normal equations to the a priori values. */
function solveNormals(document: SinexDocument, rightSide: SinexParameter[], rowOf: Map<number, number>): SinexSolution {
  const normals = readNormals(document, rowOf);
  const cofactors = normals && inverted(normals);
  const apriori = new Map(readParameters(document, 'SOLUTION/APRIORI').map(({ index, value }) => [index, value]));
  if (!cofactors || rightSide.some(({ index }) => !apriori.has(index))) {
    const cause = 'they are singular, larger than 5,000 parameters, or lack their matrix or a priori values';
    const reason = `The file has no estimates, and its normal equations cannot be solved: ${cause}. Use a file with SOLUTION/ESTIMATE.`;
    throw new TrfkitError('rank_deficient', reason, { file: document.name });
  }
  const steps = times(
    cofactors,
    rightSide.map(({ value }) => value),
  );
  return {
    parameters: rightSide.map((row, at) => ({ ...row, value: (apriori.get(row.index) ?? NaN) + steps[at] })),
    covariance: scaled(cofactors, readVarianceFactor(document)),
    notes: [`${document.name} has no estimates, so its normal equations were solved.`],
  };
}

export function readSolution(document: SinexDocument): SinexSolution {
  const { parameters, rowOf, isSolved } = readIndexed(document);
  if (!isSolved && parameters.length > 0) return solveNormals(document, parameters, rowOf);
  const given = readMatrix(document, 'SOLUTION/MATRIX_ESTIMATE', rowOf);
  if (given && given.kind !== 'INFO') return { parameters, covariance: given.matrix, notes: [] };
  const normals = given?.matrix ?? readNormals(document, rowOf);
  if (!normals) return { parameters, notes: [] };

  const withoutMatrix = (cause: string): SinexSolution => ({
    parameters,
    notes: [`The normal matrix of ${document.name} ${cause}, so only the sigmas of its estimates are used.`],
  });
  const cofactors = inverted(normals);
  if (!cofactors) return withoutMatrix('is singular or larger than 5,000 parameters');
  // Producers differ on whether a normal matrix has the variance factor in it. The sigmas of the estimates tell.
  const ratio = median(
    parameters.flatMap(({ sigma }, row) => (sigma ? [sigma ** 2 / elementAt(cofactors, row, row)] : [])),
  );
  const misfit = (factor: number): number => Math.abs(Math.log(ratio / factor));
  const varianceFactor = readVarianceFactor(document);
  const factor = misfit(1) < misfit(varianceFactor) || (given && Number.isNaN(ratio)) ? 1 : varianceFactor;
  if (!given && misfit(factor) > Math.LN2) return withoutMatrix('lacks the constraints that its estimates had');
  return { parameters, covariance: scaled(cofactors, factor), notes: [] };
}
