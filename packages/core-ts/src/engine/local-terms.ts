import { shiftBoundM } from '../geometry/affine.js';
import { eccentricitySquared } from '../geometry/ellipsoid.js';
import { FIRST_EPOCH, LAST_EPOCH } from '../time/epoch.js';
import type { PointProgram } from './points.js';

/** The local-shift method errs by up to 4e-7 of the shift, so this keeps it within 0.004 mm. */
const MOST_SHIFT_M = 10;

/** The constants of the local-shift method, in the order of the kernel's LOCAL_ fields. */
export function localTerms({ source, target, map }: PointProgram): number[] {
  const a = source.semiMajorM;
  const e2 = eccentricitySquared(source);
  const ratio = Math.sqrt(1 - e2);
  const da = target.semiMajorM - a;
  const df = 1 / target.inverseFlattening - 1 / source.inverseFlattening;
  const spareM = MOST_SHIFT_M - shiftBoundM(map.shift) - Math.abs(da) - Math.abs(a * df);
  // A day short of the limits, since the test is made in single precision.
  const possibleYears = Math.min(map.referenceEpoch - FIRST_EPOCH, LAST_EPOCH - map.referenceEpoch) - 0.003;
  const years = spareM > 0 ? Math.min(spareM / shiftBoundM(map.perYear), possibleYears) : -1;
  // Molodensky's terms for a change of ellipsoid, as series in sin²(lat) that drop under 0.002 mm for PZ-90:
  // north = sin·cos·(first + second·sin²), up = first + second·sin² + third·sin⁴.
  const north = [e2 * da + 2 * a * ratio * df, (e2 * e2 * da) / 2 + 2 * a * ratio * df * e2];
  const up = [-da, (e2 * da) / 2 + a * ratio * df, (e2 * e2 * da) / 8 + (a * ratio * df * e2) / 2];
  return [a, e2, ...north, ...up, years];
}
