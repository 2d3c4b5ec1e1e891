// `transform` on a stream of bytes in any format.
import { TrfkitError, withPlace } from '../../errors.js';
import { collectBytes, joinBytes, withoutFirst } from '../../formats/bytes.js';
import { readHead } from '../../formats/table/head.js';
import { isChunked, readStart, startLength, textJobFor, type FileStart } from './file-start.js';
import { loadSettings, type TransformDataOptions, type Settings } from './options.js';
import type { Sink } from './sink.js';
import { Tally, type TransformSummary } from './tally.js';
import { transformChunk, wholeRows, type ChunkResult, type TextJob } from './text-job.js';
import { transformWhole } from './whole-file.js';

/** Transforms chunks and gives their results in order. A chunk is valid only until the next is asked for. */
export type ChunkRunner = (
  chunks: AsyncIterable<Uint8Array>,
  job: TextJob,
  start: FileStart,
) => AsyncIterable<ChunkResult>;

/** How long a pipe may be silent before its first rows are taken as all that there is to judge by. */
const IDLE_MS = 500;

function hasFirstPoint(bytes: Uint8Array, settings: Settings): boolean {
  try {
    const { format } = readStart(bytes, false);
    return (
      format === 'geojson-lines' || (format === 'table' && (readHead(bytes, false, settings)?.sample.length ?? 0) > 0)
    );
  } catch {
    return false;
  }
}

/** Reads the first bytes, and returns them with the whole stream, those bytes included. */
async function peek(
  source: AsyncIterable<Uint8Array>,
  settings: Settings,
  encoding?: string,
): Promise<{ start: FileStart; whole: AsyncGenerator<Uint8Array> }> {
  const iterator = source[Symbol.asyncIterator]();
  let bytes: Uint8Array = new Uint8Array(0);
  let pending: Promise<IteratorResult<Uint8Array>> | undefined;
  let isOver = false;
  while (!isOver && bytes.length <= startLength(bytes)) {
    pending = iterator.next();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const idle = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), IDLE_MS)));
    const early = await Promise.race([pending, idle]).finally(() => clearTimeout(timer));
    if (!early && hasFirstPoint(bytes, settings)) break;
    const next = await pending;
    pending = undefined;
    if (next.done) isOver = true;
    else bytes = joinBytes([bytes, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield bytes;
      if (!isOver)
        for (let next = await (pending ?? iterator.next()); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      // Not awaited: a pipe that is being waited for would hold it up.
      iterator.return?.().catch(() => undefined);
    }
  }
  return { start: readStart(bytes.subarray(0, startLength(bytes)), isOver, encoding), whole: whole() };
}

async function* inUtf8(source: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  for await (const bytes of source) yield new TextEncoder().encode(decoder.decode(bytes, { stream: true }));
  yield new TextEncoder().encode(decoder.decode());
}

/** Writes the results of a job's chunks after its header. Nothing is written until the first chunk has succeeded. */
export async function writeChunks(
  results: AsyncIterable<ChunkResult>,
  job: TextJob,
  sink: Sink,
): Promise<TransformSummary> {
  const tally = new Tally();
  tally.addRemarks(job);
  let header = [new TextEncoder().encode(job.header)];
  let lines = job.linesAbove;
  for await (const result of results) {
    sink.signal?.throwIfAborted();
    if (result.fatal) {
      const { code, reason, file, line } = result.fatal;
      throw new TrfkitError(code, reason, {
        file,
        line: file === undefined && line !== undefined ? lines + line : line,
      });
    }
    for (const piece of [...header, ...result.output]) if (piece.length > 0) await sink.write(piece);
    header = [];
    tally.join(result.tally, lines);
    lines += result.lines;
    sink.onProgress?.({ points: tally.points });
  }
  for (const piece of header) await sink.write(piece);
  return tally.summary(job.format, job.columns);
}

export async function transformWith(
  source: AsyncIterable<Uint8Array>,
  options: TransformDataOptions,
  settings: Settings,
  sink: Sink,
  runChunks: ChunkRunner,
): Promise<TransformSummary> {
  const { start, whole } = await peek(source, settings, options.encoding);
  if (start.encoding.startsWith('utf-16'))
    return transformWith(inUtf8(whole, start.encoding), { ...options, encoding: 'utf-8' }, settings, sink, runChunks);
  if (!isChunked(start))
    return transformWhole(await collectBytes(whole), start, options.name ?? 'input', settings, sink);
  const { job, dataStart } = await textJobFor(start, settings);
  return writeChunks(runChunks(wholeRows(withoutFirst(whole, dataStart), job), job, start), job, sink);
}

/** Adds the input's name to an error that is about the input. */
export function namedError(error: unknown, name: string | undefined): unknown {
  const isAboutOptions =
    error instanceof TrfkitError && /^(bad_option|\w+_frame|missing_epoch|missing_velocity)$/.test(error.code);
  return isAboutOptions ? new TrfkitError(error.code, error.reason) : withPlace(error, { file: name });
}

/**
 * Transforms a file's bytes as they come, and writes the result in the same format. Tables and line-delimited GeoJSON
 * take constant memory. A bad row gets NaN and is listed in the summary, unless `strict` is set.
 */
export async function transformStream(
  source: AsyncIterable<Uint8Array>,
  sink: Sink,
  options: TransformDataOptions,
): Promise<TransformSummary> {
  const settings = await loadSettings(options);
  async function* runChunks(
    chunks: AsyncIterable<Uint8Array>,
    job: TextJob,
    { encoding }: FileStart,
  ): AsyncGenerator<ChunkResult> {
    for await (const chunk of chunks) yield transformChunk(job, chunk, { encoding, strict: options.strict });
  }
  try {
    return await transformWith(source, options, settings, sink, runChunks);
  } catch (error) {
    throw namedError(error, options.name);
  }
}

/** `transformStream` for a file that is in memory. */
export async function transformData(
  input: Uint8Array | string,
  options: TransformDataOptions,
): Promise<TransformSummary & { output: Uint8Array }> {
  async function* source(): AsyncGenerator<Uint8Array> {
    yield typeof input === 'string' ? new TextEncoder().encode(input) : input;
  }
  const pieces: Uint8Array[] = [];
  const summary = await transformStream(
    source(),
    { write: (bytes) => void pieces.push(Uint8Array.from(bytes)) },
    options,
  );
  return { ...summary, output: joinBytes(pieces) };
}
