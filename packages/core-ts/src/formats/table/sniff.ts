// Finds how a table is written from its first rows: the separator, the header, and what each column is.
import { TrfkitError } from '../../errors.js';
import { norm, type Vec3 } from '../../geometry/vector.js';
import { possibleOrders, type DateOrder } from '../../time/written-date.js';
import { quoted } from '../../words.js';
import type { Column } from './fields.js';
import { readHeading } from './heading.js';
import {
  evidentMark,
  isEmpty,
  isPlainNumber,
  LONGEST_NUMBER,
  MINUS_SIGNS,
  normalised,
  readNumber,
  type Cell,
  type Notation,
} from './number.js';
import { LENGTH_UNITS, ANGLE_UNITS } from './vocabulary.js';

/** What settles a doubt about how a table is written. */
export interface TableOptions {
  /** The columns by position, such as `station,lat,lon,h,epoch`. `_` skips one. */
  columns?: string | readonly string[];
  /** How to read dates such as 02/07/2024. */
  dateOrder?: DateOrder;
  /** `packed`: angles are written DD.MMSSsss. */
  angles?: 'packed';
}

/** One way to read a table's first rows. */
export interface Reading {
  /** Counts among the rows given. Undefined without a header. */
  headerRow?: number;
  firstDataRow: number;
  headings: string[];
  columns: Column[];
  /** The cells of the first data rows. */
  sample: Cell[][];
  width: number;
  /** How well the rows bear this reading out. */
  score: number;
  /** Whether the columns were told by the size of their numbers. */
  isGuessed?: boolean;
}

/** A row's cells, and whether it is marked as a comment. A header may be cut in more than one way. */
export interface SampleRow {
  cells: Cell[];
  isComment?: boolean;
  headings?: string[][];
}

const NUMERIC_ROLE = /^([xyzenuh]|lat|lon|v[xyzenu])$/;
const LOOKS_NUMERIC = new RegExp(
  `^[NSEW'(]? ?[${MINUS_SIGNS}+]? ?[.,]?\\d[^A-Za-z]*([dDeEm][^A-Za-z]*){0,2}(s|ft|km)? ?[NSEWnsew]?$`,
);

export const looksNumeric = (cell: Cell): boolean =>
  typeof cell === 'number' ||
  (typeof cell === 'string' &&
    (isPlainNumber(cell) || (cell.length <= LONGEST_NUMBER && LOOKS_NUMERIC.test(normalised(cell)))));
const isData = (row: SampleRow): boolean => !row.isComment && !row.cells.every(isEmpty);

function columnsOf(headings: readonly string[]): Column[] {
  return headings.flatMap((text, index) => {
    const heading = readHeading(text);
    return heading ? [{ ...heading, index, name: quoted(text) }] : [];
  });
}

