// Files that are often given in place of a station file or a series, and that the table reader would only misdescribe.
import { TrfkitError } from '../errors.js';
import type { TextFile } from './text.js';

const KINDS: [RegExp, string][] = [
  [/^\s*#[a-d ][PV ] ?\d{4}[ \d]{9}.*\n##/, 'This is an SP3 orbit, which has no stations. See `trfkit orbits`.'],
  [
    /^.{60}(C?RINEX VERS|ANTEX VERS)/,
    'RINEX and ANTEX files hold no station positions. `trfkit ppp` computes them from RINEX observations.',
  ],
  [
    /^ *\w{4} +\w+ +\d{5}[MS]\d{3} +\d+:\d{3}:\d{5} +E +\d/m,
    'This is a post-seismic model, which has no positions. Give it to --psd.',
  ],
  [
    /^\w{4} +\d\d[A-Z]{3}\d\d +[12] /,
    "This is NGL's list of steps, which has no positions. Give it to --events of `trfkit trajectory`.",
  ],
  [/^\s*[{[]\s*["{[]/, 'This is JSON. Give a table, such as the CSV that trfkit prints without --json.'],
];

export function refuseOtherKinds({ name, text }: TextFile): void {
  const start = text.slice(0, 2000);
  const found = KINDS.find(([pattern]) => pattern.test(start));
  if (found) throw new TrfkitError('bad_format', found[1], { file: name });
}
