// The first rows of a file, before and after. The "after" is cut from a real run on those rows.
import { randomAccessOf } from '@trfkit/core-ts/formats/bytes';
import { decode } from '@trfkit/core-ts/formats/encoding';
import { HEAD_ROWS, readHead, textRows } from '@trfkit/core-ts/formats/table/head';
import { columnsList } from '@trfkit/core-ts/formats/table/layout';
import type { Cell } from '@trfkit/core-ts/formats/table/number';
import { splitRow } from '@trfkit/core-ts/formats/table/record';
import { looksNumeric, readRows, typedReading, type Reading } from '@trfkit/core-ts/formats/table/sniff';
import { readStart, startLength, isChunked } from '@trfkit/core-ts/jobs/transform/file-start';
import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import { transformData } from '@trfkit/core-ts/jobs/transform/stream';
import type { FileFormat, TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { attempt, messageOf } from './attempt.js';
import { readFirstBytes, readIfNamed } from './files.js';
import type { FileRequest } from './transform.js';

export interface Sheet {
  headings: string[];
  rows: string[][];
}

export interface Preview {
  format: FileFormat;
  /** Whether the summary covers the whole file. */
  isWhole: boolean;
  /** Undefined for a format without columns, whose rows are then whole lines. */
  roles?: string[];
  before: Sheet;
  after?: Sheet;
  summary?: TransformSummary;
  /** Why there is no "after". The "before" is still there, to correct the columns by. */
  error?: string;
}

type Cut = Sheet & { reading?: Reading; separator?: string; firstRow?: number };

const SHOWN_ROWS = 60;
const LONGEST_CELL = 300;
const FIRST_BYTES = 2 ** 21;
/** A format that is read whole is previewed only up to this size. */
const MOST_WHOLE_BYTES = 2 ** 25;
/** A line whose first change comes later than this starts that many characters before it. */
const [LATEST_CHANGE, LEAD_CHARACTERS] = [64, 20];

const cellText = (cell: Cell): string =>
  (cell instanceof Date ? cell.toJSON() : String(cell ?? '')).slice(0, LONGEST_CELL);

function sheetOf(headings: readonly Cell[], rows: readonly Cell[][]): Sheet {
  const texts = (cells: readonly Cell[]): string[] => Array.from(cells, cellText);
  return {
    headings: texts(headings),
    rows: rows.map(texts),
  };
}

/** Where no column is recognised, the data begin at the first row with two numbers. */
function fromCells(rows: Cell[][], reading?: Reading, like?: Cut): Cut {
  const firstRow =
    like?.firstRow ??
    reading?.firstDataRow ??
    Math.max(
      rows.findIndex((cells) => cells.filter(looksNumeric).length > 1),
      0,
    );
  const { headerRow } = like?.reading ?? reading ?? { headerRow: firstRow - 1 };
  return { ...sheetOf(rows[headerRow ?? -1] ?? [], rows.slice(firstRow)), reading, firstRow };
}

function cutText(bytes: Uint8Array, options: TransformDataOptions, like?: Cut): Cut {
  const cutBy = (separator: string): string[][] => {
    const rows: string[][] = [];
    for (const { text } of textRows(bytes, separator))
      if (rows.push(splitRow(text, separator).cells) === HEAD_ROWS) break;
    return rows;
  };
  const numbersBy = (separator: string): number => cutBy(separator).flat().filter(looksNumeric).length;
  const head = attempt(() => readHead(bytes, true, like ? {} : options)).result;
  const separator =
    like?.separator ?? head?.separator ?? [';', '\t', ',', '|', ' '].sort((a, b) => numbersBy(b) - numbersBy(a))[0];
  const cut = fromCells(cutBy(separator), head, like);
  // The reader knows better how to cut a header, as long as it has found the same one in the result.
  const isSameHeader = head?.headings.length && (!like || head.headerRow === like.reading?.headerRow);
  return { ...cut, headings: isSameHeader ? head.headings : cut.headings, separator };
}

async function cutWorkbook(bytes: Uint8Array, options: TransformDataOptions, like?: Cut): Promise<Cut> {
  const [{ Workbook }, { sheetRows }] = await Promise.all([
    import('@trfkit/core-ts/formats/xlsx/workbook'),
    import('@trfkit/core-ts/formats/xlsx/sheet'),
  ]);
  const book = new Workbook(bytes);
  const cuts = book.sheets.map(({ path }) => {
    const rows: { cells: Cell[] }[] = [];
    for (const { cells } of sheetRows(book.read(path), book)) if (rows.push({ cells }) === HEAD_ROWS) break;
    const reading = attempt(() => readRows(rows, like ? {} : options)).result;
    return fromCells(
      rows.map(({ cells }) => cells),
      reading,
      reading ? undefined : like,
    );
  });
  return cuts.find(({ reading }) => reading) ?? cuts.find(({ rows }) => rows.length > 0) ?? sheetOf([], []);
}

async function cutParquet(bytes: Uint8Array, options: TransformDataOptions): Promise<Cut> {
  const { ParquetFile } = await import('@trfkit/core-ts/formats/parquet');
  const file = await ParquetFile.open(randomAccessOf(bytes));
  const columns = file.groupRows.length > 0 ? await file.read(0, [...file.names.keys()]) : [];
  const rows = Array.from({ length: Math.min(file.groupRows[0] ?? 0, SHOWN_ROWS) }, (_, at) =>
    columns.map((values) => values[at]),
  );
  return { ...sheetOf(file.names, rows), reading: attempt(() => typedReading(file.names, rows, options)).result };
}

function fromFirstChange([before, after]: string[]): string[] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  return [before, after].map((text) => (same > LATEST_CHANGE ? `…${text.slice(same - LEAD_CHARACTERS)}` : text));
}

