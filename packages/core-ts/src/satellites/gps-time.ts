// The satellite side counts time in GPS seconds since 6 January 1980. A double resolves these to 0.24 µs, in which a
// satellite moves 1 mm, so functions that need more take a small offset apart from the time tag.
import { epochFromMjd, isoTimeFromMjd, mjdFromDate, mjdFromGps, SECONDS_PER_DAY } from '../time/calendar.js';

export const SECONDS_PER_WEEK = 7 * SECONDS_PER_DAY;
const FIRST_MJD = mjdFromGps(0, 0);

/** Exact for whole seconds. Months and days count from 1. */
export function gpsSecondsFromDate(year: number, month: number, day: number, secondsOfDay = 0): number {
  return (mjdFromDate(year, month, day) - FIRST_MJD) * SECONDS_PER_DAY + secondsOfDay;
}

export const gpsSecondsFromMjd = (mjd: number): number => (mjd - FIRST_MJD) * SECONDS_PER_DAY;
export const mjdFromGpsSeconds = (timeS: number): number => mjdFromGps(0, timeS);
export const epochFromGpsSeconds = (timeS: number): number => epochFromMjd(mjdFromGpsSeconds(timeS));

/** `2024-07-01T12:00:00`, without the Z that would claim UTC. */
export const formatGpsTime = (timeS: number): string => isoTimeFromMjd(mjdFromGpsSeconds(timeS)).slice(0, -1);

/** The months that began with UTC one more second behind GPS time (IERS Bulletin C). */
const LEAP_TIMES_S = [
  198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601,
  200901, 201207, 201507, 201701,
].map((month) => gpsSecondsFromDate(Math.floor(month / 100), month % 100, 1));

/** GPS time minus UTC, at a UTC reading. */
export function leapSeconds(timeS: number): number {
  return LEAP_TIMES_S.findLastIndex((leapS) => leapS <= timeS) + 1;
}

/** What to add to a reading in a time system, named as in SP3 and RINEX, to get GPS time. Undefined if it is unknown. */
export function secondsToGpsTime(timeSystem: string, readingS: number): number | undefined {
  if (['GPS', 'GAL', 'QZS', 'IRN'].includes(timeSystem)) return 0;
  if (timeSystem === 'BDT' || timeSystem === 'BDS') return 14;
  if (timeSystem === 'TAI') return -19;
  // These formats write GLONASS time as UTC, without Moscow's three hours.
  return timeSystem === 'UTC' || timeSystem === 'GLO' ? leapSeconds(readingS) : undefined;
}
