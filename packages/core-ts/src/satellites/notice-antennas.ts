// The GPS antenna offsets of NGA's notice "WGS 84 (G2296) Terrestrial Reference Frame Realization" (NGA-U-2023-02846),
// in millimetres along the IGS body axes.
import { scale, type Vec3 } from '../geometry/vector.js';
import type { SatelliteAntenna } from './antenna.js';

export const NOTICE_SETS = ['G2139', 'G2296'] as const;
export type NoticeSet = (typeof NOTICE_SETS)[number];

/** The same for L1 and L2. */
const TABLE_3: [block: string, svn: number, x: number, y: number, z2139: number, z2296: number][] = [
  ['IIR-A', 41, -2.5, -1.7, 1304.5, 1236.57],
  ['IIR-A', 43, -2.4, -1.6, 1348.3, 1287.12],
  ['IIR-A', 44, 1.4, 4.7, 999.5, 936.22],
  ['IIR-A', 45, -3.4, 2.9, 1359.1, 1290.31],
  ['IIR-A', 46, -0.7, -1.2, 1117.8, 1053.86],
  ['IIR-B', 47, -2.2, 2.2, 850.6, 771.03],
  ['IIR-M', 48, -0.4, 5, 822.4, 757],
  ['IIR-M', 49, 0, 0, 963.2, 865.42],
  ['IIR-M', 50, -3.3, -0.3, 778, 742.63],
  ['IIR-A', 51, 1, -3.2, 1313.5, 1262.44],
  ['IIR-M', 52, -0.8, 5.8, 912.5, 837.04],
  ['IIR-M', 53, 3, 1, 770.9, 711.51],
  ['IIR-A', 54, 13.9, 0.3, 1248.6, 1182.12],
  ['IIR-M', 55, 4.5, 1.9, 622.8, 575.59],
  ['IIR-A', 56, 12.6, -6.9, 1468.7, 1389.15],
  ['IIR-M', 57, 10.9, -4.5, 791.8, 722.82],
  ['IIR-M', 58, 10.2, -5.6, 767.8, 710.74],
  ['IIR-B', 59, 8.6, -0.6, 808.2, 718.61],
  ['IIR-B', 60, 15.4, 6.8, 766.1, 701.85],
  ['IIR-B', 61, 1.3, -1.1, 728.8, 681.86],
  ['IIF', 62, 394, 0, 1517.4, 1454.15],
  ['IIF', 63, 394, 0, 1501.8, 1421.47],
  ['IIF', 64, 394, 0, 1522.1, 1462.16],
  ['IIF', 65, 394, 0, 1407.1, 1351.8],
  ['IIF', 66, 394, 0, 1522.3, 1436.32],
  ['IIF', 67, 394, 0, 1467, 1411.46],
  ['IIF', 68, 394, 0, 1522.6, 1460.09],
  ['IIF', 69, 394, 0, 1550.6, 1482.26],
  ['IIF', 70, 394, 0, 1534.8, 1471.74],
  ['IIF', 71, 394, 0, 1503.5, 1433.58],
  ['IIF', 72, 394, 0, 1501.4, 1427.68],
  ['IIF', 73, 394, 0, 1515.1, 1429.49],
];

/** Block III. The notice gives SVN 79 the G2296 values of SVN 78; IGS has since revised them. */
const TABLE_4: [svn: number, frequency: string, g2139: Vec3, g2296: Vec3][] = [
  [74, 'G01', [-59, 17.5, 1090], [-59.94, 17.48, 1179.8]],
  [74, 'G02', [-59, 17.5, 1090], [-59.26, 15.6, 687.83]],
  [74, 'G05', [-59, 17.5, 1090], [-59.33, 15.67, 726.06]],
  [75, 'G01', [-72.8, 21, 1074], [-64.42, 19.48, 1188.42]],
  [75, 'G02', [-72.8, 21, 1074], [-64.79, 22.06, 702.29]],
  [75, 'G05', [-72.8, 21, 1074], [-64.92, 20.85, 705.85]],
  [76, 'G01', [-65.2, 19.7, 1062], [-66.51, 19.09, 1183.82]],
  [76, 'G02', [-65.2, 19.7, 1062], [-64.88, 17.12, 707.3]],
  [76, 'G05', [-65.2, 19.7, 1062], [-66.25, 16.3, 725.61]],
  [77, 'G01', [-63.9, 22.5, 1099], [-63.55, 23.19, 1187.67]],
  [77, 'G02', [-63.9, 22.5, 1099], [-61.89, 25.83, 701.34]],
  [77, 'G05', [-63.9, 22.5, 1099], [-59.6, 24.92, 684.05]],
  [78, 'G01', [-66, 22.6, 1102], [-65.94, 20.44, 1185.75]],
  [78, 'G02', [-66, 22.6, 1102], [-64.32, 20.34, 681.61]],
  [78, 'G05', [-66, 22.6, 1102], [-65.3, 21.31, 689.52]],
  [79, 'G01', [-66, 22.6, 1112.6], [-65.94, 20.44, 1185.75]],
  [79, 'G02', [-66, 22.6, 1112.6], [-64.32, 20.34, 681.61]],
  [79, 'G05', [-66, 22.6, 1112.6], [-65.3, 21.31, 689.52]],
];

function vehicle(block: string, svn: number, offsetsMm: [string, Vec3][]): SatelliteAntenna {
  const frequencies = new Map(offsetsMm.map(([code, offsetMm]) => [code, { offsetM: scale(offsetMm, 0.001) }]));
  return { svn: `G0${svn}`, block, validFromS: -Infinity, validUntilS: Infinity, frequencies };
}

/** The tables name vehicles only: they have no PRNs and no dates. */
export function noticeAntennas(set: NoticeSet): SatelliteAntenna[] {
  const isOld = set === 'G2139';
  const older = TABLE_3.map(([block, svn, x, y, z2139, z2296]) =>
    vehicle(
      block,
      svn,
      ['G01', 'G02'].map((code) => [code, [x, y, isOld ? z2139 : z2296]]),
    ),
  );
  const blockIii = [...new Set(TABLE_4.map(([svn]) => svn))].map((svn) =>
    vehicle(
      'IIIA',
      svn,
      TABLE_4.filter((row) => row[0] === svn).map(([, code, g2139, g2296]) => [code, isOld ? g2139 : g2296]),
    ),
  );
  return [...older, ...blockIii];
}
