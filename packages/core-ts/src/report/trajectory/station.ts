// All that a report says of one station.
import type { Series } from '../../estimate/series.js';
import { AXES, type Enu, type Trajectory } from '../../estimate/trajectory/result.js';
import { geodeticFromGeocentric } from '../../geometry/ellipsoid.js';
import { isoDateFromMjd } from '../../time/calendar.js';
import { facts, figure, html, legend, table, type Content, type Html } from '../page.js';
import { COLOURS } from '../style.js';
import { componentNames, StationPlots, STEP_COLOURS } from './plots.js';

const LEAST_FOR_SPECTRUM = 30;
const MOST_DESCRIBED = 40;
const CAUSES = {
  earthquake: 'Earthquake',
  equipment: 'Equipment change',
  unknown: 'Listed step',
  detected: 'Detected step',
};

export const fixed = (value: number, decimals: number): string =>
  value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');

export const withSigma = (value: number, sigma: number, decimals: number): string =>
  `${fixed(value, decimals)} ± ${fixed(sigma, decimals)}`;

function termTable(trajectory: Trajectory): Html {
  const { steps, postseismic, seasonal, noise, components } = trajectory;
  const cells = (values: Enu, sigmas?: Enu, decimals = 1): string[] =>
    AXES.slice(0, components).map((key) =>
      sigmas ? withSigma(values[key], sigmas[key], decimals) : fixed(values[key], decimals),
    );
  const events = [
    ...steps.map(({ date, cause, description, size_mm, sigma_mm }) => {
      const name = `${CAUSES[cause]}${description ? `: ${description.slice(0, MOST_DESCRIBED)}` : ''} (mm)`;
      return { date, cells: [name, date, ...cells(size_mm, sigma_mm)] };
    }),
    ...postseismic.map(({ date, form, tau_days, amplitude_mm, sigma_mm }) => {
      const tau = Number(tau_days.toPrecision(3));
      const name = `${form === 'log' ? 'Logarithmic' : 'Exponential'} decay, τ = ${tau} ${tau === 1 ? 'day' : 'days'} (mm)`;
      return { date, cells: [name, date, ...cells(amplitude_mm, sigma_mm)] };
    }),
  ];
  const rows: Content[][] = events.sort((a, b) => a.date.localeCompare(b.date)).map((event) => event.cells);
  for (const [name, wave] of [
    ['Annual', seasonal.annual],
    ['Semi-annual', seasonal.semiannual],
  ] as const) {
    if (wave) rows.push([`${name} amplitude (mm)`, '', ...cells(wave.amplitude_mm, wave.sigma_mm)]);
  }
  if (noise) rows.push(['White noise (mm)', '', ...cells(noise.white_mm)]);
  if (noise?.model === 'powerlaw') {
    rows.push([html`Power-law noise (mm/yr<sup>−κ/4</sup>)`, '', ...cells(noise.powerlaw_amplitude)]);
    rows.push(['Spectral index κ', '', ...cells(noise.spectral_index, undefined, 2)]);
  }
  return rows.length > 0 ? table(['Term', 'Date', ...componentNames(trajectory)], rows) : html``;
}

export function stationSummary({ position, frame, source, method }: Trajectory, { mjd }: Series): string {
  const [lonDeg, latDeg] = position.xyz_m ? geodeticFromGeocentric(position.xyz_m) : [];
  const place =
    latDeg !== undefined &&
    lonDeg !== undefined &&
    `${Math.abs(latDeg).toFixed(3)}° ${latDeg < 0 ? 'S' : 'N'}, ${Math.abs(lonDeg).toFixed(3)}° ${lonDeg < 0 ? 'W' : 'E'}`;
  const span = `${isoDateFromMjd(mjd[0])} to ${isoDateFromMjd(mjd[mjd.length - 1])}`;
  return [span, place, frame, method === 'midas' && 'MIDAS', source].filter(Boolean).join(' · ');
}

export function stationBody(trajectory: Trajectory, series: Series): Content {
  const { velocity_mm_yr: velocity, velocity_sigma_mm_yr: sigma, steps, noise, observations, outliers } = trajectory;
  const plots = new StationPlots(series, trajectory);
  const velocities = componentNames(trajectory).map((name, axis): [string, string] => [
    `${name === 'Value' ? 'Trend' : `${name} velocity`} (mm/yr)`,
    velocity && sigma ? withSigma(velocity[AXES[axis]], sigma[AXES[axis]], 2) : 'none',
  ]);
  const causes = [...new Set(steps.map(({ cause }) => cause))];
  const keys: [string, string][] = [
    ['Observed', COLOURS.blue],
    ['Model', COLOURS.red],
  ];
  if (outliers > 0) keys.push(['Outlier (at the edge if beyond it)', COLOURS.grey]);
  return [
    facts([...velocities, ['Observations', observations], ['Outliers', outliers]]),
    legend([...keys, ...causes.map((cause) => [CAUSES[cause], STEP_COLOURS[cause]] as const)]),
    figure(plots.positions()),
    termTable(trajectory),
    html`<h3>Residuals</h3>`,
    figure(plots.residuals()),
    noise &&
      observations >= LEAST_FOR_SPECTRUM && [
        html`<h3>Noise spectrum</h3>`,
        figure(
          plots.spectra(noise),
          'The power density of the residuals (blue) and of the fitted noise model (red). The fit itself takes power from the lowest frequencies, and from one and two cycles a year.',
        ),
      ],
  ];
}
