// Reads a request's body within limits of size and time.
import type { IncomingMessage } from 'node:http';
import { joinBytes } from '@trfkit/core-ts/formats/bytes';
import { fileError } from '@trfkit/core-ts/node/file-error';
import { unpacked } from '@trfkit/core-ts/node/input';
import { quoted } from '@trfkit/core-ts/words';
import { problem, tooLarge } from '../problem.js';
import type { Settings } from '../settings.js';
import type { Ticket } from '../work/admission.js';
import { BODY_NAME } from '../work/tasks.js';

/** A client earns a millisecond of waiting with each byte, up to its timeout. So a trickle is cut off as silence is. */
const LEAST_BYTES_PER_MS = 1;

/** NaN for a chunked body. */
export const declaredBytes = ({ headers }: IncomingMessage): number => Number(headers['content-length']);

export function isGzipped({ headers }: IncomingMessage): boolean {
  const encoding = headers['content-encoding']?.toLowerCase() ?? 'identity';
  if (/^(x-)?gzip$|^identity$/.test(encoding)) return encoding !== 'identity';
  throw problem('unsupported_media_type', `The Content-Encoding ${quoted(encoding)} is not read. Use gzip, or none.`);
}

/** Resolves with whether the request stirred in time. */
function stirs(request: IncomingMessage, withinMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (stirred = true): void => {
      clearTimeout(timer);
      request.off('readable', settle).off('close', settle);
      resolve(stirred);
    };
    // A request that has been answered may never stir again, and must not keep a stopped server alive.
    const timer = setTimeout(settle, withinMs, false).unref();
    request.on('readable', settle).on('close', settle);
  });
}

/** Unlike the request's own iterator, this leaves the connection open when it is left early, for the error to go out. */
async function* arriving(request: IncomingMessage, timeoutS: number): AsyncGenerator<Uint8Array> {
  let patienceMs = 1000 * timeoutS;
  for (;;) {
    const bytes = request.read() as Buffer | null;
    if (bytes) {
      patienceMs = Math.min(patienceMs + bytes.length / LEAST_BYTES_PER_MS, 1000 * timeoutS);
      yield bytes;
      continue;
    }
    if (request.complete) return;
    if (request.destroyed) throw problem('bad_request', 'The connection closed before the body ended.');
    const startMs = performance.now();
    if (!(await stirs(request, Math.max(patienceMs, 0))))
      throw problem('too_slow', `The body stopped for ${timeoutS} s, or came at under 1 kB a second. Send it again.`);
    patienceMs -= performance.now() - startMs;
  }
}

export interface BodyOptions {
  /** Whether the larger limit of a streamed table applies. */
  mayStream?: boolean;
  /** Unpacks a gzipped file even without a Content-Encoding. Doubles could begin as gzip does by chance. */
  isFile?: boolean;
}

export async function* bodyPieces(
  request: IncomingMessage,
  settings: Settings,
  { mayStream, isFile }: BodyOptions = {},
): AsyncGenerator<Uint8Array> {
  const mostBytes = mayStream ? settings.maxStreamBytes : settings.maxBodyBytes;
  const refusal = (): Error => tooLarge(mostBytes, mayStream ? 'max-stream' : 'max-body');
  async function* limited(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let total = 0;
    for await (const bytes of source) {
      if ((total += bytes.length) > mostBytes) throw refusal();
      yield bytes;
    }
  }
  if (declaredBytes(request) > mostBytes) throw refusal();
  const packed = limited(arriving(request, settings.clientTimeoutS));
  try {
    yield* isGzipped(request) || isFile ? limited(unpacked(packed)) : packed;
  } catch (error) {
    throw fileError(error, BODY_NAME, 'read');
  }
}

/** The pieces as one array with a buffer of its own, which can be handed to a worker. */
export async function wholeBody(
  source: AsyncIterable<Uint8Array>,
  { maxBodyBytes }: Settings,
  ticket?: Ticket,
): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  let total = 0;
  for await (const bytes of source) {
    if ((total += bytes.length) > maxBodyBytes) throw tooLarge(maxBodyBytes, 'max-body');
    ticket?.takeMemory(bytes.length);
    pieces.push(bytes);
  }
  return joinBytes(pieces);
}

/**
 * Throws away the rest of a body that has been refused. Many clients read nothing until they have sent everything,
 * and would see a reset in place of the error. They get `timeoutS` to finish.
 */
export function discardBody(request: IncomingMessage, timeoutS: number): void {
  if (request.complete || request.destroyed) return void request.resume();
  const timer = setTimeout(() => request.complete || request.socket.destroy(), 1000 * timeoutS).unref();
  request.once('end', () => clearTimeout(timer));
  request.on('readable', () => {
    while (request.read() !== null);
  });
}
