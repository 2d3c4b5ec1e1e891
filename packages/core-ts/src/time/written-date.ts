// Dates as people and spreadsheets write them: 2024/7/1, 01.07.2024, 1 Jul 2024, July 1st, 2024 3:04 PM.
import { TrfkitError } from '../errors.js';
import { quoted } from '../words.js';
import { fullYear } from './calendar.js';

/** The order of day, month and year in a date of digits alone. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface WrittenDate {
  year: number;
  month: number;
  day: number;
  /** In UTC, so a time zone can put it outside 0 to 86400. */
  secondsOfDay: number;
}

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

/** How the months begin in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTH_STARTS = [
  /^(j[aä]n|ene|gen)/,
  /^f[eé][bv]/,
  /^(m[aä]r|mrz|mrt|maa)/,
  /^a[pvb]r/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^o[cktu]t/,
  /^nov/,
  /^d[eéi][cz]/,
];

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const CLOCK =
  /(?:T|,?\s+|_)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]\.?m\.?)?\s*(?:Z|UTC?|GMT|GPST?)?\s*(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)?Z?)?$/;
const THREE_PARTS =
  /^(\d{1,4}|\p{L}{3,})(?:st|nd|rd|th)?([-/., 年]+)(\d{1,2}|[^\P{L}月]{3,})(?:st|nd|rd|th)?[-/., 月]+(\d{1,4})[.日]?$/u;

/** Splits off the time of day. Its seconds are NaN when no clock shows it. */
export function splitClock(text: string): { date: string; clock: string; secondsOfDay: number } {
  const match = CLOCK.exec(text);
  if (!match) return { date: text, clock: '', secondsOfDay: 0 };
  const [clock, hours, minutes, seconds = '0', half, zoneSign, zoneHours = 0, zoneMinutes = 0] = match;
  const hour = half ? (Number(hours) % 12) + (/^p/i.test(half) ? 12 : 0) : Number(hours);
  const second = Number(seconds.replace(',', '.'));
  const zoneS = (zoneSign === '-' ? -1 : 1) * (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60);
  const exists = hour <= 24 && Number(minutes) < 60 && second < 61;
  const secondsOfDay = exists ? hour * 3600 + Number(minutes) * 60 + second - zoneS : NaN;
  return { date: text.slice(0, match.index), clock, secondsOfDay };
}

function threeParts(date: string): RegExpExecArray | null {
  return THREE_PARTS.exec(date.replace(WEEKDAY, '').replaceAll(' de ', ' '));
}

/** The orders in which a date of digits could be read. Undefined for any other text. */
export function possibleOrders(text: string): DateOrder[] | undefined {
  const parts = text.length > 80 ? null : threeParts(splitClock(text.trim()).date);
  if (!parts || !/^\d+$/.test(parts[1] + parts[3])) return undefined;
  if (parts[1].length > 2) return ['ymd'];
  const [first, second, third] = [parts[1], parts[3], parts[4]].map(Number);
  const orders: DateOrder[] = [];
  if (first <= 31 && second <= 12) orders.push('dmy');
  // Nobody writes the month first with dots, nor the year first in two digits without dashes.
  if (first <= 12 && second <= 31 && !(parts[2].startsWith('.') && second <= 12)) orders.push('mdy');
  if (parts[4].length <= 2 && second <= 12 && third <= 31 && (parts[2] === '-' || first > 31)) orders.push('ymd');
  return orders;
}

/** Undefined when the text has no date's shape. The day and month are not checked against the calendar. */
export function readWrittenDate(text: string, order?: DateOrder): WrittenDate | undefined {
  if (text.length > 80) return undefined;
  const compact = COMPACT.exec(text);
  if (compact) {
    const [year, month, day, hour, minute, second] = compact.slice(1).map((part) => Number(part ?? 0));
    return { year, month, day, secondsOfDay: hour * 3600 + minute * 60 + second };
  }
  const { date, secondsOfDay } = splitClock(text);
  const parts = threeParts(date);
  if (!parts || Number.isNaN(secondsOfDay)) return undefined;
  const fields = [parts[1], parts[3], parts[4]];
  const named = fields.findIndex((field) => !/^\d/.test(field));
  const values = fields.map((field, at) =>
    at === named ? MONTH_STARTS.findIndex((start) => start.test(field.toLowerCase())) + 1 : Number(field),
  );
  if (values.some(Number.isNaN) || values[named] === 0) return undefined;

  let reading: DateOrder;
  if (named === 0) reading = 'mdy';
  else if (fields[0].length > 2) reading = 'ymd';
  else if (named === 1) reading = order === 'ymd' && fields[2].length <= 2 ? 'ymd' : 'dmy';
  else reading = order ?? onlyOrder(text, values);
  const part = (letter: string): number => values[reading.indexOf(letter)];
  return { year: fullYear(part('y')), month: part('m'), day: part('d'), secondsOfDay };
}

function onlyOrder(text: string, [first, second]: number[]): DateOrder {
  const orders = possibleOrders(text) ?? [];
  if (orders.length < 2 || (first === second && !orders.includes('ymd'))) return orders[0] ?? 'dmy';
  throw new TrfkitError(
    'ambiguous_input',
    `The date ${quoted(text)} can be read with the day or the month first, which are months apart. ` +
      `Write it as year-month-day, or for a file add ${orders.map((order) => `--date-order ${order}`).join(' or ')}.`,
  );
}
