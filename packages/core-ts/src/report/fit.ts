import * as Plot from '@observablehq/plot';
import type { StationFit, StationResidual } from '../estimate/fit-stations.js';
import { formatEpoch } from '../time/epoch.js';
import {
  centroidText,
  fixed,
  isSiteGrid,
  modelText,
  parameterCells,
  parameterName,
  residualCells,
  residualLengthMm,
  verdict,
} from './fit-tables.js';
import { arrowMap } from './map.js';
import { facts, figure, html, legend, page, paragraph, section, table, type Html } from './page.js';
import { plot } from './plot.js';
import { COLOURS } from './style.js';

/** Beyond this many stations, a map shows the largest residuals and an even sample of the rest. */
const MOST_SHOWN = 2000;

type Components = (residual: StationResidual) => [east: number, north: number];

function residualMap(
  fit: StationFit,
  residuals: readonly StationResidual[],
  unit: string,
  components: Components,
): Html {
  const arrows = residuals.map((residual) => {
    const { station, lon_deg, lat_deg, x_m = 0, y_m = 0, rejected } = residual;
    const [east, north] = components(residual);
    const colour = rejected ? COLOURS.red : COLOURS.blue;
    return { label: station, at: [lon_deg ?? x_m, lat_deg ?? y_m] as const, east, north, colour, outlier: rejected };
  });
  return arrowMap(arrows, { unit, local: isSiteGrid(fit) });
}

function correlationPlot({ estimated, correlations }: StationFit): Html {
  const names = estimated.map(parameterName);
  const cells = correlations.flatMap((row, i) =>
    row.slice(0, i).map((value, j) => ({ x: names[j], y: names[i], value })),
  );
  return plot('Correlations between the parameters', {
    width: 40 + 52 * (names.length - 1),
    height: 40 + 28 * (names.length - 1),
    x: { domain: names.slice(0, -1), label: null, tickSize: 0 },
    y: { domain: names.slice(1), label: null, tickSize: 0 },
    color: { type: 'linear', domain: [-1, 0, 1], range: [COLOURS.sky, '#f3f6f9', COLOURS.orange] },
    marks: [
      Plot.cell(cells, { x: 'x', y: 'y', fill: 'value' }),
      Plot.text(cells, { x: 'x', y: 'y', text: ({ value }: { value: number }) => fixed(value) }),
    ],
  });
}

/** A fit as one self-contained HTML page: the parameters, maps of the residuals, the correlations and a PROJ pipeline. */
export function fitReport(fit: StationFit): string {
  const bySize = fit.residuals.toSorted((a, b) => residualLengthMm(b) - residualLengthMm(a));
  const stride = Math.ceil(bySize.length / MOST_SHOWN);
  const shown = bySize.filter((_, at) => at < 100 || at % stride === 0);
  const [parameters, residuals] = [parameterCells(fit), residualCells(fit, shown)];
  const { e, n, u } = fit.rms_enu_mm;
  const colours =
    fit.rejected.length > 0 &&
    legend([
      ['Used', COLOURS.blue],
      ['Rejected', COLOURS.red],
    ]);
  const map = (unit: string, caption: string, components: Components): Html =>
    figure([colours, residualMap(fit, shown, unit, components)], caption);
  const epoch = fit.epoch === null ? '' : ` at epoch ${formatEpoch(fit.epoch)}`;
  return page(
    { ...fit, title: 'Helmert fit', subtitle: `From ${fit.source} to ${fit.target}${epoch}. ${modelText(fit)}.` },
    facts([
      ['Stations used', `${fit.used} of ${fit.residuals.length}`],
      ['Residual rms', `${fixed(fit.rms_mm)} mm`],
      ['Variance factor', fixed(fit.variance_factor)],
      ...(fit.exact ? [] : ([['Frame distance', `${fixed(fit.distance_mm)} mm`]] as const)),
      ['2 cm criterion', fit.aligned ? 'Aligned' : 'Not aligned'],
    ]),
    section(
      'Parameters',
      table(parameters.header, parameters.rows),
      paragraph(
        `Sigmas are scaled by the residuals. The frames are ${verdict(fit)}. The network's centroid moves by ${centroidText(fit)}.`,
      ),
    ),
    section(
      'Residuals',
      paragraph(
        `Target minus transformed source. Their rms is ${fixed(e)} mm east, ${fixed(n)} mm north and ${fixed(u)} mm up.`,
      ),
      map('mm', 'Horizontal residuals.', ({ e_mm, n_mm }) => [e_mm, n_mm]),
      map('mm', 'Vertical residuals. An arrow to the top of the page means that the target is higher.', ({ u_mm }) => [
        0,
        u_mm,
      ]),
      fit.params === 14 &&
        map('mm/yr', 'Horizontal velocity residuals.', ({ ve_mm_yr = 0, vn_mm_yr = 0 }) => [ve_mm_yr, vn_mm_yr]),
    ),
    section('Correlations', figure(correlationPlot(fit))),
    section('PROJ pipeline', html`<pre>${fit.proj}</pre>`),
    section(
      'Stations, largest residual first',
      stride > 1 && paragraph(`The maps and this table show the largest hundred, then one station in ${stride}.`),
      table(residuals.header, residuals.rows),
    ),
  );
}
