// The results of single days or weeks, as rows of a series: SINEX, CSRS-PPP's summary and RTKLIB's static solution.
import { TrfkitError } from '../../errors.js';
import { medianPosition } from '../../estimate/compare.js';
import type { SeriesRows } from '../../estimate/series.js';
import { groupedBy, stationKey } from '../../estimate/station.js';
import { median, quantileOfSorted } from '../../geometry/statistics.js';
import { norm, subtract, type Mat3, type Vec3 } from '../../geometry/vector.js';
import { mjdFromEpoch } from '../../time/calendar.js';
import { quoted } from '../../words.js';
import { readSinex } from '../sinex/read.js';
import { readPoints, type PointRecord } from '../table/read-points.js';
import type { TextFile } from '../text.js';
import { stationFromDailyName } from './names.js';

function pushPosition(values: number[], epoch: number, positionM: Vec3, covarianceM2?: Mat3): void {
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

function dailyRows(
  { name }: TextFile,
  { station, frame, positionM, covarianceM2 }: PointRecord,
  epoch?: number,
): SeriesRows[] {
  if (epoch === undefined || !positionM)
    throw new TrfkitError('bad_format', 'The result has no position with a date. Leave it out.', { file: name });
  const values: number[] = [];
  pushPosition(values, epoch, positionM, covarianceM2);
  const isNamed = station && !/^(unknown|none|-+)$/i.test(station);
  return [{ station: isNamed ? station : stationFromDailyName(name), frame, source: name, axes: 'xyz', values }];
}

export function readCsrsRows(file: TextFile): SeriesRows[] {
  const [point] = readPoints(file).points;
  return dailyRows(file, point, point.epoch);
}

export const isRtklib = ({ text }: TextFile): boolean =>
  /^%\s+(GPST|UTC|JST)[\s,;]+(latitude|x-ecef|e-baseline)/m.test(text.slice(0, 8192));

/** Half the positions of an antenna at rest lie this close to their median, even in a kinematic PPP solution. */
const AT_REST_M = 0.1;
/** Nine in ten lie this close, which allows for convergence and tells a rover that paused for long. */
const MOSTLY_WITHIN_M = 0.5;

/** The median of a track, if it shows that the antenna stood still. */
function restingRows(file: TextFile, mode: string): SeriesRows[] {
  const { points } = readPoints(file);
  const positionsM = points.flatMap(({ positionM }) => (positionM ? [positionM] : []));
  const positionM = medianPosition(positionsM);
  const distancesM = Float64Array.from(positionsM, (each) => norm(subtract(each, positionM))).sort();
  if (!(quantileOfSorted(distancesM, 0.5) < AT_REST_M && quantileOfSorted(distancesM, 0.9) < MOSTLY_WITHIN_M)) {
    const reason = `The solution's mode is ${quoted(mode)} and its positions move, so it gives no daily position. Process it in a static mode.`;
    throw new TrfkitError('bad_format', reason, { file: file.name });
  }
  const epoch = median(points.flatMap((point) => point.epoch ?? []));
  const notes = [`RTKLIB's mode is ${quoted(mode)}, but the antenna stood still, so a file's median position is used.`];
  return dailyRows(file, { ...points[0], positionM, covarianceM2: undefined }, epoch).map((rows) => ({
    ...rows,
    notes,
  }));
}

/** A static solution converges as it goes, so its last row is the day's position. Only that and the first are parsed. */
export function readRtklibRows({ name, text }: TextFile): SeriesRows[] {
  const lines = text.split('\n');
  const rows = lines.flatMap((line, at) => (/^\s*\d/.test(line) ? [at] : []));
  if (rows.length === 0)
    throw new TrfkitError('insufficient_data', 'RTKLIB found no solution. Leave the file out.', { file: name });
  const mode = /^% pos mode\s*:\s*(.*)/m.exec(text.slice(0, 8192))?.[1].trim();
  if (mode && !/static/i.test(mode)) return restingRows({ name, text }, mode);
  // A file that holds only each day's result is a series already.
  const days = new Set(rows.map((at) => lines[at].trimStart().slice(0, 10))).size;
  const isSeries = rows.length > 1 && days === rows.length && lines[rows[0]].includes('/');
  const kept = new Set(isSeries ? rows : [rows[0], rows.at(-1)]);
  const { points } = readPoints({
    name,
    text: lines.map((line, at) => (at < rows[0] || kept.has(at) ? line : '')).join('\n'),
  });
  if (isSeries) return points.flatMap((point) => dailyRows({ name, text }, point, point.epoch));
  const last = points[points.length - 1];
  return dailyRows(
    { name, text },
    last ?? { line: 1 },
    last?.epoch && ((points[0].epoch ?? last.epoch) + last.epoch) / 2,
  );
}
