// From a satellite to a receiver: Kouba (2009), section 5, and IERS Conventions (2010), sections 10.2 and 11.2.
import { dot, type Vec3 } from '../../geometry/vector.js';
import { EARTH_ROTATION_RAD_S, SPEED_OF_LIGHT_M_S } from '../../satellites/constants.js';
import type { OrbitState } from '../../satellites/interpolate.js';

const EARTH_GM_M3_S2 = 3.986004418e14;

/** When a signal left, counted from its time tag. The receiver's clock error is in both, and cancels. */
export function transmissionOffsetS(codeM: number, satelliteClockS: number): number {
  return -codeM / SPEED_OF_LIGHT_M_S - satelliteClockS;
}

/**
 * From the receiver to where the satellite was when it sent, in the Earth-fixed axes of the moment of reception.
 * The Earth turns by 6 µrad while the light travels, so terms to the second order are good to 1 nm.
 */
export function lineOfSightM(satelliteM: Vec3, receiverM: Vec3): Vec3 {
  const x = satelliteM[0] - receiverM[0];
  const y = satelliteM[1] - receiverM[1];
  const z = satelliteM[2] - receiverM[2];
  const turnPerM = EARTH_ROTATION_RAD_S / SPEED_OF_LIGHT_M_S;
  // The turn itself lengthens the path, by up to 40 m.
  const turn = turnPerM * (Math.sqrt(x * x + y * y + z * z) + turnPerM * (x * satelliteM[1] - y * satelliteM[0]));
  return [
    x + turn * (satelliteM[1] - 0.5 * turn * satelliteM[0]),
    y - turn * (satelliteM[0] + 0.5 * turn * satelliteM[1]),
    z,
  ];
}

/** The periodic effect of an eccentric orbit on its clock, which the clock products leave out. */
export function relativisticClockS({ positionM, velocityMS }: OrbitState): number {
  return (-2 * dot(positionM, velocityMS)) / (SPEED_OF_LIGHT_M_S * SPEED_OF_LIGHT_M_S);
}

/** The Shapiro delay in the Earth's field, from the two distances to its centre and the range. */
export function gravitationalDelayM(satelliteRadiusM: number, receiverRadiusM: number, rangeM: number): number {
  const radiiM = satelliteRadiusM + receiverRadiusM;
  const schwarzschildRadiusM = (2 * EARTH_GM_M3_S2) / (SPEED_OF_LIGHT_M_S * SPEED_OF_LIGHT_M_S);
  return schwarzschildRadiusM * Math.log((radiiM + rangeM) / (radiiM - rangeM));
}
