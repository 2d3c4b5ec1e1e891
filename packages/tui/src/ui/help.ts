import { bold, hanging, line, padded, span, type Line } from '../text/line.js';
import type { Hint } from './keys.js';

export interface Help {
  about: string;
  keys: Hint[];
}

const EVERYWHERE: Hint[] = [
  ['Tab Shift-Tab', 'the next or the previous screen; also Alt-1 to Alt-6'],
  ['↑ ↓ PgDn', 'move between the fields, and on into the results'],
  ['typing', 'replaces a field or searches its list; ← → edit in place'],
  ['Enter', "opens a field's list"],
  ['Ctrl-U', 'clears a field'],
  ['Esc', 'cancels work, or goes back to the first field'],
  ['Ctrl-O', 'shows the whole command, and every warning and note'],
  ['Ctrl-R', 'reads the files again'],
  ['Ctrl-Y', 'copies the command'],
  ['Ctrl-C', 'leaves'],
];

export function helpLines(name: string, { about, keys }: Help, width: number): Line[] {
  const listed = (hints: Hint[]): Line[] =>
    hints.flatMap(([key, action]) => hanging(padded(span(`  ${key}`, 'accent'), 17), action, width));
  return [
    ...hanging(bold(`${name}  `), about, width),
    ...listed(keys),
    [],
    line(bold('Everywhere')),
    ...listed(EVERYWHERE),
    ...hanging('', 'A message that names a flag, such as --to-epoch, means the field of that name.', width, 'dim'),
  ];
}
