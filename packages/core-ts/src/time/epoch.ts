import { TrfkitError } from '../errors.js';
import { quoted } from '../words.js';
import { daysInMonth, daysInYear, epochFromDayOfYear, epochFromMjd, mjdFromGps, SECONDS_PER_DAY } from './calendar.js';
import { readWrittenDate, type DateOrder } from './written-date.js';

/** A decimal year, a `Date`, or text: `2024.5`, `2024-07-01`, `2024-07-01T12:00:00Z`, `2024:183`, `gps:2296:0`, `mjd:60492`. */
export type EpochInput = number | string | Date;

/** Outside these years a number is far more likely a slip (an MJD, a two-digit year) than an epoch. */
export const FIRST_EPOCH = 1900;
export const LAST_EPOCH = 2100;

const FORMS = 'Write it as 2024.5, 2024-07-01, 2024-07-01T12:00:00Z, 2024:183, gps:2296:0 or mjd:60492.';

export function isPossibleEpoch(epoch: number): boolean {
  return epoch >= FIRST_EPOCH && epoch <= LAST_EPOCH;
}

/**
 * The decimal year of an epoch in any accepted form. A date without a time means the start of that day.
 * `dateOrder` settles dates such as 02/07/2024, which are refused without it.
 */
export function parseEpoch(input: EpochInput, dateOrder?: DateOrder): number {
  const epoch =
    typeof input === 'number'
      ? input
      : readEpoch(input instanceof Date ? (input.toJSON() ?? '') : String(input), dateOrder);
  if (isPossibleEpoch(epoch)) return epoch;
  const shown = quoted(String(input));
  if (Number.isNaN(epoch)) throw new TrfkitError('bad_epoch', `${shown} is not a date or a decimal year. ${FORMS}`);
  const cure = epoch > 15_020 && epoch < 88_069 ? `If it is a Modified Julian Date, write mjd:${epoch}.` : FORMS;
  throw new TrfkitError(
    'bad_epoch',
    `The epoch ${shown} is outside the years ${FIRST_EPOCH} to ${LAST_EPOCH}. ${cure}`,
  );
}

/** `2024.0`, `2024.4973`: four decimals are 53 minutes, in which no plate moves 0.02 mm. */
export function formatEpoch(epoch: number, decimals = 4): string {
  return epoch.toFixed(decimals).replace(/(\.\d+?)0+$/, '$1');
}

function readEpoch(input: string, dateOrder?: DateOrder): number {
  const text = input.trim();
  if (/^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(text) && !/^(19|20)\d{6}$/.test(text)) return Number(text);

  let match = /^mjd[: ]\s*(\d{1,6}(?:\.\d+)?)$/i.exec(text);
  if (match) return epochFromMjd(Number(match[1]));

  // The last field is the day of the week, as in IGS file names, or the second of the week when 7 or more.
  match = /^gps:(\d{1,4})(?::(\d+(?:\.\d+)?))?$/i.exec(text);
  if (match) {
    const within = Number(match[2] ?? 0);
    const seconds = within < 7 ? within * SECONDS_PER_DAY : within;
    return seconds < 7 * SECONDS_PER_DAY ? epochFromMjd(mjdFromGps(Number(match[1]), seconds)) : NaN;
  }

  match = /^(\d{4})(?::(\d{1,3})(?::(\d{1,5}))?|-(\d{3}))$/.exec(text);
  if (match) {
    const [year, day, seconds] = [match[1], match[2] ?? match[4], match[3] ?? 0].map(Number);
    const exists = day >= 1 && day <= daysInYear(year) && seconds <= SECONDS_PER_DAY;
    return exists ? epochFromDayOfYear(year, day, seconds) : NaN;
  }

  const date = readWrittenDate(text, dateOrder);
  if (!date) return NaN;
  const { year, month, day, secondsOfDay } = date;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) {
    throw new TrfkitError('bad_epoch', `The date ${quoted(text)} is not in the calendar. Check its day and month.`);
  }
  let dayOfYear = day;
  for (let earlier = 1; earlier < month; earlier++) dayOfYear += daysInMonth(year, earlier);
  return epochFromDayOfYear(year, dayOfYear, secondsOfDay);
}
