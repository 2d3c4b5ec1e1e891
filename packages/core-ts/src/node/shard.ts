import { TrfkitError } from '../errors.js';
import { quoted } from '../words.js';

/** One of `count` independent parts of a job. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new TrfkitError('bad_option', `${quoted(text)} is not a shard. Write I/N with I from 1 to N, such as 2/8.`);
}

/** The shard's contiguous share of `length` items, so that the shards' outputs concatenate to the whole. */
export function shardRange(
  length: number,
  { index, count }: Shard = { index: 1, count: 1 },
): [start: number, end: number] {
  const boundary = (at: number): number => Number((BigInt(length) * BigInt(at)) / BigInt(count));
  return [boundary(index - 1), boundary(index)];
}
