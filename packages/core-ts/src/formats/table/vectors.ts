// A table's velocities and uncertainties, which come geocentric or in east, north and up.
import { TrfkitError } from '../../errors.js';
import { apply, matrixOf, norm, propagate, transpose, type Mat3, type Vec3 } from '../../geometry/vector.js';
import { numberField, type Column, type Decimals, type Field } from './fields.js';
import { isMissing, type Cell, type Notation } from './number.js';
import type { Edit } from './record.js';

/** Reads and writes geocentric values. `basis` gives the east, north and up at the point, and is called only if needed. */
export interface VectorField<Value> {
  columns: number[];
  /** Undefined where the row's cells are empty. */
  read(cells: readonly Cell[], basis: () => Mat3): Value | undefined;
  write(cells: readonly Cell[], value: Value, basis: () => Mat3, decimals: Decimals, edits: Edit[]): void;
}

export interface Vectors {
  velocities: VectorField<Vec3>[];
  covariance?: VectorField<Mat3>;
  velocityCovariance?: VectorField<Mat3>;
}

type Finder = (role: string) => Column | undefined;

/** The fastest plates do 0.25 m a year. Ice does more, but then the heading can state the unit. */
const MOST_PLAUSIBLE_M_YR = 0.5;

/** The three columns of a prefix. Up may be missing. */
function triple(find: Finder, prefix: string, axes: string): Column[] | undefined {
  const [first, second, third] = [...axes].map((axis) => find(prefix + axis));
  return first && second && (third ?? axes === 'enu') ? [first, second, ...(third ? [third] : [])] : undefined;
}

function readAll(fields: Field[], cells: readonly Cell[]): Vec3 | undefined {
  if (fields.every(({ columns }) => isMissing(cells[columns[0]]))) return undefined;
  return [fields[0].read(cells), fields[1].read(cells), fields[2]?.read(cells) ?? 0];
}

function velocityField(columns: Column[], isLocal: boolean, notation: Notation): VectorField<Vec3> {
  const fields = columns.map((column) => numberField(column, notation));
  return {
    columns: columns.map(({ index }) => index),
    read(cells, basis) {
      const velocity = readAll(fields, cells);
      if (velocity && columns[0].factor === undefined && norm(velocity) > MOST_PLAUSIBLE_M_YR) {
        const doubt = `The velocity ${velocity.join(', ')} would be metres a year, which is faster than any plate.`;
        throw new TrfkitError(
          'ambiguous_input',
          `${doubt} State the unit in the headings or in --columns, as in ${columns[0].role}_mm_yr or ${columns[0].role}_m_yr.`,
        );
      }
      return velocity && isLocal ? apply(transpose(basis()), velocity) : velocity;
    },
    write(cells, velocity, basis, decimals, edits) {
      const values = isLocal ? apply(basis(), velocity) : velocity;
      fields.forEach((field, axis) => field.write(cells, values[axis], decimals, edits));
    },
  };
}

function covarianceField(find: Finder, prefix: string, notation: Notation): VectorField<Mat3> | undefined {
  const axes = ['xyz', 'enu'].find((candidate) => triple(find, prefix, candidate));
  const columns = axes && triple(find, prefix, axes);
  if (!axes || !columns) return undefined;
  const sigmas = columns.map((column) => numberField(column, notation));
  const pairs = (
    prefix === 's'
      ? [
          [0, 1],
          [0, 2],
          [1, 2],
        ]
      : []
  ).flatMap(([i, j]) => {
    const both = [axes[i], axes[j]].sort().join('');
    const column = find(`c${both}`) ?? find(`r${both}`);
    return column ? [{ i, j, isCorrelation: column.role[0] === 'r', field: numberField(column, notation) }] : [];
  });
  const fields = [...sigmas, ...pairs.map(({ field }) => field)];
  return {
    columns: fields.flatMap((field) => field.columns),
    read(cells, basis) {
      // An uncertainty that cannot be read is no reason to lose the point.
      if (fields.some((field) => !/\d/.test(String(cells[field.columns[0]])))) return undefined;
      const sigma = readAll(sigmas, cells) ?? [0, 0, 0];
      const matrix = matrixOf((i, j) => (i === j ? sigma[i] ** 2 : 0));
      for (const { i, j, isCorrelation, field } of pairs)
        matrix[i][j] = matrix[j][i] = field.read(cells) * (isCorrelation ? sigma[i] * sigma[j] : 1);
      return axes === 'enu' ? propagate(transpose(basis()), matrix) : matrix;
    },
    write(cells, covariance, basis, decimals, edits) {
      const matrix = axes === 'enu' ? propagate(basis(), covariance) : covariance;
      const sigma = (axis: number): number => Math.sqrt(Math.max(matrix[axis][axis], 0));
      // Between frames an uncertainty barely turns, and then keeps its text.
      const put = (field: Field, value: number, count: number): void => {
        if (Math.abs(value - field.read(cells)) >= 0.5 * 10 ** -count)
          field.write(cells, value, { ...decimals, count }, edits);
      };
      sigmas.forEach((field, axis) => put(field, sigma(axis), decimals.count));
      for (const { i, j, isCorrelation, field } of pairs) {
        put(
          field,
          isCorrelation ? matrix[i][j] / (sigma(i) * sigma(j)) || 0 : matrix[i][j],
          isCorrelation ? 4 : 2 * decimals.count + 1,
        );
      }
    },
  };
}

export function findVectors(find: Finder, notation: Notation): Vectors {
  return {
    velocities: ['xyz', 'enu'].flatMap((axes) => {
      const columns = triple(find, 'v', axes);
      return columns ? [velocityField(columns, axes === 'enu', notation)] : [];
    }),
    covariance: covarianceField(find, 's', notation),
    velocityCovariance: covarianceField(find, 'sv', notation),
  };
}
