import { dot, type Mat3, type Vec3 } from '../../geometry/vector.js';

/**
 * The phase that a circularly polarised signal gains as its two antennas turn (Wu et al. 1993), in cycles, taken
 * nearest to `previousCycles`. `towards` is the unit vector from the receiver to the satellite, `body` has the
 * satellite's axes as rows and `enu` the receiver's east, north and up.
 *
 * Each antenna acts as one dipole across the line of sight, and the wind-up is the angle between the two. Written out,
 * the products of the dipoles need only the axes' products with each other and with the line of sight.
 */
export function windUpCycles(towards: Vec3, body: Mat3, enu: Mat3, previousCycles: number): number {
  const east = enu[0];
  const north = enu[1];
  // The receiver's dipole: north without its part along the line of sight, plus towards × east.
  const along = dot(towards, north);
  const x = north[0] - along * towards[0] + towards[1] * east[2] - towards[2] * east[1];
  const y = north[1] - along * towards[1] + towards[2] * east[0] - towards[0] * east[2];
  const z = north[2] - along * towards[2] + towards[0] * east[1] - towards[1] * east[0];
  const dipole: Vec3 = [x, y, z];
  const turned: Vec3 = [
    towards[1] * z - towards[2] * y,
    towards[2] * x - towards[0] * z,
    towards[0] * y - towards[1] * x,
  ];
  const cosine = dot(body[0], dipole) - dot(body[1], turned);
  const sine = dot(body[0], turned) + dot(body[1], dipole);
  const cycles = Math.atan2(sine, cosine) / (2 * Math.PI);
  return cycles + Math.round(previousCycles - cycles);
}
