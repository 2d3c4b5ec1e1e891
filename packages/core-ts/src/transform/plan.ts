// A transformation, ready to run: what the library's transformer and every file format build on.
import { selectEngine, type EngineName } from '../engine/select.js';
import { TrfkitError } from '../errors.js';
import { WGS84 } from '../frames/registry.js';
import { changesWithTime, displacement, IDENTITY, jacobianAt, shiftAt } from '../geometry/affine.js';
import { lonNear } from '../geometry/ellipsoid.js';
import {
  add,
  addMatrices,
  apply,
  hasNaN,
  propagate,
  scale,
  scaleMatrix,
  tripleAt,
  type Mat3,
  type Vec3,
} from '../geometry/vector.js';
import { isPossibleEpoch, parseEpoch } from '../time/epoch.js';
import { parseCoords, type Coords } from './coords.js';
import { LegRunner } from './leg-runner.js';
import { legFinder, type Leg, type LegFinder } from './legs.js';
import { missingEpoch, missingVelocity } from './missing.js';
import { plateMotion, type PlateMotion } from './motion.js';
import { refusal } from './refusal.js';
import type { Remarks } from './remarks.js';
import { FROZEN_SLACK_YEARS, resolveRequest, type Request, type TransformerOptions } from './request.js';

/** A geocentric position with whatever else is known of it. Vectors and covariances are geocentric too. */
export interface State {
  positionM: Vec3;
  epoch?: number;
  velocityMYr?: Vec3;
  covarianceM2?: Mat3;
  /** In m²/yr². */
  velocityCovariance?: Mat3;
}

export interface Batch {
  points: Float64Array;
  out: Float64Array;
  /** One a point, or one for all. By default the plan's own. */
  epochs?: Float64Array | number;
  /** Geocentric, three a point. NaN where a point has none. */
  velocitiesMYr?: ArrayLike<number>;
  remarks?: Remarks;
}

/** A point that cannot be transformed. Those before it have been. */
export interface Failure {
  index: number;
  error: TrfkitError;
}

/** Under an hour, in which no plate moves 0.02 mm: the same epoch, written in two ways. */
const SAME_EPOCH_YEARS = 1e-4;

export class Plan {
  readonly request: Request;
  readonly engine: EngineName;
  readonly input: Coords;
  readonly output: Coords;
  /** Whether the result's epoch can differ from the input's. */
  readonly changesEpoch: boolean;
  /** Whether a point's result depends on its epoch. */
  readonly needsEpoch: boolean;
  private readonly findLeg: LegFinder;
  private readonly motion?: PlateMotion;
  private readonly runners = new Map<Leg, LegRunner>();
  /** The only leg, unless bare WGS 84 makes it depend on the date. */
  private readonly only?: LegRunner;
  private readonly one = new Float64Array(3);

  constructor(readonly options: TransformerOptions) {
    const request = (this.request = resolveRequest(options));
    this.engine = selectEngine(options.engine);
    this.input = parseCoords(options.inputCoords ?? options.coords ?? 'xyz');
    this.output = parseCoords(options.outputCoords ?? options.coords ?? options.inputCoords ?? 'xyz');
    this.findLeg = legFinder(request, options);
    this.motion = options.plate === undefined ? undefined : plateMotion(options.plate);
    this.changesEpoch = (request.toEpoch ?? request.frozenSourceEpoch) !== undefined;
    this.only = request.from === WGS84 || request.to === WGS84 ? undefined : this.runnerOf(this.findLeg(NaN, NaN));
    const knowsBothEpochs = request.frozenSourceEpoch !== undefined && request.toEpoch !== undefined;
    this.needsEpoch = !knowsBothEpochs && (!this.only || this.changesEpoch || changesWithTime(this.only.leg.map));
  }

  /** The legs that points have taken so far. */
  get legs(): Leg[] {
    return [...this.runners.keys()];
  }

  /** The leg for points of an epoch. Throws if it needs one and has none. */
  legAt(epoch = this.request.epoch): Leg {
    return this.runnerAt(this.checkedEpoch(epoch)).leg;
  }

  /** Transforms points `start` to `end`. Throws if the plan needs an epoch and has none. */
  run(batch: Batch, start: number, end: number): Failure | undefined {
    const given = batch.epochs ?? this.request.epoch;
    // Where epochs make no difference, bad ones are no fault.
    const epochs =
      typeof given !== 'object' ? this.checkedEpoch(given) : this.needsEpoch ? given : this.checkedEpoch(undefined);
    let index = start;
    try {
      while (index < end) {
        const first = index;
        const runner = this.runnerAt(typeof epochs === 'number' ? epochs : this.checkedEpoch(epochs[first]));
        const last = this.only || typeof epochs === 'number' ? end : this.endOfLeg(runner, epochs, first, end);
        try {
          if (!this.changesEpoch) index = runner.run(batch.points, batch.out, epochs, first, last);
          else while (index < last && this.moveAndRun(runner, batch, epochs, index)) index++;
        } finally {
          if (batch.remarks) runner.review(batch.out, this.request.toEpoch ?? given, first, index, batch.remarks);
        }
        if (index < last) {
          if (typeof epochs !== 'number') this.checkedEpoch(epochs[index]);
          throw refusal(tripleAt(batch.points, index), this.input, this.output);
        }
      }
    } catch (error) {
      if (error instanceof TrfkitError) return { index, error };
      throw error;
    }
    return undefined;
  }

