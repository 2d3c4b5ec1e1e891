// A thread of the server's pool.
import { move, transferableSymbol, valueSymbol } from 'piscina';
import type { ChunkResult } from '@trfkit/core-ts/jobs/transform/text-job';
import { chunkRunner } from '@trfkit/core-ts/node/transform-chunks';
import type { Endpoint } from '../api/endpoint.js';
import { isReply, type Reply } from '../api/file-reply.js';
import { ENDPOINTS } from '../api/index.js';
import { transformDoubles, transformJson } from '../api/points.js';
import { knownProblem } from '../problem.js';
import { Recent } from '../recent.js';
import type { JobTask, Outcome, RowsTask, Task } from './tasks.js';
import { readUploads } from './uploads.js';

/** The layout of a table is worked out once a worker, and again only if many streams have come between. */
const tables = new Recent<ReturnType<typeof chunkRunner>>(8);

async function runRows({ streamId, start, options, bytes }: RowsTask): Promise<ChunkResult> {
  const run =
    tables.get(streamId) ??
    tables.set(streamId, chunkRunner({ start: { ...start, bytes: start.bytes.slice() }, options }));
  return (await run)(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

async function runJob(task: JobTask): Promise<Reply> {
  const { form, options, bytes } = task;
  if (form === 'doubles') return transformDoubles(options, bytes);
  const endpoint = ENDPOINTS.find(({ id }) => id === task.endpointId) as Endpoint;
  const result = await (form === 'json'
    ? transformJson(options, bytes)
    : endpoint.run(options, await readUploads(task, endpoint)));
  if (isReply(result)) return result;
  // Written here, since a large result would hold up the server's thread.
  const body = new TextEncoder().encode(JSON.stringify(result));
  return { headers: { 'Content-Type': 'application/json; charset=utf-8' }, body };
}

export default async function run(task: Task): Promise<Outcome<unknown> | ReturnType<typeof move>> {
  try {
    const result = await (task.kind === 'rows' ? runRows(task) : runJob(task));
    const buffers = ('body' in result ? [result.body] : result.output).map(({ buffer }) => buffer);
    return move({ [transferableSymbol]: buffers, [valueSymbol]: { result } } as never);
  } catch (error) {
    const problem = knownProblem(error);
    return problem ? { problem } : { fault: error };
  }
}
