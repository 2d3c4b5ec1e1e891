// What may come next on a command line, read from the commands' own definitions.
import type { Argument, Command, Option } from 'commander';
import { PLATES } from '@trfkit/core-ts/frames/plates';
import { frames } from '@trfkit/core-ts/jobs/frames';
import type { TypedLine } from './words.js';

export interface Choice {
  value: string;
  description?: string;
}

export interface Suggestions {
  choices: Choice[];
  /** Whether a file's name will do too. The shell finds those. */
  files: boolean;
  /** What stands before the value in the same word, as in `--from=`. */
  lead: string;
}

type Offer = Partial<Suggestions>;

const plain = (...values: string[]): Choice[] => values.map((value) => ({ value }));

function frameChoices(): Choice[] {
  const named = frames().frames.flatMap(({ name, area, wgs84 }) => {
    const week = wgs84 && /G\d+/.exec(name)?.[0];
    return [{ value: name, description: area.name }, ...(week ? [{ value: week, description: name }] : [])];
  });
  return [{ value: 'WGS84', description: "the realization in force on each point's date" }, ...named];
}

function optionValues({ flags, long, argChoices }: Option): Offer {
  if (argChoices) return { choices: plain(...argChoices) };
  if (flags.endsWith('<frame>')) return { choices: frameChoices() };
  if (flags.endsWith('<set>')) return { choices: plain('G2139', 'G2296'), files: true };
  if (long === '--plate') return { choices: PLATES.map(({ code, name }) => ({ value: code, description: name })) };
  if (long?.endsWith('-coords')) return { choices: plain('xyz', 'geodetic') };
  return { files: /<(file|path|folder|dir)/.test(flags) };
}

function argumentValues(command: Command, argument: Argument | undefined): Offer {
  if (argument?.argChoices) return { choices: plain(...argument.argChoices) };
  if (argument && command.name() === 'frames') return { choices: frameChoices() };
  return { files: argument !== undefined };
}

function offer(program: Command, { words, partial }: TypedLine): Offer {
  const commands = program.commands.map((one) => ({
    value: one.name(),
    description: one.summary() || one.description(),
  }));
  const [, name, ...rest] = words;
  if (name === 'help') return { choices: rest.length === 0 ? commands : [] };
  const command = name === undefined ? program : program.commands.find((one) => one.name() === name);
  if (!command) return {};
  const options = command.createHelp().visibleOptions(command);
  const takingValue = (flag: string): Option | undefined =>
    options.find(({ long, short, required }) => required && (flag === long || flag === short));

  let pending: Option | undefined;
  let position = 0;
  for (const word of rest) {
    if (/^-./.test(word)) pending = takingValue(word);
    else if (!pending) position++;
    else if (!pending.variadic) pending = undefined;
  }
  const [lead, flag = ''] = /^(--[\w-]+)=/.exec(partial) ?? [];
  const joined = takingValue(flag);
  if (joined) return { ...optionValues(joined), lead };
  if (partial.startsWith('-')) {
    return { choices: options.map(({ long, flags, description }) => ({ value: long ?? flags, description })) };
  }
  if (pending) return optionValues(pending);
  if (command === program) return { choices: commands };
  const expected = command.registeredArguments;
  return argumentValues(command, expected[position] ?? expected.find(({ variadic }) => variadic));
}

/** The choices that start with what is typed, in any letter case. */
export function suggest(program: Command, line: TypedLine): Suggestions {
  const { choices = [], files = false, lead = '' } = offer(program, line);
  const typed = line.partial.slice(lead.length).toLowerCase();
  return { choices: choices.filter(({ value }) => value.toLowerCase().startsWith(typed)), files, lead };
}
