import type { Command } from 'commander';
import { PARAMETER_KEYS, RATE_KEYS, type HelmertParameters } from '@trfkit/core-ts/geometry/helmert';
import { explain, type ExplainedStep, type Explanation } from '@trfkit/core-ts/jobs/explain';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import type { RouteOptions } from '@trfkit/core-ts/transform/request';
import { counted } from '@trfkit/core-ts/words';
import { addCommonOptions, type CommonOptions } from '../options.js';
import { printResult, textTable } from '../print.js';
import { addRouteOptions } from '../route-options.js';

const MOST_ROUTES_SHOWN = 5;

const indented = (text: string): string => text.replace(/^/gm, '   ');

function parameterTable(parameters: HelmertParameters, epoch?: number): string {
  if (!Object.values(parameters).some(Boolean)) return 'All parameters are zero: the frames are taken as the same.';
  const rows = [
    [
      epoch === undefined ? 'value' : `at ${formatEpoch(epoch)}`,
      ...PARAMETER_KEYS.map((key) => String(parameters[key])),
    ],
  ];
  if (parameters.dtx_mm_yr !== undefined) rows.push(['a year', ...RATE_KEYS.map((key) => String(parameters[key]))]);
  return textTable(['', ...PARAMETER_KEYS], rows);
}

function renderStep(step: ExplainedStep, at: number): string {
  const direction = step.inverse ? ` (published from ${step.to} to ${step.from}, and applied backwards)` : '';
  const accuracy = step.accuracy_m === 0 ? '0 m (by definition, not free of error)' : `${step.accuracy_m} m`;
  const facts = [
    `Source: ${step.source}`,
    `Convention: ${step.convention}`,
    `Stated accuracy: ${accuracy}`,
    `Area: ${step.area}`,
  ];
  return `${at + 1}. ${step.from} → ${step.to}${direction}\n${indented([parameterTable(step.parameters, step.reference_epoch), ...facts].join('\n'))}`;
}

function renderAlternatives({ alternatives, evaluated_at }: Explanation): string {
  if (alternatives.length === 0) return 'No other route joins these frames.';
  const differing = alternatives.filter(({ difference_mm }) => difference_mm >= 0.05);
  const distinct = differing.filter(
    ({ difference_mm }, at) => at === 0 || differing[at - 1].difference_mm - difference_mm >= 0.05,
  );
  const shown = distinct.slice(0, MOST_ROUTES_SHOWN);
  const rows = shown.map(({ difference_mm, route, epsg, via }) => [
    difference_mm.toFixed(1),
    route.join(' → ') + (via ? '' : ` (EPSG ${epsg.join(', ')}; not used)`),
  ]);
  const agreeing = alternatives.length - differing.length;
  return [
    `Other routes, and how far they disagree at ${formatEpoch(evaluated_at)} (--via takes one):`,
    ...(rows.length > 0 ? [indented(textTable(['mm', 'route'], rows))] : []),
    ...(differing.length > shown.length
      ? [`   ${differing.length - shown.length} more differ by as much or less; --json lists them.`]
      : []),
    ...(agreeing > 0 ? [`   Within 0.05 mm: ${counted(agreeing, 'route')}.`] : []),
  ].join('\n');
}

function render(result: Explanation): string {
  const { route, steps, needs_epoch, evaluated_at, distance_mm, parameters } = result;
  const size = `It shifts points by ${distance_mm.toFixed(2)} mm rms over the globe`;
  return [
    `${route.join(' → ')}\n${needs_epoch ? `${size} at ${formatEpoch(evaluated_at)}, and changes with time.` : `${size}, at any epoch.`}`,
    ...steps.map(renderStep),
    ...(steps.length > 1
      ? [
          `All steps as one (position_vector):\n${indented(parameterTable(parameters, needs_epoch ? evaluated_at : undefined))}`,
        ]
      : []),
    renderAlternatives(result),
  ].join('\n\n');
}

export function register(program: Command): void {
  const command = program
    .command('explain')
    .description('show the route between two frames, its parameters and its sources');
  addRouteOptions(command).option('--proj', 'print only a PROJ pipeline, which cct runs on x y z t');
  addCommonOptions(command, [
    'explain --from G2139 --to G2296',
    'explain --from WGS84 --to "NAD83(2011)" --epoch 2025-06-01',
    'explain --from ITRF2020 --to ETRF2000 --proj',
  ]);
  command.action((options: RouteOptions & CommonOptions & { proj?: boolean }) =>
    printResult(explain(options), options, options.proj ? ({ proj }) => proj : render),
  );
}
