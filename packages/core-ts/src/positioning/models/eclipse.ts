// When a GPS satellite leaves its nominal attitude (Kouba 2009, "A simplified yaw-attitude model for eclipsing GPS
// satellites"). Its antenna offset and its wind-up are then wrong by up to a decimetre or two.
import { apply, dot, norm, RAD_PER_DEG, unit, type Vec3 } from '../../geometry/vector.js';
import { orbitAxes } from '../../satellites/attitude.js';
import type { OrbitState } from '../../satellites/interpolate.js';

const ORBIT_RATE_DEG_S = 0.00836;
/** The Earth's radius and half the Sun's, as seen from the orbit. */
const SHADOW_DEG = 14.15;
/** Nothing happens further than this from the line through the Sun and the Earth. */
const COS_REACH = Math.cos(32 * RAD_PER_DEG);

export interface YawBehaviour {
  /** The fastest that the satellite can turn. */
  rateDegS: number;
  /** Whether it keeps to the nominal attitude without sight of the Sun. */
  steersInShadow: boolean;
  /** How long it may take to find that attitude again after the shadow. */
  recoveryS: number;
}

/** Blocks that are not named, III among them, are taken to be as slow as any. */
export function yawBehaviour(block: string): YawBehaviour {
  if (block.startsWith('IIR')) return { rateDegS: 0.2, steersInShadow: true, recoveryS: 0 };
  if (block === 'IIF') return { rateDegS: 0.11, steersInShadow: false, recoveryS: 0 };
  return { rateDegS: 0.1, steersInShadow: false, recoveryS: ['I', 'II', 'IIA'].includes(block) ? 1800 : 0 };
}

export function isManoeuvring({ positionM, velocityMS }: OrbitState, sunM: Vec3, yaw: YawBehaviour): boolean {
  if (Math.abs(dot(positionM, sunM)) < COS_REACH * norm(positionM) * norm(sunM)) return false;
  const [radial, along, across] = apply(orbitAxes(positionM, velocityMS), unit(sunM));
  // The Sun's height above the orbital plane, and the angle along the orbit since its noon or midnight.
  const betaDeg = Math.abs(Math.asin(across)) / RAD_PER_DEG;
  const sinceDeg = Math.atan(-along / radial) / RAD_PER_DEG;

  if (radial < 0 && !yaw.steersInShadow && betaDeg < SHADOW_DEG) {
    const halfDeg = Math.sqrt(SHADOW_DEG ** 2 - betaDeg ** 2);
    if (sinceDeg > -halfDeg && sinceDeg < halfDeg + yaw.recoveryS * ORBIT_RATE_DEG_S) return true;
  }
  // Below this height the nominal turn outruns the satellite, which then needs at most half a turn to catch up.
  const limitDeg = Math.atan(ORBIT_RATE_DEG_S / yaw.rateDegS) / RAD_PER_DEG;
  if (betaDeg >= limitDeg) return false;
  const leadDeg = Math.sqrt(betaDeg * (limitDeg - betaDeg));
  return sinceDeg >= -leadDeg && sinceDeg < (180 / yaw.rateDegS) * ORBIT_RATE_DEG_S - leadDeg;
}
