// What crosses between the server's thread and its workers. All of it is plain data.
import type { FileStart } from '@trfkit/core-ts/jobs/transform/file-start';
import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import type { ChunkResult } from '@trfkit/core-ts/jobs/transform/text-job';
import type { Reply } from '../api/file-reply.js';
import type { ProblemDetails } from '../problem.js';

/** How messages and results name a file that was sent bare. */
export const BODY_NAME = 'body';

export type BodyForm = 'json' | 'doubles' | 'file' | 'multipart';

/** A whole request. */
export interface JobTask {
  kind: 'job';
  endpointId: string;
  options: Record<string, unknown>;
  form: BodyForm;
  contentType: string;
  maxBodyBytes: number;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Some whole rows of a streamed table. Any worker can take any of them, so a slow client holds no worker. */
export interface RowsTask {
  kind: 'rows';
  streamId: string;
  /** Its bytes are shared, since they go with every task. */
  start: FileStart;
  options: TransformDataOptions;
  bytes: Uint8Array<ArrayBuffer>;
}

export type Task = JobTask | RowsTask;
export type ResultOf<T extends Task> = T extends JobTask ? Reply : ChunkResult;
export type Outcome<T> = { result: T } | { problem: ProblemDetails } | { fault: unknown };
