import type { Vec3 } from '../geometry/vector.js';
import { indexAtOrBefore } from '../satellites/track.js';
import { SECONDS_PER_DAY } from '../time/calendar.js';

/** How a receiver was set up. */
export interface Site {
  station: string;
  /** The IGS model name, and the radome after a space if one is given. */
  antenna: string;
  antennaSerial: string;
  /** From the marker to the antenna's reference point. */
  eccentricityEnuM: Vec3;
}

/** One satellite at one epoch is a record. Each array has an entry a record, in order of time. */
export interface Observations {
  /** The midnight from which `timeS` counts, in GPS time. */
  dayMjd: number;
  /** By the receiver's clock. */
  timeS: Float64Array;
  prn: Uint8Array;
  code1M: Float64Array;
  code2M: Float64Array;
  phase1M: Float64Array;
  phase2M: Float64Array;
  /** 1 where the receiver says that a phase may have slipped since the satellite's last record. */
  lostLock: Uint8Array;
}

const COLUMNS = ['timeS', 'prn', 'code1M', 'code2M', 'phase1M', 'phase2M', 'lostLock'] as const;

export function allocateObservations(dayMjd: number, count: number): Observations {
  const doubles = (): Float64Array => new Float64Array(count);
  const ranges = { code1M: doubles(), code2M: doubles(), phase1M: doubles(), phase2M: doubles() };
  return { dayMjd, timeS: doubles(), prn: new Uint8Array(count), ...ranges, lostLock: new Uint8Array(count) };
}

export function copyObservations(source: Observations, target: Observations, at = 0): void {
  for (const column of COLUMNS) target[column].set(source[column], at);
}

/** A view of the records from `start` up to `end`. */
export function sliceObservations(observations: Observations, start: number, end: number): Observations {
  const views = COLUMNS.map((column) => [column, observations[column].subarray(start, end)]);
  return { ...observations, ...Object.fromEntries(views) };
}

/** The times of the first and the last record. */
function spanMjd({ dayMjd, timeS }: Observations): [startMjd: number, endMjd: number] {
  return [dayMjd + timeS[0] / SECONDS_PER_DAY, dayMjd + timeS[timeS.length - 1] / SECONDS_PER_DAY];
}

/** Joins the parts of a session in order of time. Where they overlap, the earlier part stands. */
export function joinObservations(parts: readonly Observations[]): Observations {
  if (parts.length === 1) return parts[0];
  const ordered = parts.toSorted((a, b) => spanMjd(a)[0] - spanMjd(b)[0]);
  const total = parts.reduce((sum, part) => sum + part.prn.length, 0);
  const whole = allocateObservations(ordered[0].dayMjd, total);
  let count = 0;
  for (const part of ordered) {
    const timeS = part.timeS.map((time) => time + (part.dayMjd - whole.dayMjd) * SECONDS_PER_DAY);
    const first = count === 0 ? 0 : timeS.findIndex((time) => time > whole.timeS[count - 1] + 1);
    if (first < 0) continue;
    copyObservations(sliceObservations({ ...part, timeS }, first, timeS.length), whole, count);
    count += timeS.length - first;
  }
  return sliceObservations(whole, 0, count);
}

/** A session may cross midnight and still give one position. A longer one is cut at each midnight. */
const LONGEST_SESSION_DAYS = 1.25;
/** A receiver whose clock runs free tags midnight a little early or late. */
const TAG_SLACK_S = 1;

/** Which day a time lies in, counted from the observations' own. */
export const dayOf = (timeS: number): number => Math.ceil((timeS + TAG_SLACK_S) / SECONDS_PER_DAY) - 1;

export function splitIntoDays(observations: Observations): Observations[] {
  const { timeS } = observations;
  const [startMjd, endMjd] = spanMjd(observations);
  const cuts = [0];
  for (let day = dayOf(timeS[0]); day < dayOf(timeS[timeS.length - 1]); day = dayOf(timeS[cuts[cuts.length - 1]])) {
    cuts.push(indexAtOrBefore(timeS, (day + 1) * SECONDS_PER_DAY - TAG_SLACK_S) + 1);
  }
  // Many files end with the next day's first epoch, which is no day of its own.
  const lastCut = cuts[cuts.length - 1];
  const end = lastCut > 0 && timeS[lastCut] === timeS[timeS.length - 1] ? (cuts.pop() as number) : timeS.length;
  if (endMjd - startMjd <= LONGEST_SESSION_DAYS) return [sliceObservations(observations, 0, end)];
  return cuts.map((cut, at) => sliceObservations(observations, cut, cuts[at + 1] ?? end));
}

/** The index of each epoch's first record, and then the number of records. */
export function epochStarts(timeS: Float64Array): Int32Array {
  const starts = new Int32Array(timeS.length + 1);
  let count = 1;
  for (let i = 1; i < timeS.length; i++) if (timeS[i] !== timeS[i - 1]) starts[count++] = i;
  starts[count] = timeS.length;
  return starts.subarray(0, count + 1);
}
