// A linear frame from trajectories: each station's position at one epoch, and its velocity.
import { enuBasisAt } from '../geometry/ellipsoid.js';
import { apply, diagonal, propagate, transpose, type Mat3, type Vec3 } from '../geometry/vector.js';
import { epochFromMjd, mjdFromEpoch } from '../time/calendar.js';
import { dayOf } from './series.js';
import type { Station } from './station.js';
import type { Enu, Trajectory } from './trajectory/result.js';

const metres = ({ e, n, u }: Enu): Vec3 => [e / 1000, n / 1000, u / 1000];

/** Undefined if the series had only displacements. East, north and up were fitted apart, so they are uncorrelated. */
export function realizedStation(trajectory: Trajectory): Station | undefined {
  const { station, position, velocity_mm_yr: velocity, velocity_sigma_mm_yr: velocitySigma } = trajectory;
  if (!position.xyz_m) return undefined;
  const toGeocentric = transpose(enuBasisAt(position.xyz_m));
  const covariance = (sigmas: Enu | null): Mat3 | undefined =>
    sigmas ? propagate(toGeocentric, diagonal(metres(sigmas).map((sigma) => sigma * sigma) as Vec3)) : undefined;
  return {
    name: station,
    positionM: position.xyz_m,
    epoch: position.epoch,
    validFrom: epochFromMjd(dayOf(mjdFromEpoch(trajectory.first_epoch))),
    validTo: epochFromMjd(dayOf(mjdFromEpoch(trajectory.last_epoch)) + 1),
    velocityMYr: velocity ? apply(toGeocentric, metres(velocity)) : undefined,
    covarianceM2: covariance(position.sigma_mm),
    velocityCovariance: covariance(velocitySigma),
  };
}
