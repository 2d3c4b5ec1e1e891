// Transforms a dropped file away from the page, which stays responsive, and can stop the work by ending the worker.
import { TrfkitError } from '@trfkit/core-ts/errors';
import { joinBytes } from '@trfkit/core-ts/formats/bytes';
import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import { transformStream } from '@trfkit/core-ts/jobs/transform/stream';
import type { TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { parseEpoch } from '@trfkit/core-ts/time/epoch';
import { createTransformer } from '@trfkit/core-ts/transform/transformer';
import { sampleOf } from './sample.js';
import { arrowsAt, type Arrow } from './shifts.js';

interface FileMap {
  routes: string[][];
  arrows: Arrow[];
  /** That of the first point. */
  epoch?: number;
}

export interface FileResult extends FileMap {
  summary: TransformSummary;
  output: Blob;
  /** The first lines of a text result. */
  preview?: string;
}

export type FileMessage = { points: number } | { result: FileResult } | { error: string };

const HEAD_BYTES = 2 ** 22;
const PREVIEW_BYTES = 8192;
const PREVIEW_LINES = 8;

const send = (message: FileMessage): void => postMessage(message);

async function* chunksOf(file: File): AsyncGenerator<Uint8Array> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const reader = (isGzip ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream()).getReader();
  const unreadable = (): never => {
    const cause = isGzip ? 'The gzip data is damaged or cut short.' : 'The browser cannot read it.';
    throw new TrfkitError('file_error', `${cause} Choose the file again.`);
  };
  for (let next; !(next = await reader.read().catch(unreadable)).done;) yield next.value;
}

async function previewOf(output: Blob, { format }: TransformSummary): Promise<string | undefined> {
  if (format === 'xlsx' || format === 'parquet') return undefined;
  const lines = (await output.slice(0, PREVIEW_BYTES).text()).trimEnd().split('\n');
  const isCut = lines.length > PREVIEW_LINES || output.size > PREVIEW_BYTES;
  return lines.slice(0, PREVIEW_LINES).join('\n') + (isCut ? '\n…' : '');
}

function mapOf(head: Uint8Array, summary: TransformSummary, options: TransformDataOptions): FileMap {
  const { states, frame } = sampleOf(head, summary, options);
  const { from = summary.routes[0]?.[0] ?? frame, to, via, wgs84, toEpoch, plate } = options;
  const given = options.epoch === undefined ? undefined : parseEpoch(options.epoch);
  const dated = states.map((state) => ({ ...state, epoch: given ?? state.epoch }));
  const epoch = given ?? states[0]?.epoch;
  const arrows = from ? arrowsAt(dated, { from, to, via, wgs84, toEpoch, plate }) : [];
  // The summary of a SINEX file lists no route.
  const lacksRoute = summary.routes.length === 0 && arrows.length > 0;
  const routes = lacksRoute ? [createTransformer({ from, to, via, wgs84 }).route(epoch)] : summary.routes;
  return { routes, arrows, epoch };
}

async function transform(file: File, options: TransformDataOptions): Promise<FileResult> {
  const head: Uint8Array[] = [];
  async function* source(): AsyncGenerator<Uint8Array> {
    let bytesRead = 0;
    for await (const chunk of chunksOf(file)) {
      if (bytesRead < HEAD_BYTES) head.push(chunk.slice());
      bytesRead += chunk.length;
      yield chunk;
    }
  }
  // A browser may keep blobs on disk, so a large result need not fit in memory.
  const parts: Blob[] = [];
  const sink = { write: (bytes: Uint8Array) => void parts.push(new Blob([bytes.slice()])), onProgress: send };
  const summary = await transformStream(source(), sink, { ...options, name: file.name });
  const output = new Blob(parts);

  return { summary, output, preview: await previewOf(output, summary), ...mapOf(joinBytes(head), summary, options) };
}

addEventListener('message', ({ data }: MessageEvent<{ file: File; options: TransformDataOptions }>) => {
  transform(data.file, data.options).then(
    (result) => send({ result }),
    (error: unknown) => send({ error: error instanceof Error ? error.message : String(error) }),
  );
});
