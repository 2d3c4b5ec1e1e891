// The first rows of a table in text: which separator makes the most sense of them.
import { TrfkitError } from '../../errors.js';
import { csrsPreset } from '../csrs-pos.js';
import { rtklibPreset } from '../rtklib.js';
import { lineCount, rowEnd, UNDECIDED } from './boundaries.js';
import { MOST_ROW_BYTES, rowTooLong } from './limits.js';
import { isSpaced, splitRow, type Row, type Separator } from './record.js';
import { looksNumeric, readRows, type Reading, type SampleRow, type TableOptions } from './sniff.js';

/** How a producer's own kind of table differs from a plain one. */
export interface Preset {
  separator: Separator;
  /** One heading for each cell of a data row. */
  headings: string[];
  headerRow: number;
  /** The epoch of all its coordinates, if the file gives one apart from its time tags. */
  epoch?: number;
  /** The lines above the data, saying that the coordinates are now at another epoch. Its time tags are kept. */
  withEpoch(lines: string[], epoch: number): string[];
}

export interface TextRow {
  /** Without the line end. */
  text: string;
  ending: string;
  line: number;
  /** The byte after its line end. */
  end: number;
}

export interface Head extends Reading {
  separator: Separator;
  /** The rows above the data. */
  above: TextRow[];
  /** The header as it was cut. */
  header?: Row;
  preset?: Preset;
}

/** The header must be within these many rows and bytes of the start. */
export const HEAD_ROWS = 400;
export const HEAD_BYTES = 2 ** 18;
const SEPARATORS = [';', '\t', ',', '|', ' ', '  '];
const COMMENT = /^\s*(#+|%+|\/\/)/;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export function textRow(bytes: Uint8Array, start: number, end: number, line: number): TextRow {
  if (end - start > MOST_ROW_BYTES) throw rowTooLong(line);
  const whole = utf8.decode(bytes.subarray(start, end));
  const endingLength = whole.endsWith('\r\n') ? 2 : Number(whole.endsWith('\n') || whole.endsWith('\r'));
  return {
    text: whole.slice(0, whole.length - endingLength),
    ending: whole.slice(whole.length - endingLength),
    line,
    end,
  };
}

export function* textRows(
  bytes: Uint8Array,
  separator: Separator,
  { start = 0, line = 1, isLast = true } = {},
): Generator<TextRow> {
  while (start < bytes.length) {
    const end = rowEnd(bytes, start, separator, isLast);
    if (end === UNDECIDED) return;
    const row = textRow(bytes, start, end, line);
    yield row;
    line += lineCount(row.text + row.ending);
    start = end;
  }
}

/** Whether a row begins as a comment does. "#12" may also be a point's name. */
export const commentMark = (text: string): string | undefined => COMMENT.exec(text)?.[0];

/** The ways to cut a header. Among blanks, a unit in brackets belongs to the heading before it. */
function headerCuts(text: string, separator: Separator): Row[] {
  const mark = commentMark(text) ?? '';
  const row = splitRow(text, separator, mark.length);
  if (!isSpaced(separator)) return [row];
  const joined: Row = { text, cells: [], starts: [], ends: [], quoted: [] };
  row.cells.forEach((cell, at) => {
    const last = joined.cells.length - 1;
    if (last >= 0 && (/^[([]/.test(cell) || /[([][^)\]]*$/.test(joined.cells[last]))) {
      joined.cells[last] += ` ${cell}`;
      joined.ends[last] = row.ends[at];
    } else
      for (const key of ['cells', 'starts', 'ends', 'quoted'] as const) (joined[key] as unknown[]).push(row[key][at]);
  });
  return [joined, splitRow(text, '  ', mark.length)];
}

function sampleRow({ text }: TextRow, separator: Separator): SampleRow {
  const mark = commentMark(text);
  const { cells } = splitRow(text, separator, mark?.length);
  const isNamedPoint = mark === '#' && /^#\w/.test(text) && cells.filter(looksNumeric).length > 2;
  return {
    cells,
    isComment: mark !== undefined && !isNamedPoint,
    get headings() {
      return headerCuts(text, separator).map((row) => row.cells);
    },
  };
}

function firstRows(bytes: Uint8Array, separator: Separator, isLast: boolean): TextRow[] {
  const rows: TextRow[] = [];
  for (const row of textRows(bytes, separator, { isLast }))
    if (rows.push(row) === HEAD_ROWS || row.end > HEAD_BYTES) break;
  return rows;
}

/** Undefined if no columns are recognised. The bytes are UTF-8 without a byte-order mark. */
export function readHead(
  bytes: Uint8Array,
  isLast: boolean,
  options: TableOptions,
  unnamed?: readonly string[],
): Head | undefined {
  // Zeros alone may be the padding of a fixed-width export.
  const first = bytes.subarray(0, 512);
  if (first.includes(0) && (first[0] === 0 || first.some((byte) => byte > 0 && byte < 9))) {
    throw new TrfkitError(
      'bad_format',
      'This is not text, nor any other format that trfkit reads. Save it as CSV or xlsx.',
    );
  }
  const lines = firstRows(bytes, ' ', isLast).map(({ text }) => text);
  if (bytes.length - Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) > MOST_ROW_BYTES)
    throw rowTooLong(lines.length + 1);
  const preset = options.columns === undefined ? (rtklibPreset(lines) ?? csrsPreset(lines)) : undefined;
  const stated = preset?.separator ?? /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  const isUsed = (separator: Separator): boolean =>
    lines.some((line) => line.includes(separator) || (separator === ' ' && line.includes('\t')));
  let best: Head | undefined;
  for (const separator of stated === undefined ? SEPARATORS.filter(isUsed) : [stated]) {
    const rows = firstRows(bytes, separator, isLast);
    const sample = rows.map((row) => sampleRow(row, separator));
    if (preset) {
      sample.fill({ cells: [] }, 0, preset.headerRow);
      sample[preset.headerRow] = { cells: preset.headings };
    }
    const found = readRows(sample, options, unnamed);
    // Named columns beat guessed ones.
    if (
      !found ||
      (best &&
        (Number(!!found.isGuessed) - Number(!!best.isGuessed) || best.score - found.score) >= 0 &&
        best.score >= 2)
    )
      continue;
    if (best && best.score < 2 && best.score >= found.score) continue;
    const cuts = found.headerRow === undefined ? [] : headerCuts(rows[found.headerRow].text, separator);
    const header = cuts.find(({ cells }) => cells.length === found.headings.length);
    best = { ...found, separator, above: rows.slice(0, found.firstDataRow), header, preset };
    // Every row fits, so no other separator can do better.
    if (!found.isGuessed && found.sample.length > 0 && found.score >= 3 * found.sample.length) break;
  }
  return best;
}
