// Turns what the user asked for into frames and epochs, or refuses it.
import type { EngineChoice } from '../engine/select.js';
import { TrfkitError } from '../errors.js';
import type { Frame } from '../frames/frame.js';
import { findFrame, frameName, parseFrameSpec, WGS84, type FrameChoice } from '../frames/registry.js';
import type { Wgs84Source } from '../frames/wgs84.js';
import type { HelmertSet } from '../geometry/helmert.js';
import { formatEpoch, parseEpoch, type EpochInput } from '../time/epoch.js';
import type { CoordsInput } from './coords.js';
import type { PlateLookup } from './motion.js';

/** Which frames a transformation joins. */
export interface RouteOptions {
  /** A frame's name or EPSG code. `NAME@EPOCH` also sets `epoch`. */
  from?: string;
  /** `NAME@EPOCH` also sets `toEpoch`. */
  to?: string;
  /** A frame for the route to pass through. */
  via?: string;
  /** The epoch of the coordinates. */
  epoch?: EpochInput;
  /** Which dates of the notice's Table 1 resolve bare WGS 84. By default `precise`. */
  wgs84?: Wgs84Source;
}

export interface TransformerOptions extends RouteOptions {
  /** The epoch to move points to, by their velocities or by `plate`. */
  toEpoch?: EpochInput;
  /** A plate of the ITRF2020 plate motion model, or a look-up by place, for points without a velocity. */
  plate?: string | PlateLookup;
  /** Your own parameters, in place of `from` and `to`. */
  helmert?: HelmertSet;
  /** Applies `helmert` backwards. */
  inverse?: boolean;
  /** How points are written, in and out. By default `xyz`. */
  coords?: CoordsInput;
  inputCoords?: CoordsInput;
  outputCoords?: CoordsInput;
  engine?: EngineChoice;
  /** Hears, once a call and with a count, of points outside a frame's area and the like. The checks run only if it is set. */
  onWarning?: (message: string) => void;
}

export interface Request {
  /** Both are undefined with the user's own parameters. */
  from?: FrameChoice;
  to?: FrameChoice;
  via?: Frame;
  epoch?: number;
  toEpoch?: number;
  /** A frozen source frame's epoch, which its coordinates have whatever else is said. */
  frozenSourceEpoch?: number;
  /** Whether `toEpoch` is only there because the target frame is frozen. */
  isTargetFrozen: boolean;
}

/** A frozen frame's epoch is named to a tenth of a year, so the date that contains it must pass for it. */
export const FROZEN_SLACK_YEARS = 1 / 365;

const frozenEpochOf = (frame?: FrameChoice): number | undefined => (frame === WGS84 ? undefined : frame?.frozen_epoch);

function oneEpoch(option: string, given: EpochInput | undefined, inName: number | undefined): number | undefined {
  const epoch = given === undefined ? inName : parseEpoch(given);
  if (epoch === undefined || inName === undefined || Math.abs(epoch - inName) < 1e-6) return epoch;
  const both = `${option} says ${formatEpoch(epoch)}, but the frame's name ends in @${formatEpoch(inName)}.`;
  throw new TrfkitError('bad_option', `${both} Give only one of them.`);
}

function checkEnds({ from, to, via, helmert, inverse }: TransformerOptions): void {
  if (helmert && (from ?? to ?? via) !== undefined) {
    throw new TrfkitError('bad_option', '--helmert takes the place of --from, --to and --via. Give one or the other.');
  }
  if (helmert) return;
  if (inverse)
    throw new TrfkitError('bad_option', '--inverse goes with --helmert. To reverse a route, swap --from and --to.');
  if (typeof to !== 'string')
    throw new TrfkitError('missing_frame', 'Name the frame that you want, as in --to ITRF2020.');
  if (typeof from !== 'string') {
    throw new TrfkitError(
      'missing_frame',
      'Name the frame that the coordinates are in, as in --from G2296 or --from WGS84.',
    );
  }
}

export function resolveRequest(options: TransformerOptions): Request {
  checkEnds(options);
  const [from, to] = [options.from, options.to].map((spec) => (spec === undefined ? undefined : parseFrameSpec(spec)));
  const via = options.via === undefined ? undefined : findFrame(options.via);
  if (via?.frozen_epoch !== undefined) {
    throw new TrfkitError(
      'bad_option',
      `${via.name} holds at ${formatEpoch(via.frozen_epoch)} only, so no route can pass through it. Choose another --via.`,
    );
  }
  const toEpoch = oneEpoch('--to-epoch', options.toEpoch, to?.epoch);
  const frozenTargetEpoch = frozenEpochOf(to?.frame);
  if (
    to &&
    toEpoch !== undefined &&
    frozenTargetEpoch !== undefined &&
    Math.abs(toEpoch - frozenTargetEpoch) > FROZEN_SLACK_YEARS
  ) {
    const frozen = `${frameName(to.frame)} is frozen at ${formatEpoch(frozenTargetEpoch)}`;
    throw new TrfkitError(
      'bad_option',
      `${frozen}, so it has no coordinates at ${formatEpoch(toEpoch)}. Leave out --to-epoch.`,
    );
  }
  return {
    from: from?.frame,
    to: to?.frame,
    via,
    epoch: oneEpoch('--epoch', options.epoch, from?.epoch),
    toEpoch: frozenTargetEpoch ?? toEpoch,
    frozenSourceEpoch: frozenEpochOf(from?.frame),
    isTargetFrozen: frozenTargetEpoch !== undefined && toEpoch === undefined,
  };
}
