// The frame that a position comes in, which is its orbits', and the one that is asked for.
import { TrfkitError } from '../../errors.js';
import { sp3Frame } from '../../formats/sp3-frame.js';
import type { Sp3Header } from '../../formats/sp3-header.js';
import { ellipsoidOf } from '../../frames/frame.js';
import { findFrame, lookUpFrame, WGS84 } from '../../frames/registry.js';
import { GRS80, type Ellipsoid } from '../../geometry/ellipsoid.js';
import type { Mat3, Vec3 } from '../../geometry/vector.js';
import { formatEpoch } from '../../time/epoch.js';
import { resolveRequest } from '../../transform/request.js';
import { createTransformer } from '../../transform/transformer.js';
import { printable, quoted } from '../../words.js';
import type { PppSettings, Remarks } from './types.js';

export interface FramedPosition {
  positionM: Vec3;
  covarianceM2: Mat3;
  epoch: number;
  frame: string;
}

/** Refuses names and combinations that would fail for every day. */
export function checkFrames({ from, to, toEpoch, plate }: PppSettings): void {
  if (from !== undefined) findFrame(from);
  if (to === undefined && toEpoch === undefined && plate === undefined) return;
  const options = { from: 'ITRF2020', to: to ?? 'ITRF2020', toEpoch, plate };
  const targetEpoch = resolveRequest(options).toEpoch;
  if (targetEpoch !== undefined && plate === undefined) {
    throw new TrfkitError(
      'missing_velocity',
      `Reaching the epoch ${formatEpoch(targetEpoch)} moves a station with the ground, by centimetres a year. Add ` +
        '--plate NAME, or leave the epoch as it is and give the series to `trfkit transform` with --velocities.',
    );
  }
  if (targetEpoch === undefined && plate !== undefined) {
    throw new TrfkitError('bad_option', '--plate serves only a change of epoch. Add --to-epoch, or leave it out.');
  }
  createTransformer(options);
}

export function productFrame(sp3: Sp3Header, epoch: number, { from, to }: PppSettings, remarks: Remarks): string {
  const declared = sp3Frame(sp3, epoch);
  if (from !== undefined) {
    const given = findFrame(from);
    if (declared && declared.frame !== given)
      remarks.notes.push(
        `The orbits say that their frame is ${declared.frame.name}, but --from ${given.name} is used.`,
      );
    return given.name;
  }
  // The label tells apart what the registry takes as one, such as IGS20 and IGb20.
  if (declared)
    return lookUpFrame(sp3.frameLabel) === declared.frame && /^IG/.test(sp3.frameLabel)
      ? sp3.frameLabel
      : declared.frame.name;
  const reason = `The orbits give their frame as ${quoted(sp3.frameLabel)}, which names no known realization. Name it with --from.`;
  if (to !== undefined) throw new TrfkitError('missing_frame', reason);
  remarks.warnings.push(reason);
  return printable(sp3.frameLabel);
}

export function inWantedFrame(
  state: FramedPosition,
  { to, toEpoch, plate, engine }: PppSettings,
  remarks: Remarks,
): FramedPosition {
  if (to === undefined && toEpoch === undefined) return state;
  const onWarning = (warning: string): void => void remarks.warnings.push(warning);
  const transformer = createTransformer({
    from: state.frame,
    to: to ?? state.frame,
    toEpoch,
    plate,
    engine,
    onWarning,
  });
  const { positionM, covarianceM2 = state.covarianceM2, epoch = state.epoch } = transformer.transformState(state);
  const route = transformer.route(state.epoch);
  const target = route[route.length - 1];
  if (route.length > 1) remarks.notes.push(`Transformed: ${route.join(' → ')}.`);
  return { positionM, covarianceM2, epoch, frame: epoch === state.epoch ? target : `${target}@${formatEpoch(epoch)}` };
}

export function ellipsoidOfLabel(label: string): Ellipsoid {
  const frame = lookUpFrame(label.split('@')[0]);
  return frame && frame !== WGS84 ? ellipsoidOf(frame) : GRS80;
}
