import { groupedBy } from '../../estimate/station.js';
import { baseName } from '../../jobs/ppp/catalog.js';
import type { PppDay, PppResult } from '../../jobs/ppp/types.js';
import { counted, listed } from '../../words.js';
import { facts, figure, legend, page, paragraph, section, table, type Content } from '../page.js';
import { residualPlot, samplePhases, seriesPlot, SKY_COLOURS, skyBoundMm, skyPlot, zenithPlot } from './plots.js';

/** Each day's plots take half a megabyte. */
export const MOST_PLOTTED_DAYS = 6;
const MOST_PLOTTED_SERIES = 50;

const sigmas = ({ sigma_mm: { e, n, u } }: PppDay): string => [e, n, u].map((mm) => mm.toFixed(1)).join(' / ');

function summary(days: readonly PppDay[]): Content {
  const header = ['Station', 'Date', 'X (m)', 'Y (m)', 'Z (m)', 'σ E / N / U (mm)', 'Frame'];
  const rows = days.map((day) => [
    day.station,
    day.date,
    ...[day.x, day.y, day.z].map((metres) => metres.toFixed(4)),
    sigmas(day),
    day.frame,
  ]);
  return section('Positions', table(header, rows));
}

function phaseFigures(day: PppDay): Content {
  if (!day.residuals) return undefined;
  const phases = samplePhases(day.residuals);
  const boundMm = skyBoundMm(day);
  const key = legend([
    [`below −${boundMm} mm`, SKY_COLOURS.short],
    [`within ${boundMm} mm`, SKY_COLOURS.fitting],
    [`above ${boundMm} mm`, SKY_COLOURS.long],
    ['rejected', SKY_COLOURS.rejected],
  ]);
  return [
    figure(
      [skyPlot(phases, boundMm), key],
      'Sky plot, coloured by residual. Patches of one colour point to multipath, and empty ones to obstructions.',
    ),
    figure(
      residualPlot(phases, 'hour'),
      'Residuals of the ionosphere-free phase, for a sample of the epochs. Crosses are rejected.',
    ),
    figure(
      residualPlot(phases, 'elevationDeg'),
      'The same against elevation. A bend points to a wrong antenna calibration.',
    ),
  ];
}

function details(day: PppDay): Content {
  const left = day.observations_left_out;
  return section(
    `${day.station}, ${day.date}`,
    facts([
      ['Hours of data', day.hours.toFixed(1)],
      ['Observations used', day.observations_used],
      ['Rejected', day.observations_rejected],
      ['Residual rms', `${day.residual_rms_mm.toFixed(1)} mm`],
      ['Zenith delay', `${day.zenith_delay_m.toFixed(3)} m`],
    ]),
    table(
      ['Processing', ''],
      [
        ['Position', `Latitude ${day.lat.toFixed(9)}°, longitude ${day.lon.toFixed(9)}°, height ${day.h.toFixed(4)} m`],
        ['Frame', `${day.frame}, at epoch ${day.epoch.toFixed(4)}`],
        ['Session', `From ${day.start.replace('T', ' ')} to ${day.end.replace('T', ' ')}, GPS time`],
        ['Antenna', `${day.antenna}, ${day.antenna_height_m.toFixed(4)} m above the marker`],
        [
          'Left out',
          `${left.below_mask} below the mask, ${left.no_products} without products, ${left.no_antenna} without a satellite antenna, ${left.manoeuvring} in a yaw manoeuvre`,
        ],
        [
          'Breaks',
          `${counted(day.cycle_slips, 'cycle slip')} (${day.cycle_slips_repaired} repaired), ${counted(day.clock_jumps, 'clock jump')}, ${counted(day.ambiguities, 'ambiguity', 'ambiguities')}`,
        ],
        ['Observations', listed(day.files.map(baseName), 'and', 1)],
        ...day.products.map((name, at) => [at === 0 ? 'Products' : '', name]),
      ],
    ),
    phaseFigures(day),
    figure(zenithPlot(day), 'The hydrostatic delay and the estimated wet delay together.'),
  );
}

/**
 * A self-contained HTML page with the positions, each station's series, and the first few days in detail.
 * The sky plot and the residuals need a result that was made with `residuals: true`.
 */
export function pppReport({ days, failures }: PppResult): string {
  const stations = [...groupedBy(days, ({ station }) => station)];
  const series = stations
    .filter(([, own]) => new Set(own.map(({ date }) => date)).size > 1)
    .slice(0, MOST_PLOTTED_SERIES);
  const warned = groupedBy(
    days.flatMap((day) => day.warnings.map((warning) => ({ warning, day: `${day.station} ${day.date}` }))),
    ({ warning }) => warning,
  );
  const warnings = [...warned].map(
    ([warning, where]) =>
      `${listed(
        where.map(({ day }) => day),
        'and',
        3,
      )}: ${warning}`,
  );
  return page(
    {
      title: 'Precise point positioning',
      subtitle: `${counted(days.length, 'station-day')} of ${
        listed(
          stations.map(([name]) => name),
          'and',
          8,
        ) || 'no station'
      }`,
      warnings: [...failures.map(({ message }) => `Not solved: ${message}`), ...warnings],
      notes: [...new Set(days.flatMap(({ notes }) => notes))],
    },
    summary(days),
    series.map(([name, own]) =>
      section(`${name}, day by day`, figure(seriesPlot(own), 'About the median, with formal sigmas.')),
    ),
    days.slice(0, MOST_PLOTTED_DAYS).map(details),
    days.length > MOST_PLOTTED_DAYS &&
      paragraph(`Only the first ${MOST_PLOTTED_DAYS} days are shown in detail. Run another on its own to see it.`),
  );
}
