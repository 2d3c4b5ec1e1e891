import { Option, type Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { counted, quoted } from '@trfkit/core-ts/words';
import { addCommonOptions, integerArgument, type CommonOptions } from '../options.js';
import { cleanUpOnSignals } from '../print.js';
import { sayRemarks } from '../terminal.js';

interface Flags extends CommonOptions {
  tasks: number;
  maxRunning?: number;
  dryRun?: boolean;
  wait?: boolean;
  join?: string;
}

const MOST_TASKS = 100_000;

/** Commander drops `--` unless an unknown option precedes it, so the job's words are counted in the raw arguments. */
function splitArguments(words: string[]): { passed: string[]; jobWords: string[] } {
  const dashes = process.argv.indexOf('--');
  if (dashes < 0)
    throw new TrfkitError('bad_option', 'Put -- before the command: trfkit slurm --tasks 8 -o OUT -- transform FILE …');
  const jobWords = process.argv.slice(dashes + 1);
  const passed = words.slice(0, words.length - jobWords.length).filter((word) => word !== '--');
  if (passed.length > 0 && !passed[0].startsWith('-')) {
    const reason = `${quoted(passed[0])} stands before --, but is not an option for sbatch. For sbatch's -q, write --qos.`;
    throw new TrfkitError('bad_option', reason);
  }
  return { passed, jobWords };
}

async function run(words: string[], flags: Flags): Promise<void> {
  const { passed, jobWords } = splitArguments(words);
  if (flags.output === undefined)
    throw new TrfkitError('bad_option', 'Name the joined result with -o FILE, before --.');
  if (flags.engine !== 'auto') jobWords.splice(1, 0, '--engine', flags.engine);
  const [{ describeJob, trialFailure }, parts, { batchScript, checkPassed }, { refuseIfRunning, submit, waitFor }] =
    await Promise.all([
      import('../slurm/job.js'),
      import('../slurm/parts.js'),
      import('../slurm/script.js'),
      import('../slurm/submit.js'),
    ]);
  checkPassed(passed);
  // A node may reach the folder through a link. The script's cd leaves the name that it was given in PWD.
  const cwd = (flags.join && process.env.PWD) || process.cwd();
  const job = await describeJob(jobWords, flags.tasks, flags.output, cwd);
  if (flags.join !== undefined) {
    cleanUpOnSignals();
    return (await import('../slurm/join.js')).joinParts(job, flags.join);
  }
  const failure = trialFailure(job);
  if (failure) {
    process.stderr.write(failure.messages);
    process.exitCode = failure.status;
    return;
  }

  const options = { passed, maxRunning: flags.maxRunning };
  const folder = parts.folderOf(job);
  const print = (result: object, text: string): void =>
    void process.stdout.write(
      flags.json ? `${JSON.stringify({ output: job.output, parts: folder, ...result }, null, 2)}\n` : text,
    );
  if (flags.dryRun) {
    const tasks = parts.missingTasks(job);
    const script = batchScript(job, tasks, options);
    return print({ tasks, script }, script);
  }
  refuseIfRunning(job);
  if (parts.isUpToDate(job)) {
    print({ tasks: [], array_job: null, join_job: null }, '');
    return sayRemarks({ notes: [`${job.output} is up to date. To compute it afresh, remove it.`] }, flags);
  }

  const tasks = parts.missingTasks(job);
  const submission = await submit(job, tasks, options);
  const [joinId, arrayId] = [...submission.jobs].reverse();
  print(
    { tasks, array_job: arrayId ? Number(arrayId) : null, join_job: Number(joinId) },
    `Submitted ${arrayId ? `${counted(tasks.length, 'task')} as job ${arrayId}, and ` : ''}the join as job ${joinId}.\n`,
  );
  const notes = [
    tasks.length < job.tasks && `Reusing ${counted(job.tasks - tasks.length, 'finished part')}.`,
    parts.staleFolders(job).length > 0 && 'An earlier run had other input or options, so nothing of it is reused.',
    !flags.wait && `The outcome will be in ${folder}/join.log.`,
  ];
  sayRemarks({ notes: notes.filter((note) => note !== false) }, flags);
  if (flags.wait && !(await waitFor(job, submission, flags))) process.exitCode = 1;
}

export function register(program: Command): void {
  const command = program
    .command('slurm')
    .summary('run transform, trajectory or ppp as a Slurm job array, and join the parts')
    .description(
      'Submit a job array of shards, and a job that joins their parts into the file of -o. Run it again to redo only ' +
        'the parts that are missing. Other options before -- go to sbatch, such as --partition, --time and --mem.',
    )
    .usage('--tasks <n> -o <file> [options] [sbatch options] -- <command...>')
    .argument('[command...]', 'transform, trajectory or ppp, with its arguments')
    .requiredOption('--tasks <n>', 'how many parts to cut the job into', integerArgument(1, MOST_TASKS))
    .option('--max-running <n>', 'how many tasks may run at once', integerArgument(1, MOST_TASKS))
    .option('-W, --wait', "wait for the result, and end with the job's messages and exit code")
    .option('--dry-run', 'print the batch script, and submit nothing')
    // How the batch script calls the join.
    .addOption(new Option('--join <key>').hideHelp())
    .allowUnknownOption();
  addCommonOptions(command, [
    'slurm --tasks 4 -o out.csv --dry-run -- transform examples/nga-stations.csv --from G2296 --to ITRF2014',
    'slurm --tasks 50 -o network.jsonl --partition short --time 15 --wait -- trajectory tenv3/ --events steps.txt',
    'slurm --tasks 200 -o series.csv --mem 1G -- ppp rinex/ --products products/ --antex igs20.atx',
  ]).action(run);
}
