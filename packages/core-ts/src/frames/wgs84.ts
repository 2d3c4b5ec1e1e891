// Which realization of WGS 84 was in force when: Table 1 of the notice.
import { TrfkitError } from '../errors.js';
import { formatEpoch, parseEpoch } from '../time/epoch.js';
import { quoted } from '../words.js';
import table from './data/wgs84.json' with { type: 'json' };
import type { Frame } from './frame.js';
import { findFrame } from './registry.js';

/** A realization came into force on one date in NGA's precise orbits, and on another in the GPS broadcast message. */
export type Wgs84Source = 'precise' | 'broadcast';

/** A row of the notice's Table 1. Null where the notice gives nothing. */
export interface Wgs84Realization {
  frame: string;
  precise: string;
  broadcast: string | null;
  epoch: number | null;
  accuracy: string | null;
  source: string;
}

export const WGS84_REALIZATIONS: readonly Wgs84Realization[] = table;

export interface Wgs84Period {
  frame: Frame;
  startEpoch: number;
  /** What to tell the user when the start is not the notice's own. */
  caveat?: string;
}

/** Oldest first. */
export function wgs84Periods(source: Wgs84Source = 'precise'): Wgs84Period[] {
  if (source !== 'precise' && source !== 'broadcast') {
    throw new TrfkitError('bad_option', `--wgs84 takes precise or broadcast, not ${quoted(String(source))}.`);
  }
  return WGS84_REALIZATIONS.map((row, at) => ({
    frame: findFrame(row.frame),
    startEpoch: parseEpoch(row[source] ?? row.precise),
    caveat: row[source]
      ? undefined
      : `NGA's notice gives no broadcast date for ${row.frame}, so that of its precise orbits, ${row.precise}, is used. ` +
        `The broadcast message may have kept ${WGS84_REALIZATIONS[at - 1].frame} for a while; name the realization if you know it.`,
  }));
}

export function periodAt(periods: readonly Wgs84Period[], epoch: number): Wgs84Period {
  for (let at = periods.length - 1; at >= 0; at--) if (epoch >= periods[at].startEpoch) return periods[at];
  throw new TrfkitError(
    'bad_epoch',
    `WGS 84 began in 1987, so no realization was in force at ${formatEpoch(epoch)}. Check the epoch, or name a realization such as "WGS 84 (Transit)".`,
  );
}

export function realizationAt(epoch: number, source?: Wgs84Source): Frame {
  return periodAt(wgs84Periods(source), epoch).frame;
}
