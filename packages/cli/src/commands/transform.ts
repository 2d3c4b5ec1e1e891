import type { Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import type { TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { isStdin, readIfGiven } from '@trfkit/core-ts/node/input';
import type { TransformFileOptions } from '@trfkit/core-ts/node/transform-file';
import { counted } from '@trfkit/core-ts/words';
import {
  addCommonOptions,
  addParallelOptions,
  addTableOptions,
  epochArgument,
  integerArgument,
  type CommonOptions,
} from '../options.js';
import { cleanUpOnSignals } from '../print.js';
import { progressBar } from '../progress.js';
import { addRouteOptions } from '../route-options.js';
import { say, sayRemarks } from '../terminal.js';

type Flags = Omit<TransformFileOptions, 'helmert' | 'velocities' | 'plates'> &
  CommonOptions & { helmert?: string; velocities?: string; plates?: string };

const EXAMPLES = [
  'transform examples/survey.csv --from WGS84 --to ETRF2000 -o survey-etrf.csv',
  'transform examples/nga-stations.csv --from G2296 --to ITRF2014',
  'transform examples/nga-stations.csv --from G2296 --to ITRF2020@2030 --output-coords geodetic',
  'transform examples/survey.csv --from G2296 --to ITRF2020 --to-epoch 2015 --plate EURA',
  'transform points.txt --columns lat,lon,h --from G2296@2025-06-01 --to GDA2020 --output-coords utm:55S',
];

function sayBadRows({ errors, bad_rows, points, format }: TransformSummary, name: string): void {
  const unit = format === 'xlsx' || format === 'parquet' ? 'row' : 'line';
  for (const { line, message } of errors) say('error', `${name}, ${unit} ${line}: ${message}`);
  const listed = bad_rows > errors.length ? ` The first ${errors.length} are listed.` : '';
  const mark = format.startsWith('geojson') ? 'without a geometry' : 'with NaN for coordinates';
  say(
    'error',
    `${counted(bad_rows, 'bad row')} kept in place, ${mark}; ${counted(points, 'point')} transformed.${listed}`,
  );
}

async function run(
  input: string | undefined,
  { helmert, velocities, plates, output, quiet, ...flags }: Flags,
): Promise<void> {
  if (input === undefined && process.stdin.isTTY) {
    throw new TrfkitError(
      'bad_option',
      'Name a file, or pipe one in. To type points, give - as the file and end with Ctrl-D.',
    );
  }
  const { transformFile, transformedName } = await import('@trfkit/core-ts/node/transform-file');
  const helmertFile = await readIfGiven(helmert);
  // A bar would be torn by results on the same terminal.
  const bar = progressBar({ quiet: quiet || (isStdin(output) && process.stdout.isTTY) });
  const startMs = Date.now();
  if (!isStdin(output)) cleanUpOnSignals();
  const summary = await transformFile(input, output, {
    ...flags,
    helmert: helmertFile && (await import('@trfkit/core-ts/formats/helmert')).readHelmert(helmertFile),
    velocities: await readIfGiven(velocities),
    plates: await readIfGiven(plates),
    onProgress({ points, fraction }) {
      bar.update(
        fraction,
        `${counted(points, 'point')}, ${(points / 1000 / (Date.now() - startMs + 1)).toFixed(2)} million a second`,
      );
    },
  }).finally(() => {
    bar.clear();
    // A pipe that is still open would keep a failed run alive.
    if (isStdin(input)) process.stdin.destroy();
  });
  sayRemarks(summary, { quiet });
  if (summary.bad_rows === 0) return;
  sayBadRows(summary, transformedName(input, summary.format === 'parquet' ? undefined : flags.shard));
  process.exitCode = 1;
}

export function register(program: Command): void {
  const command = program
    .command('transform')
    .description("move a file's coordinates to another frame or epoch, and keep the rest of it")
    .argument('[file]', 'a table, xlsx, Parquet, GeoJSON, RTKLIB or CSRS-PPP result, SINEX or SP3; - or none is stdin');
  addRouteOptions(command)
    .option('--to-epoch <epoch>', 'move the points to this epoch, by their velocities or a plate', epochArgument)
    .option('--velocities <file>', 'velocities in the source frame, matched by station')
    .option('--plate <name>', 'the plate of points without a velocity, such as EURA or "North America"')
    .option('--plates <file>', "a GeoJSON of plate polygons, to look each point's plate up in")
    .option('--helmert <file>', 'a result of `fit --json`, in place of --from and --to')
    .option('--inverse', 'apply --helmert backwards')
    .option(
      '--input-coords <kind>',
      'xyz, geodetic, a zone such as utm:33N, a PROJ string or WKT (default: by the columns)',
    )
    .option('--output-coords <kind>', 'the same choices (default: as the input)')
    .option(
      '--decimals <n>',
      'decimals of a metre; degrees get 6 more, velocities 1 more (default: 4)',
      integerArgument(0, 9),
    )
    .option('--strict', 'stop at the first bad row');
  addCommonOptions(addParallelOptions(addTableOptions(command), 'one a core, up to 3'), EXAMPLES, {
    json: false,
  }).action(run);
}
