import { TrfkitError } from '../errors.js';
import type { Frame } from '../frames/frame.js';
import { FRAMES, lookUpFamily, parseFrameSpec, WGS84 } from '../frames/registry.js';
import {
  periodAt,
  WGS84_REALIZATIONS,
  wgs84Periods,
  type Wgs84Realization,
  type Wgs84Source,
} from '../frames/wgs84.js';
import { parseEpoch, type EpochInput } from '../time/epoch.js';

export interface FramesOptions {
  /** A frame, a family such as ETRS89, or WGS84. By default all frames. */
  name?: string;
  /** Gives the realization of WGS 84 in force on this date. */
  on?: EpochInput;
  wgs84?: Wgs84Source;
}

export interface FrameDetails extends Frame {
  /** For a realization of WGS 84, its row of the notice's Table 1. */
  wgs84?: Omit<Wgs84Realization, 'frame'>;
}

/** The result of `trfkit frames`. */
export interface FrameList {
  frames: FrameDetails[];
  /** The realization in force, where a date was given. */
  in_force?: string;
  notes: string[];
  warnings: string[];
}

function details(frame: Frame): FrameDetails {
  const { frame: name, ...wgs84 } = WGS84_REALIZATIONS.find((row) => row.frame === frame.name) ?? {};
  return structuredClone(name ? { ...frame, wgs84: wgs84 as FrameDetails['wgs84'] } : frame);
}

/** The frames that trfkit knows, or one family, or one frame, or the WGS 84 of a date. */
export function frames({ name, on, wgs84 }: FramesOptions = {}): FrameList {
  const family = name === undefined ? undefined : lookUpFamily(name);
  const spec = name === undefined || family ? undefined : parseFrameSpec(name);
  const epoch = on === undefined ? (spec?.frame === WGS84 ? spec.epoch : undefined) : parseEpoch(on);
  if (epoch === undefined) {
    const chosen =
      family?.members ?? FRAMES.filter((frame) => !spec || frame === spec.frame || frame.family === spec.frame);
    const notes = spec
      ? wgs84Periods('broadcast').flatMap(({ frame, caveat }) =>
          caveat && chosen.includes(frame) ? [`NGA's notice gives no broadcast date for ${frame.name}.`] : [],
        )
      : [];
    return { frames: chosen.map(details), notes, warnings: [] };
  }
  if (name !== undefined && spec?.frame !== WGS84) {
    throw new TrfkitError(
      'bad_option',
      '--on tells which realization of WGS 84 was in force, so it goes with the name WGS84 or with none.',
    );
  }
  const { frame, caveat } = periodAt(wgs84Periods(wgs84), epoch);
  const other = periodAt(wgs84Periods(wgs84 === 'broadcast' ? 'precise' : 'broadcast'), epoch);
  const where = wgs84 === 'broadcast' ? "NGA's precise orbits" : 'The GPS broadcast message';
  const notes =
    other.frame !== frame
      ? [`${where} had ${other.frame.name} on that date.`]
      : other.caveat
        ? [`NGA's notice gives no broadcast date for ${frame.name}.`]
        : [];
  return { frames: [details(frame)], in_force: frame.name, notes, warnings: caveat ? [caveat] : [] };
}
