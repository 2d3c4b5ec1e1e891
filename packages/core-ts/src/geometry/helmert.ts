import { add, matrixOf, multiply, norm, scale, transpose, type Mat3, type Vec3 } from './vector.js';

export const PPB = 1e-9;
export const MAS = Math.PI / (180 * 3600 * 1000);
export const MEAN_RADIUS_MM = 6371e6;

/** `position_vector` is IERS Conventions (2010) Eq. 4.3; `coordinate_frame` rotates the other way, as the NGA notice does. */
export type Convention = 'position_vector' | 'coordinate_frame';

/** The seven parameters, or their rates a year. */
export interface Helmert {
  translationMm: Vec3;
  scalePpb: number;
  rotationMas: Vec3;
}

/** X′ = T + (1 + s)·R·X, with each parameter p + rate·(t − referenceEpoch). */
export interface HelmertSet extends Helmert {
  convention: Convention;
  perYear?: Helmert;
  /** Needed with rates. */
  referenceEpoch?: number;
  /** R is a true rotation, as with PROJ's `+exact`, and not the small-angle form that agencies publish. */
  exact?: boolean;
}

/** The parameters under the keys of `fit --json`. */
export interface HelmertParameters {
  tx_mm: number;
  ty_mm: number;
  tz_mm: number;
  s_ppb: number;
  rx_mas: number;
  ry_mas: number;
  rz_mas: number;
  dtx_mm_yr?: number;
  dty_mm_yr?: number;
  dtz_mm_yr?: number;
  ds_ppb_yr?: number;
  drx_mas_yr?: number;
  dry_mas_yr?: number;
  drz_mas_yr?: number;
}

export const PARAMETER_KEYS = ['tx_mm', 'ty_mm', 'tz_mm', 's_ppb', 'rx_mas', 'ry_mas', 'rz_mas'] as const;
export const RATE_KEYS = PARAMETER_KEYS.map((key) => `d${key}_yr` as const);

/** From seven values in the order of `PARAMETER_KEYS`. */
export function helmertFromValues([tx, ty, tz, s, rx, ry, rz]: readonly number[]): Helmert {
  return { translationMm: [tx, ty, tz], scalePpb: s, rotationMas: [rx, ry, rz] };
}

function helmertValues({ translationMm, scalePpb, rotationMas }: Helmert): number[] {
  return [...translationMm, scalePpb, ...rotationMas];
}

export function helmertParameters(set: Helmert & { perYear?: Helmert }): HelmertParameters {
  const keys = [...PARAMETER_KEYS, ...RATE_KEYS];
  const values = [...helmertValues(set), ...(set.perYear ? helmertValues(set.perYear) : [])];
  return Object.fromEntries(values.map((value, at) => [keys[at], value])) as unknown as HelmertParameters;
}

export function helmertAt(set: HelmertSet, epoch: number): Helmert {
  if (!set.perYear) return set;
  const years = epoch - (set.referenceEpoch ?? NaN);
  return {
    translationMm: add(set.translationMm, scale(set.perYear.translationMm, years)),
    scalePpb: set.scalePpb + set.perYear.scalePpb * years,
    rotationMas: add(set.rotationMas, scale(set.perYear.rotationMas, years)),
  };
}

/** R. The exact form is Rx·Ry·Rz for `position_vector` and its transpose for `coordinate_frame`, as in PROJ. */
export function rotationMatrix(rotationMas: Vec3, convention: Convention, exact = false): Mat3 {
  const [x, y, z] = scale(rotationMas, MAS);
  const matrix: Mat3 = exact
    ? multiply(multiply(axisRotation(0, x), axisRotation(1, y)), axisRotation(2, z))
    : [
        [1, -z, y],
        [z, 1, -x],
        [-y, x, 1],
      ];
  return convention === 'position_vector' ? matrix : transpose(matrix);
}

function axisRotation(axis: number, angleRad: number): Mat3 {
  return matrixOf((i, j) => {
    if (i === axis || j === axis) return i === j ? 1 : 0;
    if (i === j) return Math.cos(angleRad);
    return i === (axis + 1) % 3 ? -Math.sin(angleRad) : Math.sin(angleRad);
  });
}

/**
 * Root-mean-square displacement that a transformation causes over a sphere of the Earth's mean radius.
 * The NGA notice calls this the distance between two frames. It is the same in both rotation conventions.
 */
export function frameDistanceMm({ translationMm, scalePpb, rotationMas }: Helmert): number {
  const scaleMm = scalePpb * PPB * MEAN_RADIUS_MM;
  const rotationMm = norm(rotationMas) * MAS * MEAN_RADIUS_MM;
  // A rotation moves a point by R·sin(angle from the axis), and sin² averages to 2/3 on a sphere.
  return Math.sqrt(norm(translationMm) ** 2 + scaleMm ** 2 + (2 / 3) * rotationMm ** 2);
}

/** One step of a PROJ pipeline, which counts in metres, parts per million and arcseconds. */
export function projHelmertStep(set: HelmertSet): string {
  const names = ['x', 'y', 'z', 's', 'rx', 'ry', 'rz'];
  const terms = (helmert: Helmert, prefix: string): string[] =>
    helmertValues(helmert).flatMap((value, at) =>
      value === 0 ? [] : [`+${prefix}${names[at]}=${Number((value / 1000).toPrecision(15))}`],
    );
  const rates = set.perYear ? [...terms(set.perYear, 'd'), `+t_epoch=${set.referenceEpoch}`] : [];
  const exact = set.exact ? ['+exact'] : [];
  return ['+proj=helmert', ...terms(set, ''), ...rates, ...exact, `+convention=${set.convention}`].join(' ');
}
