// Decides from a file's first bytes whether it is a table to be streamed, or is to be read whole.
import type { IncomingMessage } from 'node:http';
import { joinBytes } from '@trfkit/core-ts/formats/bytes';
import { readHead } from '@trfkit/core-ts/formats/table/head';
import { readStart, startLength, type FileStart } from '@trfkit/core-ts/jobs/transform/file-start';
import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import type { Settings } from '../settings.js';
import { bodyPieces, declaredBytes } from './body.js';

/** Up to this size, unpacked, the whole answer is known before its status is sent. */
const MOST_UNSTREAMED_BYTES = 4 * 2 ** 20;
/** A body of unknown length that is still open after this long may be a live feed, whose sender waits for its rows. */
const LIVE_MS = 1000;

export interface Opening {
  /** Only for a table to be streamed. */
  start?: FileStart;
  /** The whole body, from its first byte. */
  pieces: AsyncGenerator<Uint8Array>;
}

function tableStart(bytes: Uint8Array, { encoding }: TransformDataOptions, isAll = false): FileStart | undefined {
  const length = startLength(bytes);
  const start = readStart(bytes.subarray(0, length), isAll && bytes.length <= length, encoding);
  return start.format === 'table' && !start.encoding.startsWith('utf-16') ? start : undefined;
}

function showsAPoint(bytes: Uint8Array, options: TransformDataOptions): boolean {
  try {
    return tableStart(bytes, options) !== undefined && (readHead(bytes, false, options)?.sample.length ?? 0) > 0;
  } catch {
    // More of it may make sense of these lines.
    return false;
  }
}

export async function openFileBody(
  request: IncomingMessage,
  settings: Settings,
  options: TransformDataOptions,
): Promise<Opening> {
  const source = bodyPieces(request, settings, { mayStream: true, isFile: true });
  const mayBeLive = Number.isNaN(declaredBytes(request));
  const first: Uint8Array[] = [];
  let next = source.next();
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let bytes; (bytes = first.shift());) yield bytes;
    const { done, value } = await next;
    if (done) return;
    yield value;
    yield* source;
  }
  let checkAtMs = performance.now() + LIVE_MS;
  for (let length = 0; length <= MOST_UNSTREAMED_BYTES;) {
    let timer: NodeJS.Timeout | undefined;
    const due = new Promise<undefined>((resolve) => {
      if (mayBeLive) timer = setTimeout(resolve, Math.max(checkAtMs - performance.now(), 0), undefined);
    });
    const piece = await Promise.race([next, due]).finally(() => clearTimeout(timer));
    if (piece?.done) {
      if (length <= settings.maxBodyBytes) return { pieces: pieces() };
      return { start: tableStart(joinBytes(first), options, true), pieces: pieces() };
    }
    if (piece) {
      first.push(piece.value);
      length += piece.value.length;
      next = source.next();
      // Its failure is met when it is awaited, unless the request has failed by then.
      next.catch(() => undefined);
    } else if (showsAPoint(joinBytes(first), options)) break;
    else checkAtMs += LIVE_MS;
  }
  return { start: tableStart(joinBytes(first), options), pieces: pieces() };
}
