// What a run has met so far. Parts of a run, on other threads too, each keep one, and they are joined in order.
import { isUsageError, TrfkitError, withPlace, type ErrorCode } from '../../errors.js';
import { Remarks, type RemarkCounts } from '../../transform/remarks.js';

export type FileFormat = 'table' | 'geojson' | 'geojson-lines' | 'xlsx' | 'parquet' | 'sinex' | 'sp3' | 'csrs-sum';

export interface BadRow {
  /** Counts from 1. In a workbook or a Parquet file, the row. */
  line: number;
  code: ErrorCode;
  /** The cause and the cure. */
  message: string;
}

/** What `transform` did to a file. */
export interface TransformSummary {
  format: FileFormat;
  /** How many points were transformed. Not counted in SINEX and SP3. */
  points: number;
  /** How many rows could not be, and got NaN. */
  bad_rows: number;
  /** The first hundred of them. */
  errors: BadRow[];
  /** The frames passed, ends included. Bare WGS 84 gives a route for each realization that the dates met. */
  routes: string[][];
  /** How a table's columns were understood, as a list for `columns`. */
  columns?: string;
  notes: string[];
  warnings: string[];
}

/** A tally as plain data, which can cross threads. */
export interface TallyData {
  points: number;
  badRows: number;
  errors: BadRow[];
  routes: string[][];
  remarks: RemarkCounts;
}

const MOST_LISTED_ERRORS = 100;

export class Tally {
  points = 0;
  badRows = 0;
  readonly errors: BadRow[] = [];
  readonly remarks = new Remarks();
  private readonly routes = new Map<string, string[]>();

  constructor(readonly strict = false) {}

  /** Counts a bad row. Throws instead if the run is strict, or if the fault is not the row's alone. */
  fail(error: unknown, line: () => number, prefix = ''): void {
    if (!(error instanceof TrfkitError)) throw error;
    if (this.strict || isUsageError(error) || error.code === 'limit_exceeded' || error.file !== undefined) {
      throw withPlace(new TrfkitError(error.code, prefix + error.reason, error), { line: line() });
    }
    if (++this.badRows <= MOST_LISTED_ERRORS)
      this.errors.push({ line: line(), code: error.code, message: prefix + error.reason });
  }

  addRoutes(routes: readonly string[][]): void {
    for (const route of routes) if (route.length > 0) this.routes.set(route.join(), route);
  }

  addRemarks({ notes, warnings }: { notes: readonly string[]; warnings: readonly string[] }): void {
    for (const note of notes) this.remarks.note(note);
    for (const warning of warnings) this.remarks.warn(warning);
  }

  /** Adds a later part, whose lines count from after `linesBefore`. */
  join(part: TallyData, linesBefore: number): void {
    this.points += part.points;
    this.badRows += part.badRows;
    this.errors.push(
      ...part.errors
        .slice(0, MOST_LISTED_ERRORS - this.errors.length)
        .map((error) => ({ ...error, line: error.line + linesBefore })),
    );
    this.addRoutes(part.routes);
    this.remarks.merge(part.remarks);
  }

  data(): TallyData {
    const { points, badRows, errors } = this;
    return { points, badRows, errors, routes: [...this.routes.values()], remarks: this.remarks.counts };
  }

  summary(format: FileFormat, columns?: string): TransformSummary {
    const { points, badRows, errors, routes } = this.data();
    return { format, points, bad_rows: badRows, errors, routes, columns, ...this.remarks.list() };
  }
}
