// The notice's Figure 1: a panel each for east, north and up, then box plots by station.
import * as Plot from '@observablehq/plot';
import type { Comparison, StationDifferences } from '../estimate/compare.js';
import { quantileOfSorted } from '../geometry/statistics.js';
import { formatEpoch } from '../time/epoch.js';
import { counted } from '../words.js';
import { comparisonCells, overallCells } from './compare-tables.js';
import { fixed } from './fit-tables.js';
import { arrowMap } from './map.js';
import { facts, figure, legend, page, paragraph, section, table, type Content, type Html } from './page.js';
import { boxPlot, plot, PLOT_WIDTH_PX, shortLabel } from './plot.js';
import { COLOURS } from './style.js';

const COMPONENTS = [
  ['e', 'East'],
  ['n', 'North'],
  ['u', 'Up'],
] as const;
type Component = (typeof COMPONENTS)[number];

const PALETTE = [
  COLOURS.blue,
  COLOURS.orange,
  COLOURS.green,
  COLOURS.red,
  COLOURS.purple,
  COLOURS.sky,
  '#7a5195',
  '#8c6d31',
  '#bcbd22',
  '#4d4d4d',
];
/** More dots than this in a panel only make the file large. */
const MOST_DOTS = 4000;
const MOST_NAMED_TICKS = 60;

interface Dot {
  x: Date | number;
  mm: number;
  colour: string;
  title?: string;
}

const colourOf = (stations: readonly unknown[], at: number): string =>
  stations.length > PALETTE.length ? COLOURS.sky : PALETTE[at];

function dotsOf({ stations }: Comparison, key: Component[0]): Dot[] {
  return stations.flatMap(({ station, daily, [key]: { median } }, at): Dot[] => {
    if (!daily) return [{ x: at, mm: median, colour: COLOURS.blue, title: `${station}: ${fixed(median)} mm` }];
    return daily.date.map((date, day) => ({ x: new Date(date), mm: daily[key][day], colour: colourOf(stations, at) }));
  });
}

/** All the values, unless a few lie so far out that they would flatten the rest. */
function axisRange(dots: readonly Dot[]): [number, number] {
  const sorted = Float64Array.from(dots, ({ mm }) => mm).sort();
  const [least, low, high, most] = [0, 0.05, 0.95, 1].map((fraction) => quantileOfSorted(sorted, fraction));
  const reach = 3 * (high - low) + 1;
  return [Math.min(Math.max(least, low - reach), 0) - 0.1, Math.max(Math.min(most, high + reach), 0) + 0.1];
}

function panel(comparison: Comparison, [key, name]: Component): Html {
  const { stations, kind } = comparison;
  const all = dotsOf(comparison, key);
  const [low, high] = axisRange(all);
  const stride = Math.ceil(all.length / MOST_DOTS);
  const inside = all.filter(({ mm }, at) => at % stride === 0 && mm >= low && mm <= high);
  const outside = all.filter(({ mm }) => mm < low || mm > high).slice(0, MOST_DOTS);
  const namePx = 8 * stations.reduce((longest, { station }) => Math.max(longest, shortLabel(station).length), 0);
  const isUpright = kind === 'stations' && stations.length * (namePx + 8) > PLOT_WIDTH_PX - 80;
  const byStation: Plot.ScaleOptions = {
    domain: [-0.5, stations.length - 0.5],
    ticks: [...stations.keys()].filter((at) => at % Math.ceil(stations.length / MOST_NAMED_TICKS) === 0),
    tickFormat: (at: number) => shortLabel(stations[at].station),
    tickRotate: isUpright ? -90 : 0,
  };
  const marginBottom = isUpright ? 16 + namePx : 36;
  return plot(`${name} differences`, {
    height: 170 + marginBottom,
    marginLeft: 50,
    marginTop: 28,
    marginBottom,
    x: { label: null, ...(kind === 'series' ? { type: 'utc', inset: 8 } : byStation) },
    y: { label: `${name} (mm)`, domain: [low, high], grid: true, inset: 6 },
    color: { type: 'identity' },
    marks: [
      Plot.ruleY([comparison.median_mm[key]], { stroke: COLOURS.grey, strokeWidth: 2 }),
      Plot.dot(inside, {
        x: 'x',
        y: 'mm',
        fill: 'colour',
        r: inside.length > 500 ? 1.5 : 3,
        title: kind === 'stations' ? 'title' : undefined,
      }),
      Plot.dot(outside, {
        x: 'x',
        y: ({ mm }: Dot) => (mm < low ? low : high),
        stroke: COLOURS.red,
        symbol: 'times',
        title: ({ title, mm }: Dot) => title ?? `${fixed(mm)} mm`,
      }),
    ],
  });
}

