// The line that opens each epoch, and the events that may stand in an epoch's place.
import { daysInMonth, fullYear, mjdFromDate } from '../../time/calendar.js';
import { quoted } from '../../words.js';
import type { Cursor } from './cursor.js';
import { labelOf, readHeaderLine, type ObservationHeader } from './header.js';

export interface EpochLine {
  flag: number;
  /** Of satellites, or of an event's lines. */
  count: number;
  dayMjd: number;
  secondsOfDay: number;
}

export const POWER_FAILURE = 1;
const START_MOVING = 2;
/** An epoch of this kind repeats records to tell of slips, which are found anyway. */
export const SLIP_RECORDS = 6;

export const isEvent = ({ flag }: EpochLine): boolean => flag > POWER_FAILURE && flag < SLIP_RECORDS;

const TIME = String.raw` ([ \d]\d) ([ \d]\d) ([ \d]\d) ([ \d]\d)([ \d.]{11})`;
const TAIL = String.raw`  ([0-6 ])([ \d]{2}\d)`;
// An event may leave its time blank.
const VERSION_2 = new RegExp(String.raw`^(?:[ &]([ \d]\d)${TIME}|[ &] {25})${TAIL}`);
const VERSION_3 = new RegExp(String.raw`^>(?: (\d{4})${TIME}| {28})${TAIL}`);
/** Some converters stray from the columns. */
const SPACED = /^> *(\d{4}) +(\d\d?) +(\d\d?) +(\d\d?) +(\d\d?) +(\d\d?\.\d*) +([016]) +(\d{1,3})(?!\S)/;

export function readEpochLine(line: string, { version }: ObservationHeader, cursor: Cursor): EpochLine {
  const match = version < 3 ? VERSION_2.exec(line) : (VERSION_3.exec(line) ?? SPACED.exec(line));
  if (match) {
    const [year, month, day] = [fullYear(Number(match[1])), Number(match[2]), Number(match[3])];
    const secondsOfDay = Number(match[4]) * 3600 + Number(match[5]) * 60 + Number(match[6]);
    const epoch = {
      flag: Number(match[7]),
      count: Number(match[8]),
      dayMjd: mjdFromDate(year, month, day),
      secondsOfDay,
    };
    const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
    if (isEvent(epoch) || (exists && year >= 1980 && year < 2100 && secondsOfDay <= 86_401)) return epoch;
  }
  if (/^(RINEX VERSION|CRINEX VERS)/.test(labelOf(cursor.line()))) {
    throw cursor.error('A second file begins here. Give the files one by one: those of one station-day are joined.');
  }
  throw cursor.damaged(`An epoch should begin here, not ${quoted(line.trim())}.`);
}

/** Takes in an event's header lines. Once there are observations, the set-up must stay as it is. */
export function readEvent(epoch: EpochLine, header: ObservationHeader, cursor: Cursor, observed: boolean): void {
  if (epoch.flag === START_MOVING) {
    throw cursor.error(
      'The antenna starts to move here, and only static data is solved. Cut the file before this line.',
    );
  }
  const setUp = (): string => JSON.stringify([header.station, header.antenna, header.eccentricityEnuM]);
  const before = setUp();
  for (let i = 0; i < epoch.count; i++) {
    cursor.advance();
    readHeaderLine(header, cursor);
    if (observed && setUp() !== before) {
      throw cursor.error(
        'The marker, the antenna or its height changes here. Split the file: one set-up, one position.',
      );
    }
  }
}
