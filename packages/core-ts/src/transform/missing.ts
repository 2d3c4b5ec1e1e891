// The errors for a request that lacks an epoch or a velocity.
import { TrfkitError } from '../errors.js';
import { frameName } from '../frames/registry.js';
import { helmertOfShift, type AffineMap } from '../geometry/affine.js';
import { frameDistanceMm } from '../geometry/helmert.js';
import { formatEpoch } from '../time/epoch.js';
import type { Request } from './request.js';

/** `map` is undefined when bare WGS 84 leaves the route open. */
export function missingEpoch({ from, to, toEpoch, frozenSourceEpoch }: Request, map?: AffineMap): TrfkitError {
  const refuse = (why: string, cure = 'Add --epoch 2025-06-01, or a column named epoch or date.'): TrfkitError =>
    new TrfkitError('missing_epoch', `${why}\n${cure}`);
  if (from && frozenSourceEpoch !== undefined) {
    const at = formatEpoch(frozenSourceEpoch);
    return refuse(
      `${frameName(from)} is frozen at ${at}, and the ground has moved since, so say for which epoch you want the result.`,
      `Add --to-epoch with --plate or velocities, or --epoch ${at} to stay at the frame's own.`,
    );
  }
  if (toEpoch !== undefined)
    return refuse(`Moving points to ${formatEpoch(toEpoch)} needs the epoch that they are at now.`);
  if (!map)
    return refuse(
      'WGS 84 has had several realizations, so it needs the epoch of your coordinates to tell which is meant.',
    );
  const rateMm = frameDistanceMm(helmertOfShift(map.perYear));
  const rate = rateMm >= 9.5 ? `${Math.round(rateMm / 10)} cm` : `${Number(rateMm.toPrecision(1))} mm`;
  const route = from && to ? `${frameName(from)} to ${frameName(to)}` : 'This transformation';
  return refuse(`${route} changes with time, by about ${rate} a year, so it needs the epoch of your coordinates.`);
}

export function missingVelocity({ from, to, toEpoch = NaN, frozenSourceEpoch, isTargetFrozen }: Request): TrfkitError {
  let why = `Changing the epoch to ${formatEpoch(toEpoch)}`;
  if (to && isTargetFrozen) why = `${frameName(to)} is frozen at ${formatEpoch(toEpoch)}. Reaching that epoch`;
  else if (from && frozenSourceEpoch !== undefined)
    why = `${frameName(from)} is frozen at ${formatEpoch(frozenSourceEpoch)}. Leaving that epoch`;
  return new TrfkitError(
    'missing_velocity',
    `${why} moves each point with the ground, by centimetres a year, so it needs a velocity.\n` +
      'Add columns vx,vy,vz or ve,vn,vu, or --velocities FILE, or --plate NAME or --plates FILE for the plate motion model.',
  );
}
