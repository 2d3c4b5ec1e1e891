// Dates and numbers as SINEX, and the ITRF tables that borrow from it, write them.
import { TrfkitError } from '../../errors.js';
import { daysInYear, epochFromDayOfYear, epochFromMjd, mjdFromDate, SECONDS_PER_DAY } from '../../time/calendar.js';
import { isPossibleEpoch } from '../../time/epoch.js';
import { quoted } from '../../words.js';

const OPEN_DATE = '00:000:00000';

/** `YY:DDD:SSSSS` as a decimal year; undefined for 00:000:00000, an open end. Years to 50 are in this century. */
export function readSinexDate(text: string): number | undefined {
  const [written, day, seconds] = /^(\d\d|\d{4}):(\d{3}):(\d{5})$/.exec(text.trim())?.slice(1).map(Number) ?? [NaN];
  if (written === 0 && day === 0) return undefined;
  const year = written >= 100 ? written : written + (written <= 50 ? 2000 : 1900);
  // Day 0 of a year is in use, for its start.
  if (!(isPossibleEpoch(year) && day <= 366 && seconds <= SECONDS_PER_DAY)) {
    throw new TrfkitError('bad_epoch', `${quoted(text.trim())} is not a date of the form YY:DDD:SSSSS. Correct it.`);
  }
  return epochFromMjd(mjdFromDate(year, 1, Math.max(day, 1), seconds));
}

export function sinexDate(epoch: number | undefined): string {
  if (epoch === undefined) return OPEN_DATE;
  const year = Math.floor(epoch);
  const seconds = Math.round((epoch - year) * daysInYear(year) * SECONDS_PER_DAY);
  const day = Math.floor(seconds / SECONDS_PER_DAY) + 1;
  if (day > daysInYear(year)) return sinexDate(epochFromDayOfYear(year + 1, 1));
  if (!(year > 1950 && year <= 2050)) {
    throw new TrfkitError('bad_epoch', `SINEX dates run from 1951 to 2050, so it cannot hold ${year}. Use a table.`);
  }
  const padded = (value: number, width: number): string => String(value).padStart(width, '0');
  return `${padded(year % 100, 2)}:${padded(day, 3)}:${padded(seconds % SECONDS_PER_DAY, 5)}`;
}

/** A Fortran real, whose exponent may be marked with D. */
export function readReal(text: string | undefined = ''): number {
  let value = /^[-+.\d][-+.\dDEde]*$/.test(text) ? Number(text) : NaN;
  if (Number.isNaN(value) && /^[-+.\d]+d[-+]?\d+$/i.test(text)) value = Number(text.replace(/d/i, 'e'));
  if (Number.isFinite(value)) return value;
  const cause = text === '' ? 'A number is missing' : `${quoted(text)} is not a number`;
  throw new TrfkitError('bad_format', `${cause}. Correct the line, or fetch the file again.`);
}

/** Scientific notation with a two-digit exponent, in a field of 21 characters or, for a sigma, of 11. */
export function sinexReal(value: number, width: 21 | 11 = 21): string {
  const text = (Math.abs(value) < 1e-99 ? 0 : value).toExponential(width === 21 ? 14 : 5);
  return text
    .replace(/e([-+])(\d)$/, (_, sign: string, digit: string) => `E${sign}0${digit}`)
    .toUpperCase()
    .padStart(width);
}
