// What `trajectory` and `realize` share: their options, their run, and how they speak of each station.
import { Option, type Command } from 'commander';
import type { Trajectory } from '@trfkit/core-ts/estimate/trajectory/result';
import type { TrajectoriesResult } from '@trfkit/core-ts/jobs/trajectory';
import type { TrajectoryFilesOptions } from '@trfkit/core-ts/node/trajectory';
import { counted, listed } from '@trfkit/core-ts/words';
import { addTableOptions, type CommonOptions } from './options.js';
import { progressBar } from './progress.js';
import { say, sayRemarks } from './terminal.js';

export type ModelFlags = CommonOptions &
  Omit<TrajectoryFilesOptions, 'events'> & { events?: string; report?: string; reference?: string; psd?: string };

/** As many stations as a report plots. */
const REPORTED_SERIES = 100;

export const SERIES_HELP =
  'files or folders: a table with station, date and coordinates; a series of NGL, JPL, IGS, PBO, SOPAC, SPOTGINS or ' +
  'Hector; or daily SINEX, CSRS-PPP .sum or RTKLIB .pos results (default: standard input)';

export function addModelOptions(command: Command): Command {
  command
    .option('--events <file>', "known steps: a table station,date,kind, NGL's steps file or a discontinuity SINEX")
    .option('--no-detect', 'do not search for steps that no event lists')
    .option('--keep-outliers', 'use every observation')
    .addOption(
      new Option('--noise <model>', 'white gives sigmas that are far too small')
        .choices(['powerlaw', 'white'])
        .default('powerlaw'),
    )
    .addOption(
      new Option('--model <terms>', 'linear: position and velocity alone').choices(['full', 'linear']).default('full'),
    )
    .option('--report <file>', 'also write an HTML report with plots');
  return addTableOptions(command);
}

/** Fits the stations with a progress bar. Each distinct remark is said once, with its stations, and each failure too. */
export async function fitWithProgress(
  paths: string[],
  flags: ModelFlags,
  onStation: (trajectory: Trajectory) => void | Promise<void>,
) {
  const [{ fitTrajectoryFiles }, { listSeriesFiles }, { readIfGiven }] = await Promise.all([
    import('@trfkit/core-ts/node/trajectory'),
    import('@trfkit/core-ts/node/series-files'),
    import('@trfkit/core-ts/node/input'),
  ]);
  const progress = progressBar(flags);
  const remarks = { notes: new Map<string, string[]>(), warnings: new Map<string, string[]>() };
  let fitted = 0;
  const result = await fitTrajectoryFiles(
    listSeriesFiles(paths, [flags.events, flags.reference, flags.psd, flags.output]),
    {
      ...flags,
      events: await readIfGiven(flags.events, flags),
      keepSeries: flags.report === undefined ? 0 : REPORTED_SERIES,
      onProgress: ({ stage, done, total }) => progress.update(done / total, `${stage} ${done} of ${total}`),
      async onStation(trajectory) {
        fitted++;
        for (const kind of ['notes', 'warnings'] as const) {
          for (const text of trajectory[kind]) {
            if (!remarks[kind].get(text)?.push(trajectory.station)) remarks[kind].set(text, [trajectory.station]);
          }
        }
        if (process.stdout.isTTY) progress.clear();
        await onStation(trajectory);
      },
    },
  ).finally(() => progress.clear());
  const [notes, warnings] = [remarks.notes, remarks.warnings].map((said) =>
    Array.from(said, ([text, stations]) => `${listed(stations, 'and', 5)}: ${text}`),
  );
  sayRemarks({ notes, warnings }, flags);
  return { ...result, fitted };
}

/** Says what failed, and sets the exit code. */
export function sayFailures({ failures }: Pick<TrajectoriesResult, 'failures'>, fitted: number): void {
  if (failures.length === 0) return;
  for (const { message } of failures) say('error', message);
  say('error', `${failures.length} failed, as told above; ${counted(fitted, 'station')} fitted.`);
  process.exitCode = 1;
}
