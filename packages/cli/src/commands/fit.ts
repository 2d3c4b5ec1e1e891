import { Option, type Command } from 'commander';
import type { StationFit } from '@trfkit/core-ts/estimate/fit-stations';
import type { FitOptions } from '@trfkit/core-ts/jobs/fit';
import { readIfGiven, readTextFile } from '@trfkit/core-ts/node/input';
import { writeOutput } from '@trfkit/core-ts/node/output';
import {
  centroidText,
  fixed,
  modelText,
  parameterCells,
  residualCells,
  residualLengthMm,
  verdict,
} from '@trfkit/core-ts/report/fit-tables';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import { printable } from '@trfkit/core-ts/words';
import { addCommonOptions, addTableOptions, epochArgument } from '../options.js';
import { printResult, textTable } from '../print.js';
import { checkOneStdin, MOST_LISTED, psdOption, type StationFlags } from '../station-options.js';

interface Flags extends StationFlags, Pick<FitOptions, 'convention' | 'robust' | 'exclude' | 'weights' | 'exact'> {
  params: string;
  report?: string;
}

function render(fit: StationFit): string {
  const isCut = fit.residuals.length > MOST_LISTED;
  const shown = isCut
    ? fit.residuals.toSorted((a, b) => residualLengthMm(b) - residualLengthMm(a)).slice(0, MOST_LISTED)
    : fit.residuals;
  const [parameters, residuals] = [parameterCells(fit), residualCells(fit, shown)];
  const { e, n, u } = fit.rms_enu_mm;
  const summary = [
    ['Stations used', `${fit.used} of ${fit.residuals.length}`],
    ['Residual rms', `${fixed(fit.rms_mm)} mm (east ${fixed(e)}, north ${fixed(n)}, up ${fixed(u)})`],
    [
      'Variance factor',
      fixed(fit.variance_factor) +
        (fit.rate_variance_factor === undefined ? '' : ` (velocities ${fixed(fit.rate_variance_factor)})`),
    ],
    ['Centroid shift', centroidText(fit)],
    ['Frame distance', `${fixed(fit.distance_mm)} mm`],
    ['Verdict', verdict(fit)],
  ];
  return [
    `${printable(`From ${fit.source} to ${fit.target}`)}${fit.epoch === null ? '' : ` at ${formatEpoch(fit.epoch)}`}\n${modelText(fit)}`,
    textTable(parameters.header, parameters.rows),
    summary.map(([label, value]) => label.padEnd(17) + value).join('\n'),
    `Residuals, target minus transformed source${isCut ? ` (the ${MOST_LISTED} largest; --json has all)` : ''}\n${textTable(residuals.header, residuals.rows)}`,
    `PROJ pipeline\n${fit.proj}`,
  ].join('\n\n');
}

async function run(source: string, target: string, flags: Flags): Promise<void> {
  checkOneStdin(source, target, flags.psd);
  const { fitFiles } = await import('@trfkit/core-ts/jobs/fit');
  const options = { ...flags, params: Number(flags.params) as FitOptions['params'], psd: await readIfGiven(flags.psd) };
  const result = fitFiles(await readTextFile(source, flags), await readTextFile(target, flags), options);
  if (flags.report) {
    const { fitReport } = await import('@trfkit/core-ts/report/fit');
    await writeOutput(flags.report, fitReport(result));
  }
  await printResult(result, flags, render);
}

export function register(program: Command): void {
  const command = program
    .command('fit')
    .description('estimate the Helmert transformation between two station files')
    .argument('<source>', 'a table, SINEX or SSC file')
    .argument('<target>', 'the same stations in the frame to transform to')
    .option(
      '--epoch <epoch>',
      "the epoch of the parameters (default: that of the file without velocities, or the target's)",
      epochArgument,
    )
    .addOption(
      new Option('--params <n>', '3: shift; 4: and scale; 6: shift and rotation; 7: all; 14: and rates')
        .choices(['3', '4', '6', '7', '14'])
        .default('7', '7'),
    )
    .addOption(
      new Option('--convention <name>', 'the sign of the rotations')
        .choices(['position_vector', 'coordinate_frame'])
        .default('position_vector'),
    )
    .option('--robust', 'find blunders, name them and leave them out')
    .option('--exclude <stations>', 'leave out these stations, such as MRL1,QUI3, and still show their residuals')
    .addOption(
      new Option('--weights <kind>', "the most to use of the files' covariances")
        .choices(['full', 'station', 'equal'])
        .default('full'),
    )
    .option('--exact', 'fit a true rotation (default: where the small-angle form fits worse)')
    .option('--no-exact', 'fit the small-angle form, whatever the size of the rotation')
    .addOption(psdOption())
    .option('--report <file>', 'also write an HTML report')
    .action(run);
  addCommonOptions(addTableOptions(command), [
    'fit examples/fit/g2139.csv examples/nga-stations.csv --epoch 2024.0 --convention coordinate_frame',
    'fit examples/fit/frame.ssc examples/fit/week.snx --psd examples/fit/frame-psd.dat --robust --report fit.html',
    'fit examples/fit/site-grid.csv examples/fit/site-gnss.csv --json -o site.json',
  ]);
}
