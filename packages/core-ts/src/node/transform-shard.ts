// One byte range of a text file. Every shard reads the file's start, so all agree on its layout.
import { TrfkitError } from '../errors.js';
import { joinBytes } from '../formats/bytes.js';
import { rowEnd, UNDECIDED } from '../formats/table/boundaries.js';
import { MOST_ROW_BYTES } from '../formats/table/limits.js';
import { isSpaced } from '../formats/table/record.js';
import type { TextJob } from '../jobs/transform/text-job.js';
import type { OpenFile } from './open-file.js';
import { shardRange, type Shard } from './shard.js';

type RowRule = Pick<TextJob, 'separator' | 'mostRowBytes'>;

const FIRST_WINDOW_BYTES = 2 ** 14;
const NOTHING = new Uint8Array(0);
/** Put before a line, this makes it the inside of a quoted field. */
const OPEN_FIELD = new TextEncoder().encode('"\n');

/** Walks the rows that begin at `from`, with `prefix` before them, to the first end at or after `target`. */
function walk(file: OpenFile, rule: RowRule, from: number, target: number, prefix: Uint8Array = NOTHING): number {
  for (let window = FIRST_WINDOW_BYTES; ;) {
    const read = file.read(from, Math.min(target - from, MOST_ROW_BYTES) + window);
    const bytes = prefix.length > 0 ? joinBytes([prefix, read]) : read;
    const [origin, isLast] = [from - prefix.length, from + read.length >= file.size];
    let end = 0;
    for (let next; (next = rowEnd(bytes, end, rule.separator, isLast)) !== UNDECIDED; end = next) {
      if (origin + next >= target) return origin + next;
    }
    if (end > 0) [from, prefix] = [origin + end, NOTHING];
    // A quote near a row's end may need a further row's length to show that it opens no field.
    else if (window <= rule.mostRowBytes + MOST_ROW_BYTES) window *= 4;
    else {
      const reason = `A line near byte ${from} is longer than the limit of ${rule.mostRowBytes / 2 ** 20} MiB. Check that the file is a table.`;
      throw new TrfkitError('limit_exceeded', reason);
    }
  }
}

/**
 * The first row boundary at or after a byte, exactly as a scan from the file's start would find it.
 *
 * A line begins either a row or the rest of a quoted field. Both readings are followed from a line a little way back,
 * and where they agree, it does not matter which was true. They nearly always meet within a row or two. Only fields
 * that both begin and end with a line break or a separator can keep them apart, and then the search backs up further.
 */
function boundary(file: OpenFile, rule: RowRule, dataStart: number, target: number): number {
  if (target <= dataStart || target >= file.size) return target;
  const lineFrom = (at: number): number => walk(file, { ...rule, separator: ' ' }, at - 1, at);
  if (isSpaced(rule.separator)) return lineFrom(target);
  for (let back = FIRST_WINDOW_BYTES; target - back > dataStart; back *= 16) {
    const line = lineFrom(target - back);
    if (line >= target) continue;
    const end = walk(file, rule, line, target);
    if (end === walk(file, rule, line, target, OPEN_FIELD)) return end;
  }
  return walk(file, rule, dataStart, target);
}

export function shardBytes(
  file: OpenFile,
  rule: RowRule,
  dataStart: number,
  shard: Shard,
): [start: number, end: number] {
  const [start, end] = shardRange(file.size - dataStart, shard).map((offset) =>
    boundary(file, rule, dataStart, dataStart + offset),
  );
  return [start, end];
}
