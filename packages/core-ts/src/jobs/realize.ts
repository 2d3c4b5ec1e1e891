import { TrfkitError } from '../errors.js';
import { fitStations, type StationFit } from '../estimate/fit-stations.js';
import { realizedStation } from '../estimate/realize.js';
import { groupedBy, stationKey, type Station, type StationSet } from '../estimate/station.js';
import type { Trajectory } from '../estimate/trajectory/result.js';
import type { StationRow } from '../formats/station-csv.js';
import { readStations } from '../formats/stations.js';
import type { TextFile } from '../formats/text.js';
import { rounded } from '../geometry/statistics.js';
import type { Mat3 } from '../geometry/vector.js';
import { formatEpoch, parseEpoch, type EpochInput } from '../time/epoch.js';
import { listed } from '../words.js';
import { withPsd } from './station-input.js';
import {
  failureOf,
  fitTrajectories,
  requireSome,
  type TrajectoriesOptions,
  type TrajectoriesResult,
  type TrajectoryFailure,
} from './trajectory.js';

/** Beyond this, steps that nobody has seen are likely to outweigh the sigmas. */
const FAR_YEARS = 5;

/** The options of `realize`, named as the flags of `trfkit realize`. */
export interface RealizeOptions extends Omit<TrajectoriesOptions, 'method'> {
  /** The epoch of the frame's positions. */
  epoch: EpochInput;
  /** A station file. The Helmert transformation from the new frame to it is the result's `alignment`. */
  reference?: TextFile;
  /** The ITRF's post-seismic models, to add to the linear motion of the reference. */
  psd?: TextFile;
  /** Leaves stations that disagree with the reference out of the alignment. */
  robust?: boolean;
}

/** The object of `realize --json`. */
export interface Realization {
  epoch: number;
  /** The frame that the series are in, if all that name one agree. */
  frame: string | null;
  /** A series too short for a velocity has none, and keeps its own epoch. */
  stations: StationRow[];
  /** As from `fit`, from the new frame to the reference. Null without one. */
  alignment: StationFit | null;
  /** The model behind each of `stations`. */
  trajectories: Trajectory[];
  failures: TrajectoryFailure[];
  notes: string[];
  warnings: string[];
}

function rowOf({ name, positionM, velocityMYr, epoch, covarianceM2, velocityCovariance }: Station): StationRow {
  const sigmas = (covariance?: Mat3): number[] =>
    covariance?.map((row, axis) => rounded(Math.sqrt(row[axis]), 6)) ?? [];
  const [x, y, z] = positionM;
  const [vx = null, vy = null, vz = null] = velocityMYr?.map((value) => rounded(value, 7)) ?? [];
  const [[sx, sy, sz], [svx, svy, svz]] = [covarianceM2, velocityCovariance].map(sigmas);
  return { station: name, x, y, z, vx, vy, vz, epoch: epoch ?? null, sx, sy, sz, svx, svy, svz };
}

/** The frame with each station's full covariance, for `writeSinex` and `fitStations`. */
export function realizedStations({ trajectories, frame }: Pick<Realization, 'trajectories' | 'frame'>): StationSet {
  return {
    name: 'the realized frame',
    frame: frame ?? undefined,
    stations: trajectories.flatMap((each) => realizedStation(each) ?? []),
  };
}

/** Checks the epoch and reads the reference, so that a slip in either shows before the fits. Returns what makes the frame. */
export function realizer(options: Omit<RealizeOptions, 'events'>): (fitted: TrajectoriesResult) => Realization {
  if (options.epoch === undefined) {
    throw new TrfkitError('missing_epoch', 'A frame holds positions at one epoch. Add it, as in --epoch 2024.0.');
  }
  const epoch = parseEpoch(options.epoch);
  // The flags that describe the series' table do not describe this one.
  const [reference] = options.reference
    ? withPsd([readStations(options.reference, { dateOrder: options.dateOrder })], options.psd)
    : [];
  if (options.psd && !reference)
    throw new TrfkitError('bad_option', '--psd completes the frame of --reference. Give that too, or leave it out.');

  return (fitted) => {
    const [failures, notes, warnings] = [[...fitted.failures], [...fitted.notes], [...fitted.warnings]];
    const adrift = new TrfkitError(
      'bad_format',
      'The series holds only displacements, so it gives no position. Use one with coordinates, or trfkit trajectory.',
    );
    for (const { position, source, station } of fitted.stations)
      if (!position.xyz_m) failures.push(failureOf(adrift, source ?? undefined, station).failure);
    const placed = groupedBy(
      fitted.stations.filter(({ position }) => position.xyz_m),
      ({ station }) => stationKey(station),
    );
    const trajectories = Array.from(placed.values(), (same) => {
      const longest = same.reduce((a, b) => (b.observations > a.observations ? b : a));
      if (same.length > 1)
        warnings.push(`${longest.station} has ${same.length} series. The longest, ${longest.source}, is used.`);
      return longest;
    });
    requireSome({ stations: trajectories, failures });

    const far = trajectories.filter(
      (each) => each.velocity_mm_yr && Math.max(epoch - each.last_epoch, each.first_epoch - epoch) > FAR_YEARS,
    );
    const still = trajectories.filter(({ velocity_mm_yr: velocity }) => !velocity);
    const names = (some: Trajectory[]): string =>
      listed(
        some.map(({ station }) => station),
        'and',
        8,
      );
    if (far.length > 0)
      warnings.push(
        `${formatEpoch(epoch)} is over ${FAR_YEARS} years from the data of ${names(far)}. Any step in between is missing from the position.`,
      );
    if (still.length > 0)
      warnings.push(
        `Without a velocity, ${names(still)} cannot be carried to ${formatEpoch(epoch)}. The epoch column gives the middle of the series.`,
      );
    const frames = [...new Set(trajectories.flatMap(({ frame }) => frame ?? []))];
    if (frames.length > 1)
      warnings.push(`The series are in several frames: ${listed(frames)}. Transform them to one first.`);

    const frame = frames.length === 1 ? frames[0] : null;
    const set = realizedStations({ trajectories, frame });
    // The frame is meant to reach beyond its data, which the fit would remark on for every station.
    const stations = set.stations.map((station) => ({ ...station, validFrom: undefined, validTo: undefined }));
    const alignment = reference
      ? fitStations({ ...set, stations }, reference, { epoch, robust: options.robust, engine: options.engine })
      : null;
    notes.push(...(alignment?.notes ?? []));
    warnings.push(...(alignment?.warnings ?? []));
    return { epoch, frame, stations: stations.map(rowOf), alignment, trajectories, failures, notes, warnings };
  };
}

/**
 * Realizes a linear frame from a network's series, as in Table 5 of NGA's notice. A position includes the steps and the
 * post-seismic motion up to the epoch, and no seasonal term; its velocity is the linear term.
 *
 * @throws TrfkitError if no station at all can be realized.
 */
export function realize(files: TextFile | readonly TextFile[], options: RealizeOptions): Realization {
  const finish = realizer(options);
  return finish(fitTrajectories(files, { ...options, method: 'lsq' }));
}
