// A table's epoch, in one column or several, and a new epoch written in the same style.
import { TrfkitError } from '../../errors.js';
import {
  epochFromMjd,
  isoTimeFromMjd,
  mjdFromDate,
  mjdFromEpoch,
  mjdFromGps,
  SECONDS_PER_DAY,
} from '../../time/calendar.js';
import { formatEpoch, parseEpoch } from '../../time/epoch.js';
import { MONTH_NAMES, possibleOrders, splitClock, type DateOrder } from '../../time/written-date.js';
import { listed } from '../../words.js';
import type { Column } from './fields.js';
import { isMissing, normalised, readNumber, type Cell, type Notation } from './number.js';
import type { Edit } from './record.js';

export interface EpochField {
  columns: number[];
  name: string;
  /** Whether it is one column of decimal years or dates, so that the kernel can take its plain cells. */
  isPlain: boolean;
  /** Whether it says when a point was measured, which a change of epoch must not rewrite. */
  isLog: boolean;
  /** The order that the column's dates show, where some alone would be in doubt. */
  inferredOrder?: DateOrder;
  /** Throws if the cells hold no epoch. */
  read(cells: readonly Cell[]): number;
  /** The edits that set a row to this epoch. They are alike for every row, in the style of the first. */
  edits(epoch: number): Edit[];
}

const MJD_OF_1970 = mjdFromDate(1970, 1, 1);
const isDecimal = (text: string): boolean => /^\d+([.,]\d*)?$/.test(text);

function numberAsEpoch(value: number): number {
  if (value >= 19_000_101 && value < 21_010_101) return parseEpoch(String(value));
  // Unix time, in seconds or milliseconds. No other reading is possible at these sizes.
  if (value > 1e8) return parseEpoch(new Date(value > 1e11 ? value : value * 1000));
  if (value > 15_020 && value < 88_069) {
    const cure =
      'If it is an MJD, name the column mjd. If it is from a spreadsheet, format the column as dates and save again.';
    throw new TrfkitError(
      'bad_epoch',
      `The epoch ${value} could be a Modified Julian Date or a spreadsheet's day number, 41 years apart. ${cure}`,
    );
  }
  return parseEpoch(value);
}