  /** The geocentric position, in the source frame, of a point in the input's coordinates. */
  geocentric(point: Vec3, epoch = this.request.epoch): Vec3 {
    this.one.set(point);
    const { decode } = this.runnerAt(this.checkedEpoch(epoch));
    if (decode(this.one, this.one, IDENTITY.referenceEpoch, 0, 1) === 0) throw refusal(point, this.input, this.output);
    return tripleAt(this.one, 0);
  }

  /** Moves a state to the result's epoch in the source frame, then takes it to the target frame. */
  state({ positionM, velocityMYr, covarianceM2, velocityCovariance, epoch: given = this.request.epoch }: State): State {
    const epoch = this.checkedEpoch(given);
    const { leg } = this.runnerAt(epoch);
    const toEpoch = this.request.toEpoch ?? epoch;
    const movedM = this.moved(leg, positionM, velocityMYr, epoch);
    const jacobian = jacobianAt(leg.map, toEpoch);
    const result: State = { positionM: add(movedM, displacement(shiftAt(leg.map, toEpoch), movedM)) };
    if ((given ?? this.request.toEpoch) !== undefined) result.epoch = toEpoch;
    if (velocityMYr) result.velocityMYr = add(apply(jacobian, velocityMYr), displacement(leg.map.perYear, movedM));
    if (velocityCovariance) result.velocityCovariance = propagate(jacobian, velocityCovariance);
    if (covarianceM2) {
      // Position and velocity are taken as uncorrelated, as they are at the middle of the data that gave them.
      const growth = velocityCovariance && scaleMatrix(velocityCovariance, this.yearsMoved(epoch) ** 2);
      result.covarianceM2 = propagate(jacobian, growth ? addMatrices(covarianceM2, growth) : covarianceM2);
    }
    return result;
  }

  /** Whether points of an epoch need a velocity. */
  mustMove(epoch = this.request.epoch): boolean {
    const isFrozen = this.request.isTargetFrozen || this.request.frozenSourceEpoch !== undefined;
    return Math.abs(this.yearsMoved(this.checkedEpoch(epoch))) > (isFrozen ? FROZEN_SLACK_YEARS : SAME_EPOCH_YEARS);
  }

  private yearsMoved(epoch: number): number {
    return (this.request.toEpoch ?? epoch) - (this.request.frozenSourceEpoch ?? epoch);
  }

  private checkedEpoch(epoch: number | undefined): number {
    if (epoch !== undefined) return isPossibleEpoch(epoch) ? epoch : parseEpoch(epoch);
    if (this.needsEpoch) throw missingEpoch(this.request, this.only?.leg.map);
    return this.request.frozenSourceEpoch ?? IDENTITY.referenceEpoch;
  }

  private runnerOf(leg: Leg): LegRunner {
    let runner = this.runners.get(leg);
    if (!runner)
      this.runners.set(leg, (runner = new LegRunner(leg, this.options.engine ?? 'auto', this.input, this.output)));
    return runner;
  }

  private legFor(epoch: number): Leg {
    return this.findLeg(this.request.frozenSourceEpoch ?? epoch, this.request.toEpoch ?? epoch);
  }

  private runnerAt(epoch: number): LegRunner {
    return this.only ?? this.runnerOf(this.legFor(epoch));
  }

  /** Where the run of points that share a leg ends. A point without a leg starts a run of its own, and fails there. */
  private endOfLeg({ leg }: LegRunner, epochs: Float64Array, start: number, end: number): number {
    let last = start + 1;
    try {
      while (last < end && (epochs[last] === epochs[start] || this.legFor(epochs[last]) === leg)) last++;
    } catch (error) {
      if (!(error instanceof TrfkitError)) throw error;
    }
    return last;
  }

  private moved(leg: Leg, positionM: Vec3, ownMYr: Vec3 | undefined, epoch: number, remarks?: Remarks): Vec3 {
    const years = this.yearsMoved(epoch);
    if (years === 0 || hasNaN(positionM)) return positionM;
    const velocityMYr = ownMYr ?? this.motion?.(positionM, leg.from?.name, remarks);
    if (velocityMYr) return add(positionM, scale(velocityMYr, years));
    if (this.mustMove(epoch)) throw missingVelocity(this.request);
    return positionM;
  }

  private moveAndRun(runner: LegRunner, batch: Batch, epochs: Float64Array | number, index: number): boolean {
    const { one, input, output } = this;
    const epoch = typeof epochs === 'number' ? epochs : this.checkedEpoch(epochs[index]);
    const point = tripleAt(batch.points, index);
    for (let axis = 0; axis < 3; axis++) one[axis] = point[axis];
    if (runner.decode(one, one, epoch, 0, 1) === 0) return false;
    const own = batch.velocitiesMYr && tripleAt(batch.velocitiesMYr, index);
    const movedM = this.moved(
      runner.leg,
      tripleAt(one, 0),
      own && !hasNaN(own) ? own : undefined,
      epoch,
      batch.remarks,
    );
    for (let axis = 0; axis < 3; axis++) one[axis] = movedM[axis];
    if (runner.mapAndEncode(one, one, this.request.toEpoch ?? epoch, 0, 1) === 0) return false;
    if (input.kind === 'geodetic' && output.kind === 'geodetic' && Math.abs(point[0]) > 180)
      one[0] = lonNear(one[0], point[0]);
    for (let axis = 0; axis < 3; axis++) batch.out[3 * index + axis] = one[axis];
    return true;
  }
}
