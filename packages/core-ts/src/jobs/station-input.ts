// What `stations`, `fit` and `compare` share in reading their files.
import { TrfkitError } from '../errors.js';
import { withPostseismic } from '../estimate/station-epoch.js';
import type { StationSet } from '../estimate/station.js';
import { readPsd } from '../formats/psd.js';
import type { TableOptions } from '../formats/table/sniff.js';
import type { TextFile } from '../formats/text.js';
import { lookUpFrame } from '../frames/registry.js';

/** How station files are read. */
export interface StationFileOptions extends TableOptions {
  /** The ITRF's post-seismic models, to add to the linear motion of a SINEX or SSC frame. */
  psd?: TextFile;
}

/** A SINEX or SSC file with velocities. A table's or a single day's positions already hold what earthquakes did. */
const isLinearFrame = ({ stations }: StationSet): boolean =>
  stations.some(({ solution, velocityMYr }) => solution !== undefined && velocityMYr);

/** Gives the model to each linear frame among the sets, or failing one, to the only set that has velocities. */
export function withPsd(sets: readonly StationSet[], psd: TextFile | undefined): StationSet[] {
  if (!psd) return sets.map(withPsdReminder);
  const moving = sets.filter(({ stations }) => stations.some(({ velocityMYr }) => velocityMYr));
  const takers = moving.length === 1 ? moving : moving.filter(isLinearFrame);
  if (takers.length === 0) {
    const reason =
      '--psd goes with a SINEX or SSC file that has velocities, and there is none here. Leave it out, or apply it first with `trfkit stations`.';
    throw new TrfkitError('bad_option', reason);
  }
  const models = readPsd(psd);
  return sets.map((set) => {
    if (!takers.includes(set)) return set;
    const result = withPostseismic(set, models);
    const count = new Set(result.stations.filter(({ postseismic }) => postseismic).map(({ name }) => name)).size;
    return {
      ...result,
      notes: [
        ...(set.notes ?? []),
        `${psd.name} has a post-seismic model for ${count} of the stations of ${set.name}.`,
      ],
    };
  });
}

function withPsdReminder(set: StationSet): StationSet {
  const frame = lookUpFrame(set.frame ?? '');
  if (!isLinearFrame(set) || typeof frame !== 'object' || !/^(ITRF20|IG[Sbc])(14|20)$/.test(frame.name)) return set;
  const note = `${frame.name} is linear only with its post-seismic models. Without --psd, a station near a great earthquake can be decimetres off.`;
  return { ...set, notes: [...(set.notes ?? []), note] };
}
