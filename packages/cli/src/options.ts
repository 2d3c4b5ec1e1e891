// Options that several commands share, so that each has one name, one meaning and one help text.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { EngineChoice } from '@trfkit/core-ts/engine/select';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { parseShard } from '@trfkit/core-ts/node/shard';
import { parseEpoch } from '@trfkit/core-ts/time/epoch';
import type { DateOrder } from '@trfkit/core-ts/time/written-date';

export interface CommonOptions {
  json?: boolean;
  output?: string;
  engine: EngineChoice;
  quiet?: boolean;
}

/** What settles a doubt about how a table is written. */
export interface TableFlags {
  encoding?: string;
  columns?: string;
  dateOrder?: DateOrder;
  angles?: 'packed';
}

/** Adds `--json`, `-o`, `--engine` and `--quiet`, and ends the help and each usage error with examples. */
export function addCommonOptions(command: Command, examples: string[], { json = true } = {}): Command {
  if (json) command.option('--json', 'print the result as JSON');
  return command
    .option('-o, --output <file>', 'write the result to a file, which is replaced only once all is written')
    .addOption(
      new Option('--engine <name>', 'where the numbers are computed').choices(['auto', 'wasm', 'ts']).default('auto'),
    )
    .option('-q, --quiet', 'print no notes, warnings or progress')
    .showHelpAfterError(`For example: trfkit ${examples[0]}\nSee \`trfkit ${command.name()} --help\` for more.`)
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  trfkit ${example}`).join('\n')}`);
}

export function addTableOptions(command: Command): Command {
  return command
    .option('--columns <list>', "a table's columns by position, such as station,lat,lon,h,epoch; _ skips one")
    .option('--encoding <name>', 'the text encoding, such as windows-1252 or shift_jis (default: detected)')
    .addOption(
      new Option('--date-order <order>', 'how to read dates such as 02/07/2024').choices(['dmy', 'mdy', 'ymd']),
    )
    .addOption(new Option('--angles <form>', 'packed: angles are written DD.MMSSsss').choices(['packed']));
}

/** Makes a parser's refusal a usage error that names the option. */
function optionParser<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof TrfkitError ? new InvalidArgumentError(error.reason) : error;
    }
  };
}

export const epochArgument = optionParser((text) => parseEpoch(text));

export function integerArgument(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function addParallelOptions(command: Command, defaultThreads = 'one a core'): Command {
  return command
    .option('--threads <n>', `how many threads work (default: ${defaultThreads})`, integerArgument(1, 256))
    .option(
      '--shard <i/n>',
      'do only part I of N; the parts, concatenated in order, equal the whole',
      optionParser(parseShard),
    );
}
