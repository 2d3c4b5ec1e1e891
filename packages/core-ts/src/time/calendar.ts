// An epoch is a decimal year: the year plus the elapsed fraction of its 365 or 366 days.
// Time scales are not told apart: the 18 s between GPS time and UTC move a point by under 0.0001 mm.

export const SECONDS_PER_DAY = 86_400;
export const DAYS_PER_YEAR = 365.25;
export const MS_PER_DAY = 86_400_000;
const MJD_OF_1970 = 40_587;
/** 6 January 1980, the first day of GPS week 0. */
const MJD_OF_GPS_START = 44_244;

/** Modified Julian Date of a Gregorian date. Months and days count from 1, and may overflow. */
export function mjdFromDate(year: number, month: number, day: number, secondsOfDay = 0): number {
  return Date.UTC(year, month - 1, day) / MS_PER_DAY + MJD_OF_1970 + secondsOfDay / SECONDS_PER_DAY;
}

export function mjdFromGps(week: number, secondsOfWeek: number): number {
  return MJD_OF_GPS_START + 7 * week + secondsOfWeek / SECONDS_PER_DAY;
}

export function daysInYear(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

export function daysInMonth(year: number, month: number): number {
  return mjdFromDate(year, month + 1, 1) - mjdFromDate(year, month, 1);
}

/** Days count from 1. */
export function epochFromDayOfYear(year: number, dayOfYear: number, secondsOfDay = 0): number {
  return year + (dayOfYear - 1 + secondsOfDay / SECONDS_PER_DAY) / daysInYear(year);
}

export function epochFromMjd(mjd: number): number {
  const year = new Date((mjd - MJD_OF_1970) * MS_PER_DAY).getUTCFullYear();
  return year + (mjd - mjdFromDate(year, 1, 1)) / daysInYear(year);
}

export function mjdFromEpoch(epoch: number): number {
  const year = Math.floor(epoch);
  return mjdFromDate(year, 1, 1) + (epoch - year) * daysInYear(year);
}

/** `2024-07-01T12:00:00Z`, to the nearest second. */
export function isoTimeFromMjd(mjd: number): string {
  const seconds = Math.round((mjd - MJD_OF_1970) * SECONDS_PER_DAY);
  return `${new Date(seconds * 1000).toISOString().slice(0, 19)}Z`;
}

/** `2024-07-01`. */
export function isoDateFromMjd(mjd: number): string {
  return isoTimeFromMjd(mjd).slice(0, 10);
}

/** A two-digit year as GNSS formats mean it: 80 to 99 are 1980 to 1999. Longer years pass through. */
export function fullYear(year: number): number {
  return year >= 100 ? year : year + (year >= 80 ? 1900 : 2000);
}
