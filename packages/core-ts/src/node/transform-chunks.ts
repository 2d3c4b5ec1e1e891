// Runs the chunks of a text file: on the calling thread, and on others where the work is long enough to pay for them.
import { isUtf8 } from 'node:buffer';
import { textJobFor, type FileStart } from '../jobs/transform/file-start.js';
import { loadSettings, type TransformDataOptions } from '../jobs/transform/options.js';
import type { ChunkRunner } from '../jobs/transform/stream.js';
import { transformChunk, type ChunkResult, type TextJob } from '../jobs/transform/text-job.js';
import { defaultThreads, mapOnThreads, mostTasksHeld, type TaskRunner } from './threads.js';

interface Setup {
  start: FileStart;
  options: TransformDataOptions;
}

/** Each thread costs about 40 MB, and the default must stay within 200 MB. */
const MOST_DEFAULT_THREADS = 3;
/** A thread takes a tenth of a second to start, so a job that is done in this time is better off without. */
const ALONE_MS = 40;

/**
 * Copies each chunk into a ring of `count` buffers that all threads share, with room for its rows to grow. Sending a
 * chunk and its result as messages would take fresh memory, which costs as much as transforming plain rows.
 */
async function* inSharedRing(chunks: AsyncIterator<Uint8Array>, count: number): AsyncGenerator<Uint8Array> {
  const ring: SharedArrayBuffer[] = [];
  for (let at = 0, next = await chunks.next(); !next.done; at = (at + 1) % count, next = await chunks.next()) {
    const { length } = next.value;
    if ((ring[at]?.byteLength ?? 0) < 1.5 * length) ring[at] = new SharedArrayBuffer(2 * length);
    const copy = new Uint8Array(ring[at], 0, length);
    copy.set(next.value);
    yield copy;
  }
}

/** A result that fits takes the place of its chunk. */
function copyOut(pieces: Uint8Array[], { buffer }: Uint8Array): Uint8Array[] {
  if (pieces.length !== 1 || pieces[0].length > buffer.byteLength) return pieces.map((piece) => new Uint8Array(piece));
  const copy = new Uint8Array(buffer, 0, pieces[0].length);
  copy.set(pieces[0]);
  return [copy];
}

const transformed = (job: TextJob, chunk: Uint8Array, { start, options }: Setup): ChunkResult =>
  transformChunk(job, chunk, { encoding: start.encoding, strict: options.strict, isUtf8 });

/** The output may be a view of the kernel's memory, which the next chunk overwrites, so it moves to the chunk's buffer. */
function transformedInPlace(job: TextJob, chunk: Uint8Array, setup: Setup): ChunkResult {
  const result = transformed(job, chunk, setup);
  return { ...result, output: copyOut(result.output, chunk) };
}

/** For a worker, which makes the job again from the file's start. Each chunk's whole buffer may be overwritten. */
export const chunkRunner: TaskRunner<Setup, Uint8Array, ChunkResult> = async (setup) => {
  const { job } = await textJobFor(setup.start, await loadSettings(setup.options));
  return (chunk) => transformedInPlace(job, chunk, setup);
};

/** `options` must be plain data. Without `threads`, others start only once the job has shown itself long. */
export function nodeChunkRunner(options: TransformDataOptions, threads?: number): ChunkRunner {
  return async function* (chunks, job, start) {
    const setup = { start, options };
    const iterator = chunks[Symbol.asyncIterator]();
    const count = threads ?? Math.min(defaultThreads(), MOST_DEFAULT_THREADS);
    const aloneMs = count === 1 ? Infinity : threads === undefined ? ALONE_MS : 0;
    try {
      for (let spentMs = 0; spentMs <= aloneMs;) {
        const next = await iterator.next();
        if (next.done) return;
        const beforeMs = performance.now();
        const result = transformed(job, next.value, setup);
        spentMs += performance.now() - beforeMs;
        yield result;
      }
      yield* mapOnThreads(inSharedRing(iterator, mostTasksHeld(count) + 1), {
        worker: 'transform',
        runner: () => (chunk) => transformedInPlace(job, chunk, setup),
        setup,
        threads: count,
      });
    } finally {
      iterator.return?.().catch(() => undefined);
    }
  };
}
