import type { StationFit } from '../../estimate/fit-stations.js';
import type { Series } from '../../estimate/series.js';
import type { Realization } from '../../jobs/realize.js';
import { formatEpoch } from '../../time/epoch.js';
import { counted } from '../../words.js';
import { fixed, modelText, parameterCells, residualCells, verdict } from '../fit-tables.js';
import { facts, figure, page, paragraph, section, table, type Content } from '../page.js';
import { networkSections, remarksOf } from './network.js';

function alignmentSection(fit: StationFit): Content {
  const [parameters, residuals] = [parameterCells(fit), residualCells(fit)];
  return section(
    'Alignment',
    paragraph(`From the new frame to ${fit.target}: ${modelText(fit)}. The two are ${verdict(fit)}.`),
    table(parameters.header, parameters.rows),
    figure(table(residuals.header, residuals.rows), 'The reference minus the transformed frame.'),
  );
}

/**
 * A realized frame as one self-contained HTML page: its table, its alignment to the reference, a velocity map, and each
 * station's plots. `series` are those that were fitted, from `readSeries`.
 */
export function realizationReport(result: Realization, series: readonly Series[]): string {
  const { stations, alignment, trajectories, frame } = result;
  const rows = stations.map(({ station, x, y, z, vx, vy, vz, epoch }, at) => {
    const sigma = trajectories[at].position.sigma_mm;
    const sigmas = [sigma?.e, sigma?.n, sigma?.u].map((value) => fixed(value, 1)).join(' / ');
    return [
      station,
      ...[x, y, z, vx, vy, vz].map((value) => fixed(value, 4)),
      formatEpoch(epoch ?? result.epoch),
      sigmas,
    ];
  });
  const header = ['Station', 'X', 'Y', 'Z', 'VX', 'VY', 'VZ', 'Epoch', 'Sigma E / N / U'];
  const subtitle = `${counted(stations.length, 'station')}${frame ? `, from series in ${frame}` : ''}`;
  return page(
    {
      title: `Frame at epoch ${formatEpoch(result.epoch)}`,
      subtitle,
      ...remarksOf({ ...result, stations: trajectories }),
    },
    alignment &&
      facts([
        ['2 cm criterion', alignment.aligned ? 'Aligned' : 'Not aligned'],
        ['Distance to the reference', `${fixed(alignment.distance_mm)} mm`],
        ['Residual rms', `${fixed(alignment.rms_mm)} mm`],
        ['Stations in common', alignment.residuals.length],
      ]),
    section(
      'Positions and velocities',
      figure(
        table(header, rows),
        'In metres and metres a year, with sigmas in mm. A position includes the steps and post-seismic motion up to the epoch, and no seasonal term.',
      ),
    ),
    alignment && alignmentSection(alignment),
    networkSections(trajectories, series),
  );
}
