import { Option, type Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import type { ClockAntennaOptions } from '@trfkit/core-ts/jobs/antenna-sets';
import { readIfGiven, readTextFile } from '@trfkit/core-ts/node/input';
import { withOutput, writeOutput } from '@trfkit/core-ts/node/output';
import { printable } from '@trfkit/core-ts/words';
import { addCommonOptions, type CommonOptions } from '../options.js';
import { printResult, textTable } from '../print.js';
import { excludeOption, systemOption } from '../satellite-options.js';
import { sayRemarks } from '../terminal.js';

interface Flags extends CommonOptions {
  from?: string;
  to?: string;
  antex?: string;
  system?: string;
  exclude?: string;
  removeCommon?: boolean;
  convert?: boolean;
  keepUnconverted?: boolean;
  report?: string;
}

const PIECE_CHARACTERS = 2 ** 16;

async function readAntennas({ from, to, antex }: Flags): Promise<ClockAntennaOptions> {
  const { readAntennaSet } = await import('@trfkit/core-ts/node/antenna-set');
  return {
    from: from && (await readAntennaSet(from)),
    to: to && (await readAntennaSet(to)),
    antex: await readIfGiven(antex),
  };
}

async function convert(path: string | undefined, flags: Flags): Promise<void> {
  const { convertClocks } = await import('@trfkit/core-ts/jobs/convert-clocks');
  const { from, to, antex } = await readAntennas(flags);
  if (!from || !to) {
    throw new TrfkitError(
      'bad_option',
      '--convert needs --from, the antenna set that the clocks were made with, and --to, the one to convert them to.',
    );
  }
  const result = convertClocks(await readTextFile(path), { ...flags, from, to, antex });
  const text = flags.json ? `${JSON.stringify(result, null, 2)}\n` : result.text;
  // In pieces that end with a line, so that the whole is never held a second time as bytes.
  await withOutput(flags.output, async (write) => {
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf('\n', start + PIECE_CHARACTERS) + 1 || text.length;
      await write(text.slice(start, end));
    }
  });
  sayRemarks(result, flags);
}

async function compare(pathA: string, pathB: string, flags: Flags): Promise<void> {
  const { compareClocks } = await import('@trfkit/core-ts/jobs/clocks');
  const { clockMedians, clockRows, clockScope } = await import('@trfkit/core-ts/report/satellite-tables');
  const { system, exclude, removeCommon } = flags;
  const options = { system, exclude, removeCommon, ...(await readAntennas(flags)) };
  const result = compareClocks(await readTextFile(pathA), await readTextFile(pathB), options);
  if (flags.report) {
    const { clocksReport } = await import('@trfkit/core-ts/report/clocks');
    await writeOutput(flags.report, clocksReport(result));
  }
  await printResult(result, flags, () =>
    [
      `${printable(`${result.a.name} minus ${result.b.name}`)}, in ns\n${clockScope(result)}`,
      textTable(...clockRows(result)),
      clockMedians(result)
        .map(([label, value]) => `${label}: ${value}`)
        .join('\n'),
    ].join('\n\n'),
  );
}

function run(a: string | undefined, b: string | undefined, flags: Flags): Promise<void> {
  if (flags.convert) {
    if (b === undefined) return convert(a, flags);
    throw new TrfkitError('bad_option', '--convert takes one file. Name the result with -o.');
  }
  if (flags.keepUnconverted) throw new TrfkitError('bad_option', '--keep-unconverted goes with --convert.');
  if (a !== undefined && b !== undefined) return compare(a, b, flags);
  throw new TrfkitError('bad_option', 'Give two clock products to compare, or one with --convert.');
}

export function register(program: Command): void {
  const command = program
    .command('clocks')
    .description('compare the satellite clocks of two products, or convert one to other antenna offsets')
    .argument('[a]', 'an SP3 or RINEX clock file')
    .argument('[b]', 'the product to subtract from it')
    .option('--from <set>', 'the antenna set that A was made with: G2139, G2296 or an ANTEX file')
    .option('--to <set>', 'the antenna set that B was made with, or the one to convert to')
    .option('--antex <file>', 'says which vehicle sent each PRN, if neither set is an ANTEX file')
    .option('--remove-common', 'remove the offset that the satellites share at each epoch')
    .addOption(systemOption())
    .addOption(excludeOption())
    .option('--report <file>', 'also write an HTML report')
    .addOption(
      new Option('--convert', 'rewrite A as if it had been made with the --to set').conflicts([
        'removeCommon',
        'system',
        'exclude',
        'report',
      ]),
    )
    .option('--keep-unconverted', 'with --convert, keep the clocks of satellites that a set lacks')
    .action(run);
  const sets = '--from G2139 --to G2296 --antex examples/orbits/gps.atx';
  addCommonOptions(command, [
    'clocks examples/orbits/g2139.sp3 examples/orbits/g2296.sp3 --remove-common',
    `clocks examples/orbits/g2139.sp3 examples/orbits/g2296.sp3 ${sets} --report clocks.html`,
    `clocks examples/orbits/g2139.sp3 --convert ${sets} -o converted.sp3`,
  ]);
}
