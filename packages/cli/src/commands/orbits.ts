import type { Command } from 'commander';
import type { OrbitComparison } from '@trfkit/core-ts/jobs/orbits';
import { readIfGiven, readTextFile } from '@trfkit/core-ts/node/input';
import { writeOutput } from '@trfkit/core-ts/node/output';
import { fixed, parameterCells, verdict } from '@trfkit/core-ts/report/fit-tables';
import { orbitFileText, orbitRows, spanText } from '@trfkit/core-ts/report/satellite-tables';
import { printable } from '@trfkit/core-ts/words';
import { addCommonOptions, type CommonOptions } from '../options.js';
import { printResult, textTable } from '../print.js';
import { excludeOption, systemOption } from '../satellite-options.js';

interface Flags extends CommonOptions {
  system?: string;
  exclude?: string;
  antex?: string;
  interpolate?: boolean;
  report?: string;
}

function render(result: OrbitComparison): string {
  const { a, b, helmert } = result;
  const heading = [`A: ${orbitFileText(a)}`, `B: ${orbitFileText(b)}`, `A minus B in mm, ${spanText(result)}`];
  const parts = [heading.map(printable).join('\n'), textTable(...orbitRows(result))];
  if (helmert) {
    const { header, rows } = parameterCells(helmert);
    parts.push(
      `Helmert transformation from A to B, position vector convention\n${textTable(header, rows)}`,
      `3D rms: ${fixed(result.rms_3d_mm, 1)} mm, and ${fixed(helmert.rms_3d_mm, 1)} mm after the transformation\n` +
        `The frames are ${fixed(helmert.distance_mm)} mm apart, and ${verdict(helmert)}`,
    );
  }
  return parts.join('\n\n');
}

async function run(a: string, b: string, flags: Flags): Promise<void> {
  const { compareOrbits } = await import('@trfkit/core-ts/jobs/orbits');
  const antex = await readIfGiven(flags.antex);
  const result = compareOrbits(await readTextFile(a), await readTextFile(b), { ...flags, antex });
  if (flags.report) {
    const { orbitsReport } = await import('@trfkit/core-ts/report/orbits');
    await writeOutput(flags.report, orbitsReport(result));
  }
  await printResult(result, flags, render);
}

export function register(program: Command): void {
  const command = program
    .command('orbits')
    .description('compare two orbit products, and fit the transformation between their frames')
    .argument('<a>', 'an SP3 file, or a RINEX navigation file for the GPS broadcast orbits')
    .argument('<b>', 'the product to subtract from it')
    .addOption(systemOption())
    .addOption(excludeOption())
    .option('--antex <file>', 'refer broadcast orbits to the centre of mass, with these antenna offsets')
    .option('--interpolate', 'compare at every epoch of the denser product, not only at the common ones')
    .option('--report <file>', 'also write an HTML report')
    .action(run);
  addCommonOptions(command, [
    'orbits examples/orbits/g2139.sp3 examples/orbits/g2296.sp3 --report orbits.html',
    'orbits examples/orbits/broadcast.rnx examples/orbits/g2296.sp3 --antex examples/orbits/gps.atx',
  ]);
}
