// The summary (.sum) of Natural Resources Canada's CSRS-PPP service: one static position, in its POS lines.
import { atPlace, TrfkitError } from '../errors.js';
import { matrixOf, type Vec3 } from '../geometry/vector.js';
import { fullYear, isoTimeFromMjd, mjdFromDate, mjdFromEpoch, SECONDS_PER_DAY } from '../time/calendar.js';
import { parseEpoch } from '../time/epoch.js';
import { pointFault } from '../transform/refusal.js';
import { splitSexagesimal } from './table/angle.js';
import type { PointRecord } from './table/read-points.js';
import { editRow, splitRow, type Edit } from './table/record.js';
import type { TextFile } from './text.js';

/** The sigmas are 95% intervals. */
const SIGMAS_AT_95 = 1.96;

export const isCsrsSummary = (text: string): boolean => /^\s*HDR /.test(text) && /^(MOD \w|POS CRD )/m.test(text);

export function readCsrsSummary({ name, text }: TextFile): PointRecord & { positionM: Vec3 } {
  const lines = text.split('\n');
  const line = lines.findIndex((candidate) => /^POS\s+X\s/.test(candidate)) + 1;
  const rows = ['X', 'Y', 'Z'].map(
    (axis) =>
      lines
        .map((candidate) => candidate.trim().split(/\s+/))
        .find((cells) => cells[0] === 'POS' && cells[1] === axis) ?? [],
  );
  const positionM = rows.map((cells) => Number(cells[5])) as Vec3;
  return atPlace({ file: name, line: line || undefined }, () => {
    if (!positionM.every(Number.isFinite) || rows.some((cells) => cells.length < 8)) {
      throw new TrfkitError(
        'truncated_file',
        'The summary lacks its POS X, Y and Z lines: it is cut short, or kinematic. For a kinematic run, use the .pos.',
      );
    }
    const fault = pointFault(positionM, 'xyz');
    if (fault) throw new TrfkitError('bad_coordinate', fault);
    const sigmaM = rows.map((cells) => Number(cells[7]) / SIGMAS_AT_95);
    const covarianceM2 = matrixOf(
      (i, j) => sigmaM[i] * sigmaM[j] * (i === j ? 1 : Number(rows[Math.max(i, j)][8 + Math.min(i, j)] ?? 0)),
    );
    const marker = /^MKR +(\S.*)$/m.exec(text)?.[1].trim();
    return {
      line,
      station: marker === 'UNKNOWN' ? undefined : marker,
      positionM,
      epoch: parseEpoch(rows[0][3].replace(/^\d+/, (year) => String(fullYear(Number(year))))),
      covarianceM2: covarianceM2.flat().every(Number.isFinite) ? covarianceM2 : undefined,
      frame: rows[0][2],
    };
  });
}

/** How the position has changed, in each form that the summary gives. Geodetic is `[lon, lat, h]`. */
export interface SummaryShift {
  geocentricM: Vec3;
  geodetic: Vec3;
  utmM(zone: number, south: boolean): Vec3;
  frame?: string;
  epoch?: number;
}

function epochStamp(epoch: number): string {
  const year = Number(isoTimeFromMjd(mjdFromEpoch(epoch)).slice(0, 4));
  const seconds = Math.round((mjdFromEpoch(epoch) - mjdFromDate(year, 1, 0)) * SECONDS_PER_DAY);
  const parts = [year % 100, Math.floor(seconds / SECONDS_PER_DAY), seconds % SECONDS_PER_DAY];
  return parts.map((part, at) => String(part).padStart([2, 3, 5][at], '0')).join(':');
}

function shiftedAngle(cells: string[], first: number, shiftDeg: number): Edit[] {
  const [degrees, minutes, seconds] = cells.slice(first, first + 3).map(Number);
  const valueDeg =
    (cells[first]?.startsWith('-') ? -1 : 1) * (Math.abs(degrees) + minutes / 60 + seconds / 3600) + shiftDeg;
  if (Number.isNaN(valueDeg)) return [];
  return splitSexagesimal(Math.abs(valueDeg), 3, 9).map((part, at) => [
    first + at,
    (at === 0 && valueDeg < 0 ? '-' : '') + part,
  ]);
}

/** Moves the a priori and the estimated position alike, so that their difference stays true. */
export function shiftCsrsSummary(text: string, shift: SummaryShift): string {
  return text.replace(/^(POS +(X|Y|Z|LAT|LON|HGT)|PRJ +UTM) .*$/gm, (line) => {
    const row = splitRow(line, ' ');
    const { cells } = row;
    const shifted = (column: number, byM: number, decimals: number): Edit[] =>
      Number.isFinite(Number(cells[column])) ? [[column, (Number(cells[column]) + byM).toFixed(decimals)]] : [];
    if (cells[0] === 'PRJ') {
      const [eastM, northM] = shift.utmM(Number(cells[2]), cells.at(-1) === 'S');
      return editRow(row, [...shifted(3, eastM, 3), ...shifted(4, northM, 3)], ' ');
    }
    const angle = ['LON', 'LAT'].indexOf(cells[1]);
    const byM = cells[1] === 'HGT' ? shift.geodetic[2] : shift.geocentricM['XYZ'.indexOf(cells[1])];
    const edits =
      angle < 0
        ? [4, 5].flatMap((column) => shifted(column, byM, 4))
        : [4, 7].flatMap((column) => shiftedAngle(cells, column, shift.geodetic[angle]));
    if (shift.frame) edits.push([2, shift.frame.replaceAll(' ', '')]);
    if (shift.epoch !== undefined) edits.push([3, epochStamp(shift.epoch)]);
    return editRow(row, edits, ' ');
  });
}
