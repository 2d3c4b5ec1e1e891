import type { Series } from '@trfkit/core-ts/estimate/series';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { fitTrajectory } from '@trfkit/core-ts/estimate/trajectory/fit';
import type { Trajectory } from '@trfkit/core-ts/estimate/trajectory/result';
import { readEvents } from '@trfkit/core-ts/formats/events';
import { groupParts, joinParts } from '@trfkit/core-ts/formats/series/pool';
import { readSeriesParts } from '@trfkit/core-ts/formats/series/read';
import { messageOf } from './attempt.js';
import { keeping } from './files.js';

export interface SeriesRequest {
  file: string;
  /** By default the file's first. */
  station?: string;
  events?: string;
  /** The text of a table of events, which then are the only steps. Empty for none at all. */
  steps?: string;
}

export interface SeriesFit {
  file: string;
  stations: string[];
  station: string;
  fitted?: { series: Series; trajectory: Trajectory };
  /** Why this station has no fit. The file's others can still be chosen. */
  error?: string;
}

const readGroups = keeping((file) => groupParts(readSeriesParts(file)));
const readEventFile = keeping(readEvents);

export async function fitSeries({ file, station, events, steps }: SeriesRequest): Promise<SeriesFit> {
  const groups = await readGroups(file);
  const stations = groups.map(([first]) => first.station);
  if (groups.length === 0)
    throw new TrfkitError('insufficient_data', 'There is no series here. Choose a file with rows of positions.', {
      file,
    });
  const at = Math.max(stations.indexOf(station ?? ''), 0);
  const found = { file, stations, station: stations[at] };
  try {
    const series = joinParts(groups[at]);
    const options =
      steps === undefined
        ? { events: events ? await readEventFile(events) : [] }
        : { events: steps ? readEvents({ name: 'steps', text: steps }) : [], detect: false };
    return { ...found, fitted: { series, trajectory: fitTrajectory(series, options) } };
  } catch (error) {
    return { ...found, error: messageOf(error) };
  }
}
