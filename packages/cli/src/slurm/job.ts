// The command after `--`: checked, and known by a key that changes with anything that could change its result.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { fileError } from '@trfkit/core-ts/node/file-error';
import { isStdin } from '@trfkit/core-ts/node/input';
import { openFile } from '@trfkit/core-ts/node/open-file';
import { listed, quoted } from '@trfkit/core-ts/words';

declare const TRFKIT_VERSION: string;

/** The commands that have `--shard`, and those of their options that name input. */
const COMMANDS = {
  transform: { load: () => import('../commands/transform.js'), files: ['helmert', 'velocities', 'plates'] },
  trajectory: { load: () => import('../commands/trajectory.js'), files: ['events'] },
  ppp: { load: () => import('../commands/ppp.js'), files: ['products', 'antex', 'blq'] },
};

const REFUSED_OPTIONS = {
  output: 'Put -o before --, where it names the joined result.',
  shard: 'Leave out --shard: --tasks sets it for each task.',
  report: 'Leave out --report: every task would write over it. Make reports in a separate run.',
};

const TRIAL_BYTES = 2 ** 16;
const MOST_SHARDS = 999_999_999;

export interface Job {
  command: keyof typeof COMMANDS;
  args: string[];
  /** The files and folders that it reads, the main one first. */
  inputs: string[];
  tasks: number;
  /** An absolute path. */
  output: string;
  key: string;
  isParquet: boolean;
}

/** How a task starts this same trfkit. */
export const launcher = (): [node: string, cli: string] => [process.execPath, realpathSync(process.argv[1])];

/** Parses the arguments as the command itself would, without running it. */
async function inputsOf(name: Job['command'], args: string[]): Promise<string[]> {
  const program = new Command('trfkit').exitOverride();
  (await COMMANDS[name].load()).register(program);
  const [command] = program.commands;
  command.action(() => undefined).parse(args, { from: 'user' });
  const options = command.opts<Record<string, string | string[] | undefined>>();
  for (const [option, cure] of Object.entries(REFUSED_OPTIONS))
    if (options[option] !== undefined) throw new TrfkitError('bad_option', cure);
  return [
    ...(command.args.length > 0 ? command.args : ['-']),
    ...COMMANDS[name].files.flatMap((key) => options[key] ?? []),
  ];
}

/**
 * Names, sizes and times stand for the content, which may be terabytes. The time of the last change of status shows a
 * rewrite that kept the time of modification. Hidden files are skipped, as the commands skip them.
 */
function* stamps(path: string, output: string, seen = new Set<string>()): Generator<string> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  const real = realpathSync(path);
  if (output === real || output.startsWith(real + sep)) {
    const reason = `The result would ${output === real ? 'replace' : 'lie in'} this input, which the tasks read. Give -o another place.`;
    throw new TrfkitError('bad_option', reason, { file: path });
  }
  if (!stats.isDirectory())
    yield JSON.stringify([path, stats.size, Math.floor(stats.mtimeMs), Math.floor(stats.ctimeMs)]);
  else if (!seen.has(real)) {
    seen.add(real);
    for (const name of readdirSync(path).sort())
      if (!name.startsWith('.')) yield* stamps(join(path, name), output, seen);
  }
}

function checkShared(path: string): void {
  const stats = isStdin(path) || /^\/dev\/(stdin$|fd\/)/.test(path) ? undefined : statSync(path);
  if (stats?.isFile() || stats?.isDirectory()) return;
  throw new TrfkitError(
    'bad_option',
    'Tasks cannot share standard input or a pipe. Name files that every node can read.',
  );
}

function outputPath(path: string): string {
  try {
    const stats = isStdin(path) ? undefined : statSync(path, { throwIfNoEntry: false });
    if (isStdin(path) || (stats && !stats.isFile()))
      throw new TrfkitError(
        'bad_option',
        'The result is written later, on another machine. Give -o the name of a file.',
      );
    return join(realpathSync(dirname(resolve(path))), basename(path));
  } catch (error) {
    throw fileError(error, path, 'write');
  }
}

function startsAsParquet(path: string): boolean {
  const file = openFile(path);
  const magic = file && String.fromCharCode(...file.read(0, 4));
  file?.close();
  return magic === 'PAR1';
}

/** `cwd` is the working folder by the name that it had at submission. */
export async function describeJob(
  [name = '', ...args]: string[],
  tasks: number,
  path: string,
  cwd: string,
): Promise<Job> {
  if (!Object.hasOwn(COMMANDS, name)) {
    const choices = listed(Object.keys(COMMANDS), 'or');
    throw new TrfkitError(
      'bad_option',
      `${name ? `${quoted(name)} cannot be split into tasks. ` : ''}After --, give ${choices} with its arguments.`,
    );
  }
  const command = name as Job['command'];
  const inputs = await inputsOf(command, args);
  const output = outputPath(path);
  const hash = createHash('sha256').update(JSON.stringify([TRFKIT_VERSION, cwd, tasks, command, args]));
  for (const input of inputs) {
    try {
      checkShared(input);
      for (const stamp of stamps(input, output)) hash.update(stamp);
    } catch (error) {
      throw fileError(error, input, 'read');
    }
  }
  const isParquet = command === 'transform' && startsAsParquet(inputs[0]);
  return { command, args, inputs, tasks, output, key: hash.digest('hex').slice(0, 16), isParquet };
}

/**
 * Runs a tiny shard here, so that a wrong frame or a file that cannot be split is told now, and not by every task
 * after a night in the queue. Returns the messages and exit code of a run that gave no result.
 */
export function trialFailure({ command, args, inputs, output }: Job): { messages: string; status: number } | undefined {
  const count = command === 'transform' ? Math.ceil((statSync(inputs[0]).size + 1) / TRIAL_BYTES) : MOST_SHARDS;
  const folder = mkdtempSync(join(tmpdir(), 'trfkit-'));
  try {
    const result = join(folder, basename(output));
    const [node, cli] = launcher();
    const { stderr, status } = spawnSync(node, [cli, command, '-q', '--shard', `1/${count}`, '-o', result, ...args], {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    return existsSync(result) ? undefined : { messages: stderr, status: status || 1 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
