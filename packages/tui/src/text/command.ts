// The command line that does what a screen shows.
import { optionName, shellQuoted, UNPRINTABLE } from '@trfkit/core-ts/words';
import { widthOf } from './line.js';

/** Quoted for a POSIX shell, in pieces between which a line may break. */
export type Command = string[];

/** A control character may not be shown, so it is spelled out, in a form that bash, zsh and POSIX 2024 read. */
export function word(text: string): string {
  if (!text.match(UNPRINTABLE)) return shellQuoted(text);
  const octal = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `$'${text.replace(/[\\']/g, '\\$&').replace(UNPRINTABLE, octal)}'`;
}

/** Flags are named as the library's options. One that is empty or false is left out. */
export function trfkit(
  name: string,
  operands: readonly string[],
  flags: Record<string, string | boolean | undefined> = {},
): Command {
  const options = Object.entries(flags).flatMap(([key, value]) => {
    const flag = key === 'output' ? '-o' : `--${optionName(key)}`;
    return !value ? [] : value === true ? flag : `${flag} ${word(value)}`;
  });
  return [`trfkit ${name}`, ...operands.map(word), ...options];
}

/** Rows that a shell joins again. A piece that is too long for a row is left whole. */
export function commandRows(command: Command, width: number): string[] {
  const rows: string[] = [];
  command.forEach((piece, at) => {
    const joined = `${rows.at(-1)} ${piece}`;
    if (at > 0 && widthOf(joined) <= width - (at < command.length - 1 ? 2 : 0)) rows[rows.length - 1] = joined;
    else rows.push(piece);
  });
  return rows.map((row, at) => (at < rows.length - 1 ? `${row} \\` : row));
}
