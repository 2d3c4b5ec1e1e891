// From the solver's unknowns, about the network's centre, to the parameters that are published, about the origin.
import type { EngineChoice, EngineName } from '../../engine/select.js';
import { TrfkitError } from '../../errors.js';
import {
  frameDistanceMm,
  helmertFromValues,
  helmertParameters,
  MAS,
  MEAN_RADIUS_MM,
  PARAMETER_KEYS,
  PPB,
  projHelmertStep,
  RATE_KEYS,
  type Convention,
  type HelmertParameters,
  type HelmertSet,
} from '../../geometry/helmert.js';
import { rounded } from '../../geometry/statistics.js';
import { elementAt, times } from '../../geometry/symmetric.js';
import {
  apply,
  multiply,
  norm,
  scale,
  scaleMatrix,
  subtract,
  transpose,
  type Mat3,
  type Vec3,
} from '../../geometry/vector.js';
import type { EpochInput } from '../../time/epoch.js';
import { quoted } from '../../words.js';
import {
  designRows,
  FREE_UNKNOWNS,
  IDENTITY,
  linearPart,
  stepBase,
  type ParameterCount,
  type Similarity,
  type Solution,
} from './model.js';
import { angleChanges, anglesOf, crossOf } from './rotation.js';

export const HELMERT_FORMAT = 'trfkit-helmert';
export const HELMERT_VERSION = 1;

/** What every Helmert fit takes. */
export interface HelmertOptions {
  /** 3: translation. 4: and scale. 6: translation and rotation. 7, the default: all three. 14: and their rates. */
  params?: ParameterCount;
  /** The sign of the rotations. The default is `position_vector`. */
  convention?: Convention;
  /** The epoch at which the parameters hold. */
  epoch?: EpochInput;
  /** Finds blunders and leaves them out. Most of the stations must be good. */
  robust?: boolean;
  /** Forces a true rotation (true) or the small-angle form (false). Left out, the data decide. */
  exact?: boolean;
  engine?: EngineChoice;
}

/** What every Helmert fit gives. Saved as JSON, it is what `transform --helmert` reads. */
export interface HelmertResult {
  format: typeof HELMERT_FORMAT;
  version: typeof HELMERT_VERSION;
  convention: Convention;
  /** The rotation is a true one, as with PROJ's `+exact`, and not the small-angle form. */
  exact: boolean;
  epoch: number | null;
  params: ParameterCount;
  /** From source to target. Those that were not estimated are 0. */
  parameters: HelmertParameters;
  /** Scaled by the residuals. NaN, or null in JSON, for a translation from a single station. */
  sigmas: HelmertParameters;
  /** The keys of the estimated parameters, in the order of the rows and columns of `correlations`. */
  estimated: (keyof HelmertParameters)[];
  correlations: number[][];
  /** How many stations are in the fit. */
  used: number;
  /** The weighted squares of the residuals a degree of freedom. Equal weights stand for sigmas of 1 mm. */
  variance_factor: number;
  /** The same for the velocities, where they are independent of the positions. */
  rate_variance_factor?: number;
  /** The root mean square of the residuals, a coordinate. */
  rms_mm: number;
  /** The root mean square of the residuals' lengths. */
  rms_3d_mm: number;
  /** The centroid of the source stations, and how far the transformation moves it. */
  centroid: { position_m: Vec3; shift_mm: Vec3; sigma_mm: Vec3 };
  /** The root-mean-square displacement over the Earth's surface. */
  distance_mm: number;
  /** Each of the seven parameters, as a length at the Earth's surface, is within 2 cm. */
  aligned: boolean;
  /** A PROJ pipeline that applies the parameters to geocentric coordinates. */
  proj: string;
  engine: EngineName;
  notes: string[];
  warnings: string[];
}

/** Of each parameter's unit, in metres or radians. */
const UNITS = [1e-3, 1e-3, 1e-3, PPB, MAS, MAS, MAS];
/** What one unit of each parameter amounts to at the Earth's surface. */
export const SURFACE_MM = UNITS.map((unit, at) => (at < 3 ? 1 : unit * MEAN_RADIUS_MM));
/** NGA's criterion for two frames to count as aligned. */
export const ALIGNED_MM = 20;
const STRONG_CORRELATION = 0.95;
/** The same correlation, with all the other parameters together: 1/√(1 − 0.95²). */
const STRONG_INFLATION = 3.2;

export function checkedModel({ params = 7, convention = 'position_vector' }: HelmertOptions): {
  params: ParameterCount;
  convention: Convention;
} {
  if (![3, 4, 6, 7, 14].includes(params)) {
    throw new TrfkitError(
      'bad_option',
      `A fit has 3, 4, 6, 7 or 14 parameters, not ${quoted(String(params))}. Give one of these as a number.`,
    );
  }
  if (convention !== 'position_vector' && convention !== 'coordinate_frame') {
    throw new TrfkitError(
      'bad_option',
      `There is no convention ${quoted(String(convention))}. Choose position_vector or coordinate_frame.`,
    );
  }
  return { params, convention };
}

