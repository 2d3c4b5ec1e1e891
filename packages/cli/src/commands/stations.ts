import type { Command } from 'commander';
import { readIfGiven } from '@trfkit/core-ts/node/input';
import { addCommonOptions, addTableOptions, epochArgument } from '../options.js';
import { printResult } from '../print.js';
import { checkOneStdin, psdOption, type StationFlags } from '../station-options.js';

interface Flags extends StationFlags {
  only?: string;
  sigmas?: boolean;
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  checkOneStdin(path, flags.psd);
  const { listStations } = await import('@trfkit/core-ts/jobs/stations');
  const { stationCsv } = await import('@trfkit/core-ts/formats/station-csv');
  const file = await readIfGiven(path, flags);
  const result = listStations(file, { ...flags, psd: await readIfGiven(flags.psd) });
  await printResult(result, flags, ({ stations }) => stationCsv(stations, flags));
}

export function register(program: Command): void {
  const command = program
    .command('stations')
    .description('list the stations of a table, SINEX or SSC file as CSV, at any epoch')
    .argument('[file]', "the station file, or - for standard input (default: Table 5 of NGA's notice)")
    .option('--epoch <epoch>', 'carry each station to this epoch, with the solution in force then', epochArgument)
    .addOption(psdOption())
    .option('--only <names>', 'list only these stations, such as ALGO,WTZR')
    .option('--sigmas', 'add the columns sx, sy, sz, svx, svy and svz')
    .action(run);
  addCommonOptions(addTableOptions(command), [
    'stations --epoch 2025-06-01 --only WDC5,OAK2',
    'stations examples/fit/frame.ssc --psd examples/fit/frame-psd.dat --epoch 2025.0',
  ]);
}
