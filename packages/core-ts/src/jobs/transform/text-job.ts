// A text format that is transformed in independent chunks of whole rows, so in constant memory and on any thread.
import { TrfkitError, type ErrorCode } from '../../errors.js';
import { joinBytes } from '../../formats/bytes.js';
import { decode, detectEncoding, guessedEncodingNote, isUtf8 } from '../../formats/encoding.js';
import { lastRowEnd, rowEnd } from '../../formats/table/boundaries.js';
import type { Separator } from '../../formats/table/record.js';
import { Tally, type FileFormat, type TallyData } from './tally.js';

export interface TextJob {
  format: FileFormat;
  /** Tells where rows end. */
  separator: Separator;
  mostRowBytes: number;
  /** How many rows stand above the data, and how many lines they take. */
  rowsAbove: number;
  linesAbove: number;
  /** What the output has above its data. */
  header: string;
  columns?: string;
  notes: string[];
  warnings: string[];
  /** Takes whole rows in UTF-8. The pieces that it returns are valid until its next call. Lines count from 1. */
  transform(rows: Uint8Array, tally: Tally): { output: Uint8Array[]; lines: number };
}

export interface ChunkResult {
  output: Uint8Array[];
  lines: number;
  tally: TallyData;
  /** What ended the run in this chunk. */
  fatal?: { code: ErrorCode; reason: string; file?: string; line?: number };
}

/** Large enough that a call costs nothing, and small enough to stay in the processor's cache. */
export const CHUNK_BYTES = 2 ** 19;

/** Cuts a stream into chunks of whole rows. A row past the limit is passed on as far as it has come, to be refused. */
export async function* wholeRows(
  source: AsyncIterable<Uint8Array>,
  { separator, mostRowBytes }: TextJob,
): AsyncGenerator<Uint8Array> {
  let buffer = new Uint8Array(2 * CHUNK_BYTES);
  // Node's Buffer searches for a byte far faster than a plain array does.
  const view = (length: number): Uint8Array =>
    globalThis.Buffer?.from(buffer.buffer, 0, length) ?? buffer.subarray(0, length);
  let held = 0;
  for await (const bytes of source) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const piece = bytes.subarray(at, at + CHUNK_BYTES);
      if (held + piece.length > buffer.length) buffer = joinBytes([buffer, buffer]);
      buffer.set(piece, held);
      held += piece.length;
      const end = lastRowEnd(view(held), separator) || (held > mostRowBytes + CHUNK_BYTES ? held : 0);
      if (end === 0) continue;
      yield view(end);
      buffer.copyWithin(0, end, held);
      held -= end;
    }
  }
  if (held > 0) yield view(held);
}

/** A file that began as UTF-8 may turn out otherwise. Each such line is read alone, so that chunks and shards agree. */
function mended(rows: Uint8Array, tally: Tally): string {
  let text = '';
  for (let start = 0, end; start < rows.length; start = end) {
    end = rowEnd(rows, start, ' ', true);
    const line = rows.subarray(start, end);
    const encoding = isUtf8(line) ? 'utf-8' : detectEncoding(line) === 'shift_jis' ? 'shift_jis' : 'windows-1252';
    if (encoding !== 'utf-8') tally.remarks.note(guessedEncodingNote(encoding));
    text += decode(line, encoding, { keepsBom: true });
  }
  return text;
}

export interface ChunkOptions {
  encoding: string;
  strict?: boolean;
  /** A faster test than the portable one. */
  isUtf8?: (bytes: Uint8Array) => boolean;
}

export function transformChunk(
  job: TextJob,
  rows: Uint8Array,
  { encoding, strict, isUtf8: isValid = isUtf8 }: ChunkOptions,
): ChunkResult {
  const tally = new Tally(strict);
  try {
    const text = encoding !== 'utf-8' ? decode(rows, encoding) : isValid(rows) ? undefined : mended(rows, tally);
    return { ...job.transform(text === undefined ? rows : new TextEncoder().encode(text), tally), tally: tally.data() };
  } catch (error) {
    if (!(error instanceof TrfkitError)) throw error;
    const { code, reason, file, line } = error;
    return { output: [], lines: 0, tally: tally.data(), fatal: { code, reason, file, line } };
  }
}