function boxPlots({ kind, stations, median_mm, percentiles_mm }: Comparison): Content {
  const key =
    'Boxes span the 25th to 75th percentiles, the black line is the median, and whiskers reach the 5th and 95th.';
  if (kind === 'stations') {
    const boxes = COMPONENTS.map(([component, label]) => ({ label, ...percentiles_mm[component] }));
    return figure(boxPlot(boxes, { axisLabel: 'Difference over all stations (mm)' }), key);
  }
  const plots = COMPONENTS.toReversed().map(([component, name]) =>
    boxPlot(
      stations.map((station, at) => ({
        label: station.station,
        colour: colourOf(stations, at),
        ...station[component],
      })),
      { axisLabel: `${name} (mm)`, reference: median_mm[component], heightPx: component === 'u' ? 260 : 190 },
    ),
  );
  return figure(plots, `${key} The grey line is the median over all stations.`);
}

function medianMap(stations: readonly StationDifferences[]): Content {
  const arrows = stations.flatMap(({ station, lon_deg, lat_deg = 0, e, n }) =>
    lon_deg === undefined ? [] : [{ label: station, at: [lon_deg, lat_deg] as const, east: e.median, north: n.median }],
  );
  return (
    arrows.length > 1 &&
    arrows.length <= MOST_DOTS &&
    section('Map', figure(arrowMap(arrows, { unit: 'mm' }), 'Median horizontal differences.'))
  );
}

/** A comparison as one self-contained HTML page, with the panels and box plots of the NGA notice's Figure 1. */
export function compareReport(comparison: Comparison): string {
  const { a, b, kind, epoch, stations, median_mm } = comparison;
  const count = stations.reduce((sum, station) => sum + station.count, 0);
  const dates = stations.flatMap(({ daily }) => (daily ? [daily.date[0], daily.date.at(-1)] : [])).sort();
  const when =
    kind === 'series'
      ? `, over ${counted(count, 'station-day')} from ${dates[0]} to ${dates.at(-1)}`
      : epoch === null
        ? ''
        : ` at epoch ${formatEpoch(epoch)}`;
  const tables = [overallCells(comparison), comparisonCells(comparison)].map(({ header, rows }) => table(header, rows));
  const colours =
    kind === 'series' &&
    stations.length <= PALETTE.length &&
    legend(stations.map(({ station }, at) => [station, PALETTE[at]]));
  const thinned =
    count > MOST_DOTS ? ` One dot in ${Math.ceil(count / MOST_DOTS)} is drawn; the statistics use all.` : '';
  return page(
    { ...comparison, title: 'Position differences', subtitle: `${a} minus ${b}${when}.` },
    facts([
      ['Stations', stations.length],
      ...COMPONENTS.map(([key, name]) => [`Median ${name.toLowerCase()}`, `${fixed(median_mm[key])} mm`] as const),
    ]),
    section(
      'East, north and up',
      figure(
        [colours, COMPONENTS.map((component) => panel(comparison, component))],
        `The grey line is the median over all stations. A red cross at the edge, if any, marks a value beyond the axis.${thinned}`,
      ),
    ),
    section('Spread', boxPlots(comparison)),
    medianMap(stations),
    section('Statistics', paragraph('All in millimetres.'), tables),
  );
}
