// Numbers as people and spreadsheets write them, read together with their style so that they can be written back in it.
import { TrfkitError } from '../../errors.js';
import { quoted } from '../../words.js';

/** What a cell holds: text, or a typed value from a workbook or Parquet. */
export type Cell = string | number | Date | null | undefined;

/** What the table as a whole shows about its numbers. */
export interface Notation {
  decimalMark: '.' | ',';
  /** Whether it groups thousands with the other mark. */
  groups: boolean;
}

export interface WrittenNumber {
  value: number;
  decimalMark: string;
  /** The rest is set only where the number is not plain. */
  minus?: string;
  plus?: string;
  groupMark?: string;
  suffix?: string;
}

export const MINUS_SIGNS = '-−‐‑‒–—﹣－';
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const PLAIN = { '.': /^-?(?:\d+(?:\.\d*)?|\.\d+)$/, ',': /^-?(?:\d+(?:,\d*)?|,\d+)$/ };
const DRESSED = new RegExp(
  `^'?(\\(?)([${MINUS_SIGNS}+]?) ?([.,]?\\d[\\d.,'’ ]*?)(?:[eEdD]([${MINUS_SIGNS}+]?\\d{1,3}))?([-)]?)( ?(?:[mck]?m|ft)(?:/(?:yr?|a))?)?$`,
);
export const LONGEST_NUMBER = 64;

export const isEmpty = (cell: Cell): boolean => cell === '' || cell === undefined || cell === null;

/** Most cells are plain, and this test spares them the others. */
export const isPlainNumber = (cell: string): boolean => cell.length <= LONGEST_NUMBER && PLAIN['.'].test(cell);

/** Whether a cell says that there is no value. */
export const isMissing = (cell: Cell): boolean =>
  isEmpty(cell) || Number.isNaN(cell) || (typeof cell === 'string' && /^(nan?|#?n\/a|null|none|[-–—.?])$/i.test(cell));

/** Past 15 digits the whole part and 15 decimals are read apart, as the kernel reads them, which can cost the last bit. */
function plainValue(text: string): number {
  const point = text.indexOf('.');
  const isNegative = text[0] === '-';
  if (text.length - Number(isNegative) <= 16 || point <= Number(isNegative)) return Number(text);
  const decimals = text.slice(point + 1, point + 16);
  const size = Math.abs(Number(text.slice(0, point))) + Number(decimals) / POWERS_OF_TEN[decimals.length];
  return isNegative ? -size : size;
}

/** Full-width digits become ASCII, spaces of any width become plain, and invisible marks go. */
export function normalised(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/\s/g, ' ')
    .trim();
}

/** Which mark is the decimal one, if the digits alone tell. 1,234 does not. */
export function evidentMark(digits: string): '.' | ',' | undefined {
  const marks = digits.match(/[.,]/g) as ('.' | ',')[] | null;
  if (!marks) return undefined;
  const last = marks[marks.length - 1];
  if (marks.length > 1) return marks[0] !== last ? last : last === '.' ? ',' : '.';
  return /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/.test(digits) ? undefined : last;
}

/** Undefined for text that is no number. */
export function readNumber(cell: string, { decimalMark, groups }: Notation): WrittenNumber | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (PLAIN[decimalMark].test(cell))
    return { value: plainValue(decimalMark === ',' ? cell.replace(',', '.') : cell), decimalMark };
  const match = DRESSED.exec(normalised(cell));
  if (!match) return undefined;
  const [, opening, sign, digits, exponent = '0', closing, suffix] = match;
  if ((opening === '(') !== (closing === ')') || (sign && closing)) return undefined;
  const mark = evidentMark(digits) ?? decimalMark;
  if (!evidentMark(digits) && digits.includes(mark === '.' ? ',' : '.') && !groups) {
    const cure = `Write it as the rest of the file does, with ${mark === '.' ? 'a decimal point' : 'a decimal comma'} and no other mark.`;
    throw new TrfkitError('bad_coordinate', `In ${quoted(cell)} the mark may part decimals or thousands. ${cure}`);
  }
  const [whole, fraction = '', ...more] = digits.split(mark);
  const [, groupMark] = /^\d{1,3}([.,'’ ])(?:\d{2,3}\1)*\d{3}$/.exec(whole) ?? [];
  if (more.length > 0 || /\D/.test(fraction) || (!groupMark && /\D/.test(whole))) return undefined;
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction}e${exponent.replace(/^[^\d+]/, '-')}`);
  if (!Number.isFinite(size)) return undefined;
  const minus = sign && sign !== '+' ? sign : undefined;
  const spacing = groupMark === ' ' ? /\d(\s)\d/.exec(cell)?.[1] : undefined;
  return {
    value: minus || closing ? -size : size,
    decimalMark: mark,
    minus,
    plus: sign === '+' ? sign : undefined,
    groupMark: spacing ?? groupMark,
    suffix,
  };
}

/** A number without its sign, with up to 15 decimals. Rounds exactly as the kernel prints. */
function fixedSize(size: number, decimals: number, decimalMark = '.'): string {
  const unit = POWERS_OF_TEN[decimals];
  const whole = Math.floor(size);
  const fraction = Math.floor((size - whole) * unit + 0.5);
  if (decimals === 0) return String(whole + fraction);
  // The leading 1 of unit + fraction keeps the fraction's leading zeros.
  return `${fraction === unit ? whole + 1 : whole}${decimalMark}${String(unit + fraction).slice(1)}`;
}

export function writeNumber(value: number, decimals: number, style: Omit<WrittenNumber, 'value'>): string {
  let text = fixedSize(Math.abs(value), decimals, style.decimalMark);
  const sign = value < 0 && /[1-9]/.test(text) ? (style.minus ?? '-') : (style.plus ?? '');
  const { groupMark } = style;
  if (groupMark) text = text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, groupMark));
  return sign + text + (style.suffix ?? '');
}
