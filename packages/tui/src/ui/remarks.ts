// Errors, warnings and notes, in place.
import { counted } from '@trfkit/core-ts/words';
import { cut, dim, hanging, line, span, widthOf, type Line } from '../text/line.js';

export interface Remarks {
  errors?: readonly (string | undefined)[];
  warnings?: readonly string[];
  notes?: readonly string[];
}

/** The gravest first. If they need more than `height` lines, the last says how many are cut. */
export function remarkLines(
  { errors = [], warnings = [], notes = [] }: Remarks,
  width: number,
  height = Infinity,
): Line[] {
  const each = [
    ...errors.flatMap((text) => (text ? [hanging(span('error: ', 'error'), text, width)] : [])),
    ...warnings.map((text) => hanging(span('warning: ', 'warning'), text, width)),
    ...notes.map((text) => hanging(dim('note: '), text, width, 'dim')),
  ];
  const lines = each.flat();
  if (lines.length <= height) return lines;
  const shown = lines.slice(0, Math.max(height, 1));
  const unseen = each.filter(([first]) => !shown.includes(first)).length;
  const more = span(` ^O ${unseen > 0 ? counted(unseen, 'more', 'more') : 'more'}`, 'accent');
  return shown.with(-1, line(cut(shown.at(-1), width - widthOf(more)), more));
}
