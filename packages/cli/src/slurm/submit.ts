// Submits what is still to do, and waits for it if asked.
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { counted, printable } from '@trfkit/core-ts/words';
import { progressBar } from '../progress.js';
import { say } from '../terminal.js';
import type { Job } from './job.js';
import { isUpToDate, lastSubmission, missingTasks, prepareFolder, readLog, recordSubmission } from './parts.js';
import { sbatch, unfinishedJobs, type Submission } from './scheduler.js';
import { arrayArguments, batchScript, joinArguments, type SbatchOptions } from './script.js';

/** The pause between looks at the queue is a tenth of the time waited, within these bounds, to spare the controller. */
const [LEAST_PAUSE_MS, MOST_PAUSE_MS] = [500, 30_000];
/** A busy controller fails to answer now and then. */
const MOST_FAILED_LOOKS = 5;

/** Two runs at once would repeat each other's tasks, and the slower would write over the result. */
export function refuseIfRunning(job: Job): void {
  const last = lastSubmission(job);
  const ids = last ? unfinishedJobs(last).join(' ') : '';
  if (ids === '') return;
  const reason = `Slurm is still at work on ${job.output}. Let it finish, or end it with: scancel ${ids}`;
  throw new TrfkitError('job_failed', reason);
}

/** The submission's last job is the join. */
export async function submit(job: Job, tasks: readonly number[], options: SbatchOptions): Promise<Submission> {
  prepareFolder(job);
  const script = batchScript(job, tasks, options);
  const submission: Submission = { jobs: [] };
  const add = async (args: string[]): Promise<void> => {
    const { id, cluster } = sbatch(args, script);
    Object.assign(submission, { jobs: [...submission.jobs, id], cluster });
    await recordSubmission(job, submission);
  };
  if (tasks.length > 0) await add(arrayArguments(job, tasks, options));
  await add(joinArguments(job, submission.jobs[0], options));
  return submission;
}

/** Waits for the join, and repeats what it said. Returns whether all went well. */
export async function waitFor(job: Job, submission: Submission, { quiet }: { quiet?: boolean }): Promise<boolean> {
  const progress = progressBar({ quiet });
  const startMs = Date.now();
  for (let isOver = false, failedLooks = 0, done = 0; !isOver;) {
    await sleep(Math.min(Math.max((Date.now() - startMs) / 10, LEAST_PAUSE_MS), MOST_PAUSE_MS));
    // The join removes the parts.
    done = Math.max(done, job.tasks - missingTasks(job).length);
    progress.update(done / job.tasks, `${done} of ${counted(job.tasks, 'part')}`);
    try {
      isOver = unfinishedJobs(submission).length === 0;
      failedLooks = 0;
    } catch (error) {
      if (++failedLooks === MOST_FAILED_LOOKS) throw error;
    }
  }
  progress.clear();
  const lines = readLog(job, 'join');
  for (const line of lines) if (!(quiet && /^(note|warning):/.test(line))) process.stderr.write(`${line}\n`);
  if (isUpToDate(job)) return true;
  // The join's last word always names the result.
  if (!lines.at(-1)?.includes(printable(basename(job.output)))) {
    const cause = readLog(job, 'slurm').slice(-5);
    say(
      'error',
      [...cause, 'The join did not finish. Run the same command again: finished parts are kept.'].join('\n'),
    );
  }
  return false;
}
