// The ITRF's model of motion after earthquakes (Altamimi et al. 2016), which its linear coordinates leave out.
import { enuBasisAt } from '../geometry/ellipsoid.js';
import { apply, transpose, type Vec3 } from '../geometry/vector.js';
import { DAYS_PER_YEAR, mjdFromEpoch } from '../time/calendar.js';

/** One term of a post-seismic model: A·ln(1 + t/τ) or A·(1 − e^(−t/τ)), where t runs from the earthquake. */
export interface PostseismicTerm {
  earthquakeEpoch: number;
  component: 'e' | 'n' | 'u';
  kind: 'log' | 'exp';
  amplitudeM: number;
  relaxationYr: number;
}

/** The post-seismic terms of one monument. */
export interface PostseismicModel {
  station: string;
  domes?: string;
  terms: PostseismicTerm[];
}

/** East, north and up. */
export function postseismicEnuM(terms: readonly PostseismicTerm[], epoch: number): Vec3 {
  const enuM: Vec3 = [0, 0, 0];
  for (const { earthquakeEpoch, component, kind, amplitudeM, relaxationYr } of terms) {
    // The ITRF counts this time in Julian years.
    const elapsed = (mjdFromEpoch(epoch) - mjdFromEpoch(earthquakeEpoch)) / DAYS_PER_YEAR / relaxationYr;
    if (elapsed > 0)
      enuM['enu'.indexOf(component)] += amplitudeM * (kind === 'log' ? Math.log1p(elapsed) : -Math.expm1(-elapsed));
  }
  return enuM;
}

export function postseismicShiftM(terms: readonly PostseismicTerm[], positionM: Vec3, epoch: number): Vec3 {
  return apply(transpose(enuBasisAt(positionM)), postseismicEnuM(terms, epoch));
}
