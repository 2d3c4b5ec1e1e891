import { TrfkitError, type ErrorCode } from '../errors.js';
import type { Series, SeriesRows } from '../estimate/series.js';
import { groupedBy, stationCode } from '../estimate/station.js';
import type { StationEvent } from '../estimate/trajectory/events.js';
import { checkTrajectoryOptions, fitTrajectory, type TrajectoryOptions } from '../estimate/trajectory/fit.js';
import type { Trajectory } from '../estimate/trajectory/result.js';
import { readEvents } from '../formats/events.js';
import { groupParts, joinParts } from '../formats/series/pool.js';
import { readSeriesParts, type SeriesOptions } from '../formats/series/read.js';
import type { TextFile } from '../formats/text.js';
import { counted, printable } from '../words.js';

/** The options of `fitTrajectories`, named as the flags of `trfkit trajectory`. */
export interface TrajectoriesOptions extends Omit<TrajectoryOptions, 'events'>, SeriesOptions {
  /** A table `station,date,kind`, NGL's steps file, a discontinuity SINEX, or what `readEvents` made of one. */
  events?: TextFile | readonly StationEvent[];
}

/** A station that could not be fitted, or a file that could not be read. */
export interface TrajectoryFailure {
  /** Null for a file. */
  station: string | null;
  source: string | null;
  code: ErrorCode;
  message: string;
}

/** Each of `stations` is a line of `trfkit trajectory`, and has its own notes and warnings. */
export interface TrajectoriesResult {
  stations: Trajectory[];
  failures: TrajectoryFailure[];
  notes: string[];
  warnings: string[];
}

export type Outcome = { trajectory: Trajectory; series: Series; listed: boolean } | { failure: TrajectoryFailure };

export function failureOf(error: unknown, source?: string, station?: string): { failure: TrajectoryFailure } {
  if (!(error instanceof TrfkitError)) throw error;
  const message = !station ? error.message : `${printable(station)}: ${error.message}`;
  return { failure: { station: station ?? null, source: source ?? null, code: error.code, message } };
}

/** Checks the options, and reads the events, once for all stations. */
export function preparedOptions({ events, ...options }: TrajectoriesOptions): TrajectoryOptions & SeriesOptions {
  checkTrajectoryOptions(options);
  return { ...options, events: events && 'text' in events ? readEvents(events, options) : events };
}

/** Returns what fits one station's rows. A fault in them becomes a failure, so that it stops no other station. */
export function stationFitter({ events = [], ...options }: TrajectoryOptions): (parts: SeriesRows[]) => Outcome {
  const byCode = groupedBy(events, ({ station }) => (station === undefined ? '\n' : stationCode(station)));
  return (parts) => {
    const [{ station, source }] = parts;
    const own = [...(byCode.get(stationCode(station)) ?? []), ...(byCode.get('\n') ?? [])];
    try {
      const series = joinParts(parts);
      return { trajectory: fitTrajectory(series, { ...options, events: own }), series, listed: own.length > 0 };
    } catch (error) {
      return failureOf(error, source, station);
    }
  };
}

/** Gathers outcomes into a result. */
export class Tally {
  readonly stations: Trajectory[] = [];
  readonly failures: TrajectoryFailure[] = [];
  private fitted = 0;
  private anyListed = false;

  /** Without `keep`, the trajectories are only counted. */
  constructor(
    private readonly options: Pick<TrajectoryOptions, 'events' | 'method' | 'model'>,
    private readonly keep = true,
  ) {}

  add(outcome: { trajectory: Trajectory; listed: boolean } | { failure: TrajectoryFailure }): void {
    if ('failure' in outcome) return void this.failures.push(outcome.failure);
    if (this.keep) this.stations.push(outcome.trajectory);
    this.fitted++;
    this.anyListed ||= outcome.listed;
  }

  result(): TrajectoriesResult {
    const { stations, failures, fitted, options } = this;
    const result: TrajectoriesResult = { stations, failures, notes: [], warnings: [] };
    if (fitted === 0 || options.model === 'linear') return result;
    if (options.events && !this.anyListed)
      result.warnings.push('None of the events belongs to any of these stations. Check their names.');
    if (fitted > 1 && options.events?.some(({ station }) => station === undefined))
      result.warnings.push(
        'The events name no station, so every station gets them all. To tell them apart, head a column station.',
      );
    if (!options.events && options.method !== 'midas') {
      result.notes.push(
        'Steps under about 4 mm horizontally or 15 mm vertically may escape detection, and leave the sigmas too small. List known changes of equipment and earthquakes with --events.',
      );
    }
    return result;
  }
}

/** Where nothing at all could be fitted, the first failure is the job's. */
export function requireSome<T extends { stations: unknown[]; failures: TrajectoryFailure[] }>(result: T): T {
  if (result.stations.length > 0) return result;
  const [first, ...others] = result.failures;
  if (!first)
    throw new TrfkitError('insufficient_data', 'There is no series to fit. Give a file with rows of positions.');
  throw new TrfkitError(
    first.code,
    others.length === 0 ? first.message : `${first.message} (And ${counted(others.length, 'other failure')}.)`,
  );
}

/**
 * Fits the trajectory of every station in some series files. A station or file that fails is listed under `failures`,
 * and the rest go on.
 *
 * @throws TrfkitError if no station at all can be fitted.
 */
export function fitTrajectories(
  files: TextFile | readonly TextFile[],
  options: TrajectoriesOptions = {},
): TrajectoriesResult {
  const prepared = preparedOptions(options);
  const fit = stationFitter(prepared);
  const tally = new Tally(prepared);
  const all = [files].flat();
  const parts = all.flatMap((file) => {
    try {
      return readSeriesParts(file, options);
    } catch (error) {
      if (all.length === 1) throw error;
      tally.add(failureOf(error, file.name));
      return [];
    }
  });
  for (const group of groupParts(parts)) tally.add(fit(group));
  return requireSome(tally.result());
}
