// Puts a transformed point into its row: in the old cells' style, or as another kind of coordinates.
import { numberCell, type Decimals } from '../../formats/table/fields.js';
import type { Position } from '../../formats/table/layout.js';
import { isMissing, type Cell, type Notation } from '../../formats/table/number.js';
import { ADDED, type Edit } from '../../formats/table/record.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Coords } from '../../transform/coords.js';

/** A millionth of a degree is a tenth of a metre. */
const MORE_DECIMALS_OF_A_DEGREE = 6;

export interface PositionWriter {
  /** For each column that gets a number: which coordinate, and with how many decimals. */
  slots: { column: number; axis: number; decimals: number }[];
  write(cells: readonly Cell[], point: Vec3, edits: Edit[]): void;
  /** What the header needs. */
  headings: Edit[];
  /** What a bad row gets. */
  blanks(cells: readonly Cell[]): Edit[];
}

const decimalsOf = (isGeodetic: boolean, axis: number, { count }: Decimals): number =>
  count + (isGeodetic && axis < 2 ? MORE_DECIMALS_OF_A_DEGREE : 0);
const notANumber = (cell: Cell): string | number => (typeof cell === 'number' ? NaN : 'NaN');

/** A height that a row lacks stays missing. */
export function sameStyleWriter({ kind, fields }: Position, decimals: Decimals): PositionWriter {
  const formats = fields.map((_, axis) => ({ ...decimals, count: decimalsOf(kind === 'geodetic', axis, decimals) }));
  return {
    slots: fields.map(({ columns }, axis) => ({ column: columns[0], axis, decimals: formats[axis].count })),
    write(cells, point, edits) {
      for (let axis = 0; axis < fields.length; axis++) {
        if (axis < 2 || !isMissing(cells[fields[axis].columns[0]]))
          fields[axis].write(cells, point[axis], formats[axis], edits);
      }
    },
    headings: [],
    blanks: (cells) =>
      fields.flatMap(({ columns }) => columns.map((column): Edit => [column, notANumber(cells[column])])),
  };
}

/** The old columns, from left to right, become x,y,z or lat,lon,h or easting,northing,h. Spare ones go. */
export function replacingWriter(
  { fields }: Position,
  { kind }: Coords,
  decimals: Decimals,
  notation: Notation,
): PositionWriter {
  const names =
    kind === 'xyz' ? ['x', 'y', 'z'] : kind === 'geodetic' ? ['lat', 'lon', 'h'] : ['easting', 'northing', 'h'];
  const kept = fields.map(({ columns }) => columns[0]).sort((a, b) => a - b);
  const removals = fields.flatMap(({ columns }) => columns.slice(1)).map((column): Edit => [column, null]);
  const slots = [...kept, ...(kept.length === 2 && kind === 'xyz' ? [ADDED] : [])].map((column, at) => {
    const axis = kind === 'geodetic' && at < 2 ? 1 - at : at;
    return { column, axis, decimals: decimalsOf(kind === 'geodetic', axis, decimals) };
  });
  return {
    slots,
    write(cells, point, edits) {
      const isFlat = kind !== 'xyz' && fields.length === 3 && isMissing(cells[fields[2].columns[0]]);
      for (const { column, axis, decimals: count } of slots) {
        edits.push([
          column,
          axis === 2 && isFlat
            ? ''
            : numberCell(cells[fields[0].columns[0]], point[axis], { ...decimals, count }, notation),
        ]);
      }
      edits.push(...removals);
    },
    headings: [...slots.map(({ column }, at): Edit => [column, names[at]]), ...removals],
    blanks: (cells) => [...slots.map(({ column }): Edit => [column, notANumber(cells[kept[0]])]), ...removals],
  };
}
