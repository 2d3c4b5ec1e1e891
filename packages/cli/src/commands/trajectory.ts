import { Option, type Command } from 'commander';
import type { Trajectory } from '@trfkit/core-ts/estimate/trajectory/result';
import { withOutput, writeOutput } from '@trfkit/core-ts/node/output';
import { addCommonOptions, addParallelOptions, epochArgument } from '../options.js';
import { cleanUpOnSignals } from '../print.js';
import { sayRemarks } from '../terminal.js';
import { addModelOptions, fitWithProgress, sayFailures, SERIES_HELP, type ModelFlags } from '../trajectory-options.js';

async function run(paths: string[], flags: ModelFlags): Promise<void> {
  const stations: Trajectory[] = [];
  if (flags.output) cleanUpOnSignals();
  const result = await withOutput(flags.output, async (write) => {
    const outcome = await fitWithProgress(paths, flags, (trajectory) => {
      if (flags.report !== undefined) stations.push(trajectory);
      return write(`${JSON.stringify(trajectory)}\n`);
    });
    // A shard may rightly be empty. Any other run that fits nothing leaves the file of -o as it was.
    if (outcome.fitted === 0 && !flags.shard) (await import('@trfkit/core-ts/jobs/trajectory')).requireSome(outcome);
    return outcome;
  });
  if (flags.report !== undefined) {
    const { trajectoryReport } = await import('@trfkit/core-ts/report/trajectory/network');
    await writeOutput(flags.report, trajectoryReport({ ...result, stations }, result.series));
  }
  sayRemarks(result, flags);
  sayFailures(result, result.fitted);
}

export function register(program: Command): void {
  const command = program
    .command('trajectory')
    .summary("fit each station's velocity, seasons, steps and post-seismic decay")
    .description(
      "Fit each station's trajectory: position, velocity, annual and semi-annual terms, steps and post-seismic decays, " +
        'with sigmas that allow for coloured noise. Prints one line of JSON a station, with or without --json.',
    )
    .argument('[series...]', SERIES_HELP)
    .addOption(
      new Option('--method <name>', 'midas: a robust velocity alone, as an independent check')
        .choices(['lsq', 'midas'])
        .default('lsq'),
    )
    .option(
      '--epoch <epoch>',
      "the epoch of each station's position (default: the middle of its series)",
      epochArgument,
    )
    .action(run);
  addCommonOptions(addParallelOptions(addModelOptions(command)), [
    'trajectory examples/network/daily.csv --report daily.html',
    'trajectory examples/network/series.csv --events examples/network/events.csv',
    'trajectory examples/network/series.csv --method midas',
    'trajectory tenv3/ --events steps.txt --shard 2/8 -o part2.jsonl',
  ]);
}
