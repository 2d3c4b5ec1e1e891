import type { Series, SeriesRows } from '../estimate/series.js';
import type { TrajectoryOptions } from '../estimate/trajectory/fit.js';
import type { Trajectory } from '../estimate/trajectory/result.js';
import { groupParts } from '../formats/series/pool.js';
import { readSeriesParts, type SeriesOptions } from '../formats/series/read.js';
import { failureOf, stationFitter, type TrajectoryFailure } from '../jobs/trajectory.js';
import { readSeriesFile, type SeriesTask } from './series-files.js';
import type { TaskRunner } from './threads.js';

export type TaskOutcome = { trajectory: Trajectory; listed: boolean; series?: Series } | { failure: TrajectoryFailure };

type Setup = TrajectoryOptions & SeriesOptions & { encoding?: string };

export const trajectoryRunner: TaskRunner<Setup, { task: SeriesTask; keepSeries: boolean }, TaskOutcome[]> = (
  options,
) => {
  const fit = stationFitter(options);
  return async ({ task, keepSeries }) => {
    const outcomes: TaskOutcome[] = [];
    const parts: SeriesRows[][] = [];
    for (const source of task) {
      try {
        parts.push(
          typeof source === 'string' ? readSeriesParts(await readSeriesFile(source, options), options) : [source],
        );
      } catch (error) {
        outcomes.push(failureOf(error, String(source)));
      }
    }
    const fitted = groupParts(parts.flat()).map(fit);
    return [...outcomes, ...fitted.map((outcome) => (keepSeries ? outcome : { ...outcome, series: undefined }))];
  };
};
