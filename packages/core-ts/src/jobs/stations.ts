import { TrfkitError } from '../errors.js';
import { ngaStations } from '../estimate/nga-stations.js';
import { postseismicEnuM } from '../estimate/postseismic.js';
import {
  carriedCovariance,
  extrapolationNotes,
  solutionsByStation,
  stationAt,
  type CarriedStation,
} from '../estimate/station-epoch.js';
import { areApart } from '../estimate/station-pairs.js';
import { isSameStation, type Station, type StationSet } from '../estimate/station.js';
import type { StationRow } from '../formats/station-csv.js';
import { readStations } from '../formats/stations.js';
import type { TextFile } from '../formats/text.js';
import { rounded } from '../geometry/statistics.js';
import { formatEpoch, parseEpoch, type EpochInput } from '../time/epoch.js';
import { counted, listed, quoted } from '../words.js';
import { withPsd, type StationFileOptions } from './station-input.js';

/** The options of `listStations`. */
export interface ListStationsOptions extends StationFileOptions {
  /** The epoch to carry the stations to. By default, each stays at its own. */
  epoch?: EpochInput;
  /** The stations to list, in this order: an array, or names between commas. */
  only?: string | readonly string[];
}

/** The object of `stations --json`. */
export interface StationList {
  /** As the file names it. */
  frame: string | null;
  stations: StationRow[];
  notes: string[];
  warnings: string[];
}

function selected(
  all: Station[][],
  only: string | readonly string[],
  file: string,
): { chosen: Station[][]; warnings: string[] } {
  const names = (typeof only === 'string' ? only.split(',') : only).map((name) => name.trim()).filter(Boolean);
  const found = names.map((name) => all.filter(([station]) => isSameStation(station.name, name)));
  const absent = names.filter((_, at) => found[at].length === 0).map(quoted);
  if (names.length === 0) throw new TrfkitError('bad_option', '--only names no station. Write it as --only ALGO,WTZR.');
  const lack = `${file} has no station ${listed(absent, 'or')}.`;
  if (absent.length === names.length) throw new TrfkitError('no_overlap', `${lack} Leave out --only to see its names.`);
  return { chosen: [...new Set(found.flat())], warnings: absent.length > 0 ? [lack] : [] };
}

function rowOf({ covariance }: StationSet, carried: CarriedStation): StationRow {
  const { station, positionM, epoch } = carried;
  const [x, y, z] = positionM.map((metres) => rounded(metres, 7));
  const [vx = null, vy = null, vz = null] = station.velocityMYr?.map((rate) => rounded(rate, 9)) ?? [];
  const sigma = (at: number): number =>
    rounded(Math.sqrt(Math.max(0, carriedCovariance(covariance, carried, at, carried, at))), 9);
  const [e, n, u] = postseismicEnuM(station.postseismic ?? [], epoch ?? NaN).map((metres) => rounded(1000 * metres, 4));
  return {
    station: station.name,
    ...{ x, y, z, vx, vy, vz, epoch: epoch ?? null },
    ...(station.covarianceM2 && { sx: sigma(0), sy: sigma(1), sz: sigma(2) }),
    ...(station.velocityCovariance && { svx: sigma(3), svy: sigma(4), svz: sigma(5) }),
    ...(station.domes && { domes: station.domes }),
    ...(station.solution && { solution: station.solution }),
    ...(station.postseismic && { postseismic_mm: { e, n, u } }),
  };
}

/**
 * Lists the stations of a table, SINEX or SSC file at an epoch: the solution in force then, carried by its velocity
 * and its post-seismic model. Without a file, it lists Table 5 of NGA's notice.
 */
export function listStations(file?: TextFile, options: ListStationsOptions = {}): StationList {
  const epoch = options.epoch === undefined ? undefined : parseEpoch(options.epoch);
  const [set] = withPsd([file ? readStations(file, options) : ngaStations()], options.psd);
  const all = solutionsByStation(set);
  const { chosen, warnings } =
    options.only === undefined ? { chosen: all, warnings: [] } : selected(all, options.only, set.name);
  const carried = chosen.map((solutions) => stationAt(solutions, epoch ?? solutions[solutions.length - 1].epoch));

  const say = (applies: (one: CarriedStation) => boolean, lack: string, outcome: string): void => {
    const names = carried.filter(applies).map(({ station }) => station.name);
    if (epoch === undefined || names.length === 0) return;
    warnings.push(
      `For want of ${lack}, ${counted(names.length, 'station')} could not be carried to ${formatEpoch(epoch)}: ${listed(names, 'and', 8)}. ${outcome}`,
    );
  };
  say(
    (one) => areApart(one.epoch, epoch),
    'a velocity',
    'Each is listed at its own epoch; `trfkit transform --plate` can move it.',
  );
  say((one) => one.epoch === undefined, 'an epoch', 'Each is listed as the file gives it.');
  const notes = [...(set.notes ?? []), ...extrapolationNotes(set.name, carried)];
  return { frame: set.frame ?? null, stations: carried.map((one) => rowOf(set, one)), notes, warnings };
}
