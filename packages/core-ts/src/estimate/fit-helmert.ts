import { fitEngine } from '../engine/fit.js';
import { TrfkitError } from '../errors.js';
import { apply, scale, tripleAt } from '../geometry/vector.js';
import { parseEpoch } from '../time/epoch.js';
import { findBlunders } from './helmert/blunders.js';
import { indicesWithout, residualAt, somePairs, spreadIndices, type Pairs, type Similarity } from './helmert/model.js';
import { checkedModel, helmertResult, type HelmertOptions, type HelmertResult } from './helmert/result.js';
import { solveUnweighted } from './helmert/unweighted.js';
import { areGeocentric, localAxes } from './local-axes.js';

/** The options of `fitHelmert`. */
export interface FitHelmertOptions extends HelmertOptions {
  /** Asks for `residuals`. */
  residuals?: boolean;
}

/** The result of `fitHelmert`: the object of `fit --json`, with indices where that has names. */
export interface HelmertFit extends HelmertResult {
  /** The indices, from 0, of the points that a robust fit left out. */
  rejected: number[];
  /** Target minus transformed source in millimetres, as east, north, up for each point. On a site grid: x, y, z. */
  residuals?: Float64Array;
}

function checkedPairs(source: ArrayLike<number>, target: ArrayLike<number>): Pairs {
  const [from, to] = [source, target].map((points) => {
    if (points instanceof Float64Array) return points;
    if (Array.isArray(points) && points.every((value) => typeof value === 'number')) return Float64Array.from(points);
    // A Float32Array would round an Earth-centred coordinate to half a metre.
    throw new TrfkitError(
      'bad_option',
      'fitHelmert takes two Float64Arrays of x y z x y z …. Flatten the points into them.',
    );
  });
  if (from.length !== to.length || from.length % 3 !== 0) {
    const reason = `The source has ${from.length} numbers and the target ${to.length}. Give both the same points, three numbers each.`;
    throw new TrfkitError('bad_option', reason);
  }
  return { source: from, target: to };
}

function localResiduals(map: Similarity, pairs: Pairs): Float64Array {
  const residuals = new Float64Array(pairs.target.length);
  const geocentric = areGeocentric(spreadIndices(residuals.length / 3, 99).map((at) => tripleAt(pairs.target, at)));
  for (let at = 0; at < residuals.length / 3; at++) {
    const axes = localAxes(tripleAt(pairs.target, at), geocentric);
    residuals.set(scale(apply(axes, residualAt(map, pairs, at)), 1000), 3 * at);
  }
  return residuals;
}

/**
 * Fits the Helmert transformation that takes `source` to `target`, by least squares with equal weights. Both hold
 * the same points at the same epoch, as x y z x y z … in metres, geocentric or local. Rotations may have any size.
 * For names, weights, velocities and 14 parameters, use `fitStations`.
 *
 * @throws TrfkitError if the points are too few, collinear or not finite.
 */
export function fitHelmert(source: Float64Array, target: Float64Array, options: FitHelmertOptions = {}): HelmertFit {
  const { params, convention } = checkedModel(options);
  if (params === 14) {
    throw new TrfkitError(
      'missing_velocity',
      'Rates need velocities, and fitHelmert has only positions. Use fitStations.',
    );
  }
  const epoch = options.epoch === undefined ? undefined : parseEpoch(options.epoch);
  const pairs = checkedPairs(source, target);
  const model = { params, exact: options.exact, engine: fitEngine(options.engine) };
  const rejected = options.robust ? findBlunders(pairs, model) : [];
  const kept = rejected.length > 0 ? somePairs(pairs, indicesWithout(pairs.source.length / 3, rejected)) : pairs;
  const solution = solveUnweighted(kept, model);
  const context = { params, convention, epoch, used: kept.source.length / 3, engine: model.engine.name };
  return {
    ...helmertResult(solution, context),
    rejected,
    ...(options.residuals && { residuals: localResiduals(solution.map, pairs) }),
  };
}
