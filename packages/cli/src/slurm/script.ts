// The one batch script of both jobs, and the arguments that submit it. Users' text enters it only through shellQuoted.
import { join } from 'node:path';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { printable, shellQuoted } from '@trfkit/core-ts/words';
import { launcher, type Job } from './job.js';
import { folderOf, hasPackedParts } from './parts.js';

export interface SbatchOptions {
  /** The user's own options for sbatch. */
  passed: string[];
  maxRunning?: number;
}

const words = (list: readonly string[]): string => list.map(shellQuoted).join(' ');

/** Rising numbers as Slurm writes them: "1-3,7". */
export function ranges(numbers: readonly number[]): string {
  return numbers
    .map((number, at) => {
      const [follows, leads] = [numbers[at - 1] === number - 1, numbers[at + 1] === number + 1];
      return follows ? (leads ? '' : `-${number}`) : `${at > 0 ? ',' : ''}${number}`;
    })
    .join('');
}

export function checkPassed(passed: readonly string[]): void {
  const taken = passed.find((word) => /^(-a|--(array|wrap|test-only)(=|$))/.test(word));
  if (taken === undefined) return;
  const cure = taken === '--test-only' ? 'Use --dry-run.' : 'Use --tasks and --max-running.';
  throw new TrfkitError(
    'bad_option',
    `${printable(taken)} cannot be passed on, since trfkit makes the job itself. ${cure}`,
  );
}

/** Slurm expands % in the name of a log, unless the name has a backslash, which it then takes as an escape. */
const literalLog = (path: string): string =>
  path.includes('\\') ? path.replaceAll('\\', '\\\\') : path.replaceAll('%', '%%');

function sbatchArguments(job: Job, name: string, passed: readonly string[]): string[] {
  const log = literalLog(join(folderOf(job), 'slurm.log'));
  return ['--parsable', `--job-name=trfkit-${name}`, `--output=${log}`, '--open-mode=append', ...passed];
}

export function arrayArguments(job: Job, tasks: readonly number[], { passed, maxRunning }: SbatchOptions): string[] {
  return [
    ...sbatchArguments(job, job.command, passed),
    `--array=${ranges(tasks)}${maxRunning ? `%${maxRunning}` : ''}`,
  ];
}

/** The join runs however the tasks end, so that it can say which are missing, and never waits in the queue for ever. */
export function joinArguments(job: Job, arrayId: string | undefined, { passed }: SbatchOptions): string[] {
  return [...sbatchArguments(job, 'join', passed), ...(arrayId ? [`--dependency=afterany:${arrayId}`] : [])];
}

export function batchScript(job: Job, tasks: readonly number[], options: SbatchOptions): string {
  const { command, output, key } = job;
  const trfkit = words(launcher());
  const submissions = [
    ...(tasks.length > 0 ? [arrayArguments(job, tasks, options)] : []),
    joinArguments(job, tasks.length > 0 ? 'ARRAY_JOB' : undefined, options),
  ];
  return `#!/bin/sh
# Made by trfkit slurm. In a job array it computes one part; in a plain job it joins them. It is submitted with:
${submissions.map((list) => `#   sbatch ${printable(words(list))}`).join('\n')}
cd ${shellQuoted(process.cwd())} || exit 1
parts=${shellQuoted(folderOf(job))}
task=\${SLURM_ARRAY_TASK_ID:-join}
mkdir -p "$parts" || exit 1
exec >"$parts/$task.log" 2>&1
set -- ${words(job.args)}

if [ "$task" = join ]; then
  exec ${trfkit} slurm --tasks ${job.tasks} -o ${shellQuoted(output)} --join ${key} -- ${command} "$@"
fi

new=$parts/$task.new${hasPackedParts(job) ? '.gz' : ''}
rm -f "$new"
${trfkit} ${command} --threads "\${SLURM_CPUS_PER_TASK:-1}" --shard "$task/${job.tasks}" -o "$new" "$@"
status=$?
# Exit 1 with a result means bad rows or failed stations: the part is whole, and the join reports them.
if [ -e "$new" ] && sync "$new"; then
  case $status in
    0) mv "$new" "$parts/$task.done" ;;
    1) mv "$new" "$parts/$task.flawed" ;;
  esac
fi
exit $status
`;
}
