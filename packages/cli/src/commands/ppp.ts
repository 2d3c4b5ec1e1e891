import { InvalidArgumentError, type Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import type { PppDay, PppResult } from '@trfkit/core-ts/jobs/ppp/types';
import { withOutput, writeOutput } from '@trfkit/core-ts/node/output';
import type { PppFileOptions } from '@trfkit/core-ts/node/ppp/files';
import { counted } from '@trfkit/core-ts/words';
import { addCommonOptions, addParallelOptions, epochArgument, type CommonOptions } from '../options.js';
import { cleanUpOnSignals } from '../print.js';
import { progressBar } from '../progress.js';
import { say, sayRemarks } from '../terminal.js';

type Options = CommonOptions & PppFileOptions & { report?: string };

/** Thrown to leave the file of `-o` as it was. */
const NOTHING_SOLVED = new Error('Nothing was solved.');

function numberArgument(text: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 1.5.');
}

/** Says each note and warning once, however many days share it. */
function remarker(options: CommonOptions): { hear(day: PppDay): void; sumUp(): void } {
  const notes = new Set<string>();
  const warned = new Map<string, number>();
  return {
    hear(day) {
      for (const note of day.notes) notes.add(note);
      const fresh = day.warnings.filter((warning) => !warned.has(warning));
      for (const warning of day.warnings) warned.set(warning, (warned.get(warning) ?? 0) + 1);
      sayRemarks({ warnings: fresh.map((warning) => `${day.station} ${day.date}: ${warning}`) }, options);
    },
    sumUp() {
      const repeated = [...warned].filter(([, days]) => days > 1);
      const warnings = repeated.map(([warning, days]) => `On ${counted(days, 'station-day')} in all: ${warning}`);
      sayRemarks({ notes: [...notes], warnings }, options);
    },
  };
}

async function run(paths: string[], options: Options): Promise<void> {
  if (paths.length === 0)
    throw new TrfkitError(
      'bad_option',
      'Name the RINEX files first: every path after --products is taken as a product.',
    );
  const { json, output, quiet, report, ...settings } = options;
  const [{ pppFiles }, { PPP_CSV_HEADER, pppCsvRow }, reporting] = await Promise.all([
    import('@trfkit/core-ts/node/ppp/files'),
    import('@trfkit/core-ts/formats/ppp-csv'),
    report === undefined ? undefined : import('@trfkit/core-ts/report/ppp/index'),
  ]);
  const progress = progressBar({ quiet });
  const remarks = remarker(options);
  const all: PppResult = { days: [], failures: [] };
  const onProgress = (done: number, total: number): void =>
    progress.update(done / total, `${done} of ${total} sessions`);
  let solved = 0;
  let header = json || (options.shard?.index ?? 1) > 1 ? '' : PPP_CSV_HEADER;

  if (output) cleanUpOnSignals();
  await withOutput(output, async (write) => {
    for await (const { days, failures } of pppFiles(paths, {
      ...settings,
      residuals: Boolean(reporting),
      onProgress,
    })) {
      for (const { message } of failures) say('error', message);
      all.failures.push(...failures);
      for (const { residuals, ...day } of days) {
        if (!output && process.stdout.isTTY) progress.clear();
        await write(header + (json ? `${JSON.stringify(day)}\n` : pppCsvRow(day)));
        header = '';
        remarks.hear(day);
        if (reporting) all.days.push(solved < reporting.MOST_PLOTTED_DAYS ? { ...day, residuals } : day);
        solved++;
      }
    }
    progress.clear();
    // The other shards may have rows, and rely on the first for the header.
    if (solved === 0 && !options.shard) throw NOTHING_SOLVED;
    if (header) await write(header);
  }).catch((error: unknown) => {
    if (error !== NOTHING_SOLVED) throw error;
  });

  if (reporting && solved > 0) await writeOutput(report, reporting.pppReport(all));
  remarks.sumUp();
  if (all.failures.length === 0) return;
  if (solved > 0)
    say('error', `${all.failures.length} failed, as told above; ${counted(solved, 'station-day')} solved.`);
  process.exitCode = 1;
}

export function register(program: Command): void {
  const command = program
    .command('ppp')
    .summary('daily positions from RINEX observations, by precise point positioning')
    .description(
      'Compute one static position for each station-day of dual-frequency GPS observations, with precise orbits and ' +
        'clocks. Prints a series: station,date,x,y,z,sx,sy,sz,frame. With --json, one line a station-day.',
    )
    .usage('<rinex...> --products <paths...> --antex <file> [options]')
    .argument('[rinex...]', 'RINEX 2, 3 or 4 observation files, plain, gzipped or Hatanaka, or folders of them')
    .requiredOption('--products <paths...>', "SP3, clock and ERP files, or folders from which each day's are picked")
    .requiredOption('--antex <file>', 'antenna calibrations of the same frame as the products, such as igs20.atx')
    .option('--blq <file>', 'ocean loading coefficients')
    .option('--to <frame>', "the frame of the results (default: the products')")
    .option('--to-epoch <epoch>', 'move the results to this epoch; needs --plate', epochArgument)
    .option('--plate <name>', 'the tectonic plate that carries the stations')
    .option('--from <frame>', 'the frame of the products (default: what they say)')
    .option('--antenna <type>', 'the receiver antenna, such as "TRM59800.00 SCIS", or none (default: the header\'s)')
    .option('--fallback-antenna <type>', 'the same, but only for antennas that the ANTEX file lacks')
    .option(
      '--antenna-height <metres>',
      "from the marker up to the antenna's reference point (default: the header's)",
      numberArgument,
    )
    .option('--elevation-mask <degrees>', 'leave out lower satellites (default: 7)', numberArgument)
    .option('--report <file>', 'write an HTML report with a sky plot, the residuals and the zenith delay');
  addCommonOptions(addParallelOptions(command), [
    'ppp examples/ppp/demo0010.24d.gz --products examples/ppp --antex examples/ppp/demo.atx.gz',
    'ppp site0010.24o --products orbit.sp3 clocks.clk --antex igs20.atx --to "NAD83(2011)" --report site.html',
    'ppp rinex/ --products products/ --antex igs20.atx -o series.csv',
  ]).action(run);
}
