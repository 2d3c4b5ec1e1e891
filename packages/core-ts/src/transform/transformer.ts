// The library's face of a plan: it checks arguments, and throws where a file would carry on.
import type { EngineName } from '../engine/select.js';
import { TrfkitError } from '../errors.js';
import { frameName } from '../frames/registry.js';
import { hasNaN, tripleAt, type Vec3 } from '../geometry/vector.js';
import { parseEpoch, type EpochInput } from '../time/epoch.js';
import { counted } from '../words.js';
import { Plan, type State } from './plan.js';
import { Remarks } from './remarks.js';
import type { TransformerOptions } from './request.js';

export interface ArrayOptions {
  /** A decimal year a point. Overrides the transformer's `epoch`. */
  epochs?: ArrayLike<number>;
  /** Geocentric metres a year, three a point, for a change of epoch. */
  velocities?: ArrayLike<number>;
  /** Where to write. It may be the input. */
  out?: Float64Array;
}

export interface Transformer {
  readonly engine: EngineName;
  /** A new point. One without a height is taken at height 0. */
  transformPoint(point: ArrayLike<number>, options?: { epoch?: EpochInput }): Vec3;
  /**
   * Transforms `x0 y0 z0 x1 …` into a new array, or into `out`. A point with a NaN comes out as NaN.
   * An impossible point throws, naming its index; the points before it are then in `out`, and the rest is untouched.
   */
  transformArray(points: ArrayLike<number>, options?: ArrayOptions): Float64Array;
  /** Transforms a geocentric position together with its velocity and covariances, whatever `coords` says. */
  transformState(state: State): State;
  /** The frames that points of an epoch pass through, ends included, with bare WGS 84 resolved. */
  route(epoch?: EpochInput): string[];
  inverse(): Transformer;
}

const misuse = (message: string): TrfkitError => new TrfkitError('bad_option', message);

function doubles(name: string, values: ArrayLike<number>, length?: number): Float64Array {
  // By its tag, since an array from another realm is no instance of this one's class.
  const isDoubles = (values as Float64Array | undefined)?.[Symbol.toStringTag] === 'Float64Array';
  if (!isDoubles && !(Array.isArray(values) && values.every((value) => typeof value === 'number'))) {
    throw misuse(`${name} must be a Float64Array or a flat array of numbers. A Float32Array would lose decimetres.`);
  }
  if (length === undefined ? values.length % 3 !== 0 : values.length !== length) {
    throw misuse(`${name} has ${counted(values.length, 'number')}, and needs ${length ?? 'three a point'}.`);
  }
  return isDoubles ? (values as Float64Array) : Float64Array.from(values);
}

function overlapsAskew(a: Float64Array, b: Float64Array): boolean {
  const gap = Math.abs(a.byteOffset - b.byteOffset);
  return gap > 0 && gap < a.byteLength && a.buffer === b.buffer;
}

function inverseOptions({ options, request }: Plan): TransformerOptions {
  const { coords, inputCoords, outputCoords } = options;
  const common = {
    ...options,
    inputCoords: outputCoords ?? coords ?? inputCoords,
    outputCoords: inputCoords ?? coords ?? 'xyz',
  } as const;
  const ends =
    request.from && request.to
      ? { from: frameName(request.to), to: frameName(request.from) }
      : { inverse: !options.inverse };
  // A frozen frame supplies its own epoch on either side.
  if (request.toEpoch === undefined || request.isTargetFrozen) return { ...common, ...ends, epoch: request.epoch };
  const toEpoch = request.frozenSourceEpoch ?? request.epoch;
  if (toEpoch === undefined)
    throw new TrfkitError(
      'missing_epoch',
      'The inverse of a change of epoch needs the epoch to go back to. Set `epoch`.',
    );
  return { ...common, ...ends, epoch: request.toEpoch, toEpoch };
}

/**
 * Prepares a transformation between two frames, or by your own Helmert parameters.
 * A route that changes with time needs an epoch: without one the transform calls throw, not this function.
 */
export function createTransformer(options: TransformerOptions): Transformer {
  const plan = new Plan({ ...options });
  const { onWarning } = plan.options;
  const one = new Float64Array(3);
  const listen = (): Remarks | undefined => onWarning && new Remarks();
  const report = (remarks?: Remarks): void => remarks?.list().warnings.forEach((message) => onWarning?.(message));
  let geocentricPlan: Plan | undefined;

  function runOne(on: Plan, point: ArrayLike<number>, epoch?: number, velocitiesMYr?: Float64Array): Vec3 {
    const isFlat = point?.length === 2 && on.input.kind !== 'xyz';
    const third = isFlat ? 0 : point?.[2];
    if (
      !(isFlat || point?.length === 3) ||
      typeof point[0] !== 'number' ||
      typeof point[1] !== 'number' ||
      typeof third !== 'number'
    ) {
      throw misuse(
        `A point is three numbers, ${on.input.kind === 'geodetic' ? '[lon, lat, h]' : 'such as [x, y, z]'}.`,
      );
    }
    one[0] = point[0];
    one[1] = point[1];
    one[2] = third;
    if (hasNaN(one)) throw new TrfkitError('bad_coordinate', 'The point has a coordinate that is not a number.');
    const remarks = listen();
    const failure = on.run({ points: one, out: one, epochs: epoch, velocitiesMYr, remarks }, 0, 1);
    if (failure) throw failure.error;
    const result = tripleAt(one, 0);
    report(remarks);
    return result;
  }

  return {
    engine: plan.engine,

    transformPoint: (point, at) => runOne(plan, point, at?.epoch === undefined ? undefined : parseEpoch(at.epoch)),

    transformArray(values, arrayOptions = {}) {
      const points = doubles('points', values);
      const count = points.length / 3;
      const { out = new Float64Array(points.length) } = arrayOptions;
      if (doubles('out', out, points.length) !== out) throw misuse('out must be a Float64Array.');
      if (overlapsAskew(points, out))
        throw misuse('out may be the points themselves, but may not overlap them in part.');
      const epochs = arrayOptions.epochs === undefined ? undefined : doubles('epochs', arrayOptions.epochs, count);
      const velocitiesMYr = arrayOptions.velocities && doubles('velocities', arrayOptions.velocities, points.length);
      const remarks = listen();
      const failure = plan.run({ points, out, epochs, velocitiesMYr, remarks }, 0, count);
      if (failure) throw new TrfkitError(failure.error.code, `Point ${failure.index}: ${failure.error.reason}`);
      report(remarks);
      return out;
    },

    transformState(state) {
      geocentricPlan ??= new Plan({ ...plan.options, inputCoords: 'xyz', outputCoords: 'xyz' });
      const velocity = state.velocityMYr && doubles('velocityMYr', state.velocityMYr, 3);
      const positionM = runOne(geocentricPlan, state.positionM, state.epoch, velocity);
      return { ...geocentricPlan.state(state), positionM };
    },

    route: (epoch) => [...plan.legAt(epoch === undefined ? undefined : parseEpoch(epoch)).route],

    inverse: () => createTransformer(inverseOptions(plan)),
  };
}
