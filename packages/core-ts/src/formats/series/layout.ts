import type { SeriesRows } from '../../estimate/series.js';
import type { Fields } from './fields.js';

/** How one producer lays out a series, a row to a line. */
export interface Layout {
  /** As messages name the format. */
  name: string;
  /** The fewest fields that a row has. */
  fields: number;
  /** Matches the first row of data. */
  row: RegExp;
  /** Must match the text above that row. By default only comments may stand there. */
  heading?: RegExp;
  axes: SeriesRows['axes'];
  /** Whether a row's first field is its station. */
  named?: boolean;
  /** What the text above the first row says. */
  describe?(heading: string): Partial<SeriesRows>;
  /** Appends the line's `ROW_LENGTH` values. */
  read(fields: Fields, values: number[]): void;
  /** Metres in the unit of the coordinates and sigmas, where that is not the metre. */
  unitM?(heading: string, values: readonly number[]): number;
}

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;

/** A pattern for a whole line: these first fields, then from `least` to `most` numbers, then `rest`. */
export function rowPattern(first: string[], least: number, most = least, rest = ''): RegExp {
  const numbers = String.raw`(?:\s+(?:${NUMBER}|[Nn]a[Nn])){${least},${most}}`;
  return new RegExp(String.raw`^\s*${first.join(String.raw`\s+`)}${numbers}${rest}\s*$`);
}

export const DECIMAL_YEAR = String.raw`(?:19|20)\d\d\.\d+`;
export const MJD = String.raw`[3-7]\d{4}(?:\.\d*)?`;
export const ANY_HEADING = /^/;

/** Appends a row whose coordinates, sigmas and correlations (12, 13, 23) stand in that order from `first` on. */
export function pushCorrelated(fields: Fields, values: number[], mjd: number, first: number): void {
  const row = fields.numbers(first, first + 8);
  values.push(mjd);
  for (let field = first; field < first + 9; field++) values.push(row[field]);
}

/** Appends a row whose three coordinates stand from `first` on, and their sigmas from `sigmas` on. */
export function pushRow(row: Float64Array, values: number[], mjd: number, first: number, sigmas: number): void {
  // One value a call: given several, push boxes each of them first.
  values.push(mjd);
  for (let k = 0; k < 9; k++) values.push(k < 3 ? row[first + k] : k < 6 ? row[sigmas + k - 3] : 0);
}
