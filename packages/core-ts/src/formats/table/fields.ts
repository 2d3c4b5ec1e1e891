// A quantity in a table: the columns that hold it, how to read it, and how to write a new value in its style.
import { TrfkitError } from '../../errors.js';
import { quoted } from '../../words.js';
import {
  hemisphereLetter,
  hemisphereSign,
  joinSexagesimal,
  packAngle,
  paddedLike,
  readAngle,
  splitSexagesimal,
  unpackAngle,
  type Axis,
} from './angle.js';
import type { Heading } from './heading.js';
import {
  isMissing,
  MINUS_SIGNS,
  readNumber,
  writeNumber,
  type Cell,
  type Notation,
  type WrittenNumber,
} from './number.js';
import type { Edit } from './record.js';
import { LENGTH_UNITS } from './vocabulary.js';

export interface Column extends Heading {
  index: number;
  /** For messages. */
  name: string;
}

export interface Field {
  columns: number[];
  /** Whether it is one column in metres or degrees, so that the kernel can take its plain cells. */
  isPlain: boolean;
  /** In metres, degrees or metres a year. Throws if the cells hold none. */
  read(cells: readonly Cell[]): number;
  /** `decimals` are those of a metre, degree or metre a year. */
  write(cells: readonly Cell[], value: number, decimals: Decimals, edits: Edit[]): void;
}

export interface Decimals {
  count: number;
  /** Whether a typed number, as in a workbook, is rounded too. */
  roundsNumbers: boolean;
}

const MOST_DECIMALS = 15;

function unreadable(cell: Cell, { name }: Column, what: string): TrfkitError {
  if (isMissing(cell))
    return new TrfkitError('bad_coordinate', `There is no value for ${name}. Fill it in, or remove the row.`);
  return new TrfkitError(
    'bad_coordinate',
    `${quoted(String(cell))} is not ${what}, and ${name} needs one. Correct it, or remove the row.`,
  );
}

function written(cell: Cell, notation: Notation): WrittenNumber | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { value: cell, decimalMark: '.' } : undefined;
  return typeof cell === 'string' ? readNumber(cell, notation) : undefined;
}

/** A new value for a cell: a number where the old one was typed, else text in the given style. */
export function numberCell(
  old: Cell,
  value: number,
  { count, roundsNumbers }: Decimals,
  style: Omit<WrittenNumber, 'value'>,
): string | number {
  const decimals = Math.min(Math.max(count, 0), MOST_DECIMALS);
  if (typeof old !== 'number') return writeNumber(value, decimals, style);
  return roundsNumbers ? Number(value.toFixed(decimals)) : value;
}

/** A length, a rate or a pure number. `unit` is the one that the caller works in, in metres. */
export function numberField(column: Column, notation: Notation, unit = 1): Field {
  const factorOf = ({ suffix }: WrittenNumber): number =>
    (suffix ? (LENGTH_UNITS.get(suffix.trim().split('/')[0]) ?? 1) : (column.factor ?? unit)) / unit;
  return {
    columns: [column.index],
    isPlain: (column.factor ?? unit) === unit,
    read(cells) {
      const number = written(cells[column.index], notation);
      if (!number) throw unreadable(cells[column.index], column, 'a number');
      return number.value * factorOf(number);
    },
    write(cells, value, decimals, edits) {
      const old = cells[column.index];
      const style = written(old, notation) ?? { value, decimalMark: notation.decimalMark };
      const factor = factorOf(style);
      const count = decimals.count + Math.round(Math.log10(Math.abs(factor)) + 0.1);
      edits.push([column.index, numberCell(old, value / factor, { ...decimals, count }, style)]);
    },
  };
}

