// Bounds how much is in hand at once: jobs, the memory of their bodies, and the disk of their streams.
import type { ServerResponse } from 'node:http';
import { problem } from '../problem.js';
import { sizeText, type Settings } from '../settings.js';

/** All bodies in memory together may be as large as this many of the largest, or as the least given here. */
const LARGEST_BODIES = 8;
const LEAST_MEMORY_BYTES = 2 ** 28;

/** What one request holds. All of it is given back when its response closes. */
export interface Ticket {
  /** Aborted when the response closes, whether it was finished or the client left. */
  closed: AbortSignal;
  takeMemory(bytes: number): void;
  takeDisk(bytes: number): void;
}

const busy = (): Error => problem('busy', 'The server has as much work as it can hold. Try again shortly.');

export class Admission {
  readonly held = { jobs: 0, memoryBytes: 0, diskBytes: 0 };

  constructor(private readonly settings: Settings) {}

  admit(response: ServerResponse): Ticket {
    const { held } = this;
    const { threads, queue, maxBodyBytes, maxSpoolBytes } = this.settings;
    if (held.jobs >= threads + queue) throw busy();
    const own = { memoryBytes: 0, diskBytes: 0 };
    const closing = new AbortController();
    const take = (kind: keyof typeof own, bytes: number, most: number): void => {
      closing.signal.throwIfAborted();
      if (held[kind] + bytes > most) throw busy();
      held[kind] += bytes;
      own[kind] += bytes;
    };
    const release = (): void => {
      held.jobs--;
      held.memoryBytes -= own.memoryBytes;
      held.diskBytes -= own.diskBytes;
      closing.abort(problem('bad_request', 'The client left.'));
    };
    held.jobs++;
    if (response.closed) release();
    else response.once('close', release);
    return {
      closed: closing.signal,
      takeMemory: (bytes) => take('memoryBytes', bytes, Math.max(LARGEST_BODIES * maxBodyBytes, LEAST_MEMORY_BYTES)),
      takeDisk(bytes) {
        if (own.diskBytes + bytes <= maxSpoolBytes) return take('diskBytes', bytes, maxSpoolBytes);
        const cure = 'Read it while sending, split the table, or start the server with a larger --max-spool.';
        throw problem('limit_exceeded', `Over ${sizeText(maxSpoolBytes)} of the result is waiting to be read. ${cure}`);
      },
    };
  }
}
