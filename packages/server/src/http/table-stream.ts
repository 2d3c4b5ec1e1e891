// A large table through `/v1/transform`, in constant memory: rows in, through the pool, through the spool, and out.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import type { Response } from 'express';
import { withoutFirst } from '@trfkit/core-ts/formats/bytes';
import { textJobFor, type FileStart } from '@trfkit/core-ts/jobs/transform/file-start';
import { loadSettings, type TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import { writeChunks } from '@trfkit/core-ts/jobs/transform/stream';
import { Tally, type TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { wholeRows, type ChunkResult, type TextJob } from '@trfkit/core-ts/jobs/transform/text-job';
import { contentTypeOf, SUMMARY_HEADERS, summaryHeaders } from '../api/file-reply.js';
import type { Ticket } from '../work/admission.js';
import type { Pool } from '../work/pool.js';
import { batches } from './batches.js';
import { Spool } from './spool.js';

/** One for each of two workers, and one on its way. More would only lengthen the queue for others. */
const CHUNKS_AT_ONCE = 3;

export interface TableStream {
  start: FileStart;
  pieces: AsyncIterable<Uint8Array>;
  options: TransformDataOptions;
  /** Sends nothing until all is done. */
  waits: boolean;
  pool: Pool;
  ticket: Ticket;
  /** Called when nothing more is wanted of the body, and only the client's reading is left to wait for. */
  onDone(): void;
}

/** A line that trfkit, and most readers of tables, take for a comment. */
export const commentLine = (kind: string, message: string): string => `# ${kind}: ${message.replace(/\s+/g, ' ')}\n`;

function transformedRows(
  { start, pieces, options, pool }: TableStream,
  job: TextJob,
  dataStart: number,
): AsyncIterable<ChunkResult> {
  const shared = new Uint8Array(new SharedArrayBuffer(start.bytes.length));
  shared.set(start.bytes);
  const task = { kind: 'rows', streamId: randomUUID(), start: { ...start, bytes: shared }, options } as const;
  // These are not cancelled when the client leaves: they end sooner than a new thread would start.
  return Readable.from(batches(wholeRows(withoutFirst(pieces, dataStart), job))).map(
    (bytes: Uint8Array<ArrayBuffer>) => pool.run({ ...task, bytes }),
    {
      concurrency: CHUNKS_AT_ONCE,
      highWaterMark: 1,
    } as never,
  );
}

async function send(spool: Spool, response: Response, { closed }: Ticket): Promise<void> {
  for await (const bytes of spool.read()) if (!response.write(bytes)) await once(response, 'drain', { signal: closed });
}

/** Few clients can read trailers, so those that have not said they can are told of late warnings in the body. */
function finishStream(response: Response, summary: TransformSummary, warningsSent: number, endsLine: boolean): void {
  const late = /\btrailers\b/i.test(response.req.get('TE') ?? '') ? [] : summary.warnings.slice(warningsSent);
  const lines = late.map((warning) => commentLine('warning', warning)).join('');
  response.addTrailers(summaryHeaders(summary));
  response.end(lines && !endsLine ? `\n${lines}` : lines);
}

/** A failure is thrown only once the rows before it have been sent, so that it can be written after them. */
export async function streamTable(stream: TableStream, response: Response): Promise<void> {
  const { job, dataStart } = await textJobFor(stream.start, await loadSettings(stream.options));
  const spool = new Spool(stream.ticket);
  const soFar = new Tally();
  soFar.addRemarks(job);
  let sending: Promise<void> | undefined;
  let warningsSent = 0;
  let endsLine = true;

  function begin(): Promise<void> {
    const { routes, notes, warnings } = soFar.summary(job.format);
    warningsSent = warnings.length;
    const Trailer = Object.values(SUMMARY_HEADERS).map(([name]) => name);
    response.writeHead(200, {
      'Content-Type': contentTypeOf(job.format),
      ...summaryHeaders({ routes, notes, warnings }),
      Trailer: Trailer.join(', '),
    });
    return send(spool, response, stream.ticket).catch(() => void response.destroy());
  }
  async function* tallied(): AsyncGenerator<ChunkResult> {
    for await (const result of transformedRows(stream, job, dataStart)) {
      if (!sending) soFar.join(result.tally, 0);
      yield result;
    }
  }
  async function write(bytes: Uint8Array): Promise<void> {
    if (!stream.waits) sending ??= begin();
    endsLine = bytes.at(-1) === 10 || bytes.at(-1) === 13;
    await spool.write(bytes);
  }

  const summary = await writeChunks(tallied(), job, { write, signal: stream.ticket.closed }).finally(() => {
    stream.onDone();
    spool.end();
    return sending;
  });
  if (sending) return finishStream(response, summary, warningsSent, endsLine);
  response.writeHead(200, {
    'Content-Type': contentTypeOf(job.format),
    'Content-Length': spool.totalBytes,
    ...summaryHeaders(summary),
  });
  await send(spool, response, stream.ticket).then(
    () => response.end(),
    () => response.destroy(),
  );
}
