// Reads a table's rows into a series, in two ways that give the same values: in place if a row is plain, else by its cells.
import { TrfkitError } from '../../errors.js';
import type { SeriesRows } from '../../estimate/series.js';
import { geocentricFromGeodetic } from '../../geometry/ellipsoid.js';
import type { Vec3 } from '../../geometry/vector.js';
import { mjdFromDate, mjdFromEpoch } from '../../time/calendar.js';
import { isPossibleEpoch } from '../../time/epoch.js';
import { pointFault } from '../../transform/refusal.js';
import { numberField, type Column } from '../table/fields.js';
import type { Head } from '../table/head.js';
import type { Layout, Position } from '../table/layout.js';
import { isMissing } from '../table/number.js';
import { isSpaced } from '../table/record.js';
import { rowJudge, type RowJudge } from '../table/row-kind.js';
import type { Fields } from './fields.js';
import { pushRow } from './layout.js';

/** Up to the 28th, every month has the day. Later days go the long way, which checks the calendar. */
const PLAIN_DATE =
  /^(?:19|20)\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\dZ?)?$/;

const twoDigits = (text: string, at: number): number => 10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * 48;

function mjdFromPlainDate(text: string): number {
  const seconds = text.length > 10 ? 3600 * twoDigits(text, 11) + 60 * twoDigits(text, 14) + twoDigits(text, 17) : 0;
  return mjdFromDate(100 * twoDigits(text, 0) + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8), seconds);
}

/** A decimal year holds an instant to some microseconds. This drops them, so that a day's start is a whole number again. */
const tidyMjd = (epoch: number): number => Math.round(mjdFromEpoch(epoch) * 86_400) / 86_400;

export class RowReader {
  readonly axes: SeriesRows['axes'];
  private readonly position: Position;
  private readonly judge: RowJudge;
  private readonly sigmas: Column[];
  /** The columns of the coordinates and then of any sigmas, with their units. Empty if no row can be plain. */
  private readonly columns: number[] = [];
  private readonly factors: number[] = [];
  private readonly row = new Float64Array(6).fill(NaN);
  /** Dates repeat from station to station, so each unusual one is parsed once. */
  private readonly dates = new Map<string, number>();

  constructor(
    head: Head,
    private readonly layout: Layout,
  ) {
    const { kind, fields } = (this.position = layout.positions[0]);
    this.judge = rowJudge(head, layout, isSpaced(head.separator));
    const [geocentric, local] = ['xyz', 'enu'].map((axes) =>
      [...axes].flatMap((axis) => head.columns.find(({ role }) => role === `s${axis}`) ?? []),
    );
    this.sigmas = local.length === 3 ? local : geocentric.length === 3 && kind !== 'enu' ? geocentric : [];
    this.axes = kind === 'enu' ? 'enu' : this.sigmas === geocentric ? 'xyz' : 'xyz with local sigmas';

    const isSimple = fields.every(
      (field, at) => field.columns.length === 1 && (field.isPlain || kind !== 'geodetic' || at === 2),
    );
    if (!isSimple || layout.notation.decimalMark !== '.' || head.separator === '  ') return;
    const ones = Array<string>(head.width).fill('1');
    for (const field of [...fields, ...this.sigmas.map((column) => numberField(column, layout.notation))]) {
      this.columns.push(field.columns[0]);
      this.factors.push(field.read(ones));
    }
  }

  /** NaN if the row's date is not plain, and has not been met before. */
  private plainMjd(fields: Fields): number {
    const { epoch } = this.layout;
    if (!epoch?.isPlain)
      return this.dates.get(epoch?.columns.map((column) => fields.text(column)).join('\n') ?? '') ?? NaN;
    const year = fields.values[epoch.columns[0]];
    if (isPossibleEpoch(year)) return tidyMjd(year);
    const text = fields.text(epoch.columns[0]);
    return PLAIN_DATE.test(text) ? mjdFromPlainDate(text) : (this.dates.get(text) ?? NaN);
  }

  /** Turns the row's coordinates into those of the series. False if they need a closer look. */
  private isOrdinary(): boolean {
    const { row } = this;
    const { kind } = this.position;
    if (kind === 'enu') return Number.isFinite(row[0] + row[1] + row[2]);
    if (kind === 'geodetic') {
      if (!(Math.abs(row[0]) <= 180 && Math.abs(row[1]) <= 90)) return false;
      row.set(geocentricFromGeodetic([row[0], row[1], row[2]]));
    }
    const radiusM = Math.sqrt(row[0] * row[0] + row[1] * row[1] + row[2] * row[2]);
    return radiusM > 6.35e6 && radiusM < 6.39e6;
  }

  /** Reads on while the rows are plain. True if it has stopped at one that is not. */
  readPlainRows(fields: Fields, valuesIn: (frame?: string) => number[]): boolean {
    const { columns, factors, row } = this;
    const { frame, width } = this.layout;
    const only = frame === undefined ? valuesIn() : undefined;
    while (fields.nextLine()) {
      if (columns.length === 0 || fields.count !== width || fields.isComment()) return true;
      let sum = 0;
      for (let k = 0; k < columns.length; k++) sum += row[k] = fields.values[columns[k]] * factors[k];
      const mjd = this.plainMjd(fields);
      if (Number.isNaN(sum + mjd) || !this.isOrdinary()) return true;
      const values =
        only ??
        valuesIn(
          fields
            .text(frame ?? 0)
            .replaceAll('"', '')
            .trim() || undefined,
        );
      pushRow(row, values, mjd, 0, 3);
    }
    return false;
  }

  /** Passes over titles and comments, and throws for a bad row. */
  readRow(cells: string[], comment: string | undefined, valuesIn: (frame?: string) => number[]): void {
    const { judge, position, layout } = this;
    if (judge.kind(cells, comment) !== 'point' || !layout.epoch) return;
    judge.checkWidth(cells);
    const point = position.fields.map((field) => field.read(cells)) as Vec3;
    const fault = position.kind === 'enu' ? undefined : pointFault(point, position.kind as 'xyz' | 'geodetic');
    if (fault) throw new TrfkitError('bad_coordinate', fault);
    if (isMissing(cells[layout.epoch.columns[0]]))
      throw new TrfkitError('bad_epoch', 'The row has no date. Fill it in, or remove the row.');
    const date = layout.epoch.columns.map((column) => cells[column]).join('\n');
    const mjd = this.dates.get(date) ?? tidyMjd(layout.epoch.read(cells));
    this.dates.set(date, mjd);
    // A sigma that cannot be read is no reason to lose the day.
    const [first = NaN, second = NaN, third = NaN] = this.sigmas.map((column) =>
      /^[\d.,]+(e-?\d+)?$/i.test(cells[column.index]) ? numberField(column, layout.notation).read(cells) : NaN,
    );
    const frame = layout.frame === undefined ? undefined : cells[layout.frame] || undefined;
    valuesIn(frame).push(
      mjd,
      ...(position.kind === 'geodetic' ? geocentricFromGeodetic(point) : point),
      first,
      second,
      third,
      0,
      0,
      0,
    );
  }
}
