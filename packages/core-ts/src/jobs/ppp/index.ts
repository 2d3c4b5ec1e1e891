import { TrfkitError } from '../../errors.js';
import type { TextFile } from '../../formats/text.js';
import { groupSessions } from './sessions.js';
import { sessionSolver } from './solver.js';
import { sourceOf, type PppOptions, type PppResult } from './types.js';

/**
 * Precise point positioning: one static position for each station-day of dual-frequency GPS observations.
 * The files are RINEX 2, 3 or 4, plain or Hatanaka-compressed; those of one station and day are joined.
 * A day that cannot be solved is listed in `failures` and does not stop the rest. If none can be, the first one's
 * error is thrown.
 */
export function ppp(observations: readonly TextFile[], { products, antex, blq, ...settings }: PppOptions): PppResult {
  if (!Array.isArray(observations) || observations.length === 0 || !Array.isArray(products) || !antex) {
    throw new TrfkitError(
      'bad_option',
      'Give an array of RINEX observation files, an array of products and an ANTEX file.',
    );
  }
  const solve = sessionSolver({ products: products.map(sourceOf), antex, blq }, settings);
  const results = groupSessions(observations.map(sourceOf)).map(solve);
  const [days, failures] = [results.flatMap((result) => result.days), results.flatMap((result) => result.failures)];
  if (days.length === 0) throw new TrfkitError(failures[0].code, failures[0].message);
  return { days, failures };
}
