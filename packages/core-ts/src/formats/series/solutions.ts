// Rows of a series from positions that another reader has parsed: tables, and the results of single days.
import { TrfkitError } from '../../errors.js';
import type { SeriesRows } from '../../estimate/series.js';
import { groupedBy, stationKey } from '../../estimate/station.js';
import type { Mat3, Vec3 } from '../../geometry/vector.js';
import { mjdFromEpoch } from '../../time/calendar.js';
import { readSinex } from '../sinex/read.js';
import type { TextFile } from '../text.js';

export function pushPosition(values: number[], epoch: number, positionM: Vec3, covarianceM2?: Mat3): void {
  values.push(mjdFromEpoch(epoch), positionM[0], positionM[1], positionM[2]);
  if (!covarianceM2) return void values.push(NaN, NaN, NaN, 0, 0, 0);
  const [x, y, z] = [0, 1, 2].map((axis) => Math.sqrt(covarianceM2[axis][axis]));
  values.push(x, y, z, covarianceM2[0][1] / (x * y), covarianceM2[0][2] / (x * z), covarianceM2[1][2] / (y * z));
}

export function readSinexRows(file: TextFile): SeriesRows[] {
  const { stations, frame } = readSinex(file);
  if (stations.some(({ velocityMYr }) => velocityMYr)) {
    const reason =
      'This SINEX file has velocities, so it is a frame and not the solution of one day or week. Leave it out.';
    throw new TrfkitError('bad_format', reason, { file: file.name });
  }
  return Array.from(groupedBy(stations, ({ name }) => stationKey(name)).values(), (solutions) => {
    const values: number[] = [];
    for (const { name, epoch, positionM, covarianceM2 } of solutions) {
      if (epoch === undefined) {
        throw new TrfkitError('bad_epoch', `The position of ${name} has no epoch. Add it.`, { file: file.name });
      }
      pushPosition(values, epoch, positionM, covarianceM2);
    }
    return { station: solutions[0].name, frame, source: file.name, axes: 'xyz', values };
  });
}
