import { cross, scale, unit, type Mat3, type Vec3 } from '../geometry/vector.js';
import { EARTH_ROTATION_RAD_S } from './constants.js';

/**
 * The body axes under nominal yaw steering, as the rows x, y and z, in the IGS convention that ANTEX uses for every
 * block (Montenbruck et al. 2015): z to the Earth's centre, y along the solar panels' axis, x to the sunlit side.
 * Real satellites leave this attitude in the Earth's shadow and in fast noon turns.
 */
export function nominalAttitude(positionM: Vec3, sunM: Vec3): Mat3 {
  const z = scale(unit(positionM), -1);
  const y = unit(cross(z, sunM));
  return [cross(y, z), y, z];
}

/** A vector given along the rows of `axes`, in the frame that the axes are given in. */
export function fromAxes([x, y, z]: Mat3, [a, b, c]: Vec3): Vec3 {
  return [a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]];
}

/** The rows are the radial, along-track and cross-track unit vectors of an Earth-fixed position and velocity. */
export function orbitAxes(positionM: Vec3, velocityMS: Vec3): Mat3 {
  // The orbital plane is that of the inertial velocity; the Earth-fixed one is up to 25° off it for GPS.
  const inertialMS: Vec3 = [
    velocityMS[0] - EARTH_ROTATION_RAD_S * positionM[1],
    velocityMS[1] + EARTH_ROTATION_RAD_S * positionM[0],
    velocityMS[2],
  ];
  const radial = unit(positionM);
  const normal = unit(cross(positionM, inertialMS));
  return [radial, cross(normal, radial), normal];
}
