// One byte range of a text file. Every shard reads the file's start, so all agree on its layout.
import { TrfkitError } from '../errors.js';
import { rowEnd, UNDECIDED } from '../formats/table/boundaries.js';
import { MOST_ROW_BYTES } from '../formats/table/limits.js';
import { isSpaced } from '../formats/table/record.js';
import type { TextJob } from '../jobs/transform/text-job.js';
import type { OpenFile } from './open-file.js';
import { shardRange, type Shard } from './shard.js';

/**
 * The first row boundary at or after a byte. No quoted field is longer than a row's limit, so a scan that starts that
 * far back has left any field that it began in. Neighbouring shards find their common boundary in the same way.
 */
function boundary(file: OpenFile, { separator, mostRowBytes }: TextJob, dataStart: number, target: number): number {
  if (target <= dataStart || target >= file.size) return target;
  const from = Math.max(dataStart, target - (isSpaced(separator) ? 1 : 2 * MOST_ROW_BYTES));
  for (let reach = MOST_ROW_BYTES / 8; reach <= 16 * mostRowBytes; reach *= 4) {
    const bytes = file.read(from, target - from + reach);
    const isLast = from + bytes.length === file.size;
    let end = from === dataStart ? 0 : rowEnd(bytes, 0, ' ', isLast);
    while (end !== UNDECIDED && from + end < target) end = rowEnd(bytes, end, separator, isLast);
    if (end !== UNDECIDED) return from + end;
  }
  throw new TrfkitError(
    'limit_exceeded',
    `A line near byte ${target} is longer than the limit of ${mostRowBytes / 2 ** 20} MiB. Check that the file is a table.`,
  );
}

export function shardBytes(
  file: OpenFile,
  job: TextJob,
  dataStart: number,
  shard: Shard,
): [start: number, end: number] {
  const [start, end] = shardRange(file.size - dataStart, shard).map((offset) =>
    boundary(file, job, dataStart, dataStart + offset),
  );
  return [start, end];
}
