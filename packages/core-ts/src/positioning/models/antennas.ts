// What the two antennas add to the range between a satellite's centre of mass and a receiver's reference point.
import { enuBasisAt } from '../../geometry/ellipsoid.js';
import { dot, RAD_PER_DEG, subtract, type Mat3, type Vec3 } from '../../geometry/vector.js';
import { ionosphereFreeOffsetM, phaseVariationM, type Antenna, type PhaseCentre } from '../../satellites/antenna.js';
import { fromAxes } from '../../satellites/attitude.js';
import { GPS, ionosphereFree } from '../signals.js';

/** The antenna as the ionosphere-free combination sees it. Undefined unless both bands are calibrated. */
export function ionosphereFreeCentre(antenna: Antenna): PhaseCentre | undefined {
  const offsetM = ionosphereFreeOffsetM(antenna, GPS.system);
  if (!offsetM) return undefined;
  const [first, second] = GPS.bands.map((band) => antenna.frequencies.get(band.antex)?.pattern);
  if (!first || !second) return { offsetM };
  const combined = (a: Float64Array, b: Float64Array): Float64Array => a.map((m, at) => ionosphereFree(m, b[at]));
  const byAzimuthM = first.byAzimuthM.map((row, at) => combined(row, second.byAzimuthM[at]));
  return { offsetM, pattern: { ...first, meanM: combined(first.meanM, second.meanM), byAzimuthM } };
}

/** `towards` is the unit vector from the receiver to the satellite, and `body` has the satellite's axes as rows. */
export function satelliteAntennaM(centre: PhaseCentre, body: Mat3, towards: Vec3): number {
  const { offsetM } = centre;
  const down = dot(body[2], towards);
  const shiftM = offsetM[0] * dot(body[0], towards) + offsetM[1] * dot(body[1], towards) + offsetM[2] * down;
  return shiftM + phaseVariationM(centre, Math.acos(Math.min(-down, 1)) / RAD_PER_DEG);
}

/** For a level antenna that points north, given the unit vector to the satellite. */
export function receiverAntennaM(centre: PhaseCentre, east: number, north: number, up: number): number {
  const { offsetM } = centre;
  const zenithDeg = Math.acos(Math.min(up, 1)) / RAD_PER_DEG;
  const variationM = phaseVariationM(centre, zenithDeg, Math.atan2(east, north) / RAD_PER_DEG);
  return variationM - (offsetM[0] * north + offsetM[1] * east + offsetM[2] * up);
}

/** The marker under an antenna's reference point, which stands `eccentricityEnuM` from it. */
export function markerPositionM(antennaM: Vec3, eccentricityEnuM: Vec3): Vec3 {
  return subtract(antennaM, fromAxes(enuBasisAt(antennaM), eccentricityEnuM));
}