function commonWidth(sample: readonly Cell[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of sample) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

function reading(
  rows: readonly SampleRow[],
  firstDataRow: number,
  columns: Column[],
  headings: string[] = [],
): Reading {
  const sample = rows
    .slice(firstDataRow)
    .filter(isData)
    .map(({ cells }) => cells);
  const width = headings.length || commonWidth(sample);
  const numeric = columns.filter(({ role }) => NUMERIC_ROLE.test(role)).slice(0, 3);
  const fits = (cells: Cell[]): number =>
    (numeric.length > 0 &&
    numeric.filter(({ index }) => looksNumeric(cells[index])).length >= Math.min(2, numeric.length)
      ? 2
      : 0) + Number(cells.length === width);
  const score =
    sample.reduce((sum, cells) => sum + fits(cells), 0) + columns.filter(({ qualifier }) => !qualifier).length / 100;
  return { firstDataRow, headings, columns, sample, width, score };
}

/** A row such as "m, m, m" under the header belongs to it. */
function withUnits(headings: string[], below: SampleRow | undefined): string[] | undefined {
  const units =
    below?.cells.map((cell) =>
      String(cell ?? '')
        .replace(/[[\]()]/g, '')
        .toLowerCase(),
    ) ?? [];
  const isUnit = (unit: string): boolean =>
    LENGTH_UNITS.has(unit.split('/')[0]) || ANGLE_UNITS.has(unit) || unit === '°';
  if (units.filter(isUnit).length < 2 || below?.cells.some(looksNumeric)) return undefined;
  return headings.map((text, at) => (isUnit(units[at] ?? '') ? `${text} (${units[at]})` : text));
}

function byHeader(rows: readonly SampleRow[]): Reading | undefined {
  let best: Reading | undefined;
  for (const [at, row] of rows.entries()) {
    const numbers = row.cells.filter(looksNumeric).length;
    // A header stands above the data, not among it.
    if (
      !row.isComment &&
      numbers >= 2 &&
      best?.columns.some(({ role, index }) => NUMERIC_ROLE.test(role) && looksNumeric(row.cells[index]))
    )
      break;
    if (numbers > row.cells.length / 2) continue;
    for (const cut of row.headings ?? [row.cells.map((cell) => String(cell ?? ''))]) {
      const united = withUnits(cut, rows[at + 1]);
      const columns = columnsOf(united ?? cut);
      if (columns.length < 2) continue;
      const found = { ...reading(rows, at + (united ? 2 : 1), columns, cut), headerRow: at };
      // A title's words may pass for headings, and then the real header counts as one of its rows.
      if (!best || found.score > best.score - (at === best.headerRow ? 0 : 1)) best = found;
    }
  }
  return best;
}

/** Rows above the first one that `isPoint` accepts are titles, unless they look like a damaged point. */
function firstPoint(
  rows: readonly SampleRow[],
  isPoint: (cells: Cell[]) => boolean,
): { firstDataRow: number; headerRow?: number } | undefined {
  const first = rows.findIndex((row) => isData(row) && isPoint(row.cells));
  if (first < 0) return undefined;
  const { length } = rows[first].cells;
  const isDamaged = ({ cells }: SampleRow): boolean =>
    cells.length <= length && cells.filter(looksNumeric).length >= Math.max(2, cells.length / 2);
  const damaged = rows.findIndex((row) => isData(row) && isDamaged(row));
  const firstDataRow = damaged >= 0 ? Math.min(first, damaged) : first;
  const above = rows.slice(0, firstDataRow).findLastIndex(({ cells }) => !cells.every(isEmpty));
  const isHeader = above >= 0 && rows[above].cells.length === length && !rows[above].cells.some(looksNumeric);
  return { firstDataRow, headerRow: isHeader ? above : undefined };
}

function namedColumns(list: string | readonly string[]): (Column | undefined)[] {
  return (typeof list === 'string' ? list.split(',') : list).map((text, index) => {
    if (/^\s*[_-]?\s*$/.test(text)) return undefined;
    const heading = readHeading(text);
    if (heading && !heading.qualifier) return { ...heading, index, name: `column ${index + 1} (${text.trim()})` };
    const known = 'station, x, y, z, lat, lon, h, easting, northing, epoch, vx, ve, sx and the like';
    throw new TrfkitError(
      'bad_option',
      `--columns does not know ${quoted(text)}. Use ${known}, or _ to skip a column.`,
    );
  });
}

function byList(rows: readonly SampleRow[], list: string | readonly string[]): Reading | undefined {
  const named = namedColumns(list);
  const columns = named.filter((column) => column !== undefined);
  const numeric = columns.filter(({ role }) => NUMERIC_ROLE.test(role)).slice(0, 2);
  const start = firstPoint(rows, (cells) =>
    numeric.length > 0
      ? numeric.every(({ index }) => looksNumeric(cells[index]))
      : cells.length >= named.length && /\d{4}/.test(cells.join()),
  );
  if (!start) return undefined;
  const headings = start.headerRow === undefined ? [] : rows[start.headerRow].cells.map((cell) => String(cell ?? ''));
  // The header still gives units, and the columns past the list's end that hold no position.
  for (const own of columnsOf(headings)) {
    const given = named[own.index];
    if (given?.role === own.role && (given.factor ?? 1) === 1 && (own.factor ?? 1) > 0)
      Object.assign(given, { factor: own.factor, isPacked: own.isPacked });
    const isExtra = own.index >= named.length && !/^([xyzenuh]|lat|lon)$/.test(own.role);
    if (isExtra && !columns.some(({ role }) => role === own.role)) columns.push(own);
  }
  return { ...reading(rows, start.firstDataRow, columns, headings), headerRow: start.headerRow };
}

/** The value of a cell that is a plain number in either notation, else NaN. */
export function roughValue(cell: Cell): number {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : NaN;
  if (isPlainNumber(cell)) return Number(cell);
  return (
    readNumber(cell, { decimalMark: evidentMark(cell) ?? (cell.includes(',') ? ',' : '.'), groups: true })?.value ?? NaN
  );
}

/** Without a header, three neighbouring numbers of Earth-centred size are x, y and z, or else those that `roles` names. */
function bySize(rows: readonly SampleRow[], roles?: readonly string[]): Reading | undefined {
  const triple = (cells: Cell[], at: number): Vec3 => [
    roughValue(cells[at]),
    roughValue(cells[at + 1]),
    roughValue(cells[at + 2]),
  ];
  const merit = (cells: Cell[], at: number): number => {
    const radiusM = norm(triple(cells, at));
    if (roles) return Number.isNaN(radiusM) ? 0 : 1;
    return radiusM > 6.35e6 && radiusM < 6.39e6 ? 3 : radiusM > 6e6 ? 1 : 0;
  };
  const all = rows.filter(isData).map(({ cells }) => cells);
  const width = commonWidth(all.filter((cells) => cells.filter(looksNumeric).length >= 3));
  const isEpoch = (cell: Cell): boolean =>
    Math.abs(roughValue(cell) - 2000) <= 100 ||
    /^(mjd|gps|\d{4}):|^\d{4}-\d/i.test(String(cell)) ||
    !!possibleOrders(String(cell));
  const hasEpochAt = (at: number): boolean => all.filter((cells) => isEpoch(cells[at])).length > all.length / 2;
  const merits = Array.from(
    { length: Math.min(Math.max(width - 2, 0), 64) },
    (_, at) => all.reduce((sum, cells) => sum + merit(cells, at), 0) + (hasEpochAt(at + 3) ? 0.5 : 0),
  );
  const at = merits.indexOf(Math.max(1, ...merits));
  // Grid numbers have no telling size, so they must be the only numbers, an epoch apart.
  if (at < 0 || (roles && width - at > 3 + Number(hasEpochAt(at + 3)))) return undefined;
  const start = firstPoint(rows, (cells) => !Number.isNaN(norm(triple(cells, at))));
  if (!start) return undefined;
  const hasEpoch = (width === 4 && at === 0 && all.some((cells) => looksNumeric(cells[3]))) || hasEpochAt(at + 3);
  const names = [
    ...Array.from({ length: at }, (_, index) => (index === 0 ? 'station' : '_')),
    ...(roles ?? ['x', 'y', 'z']),
    ...(hasEpoch ? ['epoch'] : []),
  ];
  const columns = namedColumns(names).filter((column) => column !== undefined);
  const headings = start.headerRow === undefined ? [] : rows[start.headerRow].cells.map((cell) => String(cell ?? ''));
  return { ...reading(rows, start.firstDataRow, columns, headings), headerRow: start.headerRow, isGuessed: true };
}

/** The best reading of rows that are already cut into cells. `unnamed` gives the roles of three unnamed numbers of any size. */
export function readRows(
  rows: readonly SampleRow[],
  { columns }: TableOptions,
  unnamed?: readonly string[],
): Reading | undefined {
  if (columns !== undefined) return byList(rows, columns);
  const headed = byHeader(rows);
  const isSound =
    headed &&
    (headed.score >= 2 || headed.sample.length === 0) &&
    headed.columns.some(({ role }) => NUMERIC_ROLE.test(role));
  return isSound ? headed : (bySize(rows, unnamed) ?? headed);
}

/** The reading of a table whose format has named columns, as Parquet does. */
export function typedReading(headings: string[], sample: Cell[][], { columns: list }: TableOptions = {}): Reading {
  const columns =
    list === undefined ? columnsOf(headings) : namedColumns(list).filter((column) => column !== undefined);
  return { firstDataRow: 0, headings, columns, sample, width: headings.length, score: 0 };
}

/** The decimal mark by the votes of the cells that show theirs. */
export function notationOf({ columns, sample }: Reading): Notation {
  const cells = sample.flatMap((row) =>
    columns.filter(({ role }) => NUMERIC_ROLE.test(role)).map(({ index }) => row[index]),
  );
  const texts = cells.filter((cell): cell is string => typeof cell === 'string' && looksNumeric(cell));
  const votes = (mark: string): number =>
    texts.reduce((sum, text) => sum + (evidentMark(text) === mark ? 1000 : Number(text.includes(mark))), 0);
  const decimalMark = votes(',') > votes('.') ? ',' : '.';
  return {
    decimalMark,
    groups: texts.some((text) => evidentMark(text) === decimalMark && text.includes(decimalMark === '.' ? ',' : '.')),
  };
}
