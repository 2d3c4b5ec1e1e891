import { Option, type Command } from 'commander';
import type { Trajectory } from '@trfkit/core-ts/estimate/trajectory/result';
import type { Realization } from '@trfkit/core-ts/jobs/realize';
import { writeOutput } from '@trfkit/core-ts/node/output';
import { addCommonOptions, epochArgument, integerArgument } from '../options.js';
import { printResult, textTable } from '../print.js';
import { psdOption } from '../station-options.js';
import { sayRemarks } from '../terminal.js';
import { addModelOptions, fitWithProgress, sayFailures, SERIES_HELP, type ModelFlags } from '../trajectory-options.js';

type Flags = ModelFlags & { epoch: number; robust?: boolean; format?: 'csv' | 'sinex' };

async function renderer({ format, output = '' }: Flags): Promise<(result: Realization) => string> {
  if ((format ?? (/\.snx$/i.test(output) ? 'sinex' : 'csv')) === 'csv') {
    const { stationCsv } = await import('@trfkit/core-ts/formats/station-csv');
    return ({ stations }) => stationCsv(stations, { sigmas: true });
  }
  const [{ writeSinex }, { realizedStations }] = await Promise.all([
    import('@trfkit/core-ts/formats/sinex/write'),
    import('@trfkit/core-ts/jobs/realize'),
  ]);
  return (result) => writeSinex(realizedStations(result), { description: 'Linear frame from station trajectories' });
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const [{ realizer }, { readIfGiven }] = await Promise.all([
    import('@trfkit/core-ts/jobs/realize'),
    import('@trfkit/core-ts/node/input'),
  ]);
  const finish = realizer({
    ...flags,
    reference: await readIfGiven(flags.reference, flags),
    psd: await readIfGiven(flags.psd),
  });
  const stations: Trajectory[] = [];
  const fitted = await fitWithProgress(paths, flags, (trajectory) => void stations.push(trajectory));
  const result = finish({ ...fitted, stations });
  if (flags.report !== undefined) {
    const { realizationReport } = await import('@trfkit/core-ts/report/trajectory/realization');
    await writeOutput(flags.report, realizationReport(result, fitted.series));
  }
  await printResult(result, flags, await renderer(flags));

  const { alignment } = result;
  if (alignment && !flags.json) {
    const { fixed, parameterCells, verdict } = await import('@trfkit/core-ts/report/fit-tables');
    const { header, rows } = parameterCells(alignment);
    const summary = `To ${alignment.target}, by ${alignment.used} stations: distance ${fixed(alignment.distance_mm)} mm, residual rms ${fixed(alignment.rms_mm)} mm.`;
    const text = `${summary}\n${textTable(header, rows)}\nThe frames are ${verdict(alignment)}.`;
    sayRemarks(alignment.aligned ? { notes: [text] } : { warnings: [text] }, flags);
  }
  sayFailures(result, result.stations.length);
}

export function register(program: Command): void {
  const command = program
    .command('realize')
    .summary("a linear frame from a network's position series")
    .description(
      "Fit each station's trajectory, and print its position at one epoch and its velocity, with sigmas. A position " +
        'includes the steps and post-seismic motion up to the epoch, and no seasonal term.',
    )
    .argument('[series...]', SERIES_HELP)
    .requiredOption('--epoch <epoch>', 'the epoch of the positions, such as 2024.0', epochArgument)
    .option('--reference <file>', 'a station file: fit the Helmert transformation to it, and apply the 2 cm criterion')
    .addOption(psdOption())
    .option('--robust', 'leave stations that disagree with the reference out of that fit')
    .addOption(
      new Option('--format <name>', 'what to write (default: csv, or sinex if -o ends in .snx)')
        .choices(['csv', 'sinex'])
        .conflicts('json'),
    )
    .option('--threads <n>', 'how many threads work (default: one a core)', integerArgument(1, 256))
    .action(run);
  addCommonOptions(addModelOptions(command), [
    'realize examples/network/series.csv --epoch 2024.0 --events examples/network/events.csv',
    'realize examples/network/series.csv --epoch 2024.0 --reference examples/network/reference.csv --report frame.html',
    'realize examples/network/series.csv --epoch 2024.0 -o frame.snx',
  ]);
}
