import type { Series } from '../estimate/series.js';
import type { Trajectory } from '../estimate/trajectory/result.js';
import {
  failureOf,
  preparedOptions,
  Tally,
  type TrajectoriesOptions,
  type TrajectoriesResult,
} from '../jobs/trajectory.js';
import { listSeriesFiles, seriesTasks } from './series-files.js';
import type { Shard } from './shard.js';
import { defaultThreads, mapOnThreads } from './threads.js';
import { trajectoryRunner } from './trajectory-task.js';

/** A new thread spends about as long warming up as a warm one spends on this many stations. */
const STATIONS_PER_THREAD = 16;

/** The options of `fitTrajectoryFiles`. */
export interface TrajectoryFilesOptions extends TrajectoriesOptions {
  /** The text encoding. By default it is detected. */
  encoding?: string;
  /** By default one a core, or fewer for a small job. */
  threads?: number;
  /** Fits only this share of the stations. The shards' results, in order, are those of the whole. */
  shard?: Shard;
  /** How many of the first stations' series to return, for a report. None by default. */
  keepSeries?: number;
  /** Takes each trajectory, in order, as it is ready. The result's `stations` then stays empty. */
  onStation?(trajectory: Trajectory): void | Promise<void>;
  onProgress?(progress: { stage: 'reading' | 'fitting'; done: number; total: number }): void;
}

/** `fitTrajectories` for paths of files and folders, on all cores. Failures are listed even if nothing succeeds. */
export async function fitTrajectoryFiles(
  paths: readonly string[],
  { threads, keepSeries = 0, onStation, onProgress, ...options }: TrajectoryFilesOptions = {},
): Promise<TrajectoriesResult & { series: Series[] }> {
  const setup = preparedOptions(options);
  const files = listSeriesFiles(paths);
  const { tasks, unread } = await seriesTasks(files, options, (done) =>
    onProgress?.({ stage: 'reading', done, total: files.length }),
  );
  const tally = new Tally(setup, !onStation);
  for (const { file, error } of unread) tally.add(failureOf(error, file));

  const series: Series[] = [];
  let done = 0;
  const results = mapOnThreads(
    tasks.map((task, at) => ({ task, keepSeries: at < keepSeries })),
    {
      worker: 'trajectory',
      runner: trajectoryRunner,
      setup,
      threads: threads ?? Math.min(defaultThreads(), Math.ceil(tasks.length / STATIONS_PER_THREAD)),
    },
  );
  for await (const outcomes of results) {
    for (const outcome of outcomes) {
      tally.add(outcome);
      if ('failure' in outcome) continue;
      if (outcome.series) series.push(outcome.series);
      await onStation?.(outcome.trajectory);
    }
    onProgress?.({ stage: 'fitting', done: ++done, total: tasks.length });
  }
  return { ...tally.result(), series };
}
