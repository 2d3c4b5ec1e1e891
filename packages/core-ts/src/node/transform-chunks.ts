// Runs the chunks of a text file: on the calling thread, and on others where the work is heavy enough to pay for them.
import { isUtf8 } from 'node:buffer';
import { textJobFor, type FileStart } from '../jobs/transform/file-start.js';
import { loadSettings, type TransformDataOptions } from '../jobs/transform/options.js';
import type { ChunkRunner } from '../jobs/transform/stream.js';
import { transformChunk, type ChunkResult } from '../jobs/transform/text-job.js';
import { defaultThreads, mapOnThreads, type TaskRunner } from './threads.js';

interface Setup {
  start: FileStart;
  options: TransformDataOptions;
}

/** Each thread costs about 40 MB, and the default must stay within 200 MB. */
const MOST_DEFAULT_THREADS = 3;
/** A thread takes about this long to start, so a shorter job is better off without. */
const THREAD_START_MS = 80;
/** Faster than this, copying chunks between threads costs as much as it saves. */
const FAST_BYTES_PER_MS = 150_000;

/** Fresh memory costs as much as transforming plain rows, so a result that fits takes the place of its chunk. */
function copyOut(pieces: Uint8Array[], { buffer }: Uint8Array): Uint8Array[] {
  if (pieces.length !== 1 || pieces[0].length > buffer.byteLength) return pieces.map((piece) => new Uint8Array(piece));
  const copy = new Uint8Array(buffer, 0, pieces[0].length);
  copy.set(pieces[0]);
  return [copy];
}

/** Each chunk must have a buffer of its own, which may be overwritten. */
export const chunkRunner: TaskRunner<Setup, Uint8Array, ChunkResult> = ({ start, options }) => {
  const ready = loadSettings(options).then((settings) => textJobFor(start, settings));
  return async (chunk) => {
    const result = transformChunk((await ready).job, chunk, {
      encoding: start.encoding,
      strict: options.strict,
      isUtf8,
    });
    // The output may be a view of the kernel's memory, which the next chunk overwrites.
    return { ...result, output: copyOut(result.output, chunk) };
  };
};

/** `options` must be plain data. Without `threads`, others start only once the job has shown itself long and slow. */
export function nodeChunkRunner(options: TransformDataOptions, threads?: number): ChunkRunner {
  return async function* (chunks, job, start) {
    const iterator = chunks[Symbol.asyncIterator]();
    const spent = { ms: 0, bytes: 0 };
    const count = threads ?? Math.min(defaultThreads(), MOST_DEFAULT_THREADS);
    const wantsHelp = (): boolean =>
      threads === undefined
        ? spent.ms > THREAD_START_MS && spent.bytes < FAST_BYTES_PER_MS * spent.ms
        : spent.bytes > 0;
    async function* copies(): AsyncGenerator<Uint8Array> {
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield new Uint8Array(next.value);
    }
    try {
      while (count === 1 || !wantsHelp()) {
        const next = await iterator.next();
        if (next.done) return;
        const before = performance.now();
        const result = transformChunk(job, next.value, { encoding: start.encoding, strict: options.strict, isUtf8 });
        spent.ms += performance.now() - before;
        spent.bytes += next.value.length;
        yield result;
      }
      yield* mapOnThreads(copies(), {
        worker: 'transform',
        runner: chunkRunner,
        setup: { start, options },
        threads: count,
      });
    } finally {
      iterator.return?.().catch(() => undefined);
    }
  };
}
