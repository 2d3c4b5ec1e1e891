// `transform` from a file or standard input to a file or standard output.
import { statSync } from 'node:fs';
import { TrfkitError } from '../errors.js';
import { isChunked, readStart, startLength, textJobFor, type FileStart } from '../jobs/transform/file-start.js';
import { loadSettings, type TransformDataOptions, type Settings } from '../jobs/transform/options.js';
import type { Sink } from '../jobs/transform/sink.js';
import { namedError, transformWith, writeChunks, type ChunkRunner } from '../jobs/transform/stream.js';
import type { TransformSummary } from '../jobs/transform/tally.js';
import { CHUNK_BYTES, wholeRows } from '../jobs/transform/text-job.js';
import { counted } from '../words.js';
import { inputName, isGzip, isStdin, readChunks } from './input.js';
import { openFile, randomAccessTo, type OpenFile } from './open-file.js';
import { withOutput } from './output.js';
import { shardRange, type Shard } from './shard.js';
import { nodeChunkRunner } from './transform-chunks.js';
import { shardBytes } from './transform-shard.js';

export interface TransformFileOptions extends TransformDataOptions, Pick<Sink, 'onProgress' | 'signal'> {
  /** By default one thread, joined by up to two others if the job turns out to be long. */
  threads?: number;
  /** One part of the file. Text parts concatenate to the whole; each Parquet part is a file of its own. */
  shard?: Shard;
}

interface Run {
  options: TransformDataOptions;
  settings: Settings;
  sink: Sink;
  runChunks: ChunkRunner;
  shard?: Shard;
}

function cannotSplit(what: string, cure: string): TrfkitError {
  return new TrfkitError('bad_option', `--shard cannot split ${what}. ${cure}`);
}

/** The sink, with progress counted by how much of `total` bytes the source has given. */
function metered(source: AsyncIterable<Uint8Array>, total: number, sink: Sink): [AsyncIterable<Uint8Array>, Sink] {
  let done = 0;
  async function* counting(): AsyncGenerator<Uint8Array> {
    for await (const bytes of source) {
      done += bytes.length;
      yield bytes;
    }
  }
  return [counting(), { ...sink, onProgress: ({ points }) => sink.onProgress?.({ points, fraction: done / total }) }];
}

async function fromOpenFile(
  file: OpenFile,
  start: FileStart,
  { options, settings, sink, runChunks, shard }: Run,
): Promise<TransformSummary> {
  if (start.format === 'parquet') {
    const input = randomAccessTo(file);
    return (await import('../jobs/transform/parquet.js')).transformParquet(input, settings, sink, (count) =>
      shardRange(count, shard),
    );
  }
  if (!shard) {
    const [source, watched] = metered(file.range(0, file.size, CHUNK_BYTES), file.size, sink);
    return transformWith(source, options, settings, watched, runChunks);
  }
  if (start.encoding.startsWith('utf-16')) throw cannotSplit('UTF-16', 'Save the file as UTF-8.');
  if (!isChunked(start))
    throw cannotSplit(
      `this format (${start.format}), which is read whole`,
      'Use a text table, line-delimited GeoJSON or Parquet, or leave out --shard.',
    );
  const { job: whole, dataStart } = await textJobFor(start, settings);
  const [first, end] = shardBytes(file, whole, dataStart, shard);
  const job = shard.index === 1 ? whole : { ...whole, header: '', linesAbove: 0 };
  const [source, watched] = metered(file.range(first, end, CHUNK_BYTES), end - first, sink);
  return writeChunks(runChunks(wholeRows(source, job), job, start), job, watched);
}

async function fromPath(input: string | undefined, run: Run): Promise<TransformSummary> {
  const file = isStdin(input) ? undefined : openFile(input);
  try {
    if (file && !isGzip(file.read(0, 2))) {
      const bytes = file.read(0, startLength(file.read(0, CHUNK_BYTES)));
      return await fromOpenFile(file, readStart(bytes, bytes.length === file.size, run.options.encoding), run);
    }
    if (run.shard)
      throw file ? cannotSplit('a gzipped file', 'Unpack it first.') : cannotSplit('a pipe', 'Name a file.');
    return await transformWith(readChunks(input), run.options, run.settings, run.sink, run.runChunks);
  } finally {
    file?.close();
  }
}

function isSameFile(input: string | undefined, output: string | undefined): boolean {
  const [a, b] = [input, output].map((path) => (isStdin(path) ? undefined : statSync(path, { throwIfNoEntry: false })));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** The result has the input's format, which a name that promises another would hide. */
function checkName(output: string | undefined, { format }: TransformSummary): void {
  const ending = /\.(xlsx|parquet|csv|tsv|geojson)(\.gz)?$/i.exec(output ?? '')?.[1].toLowerCase();
  const isBinary = (name: string): boolean => name === 'xlsx' || name === 'parquet';
  if (ending === undefined || ending === format || !(isBinary(ending) || isBinary(format))) return;
  throw new TrfkitError(
    'bad_option',
    `The result keeps the input's format (${format}), so it cannot be saved as .${ending}. Give -o a name that fits.`,
  );
}

/**
 * Transforms a file in any format, gzipped or not. `-` or undefined stands for standard input or output.
 * The output is replaced only once the whole result is written, and may be the input.
 */
export async function transformFile(
  input: string | undefined,
  output: string | undefined,
  all: TransformFileOptions,
): Promise<TransformSummary> {
  const { threads, shard, onProgress, signal, ...rest } = all;
  const options = { ...rest, name: rest.name ?? transformedName(input, shard) };
  const settings = await loadSettings(options);
  try {
    return await withOutput(output, async (write) => {
      const summary = await fromPath(input, {
        options,
        settings,
        shard,
        sink: { write, onProgress, signal },
        runChunks: nodeChunkRunner(options, threads),
      });
      checkName(output, summary);
      if ((summary.bad_rows === 0 && !shard) || !isSameFile(input, output)) return summary;
      if (shard)
        throw new TrfkitError(
          'bad_option',
          'A shard is only part of the file, so it cannot replace it. Give -o another name.',
        );
      const [{ code, message, line }] = summary.errors;
      const kept = `With ${counted(summary.bad_rows, 'bad row')}, the input is not replaced, since their coordinates would be lost.`;
      throw new TrfkitError(code, `${message}\n${kept} Mend the file, or give -o another name.`, { line });
    });
  } catch (error) {
    throw namedError(error, options.name);
  }
}

/** How messages name the input. A later shard does not know the lines before it, so its own count from 1. */
export function transformedName(input: string | undefined, shard?: Shard): string {
  return inputName(input) + (shard && shard.index > 1 ? `, shard ${shard.index}/${shard.count}` : '');
}
