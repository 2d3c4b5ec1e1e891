import { TrfkitError } from '../../errors.js';
import { readObservationHeader } from '../../formats/rinex-observation/index.js';
import { norm, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Source } from './types.js';

interface Session<S> {
  sources: S[];
  startsMjd: number[];
  positionM?: Vec3;
}

/** Two marks that bear one name, such as a receiver's default, are told apart by their headers' positions. */
const SAME_PLACE_M = 200;
/** A first time tag just before midnight belongs to the day after. */
const SLACK_DAYS = 1e-5;

function headerOf(source: Source): ReturnType<typeof readObservationHeader> | undefined {
  try {
    return readObservationHeader(source.head());
  } catch (error) {
    // The file stands alone, and its fault is told when it is solved.
    if (error instanceof TrfkitError) return undefined;
    throw error;
  }
}

/**
 * Groups the files of one station, one set-up and one day, such as hourly files, in the order of their first files.
 * Files that start at the same time are not parts of one session, and each gives its own row.
 * `byDay` puts the sessions in order of date, in which each day's products are read only once.
 */
export function groupSessions<S extends Source>(sources: readonly S[], { byDay = false } = {}): S[][] {
  if (sources.length === 1) return [[...sources]];
  const sessions: Session<S>[] = [];
  const byKey = new Map<string, Session<S>[]>();
  for (const source of sources) {
    const header = headerOf(source);
    if (header?.startMjd === undefined) {
      sessions.push({ sources: [source], startsMjd: [] });
      continue;
    }
    const { station, antenna, eccentricityEnuM, startMjd, approximatePositionM: positionM } = header;
    const key = JSON.stringify([station, antenna, eccentricityEnuM, Math.floor(startMjd + SLACK_DAYS)]);
    const alike = byKey.get(key) ?? [];
    let session = alike.find(
      (other) =>
        !other.startsMjd.includes(startMjd) &&
        !(positionM && other.positionM && norm(subtract(positionM, other.positionM)) > SAME_PLACE_M),
    );
    if (!session) {
      sessions.push((session = { sources: [], startsMjd: [], positionM }));
      byKey.set(key, [...alike, session]);
    }
    session.sources.push(source);
    session.startsMjd.push(startMjd);
  }
  const dayOf = ({ startsMjd }: Session<S>): number => Math.floor((startsMjd[0] ?? 0) + SLACK_DAYS);
  if (byDay) sessions.sort((a, b) => dayOf(a) - dayOf(b));
  return sessions.map((session) => session.sources);
}
