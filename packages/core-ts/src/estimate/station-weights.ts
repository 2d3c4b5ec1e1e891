// The covariance of the differences between two station sets, from whatever the files give.
import type { FitEngine, WeightedProducts } from '../engine/fit.js';
import { TrfkitError } from '../errors.js';
import { median } from '../geometry/statistics.js';
import { cholesky, fill, firstColumn, symmetricMatrix } from '../geometry/symmetric.js';
import { matrixOf, type Mat3 } from '../geometry/vector.js';
import { counted, listed, quoted } from '../words.js';
import { UNIT_SIGMA_M } from './helmert/model.js';
import { carriedCovariance } from './station-epoch.js';
import type { StationPair } from './station-pairs.js';
import type { StationSet } from './station.js';

/** `full` uses the covariances between stations too, `station` only each station's own, and `equal` none. */
export type Weights = 'full' | 'station' | 'equal';

/** Factorising a full matrix of this many rows takes about ten seconds. */
const MOST_FULL_ROWS = 5000;

export interface PairCovariance {
  /** The most that the files support. */
  weights: Weights;
  /** 3, or 6 with velocities. */
  rowsEach: number;
  /** Between component i of pair p and component j of pair q. */
  element(p: number, i: number, q: number, j: number): number;
  notes: string[];
}

export function checkWeights(weights: Weights | undefined): void {
  if (weights === undefined || ['full', 'station', 'equal'].includes(weights)) return;
  throw new TrfkitError(
    'bad_option',
    `There are no weights ${quoted(String(weights))}. Choose full, station or equal.`,
  );
}

function joinsStations({ covariance, stations }: StationSet): boolean {
  return stations.some(
    ({ rows }) => covariance && rows?.some((row) => firstColumn(covariance, row) < Math.min(...rows)),
  );
}

/** The target's covariance plus the source's. `linear` turns the source's axes into the target's, where they differ. */
export function pairCovariance(
  sets: [StationSet, StationSet],
  pairs: readonly StationPair[],
  rowsEach: number,
  asked: Weights = 'full',
  linear?: Mat3,
): PairCovariance {
  const given = (p: number, i: number, q: number, j: number): number => {
    let sum = carriedCovariance(sets[1].covariance, pairs[p].b, i, pairs[q].b, j);
    if (!linear) return sum + carriedCovariance(sets[0].covariance, pairs[p].a, i, pairs[q].a, j);
    for (let k = 0; k < 3; k++) {
      for (let l = 0; l < 3; l++) {
        const ofSource = carriedCovariance(
          sets[0].covariance,
          pairs[p].a,
          i - (i % 3) + k,
          pairs[q].a,
          j - (j % 3) + l,
        );
        sum += linear[i % 3][k] * ofSource * linear[j % 3][l];
      }
    }
    return sum;
  };
  const notes: string[] = [];
  let isWeighted = false;
  // For positions, then velocities: the variance that stands in for each pair whose own is missing or singular.
  const standIns = (rowsEach === 6 ? [0, 3] : [0]).map((first) => {
    const variances = pairs.map((_, p) => {
      const block = fill(symmetricMatrix(3), (i, j) => (asked === 'equal' ? 0 : given(p, first + i, p, first + j)));
      return cholesky(block) ? (block.values[0] + block.values[2] + block.values[5]) / 3 : 0;
    });
    const known = variances.filter((variance) => variance > 0);
    isWeighted ||= known.length > 0;
    if (known.length > 0 && known.length < pairs.length) {
      const names = pairs.filter((_, p) => variances[p] === 0).map(({ name }) => name);
      notes.push(
        `Gave the median weight to ${counted(names.length, 'station')} without ${first === 0 ? 'position' : 'velocity'} sigmas: ${listed(names, 'and', 8)}.`,
      );
    }
    const standIn = known.length > 0 ? median(known) : UNIT_SIGMA_M ** 2;
    return variances.map((variance) => (variance > 0 ? 0 : standIn));
  });
  const element = (p: number, i: number, q: number, j: number): number => {
    const standIn = standIns[i < 3 ? 0 : 1][p];
    if (standIn === 0 && standIns[j < 3 ? 0 : 1][q] === 0) return given(p, i, q, j);
    return p === q && i === j ? standIn : 0;
  };
  const weights = !isWeighted ? 'equal' : asked === 'full' && sets.some(joinsStations) ? 'full' : 'station';
  return { weights, rowsEach, element, notes };
}

/** Of one pair's position (`first` is 0) or velocity (3). */
export function ownCovariance({ element }: PairCovariance, pair: number, first: number): Mat3 {
  return matrixOf((i, j) => element(pair, first + i, pair, first + j));
}

/** Factorises the covariance of the pairs in use. Where the full one will not serve, each station's own does. */
export function weighPairs(
  covariance: PairCovariance,
  used: readonly number[],
  engine: FitEngine,
): { weigh: WeightedProducts; weights: Weights; warnings: string[] } {
  const { rowsEach, element, weights } = covariance;
  const size = rowsEach * used.length;
  const inBlocksOf = (rows: number): WeightedProducts | undefined =>
    engine.weigh(
      fill(
        symmetricMatrix(size, (row) => row - (row % rows)),
        (i, j) => element(used[Math.floor(i / rowsEach)], i % rowsEach, used[Math.floor(j / rowsEach)], j % rowsEach),
      ),
    );
  const full = weights === 'full' && size <= MOST_FULL_ROWS ? inBlocksOf(size) : undefined;
  if (full) return { weigh: full, weights, warnings: [] };
  const weigh = inBlocksOf(rowsEach) ?? inBlocksOf(3);
  if (!weigh)
    throw new TrfkitError('rank_deficient', 'The covariances are not positive definite. Use --weights equal.');
  if (weights !== 'full') return { weigh, weights, warnings: [] };
  const cause = size > MOST_FULL_ROWS ? `has more than ${counted(MOST_FULL_ROWS, 'row')}` : 'is not positive definite';
  return {
    weigh,
    weights: 'station',
    warnings: [`The full covariance ${cause}, so only each station's own was used.`],
  };
}
