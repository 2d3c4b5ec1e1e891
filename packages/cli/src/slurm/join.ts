// The dependent job: makes the result from the parts, and says what the tasks said.
import { statSync } from 'node:fs';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { PPP_CSV_HEADER } from '@trfkit/core-ts/formats/ppp-csv';
import { openFile, randomAccessTo, type OpenFile } from '@trfkit/core-ts/node/open-file';
import { withOutput, type Write } from '@trfkit/core-ts/node/output';
import { counted } from '@trfkit/core-ts/words';
import { say } from '../terminal.js';
import type { Job } from './job.js';
import { folderOf, hasPackedParts, listParts, missingTasks, readLog, recordJoin, removeParts } from './parts.js';
import { ranges } from './script.js';

const COPY_BYTES = 2 ** 22;
const MOST_LINES = 200;

/** Each distinct line once, since every task repeats the notes on the file's layout. */
function repeatLines(job: Job, lines: string[]): void {
  const distinct = [...new Set(lines)];
  for (const line of distinct.slice(0, MOST_LINES)) process.stderr.write(`${line}\n`);
  if (distinct.length > MOST_LINES)
    say('note', `The logs in ${folderOf(job)} have ${counted(distinct.length - MOST_LINES, 'more line')}.`);
}

/** One at a time, since there may be more parts than a process may hold open. */
function* opened(paths: readonly string[]): Generator<OpenFile> {
  for (const path of paths) {
    const file = openFile(path);
    if (!file) throw new TrfkitError('file_error', 'This is not a part. Remove it.', { file: path });
    try {
      yield file;
    } finally {
      file.close();
    }
  }
}

async function concatenate(paths: readonly string[], write: Write): Promise<void> {
  for (const file of opened(paths)) for await (const bytes of file.range(0, file.size, COPY_BYTES)) await write(bytes);
}

async function joinRowGroups(paths: readonly string[], write: Write): Promise<void> {
  const { joinParquet } = await import('@trfkit/core-ts/formats/parquet-join');
  function* parts() {
    for (const file of opened(paths)) yield randomAccessTo(file);
  }
  await joinParquet(parts(), write);
}

/** `key` is the job's key when it was submitted. Throws if the result cannot be made, or has faults. */
export async function joinParts(job: Job, key: string): Promise<void> {
  const failure = (reason: string): TrfkitError => new TrfkitError('job_failed', reason);
  if (key !== job.key)
    throw failure(
      `The input or trfkit has changed since the job was submitted, so ${job.output} is not written. Run the same command again.`,
    );
  const missing = missingTasks(job);
  if (missing.length > 0) {
    repeatLines(job, [...missing.flatMap((task) => readLog(job, task)), ...readLog(job, 'slurm')]);
    throw failure(
      `${missing.length} of ${counted(job.tasks, 'task')} did not finish (${ranges(missing)}), so ${job.output} is not written. ` +
        'Run the same command again to redo only those; the options for sbatch may change.',
    );
  }
  const parts = listParts(job).filter((part) => part !== undefined);
  const paths = parts.map(({ path }) => path);
  const flawed = parts.flatMap(({ isFlawed }, at) => (isFlawed ? [at + 1] : []));
  repeatLines(
    job,
    parts.flatMap((_, at) => readLog(job, at + 1)),
  );
  // As in a single run, a job in which every station failed leaves the file as it was.
  const bytes = paths.reduce((sum, path) => sum + statSync(path).size, 0);
  if (job.command !== 'transform' && flawed.length > 0 && bytes <= PPP_CSV_HEADER.length) {
    removeParts(job);
    throw failure(`Every station failed, so ${job.output} is not written.`);
  }
  await withOutput(job.output, (write) => (job.isParquet ? joinRowGroups : concatenate)(paths, write), {
    isPacked: hasPackedParts(job),
  });
  await recordJoin(job, flawed.length > 0);
  if (flawed.length > 0)
    throw failure(
      `${job.output} is written, but ${counted(flawed.length, 'task')} (${ranges(flawed)}) met the faults told above.`,
    );
  say('note', `Joined ${counted(job.tasks, 'part')} into ${job.output}.`);
}
