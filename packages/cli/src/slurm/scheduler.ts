// The calls to Slurm's own programs. No shell stands between.
import { spawnSync } from 'node:child_process';
import { TrfkitError } from '@trfkit/core-ts/errors';

export interface Submission {
  jobs: string[];
  /** Set where sbatch was given --clusters. */
  cluster?: string;
}

function call(program: string, args: string[], input = ''): string {
  // Inside another array's task, the join would inherit that task's number.
  const env = { ...process.env, SLURM_ARRAY_TASK_ID: undefined };
  const { error, status, stdout, stderr } = spawnSync(program, args, { input, env, encoding: 'utf8' });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    const reason = `${program} is not on PATH. Run this on a login node of a Slurm cluster, or use --shard with GNU parallel.`;
    throw new TrfkitError('job_failed', reason);
  }
  if (status === 0) return stdout;
  const hint = stderr.includes('Invalid job array')
    ? "\n--tasks must be below the cluster's MaxArraySize, which `scontrol show config` gives."
    : '';
  throw new TrfkitError('job_failed', `${program} failed:\n${stderr?.trim() || error?.message}${hint}`);
}

export function sbatch(args: string[], script: string): { id: string; cluster?: string } {
  const answer = call('sbatch', args, script);
  const match = /^(\d+)(?:;(\S+))?$/m.exec(answer);
  if (!match) throw new TrfkitError('job_failed', `sbatch gave no job number, but this:\n${answer.trim()}`);
  return { id: match[1], cluster: match[2] };
}

/** Those of the jobs that have yet to end. The whole queue is listed, since squeue refuses a number that it has forgotten. */
export function unfinishedJobs({ jobs, cluster }: Submission): string[] {
  const args = ['--noheader', '--all', '--me', '--format=%F', ...(cluster ? [`--clusters=${cluster}`] : [])];
  const queued = new Set(call('squeue', args).split(/\s+/));
  return jobs.filter((id) => queued.has(id));
}
