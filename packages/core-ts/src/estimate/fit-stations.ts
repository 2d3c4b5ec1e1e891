import { fitEngine } from '../engine/fit.js';
import { TrfkitError } from '../errors.js';
import { geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { rms, rounded } from '../geometry/statistics.js';
import { add, apply, norm, tripleAt, type Vec3 } from '../geometry/vector.js';
import { parseEpoch } from '../time/epoch.js';
import { counted, listed, quoted } from '../words.js';
import { canFindBlunders, findBlunders } from './helmert/blunders.js';
import {
  attempt,
  indicesWithout,
  linearPart,
  residualAt,
  somePairs,
  type Pairs,
  type Similarity,
} from './helmert/model.js';
import { checkedModel, helmertResult, type HelmertOptions, type HelmertResult } from './helmert/result.js';
import { checkCount, solveUnweighted, type ModelOptions, type UnweightedSolution } from './helmert/unweighted.js';
import { solveWeighted, velocityResidualAt, type Observations } from './helmert/weighted.js';
import { areGeocentric, localAxes } from './local-axes.js';
import type { CarriedStation } from './station-epoch.js';
import { pairStations, type LeftOut, type StationPair } from './station-pairs.js';
import {
  checkWeights,
  ownCovariance,
  pairCovariance,
  weighPairs,
  type PairCovariance,
  type Weights,
} from './station-weights.js';
import { isSameStation, type StationSet } from './station.js';

/** The options of `fitStations`. */
export interface FitStationsOptions extends HelmertOptions {
  /** The most to use of the files' covariances. The default is `full`. */
  weights?: Weights;
  /** Stations to reject whatever their residuals, as a list or parted by commas. */
  exclude?: string | readonly string[];
}

/** Target minus transformed source. Where the target is a site grid, east, north and up are its x, y and z. */
export interface StationResidual {
  station: string;
  e_mm: number;
  n_mm: number;
  u_mm: number;
  /** With 14 parameters. */
  ve_mm_yr?: number;
  vn_mm_yr?: number;
  vu_mm_yr?: number;
  /** The place of a geocentric target. */
  lon_deg?: number;
  lat_deg?: number;
  /** The place on a site grid. */
  x_m?: number;
  y_m?: number;
  rejected: boolean;
}

/** The object of `fit --json`. */
export interface StationFit extends HelmertResult {
  /** The names of the two sets. */
  source: string;
  target: string;
  /** The weights that were used. */
  weights: Weights;
  /** The stations that were excluded, or that a robust fit found to be blunders. */
  rejected: string[];
  left_out: LeftOut[];
  rms_enu_mm: { e: number; n: number; u: number };
  /** Of every matched station, rejected or not. */
  residuals: StationResidual[];
}

function flattened(pairs: readonly StationPair[], vectorOf: (side: CarriedStation) => Vec3 | undefined): Pairs {
  const [source, target] = (['a', 'b'] as const).map((side) =>
    Float64Array.from(pairs.flatMap((pair) => vectorOf(pair[side]) ?? [])),
  );
  return { source, target };
}

function someObservations(all: Observations, indices: readonly number[]): Observations {
  return { ...somePairs(all, indices), velocities: all.velocities && somePairs(all.velocities, indices) };
}

function excludedIndices(pairs: readonly StationPair[], exclude: FitStationsOptions['exclude'] = []): number[] {
  const names = typeof exclude === 'string' ? exclude.split(',').filter((name) => name.trim()) : exclude;
  return names.flatMap((name) => {
    const found = pairs.flatMap((pair, at) => (isSameStation(pair.name, name) ? at : []));
    if (found.length > 0) return found;
    throw new TrfkitError(
      'bad_option',
      `--exclude names ${quoted(name)}, which the two files do not share. Check its spelling.`,
    );
  });
}

/** Blunders in position, then in velocity. A year of the velocities' differences is a fit like that of positions. */
function findAllBlunders(
  observations: Observations,
  among: readonly number[],
  model: ModelOptions,
  covarianceFor: (map: Similarity) => PairCovariance,
): number[] {
  const all = someObservations(observations, among);
  const count = among.length;
  const search = (pairs: Pairs, covariance: PairCovariance | undefined, first: number, exact?: boolean): number[] => {
    const covariances = covariance && among.map((at) => ownCovariance(covariance, at, first));
    return findBlunders(pairs, { ...model, exact, covariances });
  };
  // The covariance depends on the rotation, which must itself be free of blunders.
  const unweighted = search(all, undefined, 0, model.exact);
  const { map } = solveUnweighted(somePairs(all, indicesWithout(count, unweighted)), model);
  const covariance = covarianceFor(map);
  const blunders = covariance.weights === 'equal' ? unweighted : search(all, covariance, 0, model.exact);
  const { velocities, source, target } = all;
  if (!velocities) return blunders;
  const yearOn = new Float64Array(target.length);
  for (let at = 0; at < count; at++)
    yearOn.set(add(tripleAt(target, at), velocityResidualAt(map, source, velocities, at)), 3 * at);
  return [...new Set([...blunders, ...search({ source: target, target: yearOn }, covariance, 3, false)])].sort(
    (a, b) => a - b,
  );
}

function stationResiduals(
  pairs: readonly StationPair[],
  all: Observations,
  map: Similarity,
  blunders: Set<number>,
): StationResidual[] {
  const geocentric = areGeocentric(pairs.map(({ b }) => b.positionM));
  return pairs.map(({ name, b: { positionM } }, at) => {
    const axes = localAxes(positionM, geocentric);
    const localMm = (vectorM: Vec3): number[] => apply(axes, vectorM).map((value) => rounded(1000 * value, 4));
    const [e_mm, n_mm, u_mm] = localMm(residualAt(map, all, at));
    const [ve_mm_yr, vn_mm_yr, vu_mm_yr] = all.velocities
      ? localMm(velocityResidualAt(map, all.source, all.velocities, at))
      : [];
    const [x, y] = (geocentric ? geodeticFromGeocentric(positionM) : positionM).map((value) => rounded(value || 0, 6));
    return {
      station: name,
      ...{ e_mm, n_mm, u_mm },
      ...(all.velocities && { ve_mm_yr, vn_mm_yr, vu_mm_yr }),
      ...(geocentric ? { lon_deg: x, lat_deg: y } : { x_m: x, y_m: y }),
      rejected: blunders.has(at),
    };
  });
}

/** Signs that the two sets are not the same shape, which no choice of parameters mends. */
function shapeWarnings(kept: Pairs, { map, meanSquareM2, radiusM }: UnweightedSolution, model: ModelOptions): string[] {
  if (map.exact && meanSquareM2 > 1e-8) {
    const mirrored = { ...kept, source: kept.source.map((value, at) => (at % 3 === 0 ? -value : value)) };
    if ((attempt(() => solveUnweighted(mirrored, model))?.meanSquareM2 ?? Infinity) < meanSquareM2 / 25) {
      return [
        'A mirror image of the source fits far better, so one file has left-handed axes, such as north, east, up. Swap two of its columns.',
      ];
    }
  }
  if (!(Math.sqrt(meanSquareM2) > 0.01 * radiusM) || radiusM === 0) return [];
  return [
    'The residuals exceed 1% of the size of the network. Check the names, the units and the order of the axes, or try --robust.',
  ];
}

/** Names a station that stands far outside the others in a fit that was not robust. */
function outlierWarnings(residuals: readonly StationResidual[]): string[] {
  const lengths = residuals.map(({ e_mm, n_mm, u_mm }) => norm([e_mm, n_mm, u_mm]));
  const sorted = Float64Array.from(lengths).sort();
  const [typical, worst] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  if (!(worst > 5 * typical && worst > 10)) return [];
  const { station } = residuals[lengths.indexOf(worst)];
  return [
    `${station} is off by ${worst.toFixed(1)} mm, against a median of ${typical.toFixed(1)} mm. --robust leaves out such stations.`,
  ];
}

/**
 * Fits the Helmert transformation that takes one station set to another. Stations are matched by name and carried to
 * a common epoch by their velocities, and are weighted by whatever covariances the sets have.
 *
 * @throws TrfkitError if the stations in common are too few or collinear.
 */
export function fitStations(source: StationSet, target: StationSet, options: FitStationsOptions = {}): StationFit {
  const { params, convention } = checkedModel(options);
  checkWeights(options.weights);
  const hasRates = params === 14;
  const asked = options.epoch === undefined ? undefined : parseEpoch(options.epoch);
  const { pairs, epoch, leftOut, notes, warnings } = pairStations(source, target, asked, hasRates);
  if (hasRates && epoch === undefined) {
    throw new TrfkitError(
      'missing_epoch',
      'Rates need the epoch of the coordinates, and neither file gives it. Add --epoch.',
    );
  }
  const candidates = indicesWithout(pairs.length, excludedIndices(pairs, options.exclude));
  checkCount(candidates.length, params);
  const all: Observations = {
    ...flattened(pairs, ({ positionM }) => positionM),
    velocities: hasRates ? flattened(pairs, ({ station }) => station.velocityMYr) : undefined,
  };
  const model: ModelOptions = {
    params: hasRates ? 7 : params,
    exact: options.exact,
    engine: fitEngine(options.engine),
  };
  const covarianceFor = (map: Similarity): PairCovariance => {
    const isTurned = map.offset.some((row) => norm(row) > 1e-4);
    return pairCovariance(
      [source, target],
      pairs,
      hasRates ? 6 : 3,
      options.weights,
      isTurned ? linearPart(map) : undefined,
    );
  };

  const found = options.robust ? findAllBlunders(all, candidates, model, covarianceFor) : [];
  const used = indicesWithout(candidates.length, found).map((at) => candidates[at]);
  const blunders = indicesWithout(pairs.length, used);
  const kept = someObservations(all, used);
  const start = solveUnweighted(kept, model);
  const covariance = covarianceFor(start.map);
  const weighing = hasRates || covariance.weights !== 'equal' ? weighPairs(covariance, used, model.engine) : undefined;
  const solution = weighing ? solveWeighted(kept, params, start, weighing.weigh) : start;

  const result = helmertResult(solution, { params, convention, epoch, used: used.length, engine: model.engine.name });
  const residuals = stationResiduals(pairs, all, solution.map, new Set(blunders));
  const [e, n, u] = (['e_mm', 'n_mm', 'u_mm'] as const).map((key) =>
    rounded(rms(used.map((at) => residuals[at][key])), 4),
  );
  const rejected = blunders.map((at) => pairs[at].name);
  if (rejected.length > 0) notes.push(`Rejected ${counted(rejected.length, 'station')}: ${listed(rejected)}.`);
  if (options.robust && !canFindBlunders(candidates.length, model)) {
    warnings.push(`${counted(candidates.length, 'station')} cannot outvote a blunder, so --robust had no effect.`);
  }
  warnings.push(
    ...(weighing?.warnings ?? []),
    ...shapeWarnings(kept, start, model),
    ...(options.robust ? [] : outlierWarnings(used.map((at) => residuals[at]))),
  );
  return Object.assign(
    { format: result.format, version: result.version, source: source.name, target: target.name },
    result,
    { weights: weighing?.weights ?? 'equal', rms_enu_mm: { e, n, u }, rejected, left_out: leftOut, residuals },
    { notes: [...notes, ...covariance.notes], warnings: [...warnings, ...result.warnings] },
  );
}