function oneColumnAngle(column: Column, axis: Axis, notation: Notation, isPacked: boolean): Field {
  const factor = column.factor ?? 1;
  // An angle's whole part has no thousands, so its mark is always the decimal one.
  const numberIn = (cell: Cell): WrittenNumber | undefined => {
    const decimalMark = typeof cell === 'string' ? (/[.,]/.exec(cell)?.[0] as '.' | ',' | undefined) : undefined;
    const number = written(cell, { decimalMark: decimalMark ?? notation.decimalMark, groups: false });
    return number?.groupMark || number?.suffix || /\dd\d/i.test(String(cell)) ? undefined : number;
  };
  return {
    columns: [column.index],
    isPlain: factor === 1 && !isPacked,
    read(cells) {
      const cell = cells[column.index];
      const number = numberIn(cell);
      if (number && factor < 0 && number.value < 0) {
        const doubt = `${column.name} counts west or south as positive, but ${quoted(String(cell))} is negative.`;
        throw new TrfkitError(
          'ambiguous_input',
          `${doubt} If minus means west or south, name the columns with --columns.`,
        );
      }
      if (number) return (isPacked ? unpackAngle(number.value, String(cell)) : number.value) * factor;
      const angle = typeof cell === 'string' ? readAngle(cell, axis, notation.decimalMark) : undefined;
      if (!angle) throw unreadable(cell, column, 'an angle');
      return factor < 0 && !/[NSEW]/.test(String(cell)) ? -angle.valueDeg : angle.valueDeg;
    },
    write(cells, valueDeg, decimals, edits) {
      const old = cells[column.index];
      const number = numberIn(old);
      const count = Math.min(decimals.count + (Math.abs(factor) > 1 ? 2 : 0), MOST_DECIMALS);
      const value = isPacked ? packAngle(valueDeg / factor, count) : valueDeg / factor;
      const angle = number ? undefined : readAngle(String(old), axis, notation.decimalMark);
      const text = angle?.write(factor < 0 && !/[NSEW]/.test(String(old)) ? -valueDeg : valueDeg, count);
      edits.push([column.index, text ?? numberCell(old, value, { ...decimals, count }, number ?? notation)]);
    },
  };
}

function splitAngle(parts: Column[], notation: Notation): Field {
  const bare = (cell: Cell): string =>
    String(cell ?? '')
      .replace(/[°º'′’"″”]/g, '')
      .trim();
  const isNegative = (cell: Cell): boolean => MINUS_SIGNS.includes(bare(cell)[0] ?? '+');
  const sense = Math.sign(parts[0].factor ?? 1);
  return {
    columns: parts.map(({ index }) => index),
    isPlain: false,
    read(cells) {
      const sizes = parts.map((part) => {
        const number = readNumber(bare(cells[part.index]).replace(',', '.'), { decimalMark: '.', groups: false });
        if (!number) throw unreadable(cells[part.index], part, 'a number');
        return Math.abs(number.value);
      });
      const sizeDeg = joinSexagesimal(sizes, parts.map(({ index }) => cells[index]).join(' '));
      return sense * (parts.some(({ index }) => isNegative(cells[index])) ? -sizeDeg : sizeDeg);
    },
    write(cells, valueDeg, { count }, edits) {
      splitSexagesimal(Math.abs(valueDeg), parts.length, count).forEach((part, at) => {
        const old = cells[parts[at].index];
        const signed =
          (at === 0 && sense * valueDeg < 0 ? '-' : '') + paddedLike(part, bare(old).replace(/^\D/, ''), at === 0);
        const text =
          signed.replace('.', /[.,]/.exec(bare(old))?.[0] ?? notation.decimalMark) +
          (/[°º'′’"″”]+$/.exec(String(old))?.[0] ?? '');
        // A typed zero cannot carry the sign.
        edits.push([parts[at].index, typeof old === 'number' && signed !== '-0' ? Number(signed) : text]);
      });
    },
  };
}

/** A latitude or longitude in `parts` (degrees, then any minutes and seconds), with its hemisphere perhaps in a column of its own. */
export function angleField(
  parts: Column[],
  hemisphere: Column | undefined,
  notation: Notation,
  isPacked: boolean,
): Field {
  const axis = parts[0].role as Axis;
  const size =
    parts.length > 1
      ? splitAngle(parts, notation)
      : oneColumnAngle(parts[0], axis, notation, isPacked || !!parts[0].isPacked);
  if (!hemisphere) return size;
  const letterIn = (cells: readonly Cell[]): string => String(cells[hemisphere.index] ?? '');
  return {
    columns: [...size.columns, hemisphere.index],
    isPlain: false,
    read(cells) {
      const sizeDeg = size.read(cells);
      const sign = hemisphereSign(letterIn(cells), axis);
      if (sizeDeg < 0 && sign > 0)
        throw new TrfkitError(
          'bad_coordinate',
          `${parts[0].name} is negative, but its hemisphere is ${quoted(letterIn(cells))}. Correct one of them.`,
        );
      return sign * Math.abs(sizeDeg);
    },
    write(cells, valueDeg, decimals, edits) {
      size.write(cells, size.read(cells) < 0 ? valueDeg : Math.abs(valueDeg), decimals, edits);
      edits.push([hemisphere.index, hemisphereLetter(valueDeg, axis, letterIn(cells))]);
    },
  };
}
