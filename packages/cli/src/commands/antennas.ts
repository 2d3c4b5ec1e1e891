import type { Command } from 'commander';
import { readIfGiven } from '@trfkit/core-ts/node/input';
import { writeOutput } from '@trfkit/core-ts/node/output';
import { printable } from '@trfkit/core-ts/words';
import { addCommonOptions, epochArgument, type CommonOptions } from '../options.js';
import { printResult, textTable } from '../print.js';
import { systemOption } from '../satellite-options.js';

interface Flags extends CommonOptions {
  from: string;
  to: string;
  on?: number;
  antex?: string;
  system?: string;
  report?: string;
}

async function run(flags: Flags): Promise<void> {
  const { compareAntennas } = await import('@trfkit/core-ts/jobs/antennas');
  const { antennaMedians, antennaRows } = await import('@trfkit/core-ts/report/satellite-tables');
  const { readAntennaSet } = await import('@trfkit/core-ts/node/antenna-set');
  const result = compareAntennas({
    ...flags,
    from: await readAntennaSet(flags.from),
    to: await readAntennaSet(flags.to),
    antex: await readIfGiven(flags.antex),
  });
  if (flags.report) {
    const { antennasReport } = await import('@trfkit/core-ts/report/antennas');
    await writeOutput(flags.report, antennasReport(result));
  }
  await printResult(result, flags, () =>
    [
      printable(`Ionosphere-free antenna offsets, ${result.to} minus ${result.from}`),
      textTable(...antennaRows(result)),
      antennaMedians(result)
        .map(([label, value]) => `${label}: ${value}`)
        .join('\n'),
    ].join('\n\n'),
  );
}

export function register(program: Command): void {
  const command = program
    .command('antennas')
    .description('compare two sets of satellite antenna offsets, and predict the shift in the clocks')
    .requiredOption('--from <set>', 'the old set: G2139, G2296 or an ANTEX file')
    .requiredOption('--to <set>', 'the new set')
    .option('--on <date>', 'only the satellites in service on this date, with their PRNs', epochArgument)
    .option('--antex <file>', 'says which satellites were in service, if neither set is an ANTEX file')
    .addOption(systemOption())
    .option('--report <file>', 'also write an HTML report')
    .action(run);
  addCommonOptions(command, [
    'antennas --from G2139 --to G2296',
    'antennas --from G2139 --to examples/orbits/gps.atx --on 2023-11-01 --report antennas.html',
  ]);
}
