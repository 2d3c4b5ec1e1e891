// What the user sees on standard error: notes, warnings and errors.
import { printable } from '@trfkit/core-ts/words';

const COLOURS = { note: 36, warning: 33, error: 31 };
/** Back to the first column, and erase a progress bar that may stand there. */
export const CLEAR_LINE = '\r\x1b[K';

export function say(kind: keyof typeof COLOURS, message: string): void {
  const { isTTY } = process.stderr;
  const label = isTTY && !process.env.NO_COLOR ? `\x1b[${COLOURS[kind]}m${kind}:\x1b[0m` : `${kind}:`;
  process.stderr.write(`${isTTY ? CLEAR_LINE : ''}${label} ${message.split('\n').map(printable).join('\n')}\n`);
}

export interface Remarks {
  notes?: readonly string[];
  warnings?: readonly string[];
}

export function sayRemarks({ notes = [], warnings = [] }: Remarks, { quiet }: { quiet?: boolean }): void {
  if (quiet) return;
  for (const note of notes) say('note', note);
  for (const warning of warnings) say('warning', warning);
}
