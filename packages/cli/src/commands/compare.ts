import type { Command } from 'commander';
import type { Comparison, StationDifferences } from '@trfkit/core-ts/estimate/compare';
import type { TextFile } from '@trfkit/core-ts/formats/text';
import { readIfGiven, readTextFile } from '@trfkit/core-ts/node/input';
import { writeOutput } from '@trfkit/core-ts/node/output';
import { comparisonCells, overallCells } from '@trfkit/core-ts/report/compare-tables';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import { counted, printable } from '@trfkit/core-ts/words';
import { addCommonOptions, addTableOptions, epochArgument } from '../options.js';
import { printResult, textTable } from '../print.js';
import { checkOneStdin, MOST_LISTED, psdOption, type StationFlags } from '../station-options.js';

interface Flags extends StationFlags {
  from?: string;
  to?: string;
  via?: string;
  report?: string;
}

const sizeMm = ({ e, n, u }: StationDifferences): number => Math.hypot(e.median, n.median, u.median);

function render(comparison: Comparison): string {
  const { a, b, epoch, stations } = comparison;
  const isCut = stations.length > MOST_LISTED;
  const shown = isCut ? stations.toSorted((one, other) => sizeMm(other) - sizeMm(one)).slice(0, MOST_LISTED) : stations;
  const tables = [comparisonCells({ ...comparison, stations: shown }), overallCells(comparison)];
  const heading = `${printable(`${a} minus ${b}`)}${epoch === null ? '' : ` at ${formatEpoch(epoch)}`}, in mm`;
  const count =
    counted(stations.length, 'station') + (isCut ? `, of which these ${MOST_LISTED} differ most; --json has all` : '');
  return [`${heading}\n${count}`, ...tables.map(({ header, rows }) => textTable(header, rows))].join('\n\n');
}

async function readSide(path: string, flags: Flags): Promise<TextFile[]> {
  const { listSeriesFiles } = await import('@trfkit/core-ts/node/series-files');
  const files = [];
  for (const one of listSeriesFiles([path])) files.push(await readTextFile(one, flags));
  return files;
}

async function run(a: string, b: string, flags: Flags): Promise<void> {
  checkOneStdin(a, b, flags.psd);
  const { compareFiles } = await import('@trfkit/core-ts/jobs/compare');
  const result = compareFiles(await readSide(a, flags), await readSide(b, flags), {
    ...flags,
    psd: await readIfGiven(flags.psd),
  });
  if (flags.report) {
    const { compareReport } = await import('@trfkit/core-ts/report/compare');
    await writeOutput(flags.report, compareReport(result));
  }
  await printResult(result, flags, render);
}

export function register(program: Command): void {
  const command = program
    .command('compare')
    .description('A minus B in east, north and up: station files at a common epoch, or series day by day')
    .argument('<a>', 'a station file, a series, or a folder of series or of daily SINEX files')
    .argument('<b>', 'the reference, in any of the same forms')
    .option('--from <frame>', 'the frame of A, if it differs from that of B')
    .option('--to <frame>', 'the frame of B, into which A is transformed')
    .option('--via <frame>', 'a frame for that transformation to pass through')
    .option(
      '--epoch <epoch>',
      "where two station files meet (default: the epoch of the one without velocities, or B's)",
      epochArgument,
    )
    .addOption(psdOption())
    .option('--report <file>', 'also write an HTML report')
    .action(run);
  addCommonOptions(addTableOptions(command), [
    'compare examples/fit/g2139.csv examples/nga-stations.csv --from G2139 --to G2296',
    'compare examples/fit/daily-a.csv examples/fit/daily-b.csv --report compare.html',
  ]);
}
