// The tables of a fit as text cells, for the terminal and for the page alike.
import type { StationFit, StationResidual } from '../estimate/fit-stations.js';
import { ALIGNED_MM, SURFACE_MM, type HelmertResult } from '../estimate/helmert/result.js';
import { PARAMETER_KEYS, RATE_KEYS } from '../geometry/helmert.js';
import { rounded } from '../geometry/statistics.js';

export interface Cells {
  header: string[];
  rows: string[][];
}

export const fixed = (value: number | null | undefined, decimals = 2): string =>
  typeof value === 'number' && Number.isFinite(value) ? rounded(value, decimals).toFixed(decimals) : '-';

/** `tx` for `tx_mm`. */
export const parameterName = (key: string): string => key.split('_')[0];

/** Enough decimals for 0.01 mm at the Earth's surface. */
const DECIMALS = [2, 2, 2, 3, 4, 4, 4];
/** A metre, a part per million and a degree, in which a site grid's parameters are easier to read. */
const LARGER_UNITS = [1e3, 1e3, 1e3, 1e3, 3.6e6, 3.6e6, 3.6e6];

export function parameterCells({ estimated, parameters, sigmas, exact }: HelmertResult): Cells {
  const rows = estimated.map((key) => {
    const at = [...PARAMETER_KEYS, ...RATE_KEYS].indexOf(key) % 7;
    const [name, ...unit] = key.split('_');
    const value = parameters[key] ?? 0;
    const last = exact ? fixed(value / LARGER_UNITS[at], at < 4 ? 4 : 7) : fixed(value * SURFACE_MM[at]);
    return [name, fixed(value, DECIMALS[at]), fixed(sigmas[key], DECIMALS[at]), unit.join('/'), last];
  });
  return {
    header: ['Parameter', 'Value', 'Sigma', 'Unit', exact ? 'In m, ppm, degrees' : 'At the surface (mm)'],
    rows,
  };
}

export const residualLengthMm = ({ e_mm, n_mm, u_mm }: StationResidual): number => Math.hypot(e_mm, n_mm, u_mm);

export const isSiteGrid = ({ residuals }: StationFit): boolean => residuals[0].lon_deg === undefined;

export function residualCells(fit: StationFit, residuals = fit.residuals): Cells {
  const axes = isSiteGrid(fit) ? ['x', 'y', 'z'] : ['East', 'North', 'Up'];
  const rates = fit.params === 14;
  return {
    header: [
      'Station',
      ...axes.map((axis) => `${axis} (mm)`),
      ...(rates ? axes.map((axis) => `${axis} (mm/yr)`) : []),
      '',
    ],
    rows: residuals.map(({ station, e_mm, n_mm, u_mm, ve_mm_yr, vn_mm_yr, vu_mm_yr, rejected }) => [
      station,
      ...[e_mm, n_mm, u_mm, ...(rates ? [ve_mm_yr, vn_mm_yr, vu_mm_yr] : [])].map((value) => fixed(value)),
      rejected ? 'rejected' : '',
    ]),
  };
}

export function verdict(fit: HelmertResult): string {
  if (fit.aligned) return `aligned: every component is within ${ALIGNED_MM / 10} cm`;
  const beyond = (sigmas: number): string[] =>
    PARAMETER_KEYS.filter(
      (key, at) => (Math.abs(fit.parameters[key]) - sigmas * (fit.sigmas[key] ?? 0)) * SURFACE_MM[at] > ALIGNED_MM,
    );
  const doubt = beyond(2).length === 0 ? ', though by less than two sigmas' : '';
  return `not aligned: ${beyond(0).map(parameterName).join(', ')} beyond ${ALIGNED_MM / 10} cm${doubt}`;
}

const WEIGHTS = { full: 'full covariance', station: "each station's covariance", equal: 'equal weights' };

/** Such as "7 parameters, position vector convention, equal weights". */
export function modelText({ params, convention, exact, weights }: StationFit): string {
  return `${params} parameters, ${convention.replace('_', ' ')} convention${exact ? ', exact rotation' : ''}, ${WEIGHTS[weights]}`;
}

export function centroidText({ centroid }: HelmertResult): string {
  return (
    centroid.shift_mm.map((shift, at) => `${'xyz'[at]} ${fixed(shift)} ± ${fixed(centroid.sigma_mm[at])}`).join(', ') +
    ' mm'
  );
}
