// The folder OUT.parts, which holds all that is known of a job's progress:
//   submitted.json    the Slurm jobs of the last submission
//   KEY/I.done        a whole part; I.flawed if it has bad rows or failed stations. It gets that name in one rename
//   KEY/I.log         the task's messages; join.log and slurm.log have the join's and Slurm's own
//   KEY/joined.json   the size and time of the result, once the parts have been joined and removed
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from '@trfkit/core-ts/node/file-error';
import { writeOutput } from '@trfkit/core-ts/node/output';
import type { Job } from './job.js';
import type { Submission } from './scheduler.js';

const FORMAT_VERSION = 1;

const rootOf = ({ output }: Job): string => `${output}.parts`;
export const folderOf = (job: Job): string => join(rootOf(job), job.key);

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** Only `transform` writes enough text to be worth packing on every node. */
export const hasPackedParts = (job: Job): boolean =>
  job.output.endsWith('.gz') && job.command === 'transform' && !job.isParquet;

/** Each task's part in order, or undefined where it is missing. */
export function listParts(job: Job): ({ path: string; isFlawed: boolean } | undefined)[] {
  const names = new Set(namesIn(folderOf(job)));
  return Array.from({ length: job.tasks }, (_, at) => {
    const name = [`${at + 1}.done`, `${at + 1}.flawed`].find((each) => names.has(each));
    return name === undefined ? undefined : { path: join(folderOf(job), name), isFlawed: name.endsWith('flawed') };
  });
}

export const missingTasks = (job: Job): number[] => listParts(job).flatMap((part, at) => (part ? [] : [at + 1]));

/** The folders of runs with other input or options. */
export function staleFolders(job: Job): string[] {
  return namesIn(rootOf(job))
    .filter((name) => /^[\da-f]{16}$/.test(name) && name !== job.key)
    .map((name) => join(rootOf(job), name));
}

function removeFrom(job: Job, pattern: RegExp): void {
  for (const name of namesIn(folderOf(job))) if (pattern.test(name)) rmSync(join(folderOf(job), name), { force: true });
}

/** Makes the folder, and clears it of what an earlier try left unfinished. */
export function prepareFolder(job: Job): void {
  try {
    mkdirSync(folderOf(job), { recursive: true });
    removeFrom(job, /\.tmp$|^(join\.log|slurm\.log|joined\.json)$/);
  } catch (error) {
    throw fileError(error, rootOf(job), 'write');
  }
}

export function readLog(job: Job, name: number | 'join' | 'slurm'): string[] {
  const path = join(folderOf(job), `${name}.log`);
  return existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
}

function readRecord<T>(path: string): T | undefined {
  try {
    const record = JSON.parse(readFileSync(path, 'utf8')) as T & { version: number };
    return record.version === FORMAT_VERSION ? record : undefined;
  } catch {
    // Without its record, a step is done again.
    return undefined;
  }
}

const writeRecord = (path: string, record: object): Promise<void> =>
  writeOutput(path, `${JSON.stringify({ version: FORMAT_VERSION, ...record })}\n`);

export const lastSubmission = (job: Job): Submission | undefined => readRecord(join(rootOf(job), 'submitted.json'));

export const recordSubmission = (job: Job, submission: Submission): Promise<void> =>
  writeRecord(join(rootOf(job), 'submitted.json'), submission);

function outputStamp({ output }: Job): string | undefined {
  const stats = statSync(output, { throwIfNoEntry: false });
  return stats && `${stats.size} ${Math.floor(stats.mtimeMs)}`;
}

/** Notes the result, and frees the space of the parts. */
export async function recordJoin(job: Job, isFlawed: boolean): Promise<void> {
  await writeRecord(join(folderOf(job), 'joined.json'), { stamp: outputStamp(job), flawed: isFlawed });
  removeParts(job);
  for (const folder of staleFolders(job)) rmSync(folder, { recursive: true, force: true });
}

export const removeParts = (job: Job): void => removeFrom(job, /\.(done|flawed|tmp)$/);

/** Whether the file of `-o` is this job's result, untouched since the join, and was made without a fault. */
export function isUpToDate(job: Job): boolean {
  const record = readRecord<{ stamp: string; flawed: boolean }>(join(folderOf(job), 'joined.json'));
  return record?.flawed === false && record.stamp === outputStamp(job);
}
