// The reports of `trajectory` and `realize`.
import type { Series } from '../../estimate/series.js';
import { AXES, type Trajectory } from '../../estimate/trajectory/result.js';
import { geodeticFromGeocentric } from '../../geometry/ellipsoid.js';
import type { TrajectoriesResult } from '../../jobs/trajectory.js';
import { counted, listed } from '../../words.js';
import { arrowMap, type Arrow } from '../map.js';
import { figure, html, page, paragraph, section, type Content } from '../page.js';
import { sortableTable, type SortableColumn } from '../sortable.js';
import { fixed, stationBody, stationSummary, withSigma } from './station.js';

/** A station's plots take about 250 kB. */
const MOST_PLOTTED = 100;

function velocityMap(stations: readonly Trajectory[]): Content {
  const arrows = stations.flatMap(({ station, position, velocity_mm_yr: velocity }): Arrow[] => {
    if (!position.xyz_m || !velocity) return [];
    const [lonDeg, latDeg] = geodeticFromGeocentric(position.xyz_m);
    return [{ label: station, at: [lonDeg, latDeg], east: velocity.e, north: velocity.n }];
  });
  if (arrows.length === 0) return paragraph('There is no map, because no series gives both a position and a velocity.');
  const shown = new Set(arrows.map(({ label }) => label));
  const missing = [...new Set(stations.map(({ station }) => station))].filter((station) => !shown.has(station));
  const left = missing.length > 0 ? ` Not shown, for want of a position or a velocity: ${listed(missing)}.` : '';
  return figure(
    arrowMap(arrows, { unit: 'mm/yr' }),
    `Long-term horizontal velocities, without steps and post-seismic motion.${left}`,
  );
}

function summaryTable(stations: readonly Trajectory[], anchors: Map<Trajectory, string>): Content {
  const count = (heading: string, key: (station: Trajectory) => number, decimals = 0): SortableColumn<Trajectory> => ({
    heading,
    key,
    cell: (station) => fixed(key(station), decimals),
  });
  const columns: SortableColumn<Trajectory>[] = [
    {
      heading: 'Station',
      key: ({ station }) => station,
      cell: (row) => (anchors.has(row) ? html`<a href="#${anchors.get(row)}">${row.station}</a>` : row.station),
    },
    ...AXES.map((key, axis): SortableColumn<Trajectory> => ({
      heading: ['East', 'North', 'Up'][axis],
      key: ({ velocity_mm_yr: velocity }) => velocity?.[key] ?? null,
      cell: ({ velocity_mm_yr: velocity, velocity_sigma_mm_yr: sigma }) =>
        velocity && sigma && withSigma(velocity[key], sigma[key], 2),
    })),
    count('Years', ({ first_epoch, last_epoch }) => last_epoch - first_epoch, 1),
    count('Steps', ({ steps }) => steps.length),
    count('Decays', ({ postseismic }) => postseismic.length),
    count('Outliers', ({ outliers }) => outliers),
    count('Rms E, N', ({ rms_mm }) => Math.hypot(rms_mm.e, rms_mm.n) / Math.SQRT2, 1),
    count('Rms U', ({ rms_mm }) => rms_mm.u, 1),
  ];
  return figure(
    sortableTable('stations', columns, stations),
    'Velocities in mm/yr, with one sigma, and residuals in mm. Click a heading to sort.',
  );
}

const seriesOf = ({ station, source }: Trajectory, series: readonly Series[]): Series | undefined =>
  series.find((each) => each.station === station && (each.source ?? null) === source);

/** The velocity map, the table, and a section for each station whose series is given. */
export function networkSections(stations: readonly Trajectory[], series: readonly Series[]): Content {
  const plotted = stations.slice(0, MOST_PLOTTED).flatMap((trajectory) => {
    const own = seriesOf(trajectory, series);
    return own ? [{ trajectory, own }] : [];
  });
  const anchors = new Map(plotted.map(({ trajectory }, at) => [trajectory, `station-${at + 1}`]));
  const cut =
    stations.length > MOST_PLOTTED &&
    paragraph(`The first ${MOST_PLOTTED} stations are plotted below. For another, make a report of it alone.`);
  return [
    section('Velocities', velocityMap(stations), summaryTable(stations, anchors), cut),
    plotted.map(({ trajectory, own }) => [
      html`<a id="${anchors.get(trajectory)}"></a>`,
      section(
        trajectory.station,
        html`<p class="subtitle">${stationSummary(trajectory, own)}</p>`,
        trajectory.warnings.map((warning) => html`<p class="warning">${warning}</p>`),
        stationBody(trajectory, own),
      ),
    ]),
  ];
}

export function remarksOf({ stations, failures, notes, warnings }: TrajectoriesResult): {
  notes: string[];
  warnings: string[];
} {
  return {
    notes: [...notes, ...stations.flatMap((each) => each.notes.map((note) => `${each.station}: ${note}`))],
    warnings: [...failures.map(({ message }) => message), ...warnings],
  };
}

/**
 * A self-contained HTML page. Each station has its positions with the model, its residuals and their spectrum; several
 * stations also have a velocity map and a sortable table. `series` are those that were fitted, from `readSeries`.
 */
export function trajectoryReport(result: TrajectoriesResult, series: readonly Series[]): string {
  const { stations } = result;
  const { notes, warnings } = remarksOf(result);
  const own = stations.length === 1 && seriesOf(stations[0], series);
  if (!own)
    return page(
      { title: `Trajectories of ${counted(stations.length, 'station')}`, warnings, notes },
      networkSections(stations, series),
    );
  const [only] = stations;
  const heading = { title: `Trajectory of ${only.station}`, subtitle: stationSummary(only, own) };
  return page({ ...heading, warnings: [...warnings, ...only.warnings], notes }, stationBody(only, own));
}