/** The seven parameters in their own units, and their derivatives with respect to the seven unknowns. */
function published(
  map: Similarity,
  params: ParameterCount,
  convention: Convention,
): { values: number[]; jacobian: number[][] } {
  const linear = linearPart(map);
  const isForward = convention === 'position_vector';
  const stretch = params === 6 ? 0 : map.exact ? norm(linear[0]) - 1 : map.offset[0][0];
  let angles: Vec3;
  let turning: Mat3;
  if (map.exact) {
    const rotation = scaleMatrix(linear, 1 / (1 + stretch));
    angles = anglesOf(isForward ? rotation : transpose(rotation));
    turning = multiply(angleChanges(angles), isForward ? IDENTITY : scaleMatrix(transpose(rotation), -1));
  } else {
    // The unknowns are the rotations times 1 + s, which makes the problem linear.
    turning = scaleMatrix(IDENTITY, (isForward ? 1 : -1) / (1 + stretch));
    angles = apply(turning, scale(crossOf(map.offset), 1 / 2));
  }
  const values = [...subtract(map.shiftM, apply(map.offset, map.originM)), stretch, ...angles];
  const jacobian = [
    ...designRows(scale(apply(stepBase(map), map.originM), -1)),
    [0, 0, 0, map.exact ? 1 + stretch : 1, 0, 0, 0],
    ...turning.map((row, axis) => [0, 0, 0, map.exact ? 0 : -angles[axis] / (1 + stretch), ...row]),
  ];
  return {
    values: values.map((value, at) => value / UNITS[at] + 0),
    jacobian: jacobian.map((row, at) => row.map((value) => value / UNITS[at])),
  };
}

const inner = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, at) => sum + value * b[at], 0);

function helmertSetOf(
  values: readonly number[],
): Pick<HelmertSet, 'translationMm' | 'scalePpb' | 'rotationMas' | 'perYear'> {
  return { ...helmertFromValues(values), perYear: values.length > 7 ? helmertFromValues(values.slice(7)) : undefined };
}

/**
 * `inflation` is a translation's sigma over that of the shift at the centroid. It shows a translation that scale and
 * rotations can together stand in for, even where no one of them correlates strongly with it.
 */
function correlationWarnings(keys: readonly string[], correlations: readonly number[][], inflation: number): string[] {
  // A parameter and its own rate correlate through the choice of epoch, which is no weakness of the network.
  const pairs = correlations.slice(0, 7).flatMap((row, i) => row.slice(0, i).map((value, j) => ({ value, i, j })));
  const { value, i, j } = pairs.reduce((most, pair) => (Math.abs(pair.value) > Math.abs(most.value) ? pair : most));
  if (!(Math.abs(value) > STRONG_CORRELATION || inflation > STRONG_INFLATION)) return [];
  return [
    `The parameters are strongly correlated (most of all ${keys[j]} with ${keys[i]}: ${value.toFixed(3)}), as the network is small or narrow, or far from the origin. ` +
      'Together they hold within the network; singly, or outside it, they mean little. The shift of the centroid is well determined.',
  ];
}

export interface ResultContext {
  params: ParameterCount;
  convention: Convention;
  epoch?: number;
  used: number;
  engine: EngineName;
}

export function helmertResult(
  solution: Solution,
  { params, convention, epoch, used, engine }: ResultContext,
): HelmertResult {
  const { map, cofactors, varianceFactor, rateVarianceFactor, meanSquareM2 } = solution;
  const { values, jacobian } = published(map, params, convention);
  const { rates } = map;
  if (rates) values.push(...jacobian.map((row) => inner(row, rates)));

  const free = FREE_UNKNOWNS[params];
  const rows = free.map((i) => free.map((j) => (i < 7 === j < 7 ? jacobian[i % 7][j % 7] : 0)));
  const covariance = rows.map((row) => times(cofactors, row)).map((spread) => rows.map((row) => inner(row, spread)));
  const spreads = covariance.map((row, at) => Math.sqrt(row[at]));
  const factorOf = (unknown: number): number => (unknown < 7 ? varianceFactor : (rateVarianceFactor ?? varianceFactor));
  const sigmas = values.map((_, at) => (free.includes(at) ? spreads[free.indexOf(at)] * Math.sqrt(factorOf(at)) : 0));
  const correlations = covariance.map((row, i) => row.map((value, j) => rounded(value / (spreads[i] * spreads[j]), 9)));
  const estimated = free.map((at) => [...PARAMETER_KEYS, ...RATE_KEYS][at]);

  const set: HelmertSet = { ...helmertSetOf(values), convention, referenceEpoch: epoch, exact: map.exact };
  const centroidSpreadsMm = [0, 1, 2].map((at) => 1000 * Math.sqrt(elementAt(cofactors, at, at))) as Vec3;
  const inflation = Math.max(...centroidSpreadsMm.map((spread, at) => spreads[at] / spread));
  const warnings = correlationWarnings(estimated, correlations, inflation);
  if (Number.isNaN(varianceFactor)) warnings.push('One station gives a shift, but no check on it and no sigmas.');
  return {
    format: HELMERT_FORMAT,
    version: HELMERT_VERSION,
    convention,
    exact: map.exact,
    epoch: epoch ?? null,
    params,
    parameters: helmertParameters(set),
    sigmas: helmertParameters(helmertSetOf(sigmas)),
    estimated,
    correlations,
    used,
    variance_factor: varianceFactor,
    ...(rateVarianceFactor !== undefined && { rate_variance_factor: rateVarianceFactor }),
    rms_mm: 1000 * Math.sqrt(meanSquareM2),
    rms_3d_mm: 1000 * Math.sqrt(3 * meanSquareM2),
    centroid: {
      position_m: map.originM,
      shift_mm: scale(map.shiftM, 1000),
      sigma_mm: scale(centroidSpreadsMm, Math.sqrt(varianceFactor)),
    },
    distance_mm: frameDistanceMm(set),
    aligned: SURFACE_MM.every((mm, at) => Math.abs(values[at] * mm) <= ALIGNED_MM),
    proj: `+proj=pipeline +step ${projHelmertStep(set)}`,
    engine,
    notes: [],
    warnings,
  };
}