function readCell(cell: Cell, clock: Cell, notation: Notation, order?: DateOrder): number {
  const text = typeof cell === 'string' ? normalised(cell).replace(/^'/, '') : undefined;
  if (typeof cell === 'number') return numberAsEpoch(cell);
  const number =
    text && /^[\d.,' ]+(e\+?\d+)?$/i.test(text) && !possibleOrders(text)
      ? readNumber(text, { ...notation, groups: true })
      : undefined;
  if (number && !(clock && /^\d{8}$/.test(text ?? ''))) return numberAsEpoch(number.value);
  const epoch = parseEpoch(text ?? (cell as Date), order);
  const clockText = clock instanceof Date ? clock.toISOString().slice(11, 23) : String(clock ?? '');
  const { secondsOfDay } = splitClock(` ${clockText}`);
  // A date with a time of its own needs no other.
  return secondsOfDay && !splitClock(text ?? '').clock
    ? epochFromMjd(Math.floor(mjdFromEpoch(epoch) + 1e-6) + secondsOfDay / SECONDS_PER_DAY)
    : epoch;
}

function dateLike(old: string, iso: string, order?: DateOrder): string {
  const [y, m, d] = iso.slice(0, 10).split('-');
  if (/^\d{8}/.test(old)) return y + m + d;
  const { date, clock } = splitClock(old);
  const parts = /^(\d+|\p{L}{3,})([-/., ]+)(\d+|\p{L}{3,})([-/., ]+)(\d+)$/u.exec(date);
  const time = clock ? `${clock[0] === 'T' ? 'T' : ' '}${iso.slice(11, 19)}${/(Z| ?UTC)$/.exec(clock)?.[0] ?? ''}` : '';
  if (!parts) return iso.slice(0, 10) + time;
  const olds = [parts[1], parts[3], parts[5]];
  const named = olds.findIndex((part) => !/^\d/.test(part));
  const reading =
    olds[0].length === 4 && named !== 0
      ? 'ymd'
      : (['mdy', 'dmy'][named] ?? order ?? possibleOrders(date)?.[0] ?? 'dmy');
  const month = named < 0 ? m : MONTH_NAMES[Number(m) - 1].slice(0, olds[named].length > 3 ? undefined : 3);
  const [first, second, third] = [...reading].map((letter) => ({ y, m: month, d })[letter]);
  return `${first}${parts[2]}${second}${parts[4]}${third}${time}`;
}

function cellLike(old: Cell, epoch: number, { decimalMark }: Notation, order?: DateOrder): Edit[1] {
  const mjd = mjdFromEpoch(epoch);
  const iso = isoTimeFromMjd(mjd);
  if (old instanceof Date) return new Date(iso);
  const text = normalised(String(old ?? ''));
  if (isDecimal(text) && Number(text) > 1e8)
    return Math.round((mjd - MJD_OF_1970) * SECONDS_PER_DAY) * (Number(text) > 1e11 ? 1000 : 1);
  if (typeof old === 'number') return old > 1e7 ? Number(dateLike(text, iso)) : epoch;
  if (text === '' || (isDecimal(text) && !/^\d{8}$/.test(text)))
    return formatEpoch(epoch, 5).replace('.', /[.,]/.exec(text)?.[0] ?? decimalMark);
  const day = Math.floor(mjd + 1e-6);
  if (/^mjd/i.test(text)) return `mjd:${Number(mjd.toFixed(4))}`;
  if (/^gps/i.test(text)) return `gps:${Math.floor((day - mjdFromGps(0, 0)) / 7)}:${(day - mjdFromGps(0, 0)) % 7}`;
  if (/^\d{4}:/.test(text))
    return `${iso.slice(0, 4)}:${String(day - mjdFromDate(Math.floor(epoch), 1, 0)).padStart(3, '0')}`;
  return dateLike(text, iso, order);
}

/** The one order that every date in the sample allows, if some date alone would allow two. */
function inferOrder(cells: readonly Cell[]): DateOrder | undefined {
  const options = cells
    .flatMap((cell) => (typeof cell === 'string' ? [possibleOrders(normalised(cell)) ?? []] : []))
    .filter((orders) => orders.length > 0 && orders.join() !== 'ymd');
  const common = options.reduce((left, orders) => left.filter((order) => orders.includes(order)), options[0] ?? []);
  return common.length === 1 ? common[0] : undefined;
}

function field(columns: Column[], rest: Pick<EpochField, 'read' | 'edits'> & Partial<EpochField>): EpochField {
  const name = listed(columns.map((column) => column.name));
  const read = (cells: readonly Cell[]): number => {
    if (!isMissing(cells[columns[0].index])) return rest.read(cells);
    throw new TrfkitError(
      'bad_epoch',
      `There is no epoch in ${columns[0].name}. Fill it in, or give --epoch for all rows.`,
    );
  };
  return { columns: columns.map(({ index }) => index), name, isPlain: false, isLog: false, ...rest, read };
}

/** An epoch in numbered parts, such as year, month and day. `form` puts them in a way that `parseEpoch` reads. */
function partsField(
  columns: Column[],
  form: (parts: string[]) => string,
  parts: (mjd: number) => number[],
): EpochField {
  return field(columns, {
    read: (cells) => parseEpoch(form(columns.map(({ index }) => String(cells[index]).replace(',', '.')))),
    edits: (epoch) => parts(mjdFromEpoch(epoch)).map((part, at) => [columns[at].index, part]),
  });
}

function dateField(
  date: Column,
  clock: Column | undefined,
  sample: readonly Cell[][],
  notation: Notation,
  given?: DateOrder,
): EpochField {
  const cells = sample.map((row) => row[date.index]).filter((cell) => !isMissing(cell));
  const order = given ?? inferOrder(cells);
  const usedClock = typeof cells[0] === 'number' || isDecimal(String(cells[0])) ? undefined : clock;
  return field(usedClock ? [date, usedClock] : [date], {
    isPlain: !usedClock,
    isLog: date.role === 'logged',
    inferredOrder: given ? undefined : order,
    read: (row) => readCell(row[date.index], usedClock && row[usedClock.index], notation, order),
    edits(epoch) {
      const edits: Edit[] = [[date.index, cellLike(cells[0], epoch, notation, order)]];
      return usedClock ? [...edits, [usedClock.index, isoTimeFromMjd(mjdFromEpoch(epoch)).slice(11, 19)]] : edits;
    },
  });
}

/** `all(role)` gives the columns of a role, best first. */
export function findEpochField(
  all: (role: string) => Column[],
  sample: readonly Cell[][],
  notation: Notation,
  order?: DateOrder,
): EpochField | undefined {
  const roles = ['epoch', 'clock', 'mjd', 'logged', 'year', 'month', 'day', 'dayOfYear', 'week', 'secondOfWeek'];
  const [epoch, time, mjd, logged, year, month, day, dayOfYear, week, second] = roles.map(
    (role) => all(role)[0] as Column | undefined,
  );
  const rival = all('epoch')[1];
  if (epoch && rival?.rank === epoch.rank) {
    const doubt = `Both ${epoch.name} and ${rival.name} could be the epoch. Choose with --columns, or give --epoch.`;
    const refuse = (): never => {
      throw new TrfkitError('ambiguous_input', doubt);
    };
    return field([epoch], { read: refuse, edits: refuse });
  }
  // "Time" may be the time of day beside a date, or the whole epoch.
  const firstTime = time && sample.map((row) => row[time.index]).find((cell) => !isMissing(cell));
  const isClock = firstTime instanceof Date ? firstTime.getUTCFullYear() < 1905 : /^\d\d?:\d\d/.test(String(firstTime));
  const clock = isClock ? time : undefined;
  const wholeDays = (value: number): number => Math.floor(value + 1e-6);
  const ymd = (value: number): number[] => isoTimeFromMjd(value).slice(0, 10).split('-').map(Number);
  if (epoch) return dateField(epoch, clock, sample, notation, order);
  if (mjd)
    return partsField(
      [mjd],
      ([days]) => `mjd:${days}`,
      (value) => [Number(value.toFixed(4))],
    );
  if (year && month && day) return partsField([year, month, day], (parts) => parts.join('-'), ymd);
  if (year && dayOfYear) {
    return partsField(
      [year, dayOfYear],
      (parts) => parts.join(':'),
      (value) => [ymd(value)[0], wholeDays(value) - mjdFromDate(ymd(value)[0], 1, 0)],
    );
  }
  if (week && second) {
    const form = ([weeks, seconds]: string[]): string => `mjd:${mjdFromGps(Number(weeks), Number(seconds)).toFixed(8)}`;
    const seconds = (value: number): number => Math.round((value - mjdFromGps(0, 0)) * SECONDS_PER_DAY);
    return partsField([week, second], form, (value) => [
      Math.floor(seconds(value) / 604_800),
      seconds(value) % 604_800,
    ]);
  }
  const last = (isClock ? undefined : time) ?? logged ?? year;
  return last && dateField(last, clock, sample, notation, order);
}
