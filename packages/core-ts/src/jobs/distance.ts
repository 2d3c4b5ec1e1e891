import { TrfkitError } from '../errors.js';
import { WGS84 } from '../frames/registry.js';
import { changesWithTime, helmertOfShift, shiftAt } from '../geometry/affine.js';
import { frameDistanceMm } from '../geometry/helmert.js';
import { rounded } from '../geometry/statistics.js';
import { formatEpoch } from '../time/epoch.js';
import { legFinder, type Leg } from '../transform/legs.js';
import { resolveRequest, type RouteOptions } from '../transform/request.js';

/** What `distance` and `explain` both give. */
export interface RouteResult {
  /** Realizations, with bare WGS 84 resolved. */
  from: string;
  to: string;
  epoch?: number;
  /** The frames passed, ends included. */
  route: string[];
  notes: string[];
  warnings: string[];
}

/** The result of `trfkit distance`. */
export interface FrameDistance extends RouteResult {
  distance_mm: number;
}

const needsAnEpoch = (why: string): TrfkitError => new TrfkitError('missing_epoch', `${why} Add --epoch 2025-06-01.`);

export function describeRoute({ from, to, via, epoch: given, wgs84 }: RouteOptions): {
  result: RouteResult;
  leg: Leg;
  needsEpoch: boolean;
} {
  const options = { from, to, via, epoch: given, wgs84 };
  const request = resolveRequest(options);
  const asked = request.isTargetFrozen ? undefined : request.toEpoch;
  const epoch = request.epoch ?? asked;
  if (asked !== undefined && asked !== epoch)
    throw new TrfkitError('bad_option', 'Frames are compared at one epoch. Give only one.');
  if (epoch === undefined && (request.from === WGS84 || request.to === WGS84)) {
    throw needsAnEpoch('WGS 84 has had several realizations, so it needs an epoch to tell which is meant.');
  }
  const leg = legFinder(request, options)(epoch ?? NaN, epoch ?? NaN);
  const frozen = [...new Set([leg.from, leg.to])].flatMap((frame) =>
    frame?.frozen_epoch === undefined || frame.frozen_epoch === epoch
      ? []
      : [
          `${frame.name} is frozen at ${formatEpoch(frame.frozen_epoch)}, and these parameters hold only there. Points of another epoch must also be moved by their velocities.`,
        ],
  );
  const notes = leg.notes.map((note) => note.replace(': {n}', ''));
  const result = {
    from: leg.route[0],
    to: leg.route[leg.route.length - 1],
    epoch,
    route: leg.route,
    notes,
    warnings: [...leg.warnings, ...frozen],
  };
  return { result, leg, needsEpoch: changesWithTime(leg.map) };
}

/** How far apart two frames are, as the NGA notice measures it: the rms shift over a sphere of 6371 km. */
export function distance(options: RouteOptions): FrameDistance {
  const { result, leg, needsEpoch } = describeRoute(options);
  if (needsEpoch && result.epoch === undefined)
    throw needsAnEpoch(`${result.from} and ${result.to} drift apart, so their distance needs an epoch.`);
  const { notes, warnings, ...route } = result;
  return {
    ...route,
    distance_mm: rounded(frameDistanceMm(helmertOfShift(shiftAt(leg.map, result.epoch))), 4),
    notes,
    warnings,
  };
}