/** Of a format without columns, the lines that the run changed. Lines that it added are passed over. */
function changedLines(before: string, after?: string): Pick<Preview, 'before' | 'after'> {
  const linesOf = (text: string): string[] => text.slice(0, FIRST_BYTES / 8).split(/\r?\n|(?<=\},)(?=\s*\{\s*"type")/);
  const sheet = (lines: string[]): Sheet => ({
    headings: [],
    rows: lines.slice(0, SHOWN_ROWS).map((text) => [cellText(text.trim())]),
  });
  if (after === undefined) return { before: sheet(linesOf(before)) };
  const [olds, news] = [linesOf(before), linesOf(after)];
  const [had, has] = [new Set(olds), new Set(news)];
  const gone = olds.filter((text) => !has.has(text));
  const pairs = news.flatMap((text) => {
    const at = had.has(text) ? -1 : gone.slice(0, SHOWN_ROWS).findIndex((old) => old.slice(0, 4) === text.slice(0, 4));
    return at < 0 ? [] : [[gone.splice(0, at + 1)[at], text]];
  });
  // Coordinates have many decimals, unlike most of what changes in a header.
  const exact = pairs.filter(([, text]) => /\.\d{4}/.test(text));
  const shown = (exact.length > 0 ? exact : pairs).slice(0, SHOWN_ROWS).map(fromFirstChange);
  const [older, newer] = shown.length > 0 ? [0, 1].map((side) => shown.map((pair) => pair[side])) : [olds, news];
  return { before: sheet(older), after: sheet(newer) };
}

/**
 * A list for `--columns` names each role once, and no column such as "Base latitude". Those are added, or correcting one
 * column would drop the minutes of the longitude.
 */
function rolesOf(list: string, reading?: Reading): (string | undefined)[] {
  const roles = list.split(',').map((role) => (role === '' || role === '_' ? undefined : role));
  const hasPosition = roles.some((role) => /^(x|lat|easting)$/.test(role ?? ''));
  for (const { index, role, qualifier } of reading?.columns ?? []) {
    const isPart = /^(minutes|seconds|hemisphere)$/.test(role);
    const isPosition = !hasPosition && qualifier && /^([xyzh]|lat|lon)$/.test(role) && !roles.includes(role);
    if (isPart || isPosition) roles[index] ??= role;
  }
  return roles;
}

export async function preview({ file, options: asked }: FileRequest): Promise<Preview> {
  let { bytes, isWhole } = await readFirstBytes(file, FIRST_BYTES);
  const headLength = startLength(bytes);
  const start = readStart(bytes.subarray(0, headLength), isWhole && bytes.length <= headLength);
  const { format, encoding } = start;
  const options: TransformDataOptions = { ...asked, name: file, velocities: await readIfNamed(asked.velocities) };
  if (!isChunked(start)) {
    if (!isWhole) ({ bytes, isWhole } = await readFirstBytes(file, MOST_WHOLE_BYTES));
    if (!isWhole) return { format, isWhole, before: sheetOf([], []) };
  } else if (!start.isWhole) {
    const text = decode(start.bytes, encoding);
    bytes = Buffer.from(text.slice(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1));
    isWhole = false;
  }
  const textOf = (some: Uint8Array, isUtf8 = false): string =>
    decode(some, isUtf8 ? 'utf-8' : encoding).replace(/^\ufeff/, '');
  const { output, error, ...summary } = await transformData(bytes, options).then(
    (done) => ({ ...done, error: undefined }),
    (fault: unknown) => ({ output: undefined, error: messageOf(fault) }),
  );
  const common = { format, isWhole, error, summary: output && (summary as TransformSummary) };
  if (!['table', 'xlsx', 'parquet'].includes(format))
    return { ...common, ...changedLines(textOf(bytes, !isWhole), output && textOf(output, true)) };

  const cut = (some: Uint8Array, like?: Cut): Cut | Promise<Cut> => {
    if (format === 'table') return cutText(Buffer.from(textOf(some, !isWhole || !!like)), options, like);
    return format === 'xlsx' ? cutWorkbook(some, options, like) : cutParquet(some, options);
  };
  const before = await cut(bytes);
  const after = output && (await cut(output, before));
  const list =
    common.summary?.columns ?? (before.reading ? columnsList(before.reading) : String(options.columns ?? ''));
  const roles = rolesOf(list, before.reading);
  // A row keeps its place, so one choice serves both sides. Empty rows and prose are passed over.
  const isPoint = (at: number): boolean => before.rows[at].some(looksNumeric) || !!after?.rows[at]?.includes('NaN');
  const points = [...before.rows.keys()].filter(isPoint).slice(0, SHOWN_ROWS);
  const shown = ({ headings, rows }: Sheet): Sheet => ({ headings, rows: points.map((at) => rows[at] ?? []) });
  const width = Math.max(before.headings.length, ...points.map((at) => before.rows[at].length));
  return {
    ...common,
    roles: Array.from({ length: width }, (_, at) => roles[at] ?? '_'),
    before: shown(before),
    after: after && shown(after),
  };
}
