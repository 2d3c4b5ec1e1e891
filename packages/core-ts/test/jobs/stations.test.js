import { expect, test } from 'vitest';
import { stationCsv } from '../../src/formats/station-csv.ts';
import { decodeText } from '../../src/formats/text.ts';
import { fitFiles } from '../../src/jobs/fit.ts';
import { listStations } from '../../src/jobs/stations.ts';
import { errorOf } from '../estimate/networks.js';
import { COVARIANCE, ESTIMATES, fileOf, matrixBlock, PSD_TABLE, sinex, SSC } from '../formats/station-files.js';

test('a station is listed with the solution in force, and its sigmas grow with time', () => {
  const { frame, stations } = listStations(fileOf(SSC), { epoch: '2025-01-01', only: ['eqtr'] });
  expect(frame).toBe('ITRF2020');
  expect(stations).toMatchObject([
    {
      station: 'EQTR',
      x: 6378136.99,
      y: 0.8,
      vy: 0.03,
      epoch: 2025,
      solution: '2',
      sx: expect.closeTo(0.001 * Math.SQRT2, 8),
    },
  ]);
  const [carried] = listStations(sinex(ESTIMATES, matrixBlock('SOLUTION/MATRIX_ESTIMATE L COVA', COVARIANCE)), {
    epoch: 2005,
  }).stations;
  expect(carried.sx).toBeCloseTo(Math.sqrt(COVARIANCE[0][0] - 20 * COVARIANCE[0][3] + 100 * COVARIANCE[3][3]), 8);
});

test('ITRF2020 without its post-seismic model brings a reminder, and a model without velocities is refused', () => {
  expect(listStations(fileOf(SSC)).notes).toEqual([expect.stringContaining('Without --psd')]);
  expect(
    errorOf(() => listStations(fileOf('station,x,y,z\nEQTR,6378137,0,0\n'), { psd: fileOf(PSD_TABLE) })).code,
  ).toBe('bad_option');
});

test('names stay text in the table, and come back as they were', () => {
  const list = listStations(fileOf('station;lat;lon;h\n=A1+1;0;0;0\nPier 1, north;0;90;0\n'));
  const text = stationCsv(list.stations);
  expect(text.split('\n').slice(1, 3)).toEqual([
    "'=A1+1,6378137.0000,0.0000,0.0000,,,,",
    '"Pier 1, north",0.0000,6378137.0000,0.0000,,,,',
  ]);
  expect(listStations(fileOf(text)).stations).toEqual(list.stations);
});

test('tables without names are paired by row, but only if they are of one length', () => {
  const rows = (shift) => [`6378137 0 ${shift}`, `0 6378137 ${shift}`, `-6378137 0 ${shift}`];
  const [source, target] = [0, 0.25].map((shift) => fileOf(rows(shift).join('\n')));
  expect(fitFiles(source, target).parameters.tz_mm).toBeCloseTo(250, 5);
  expect(errorOf(() => fitFiles(source, fileOf(rows(0).slice(1).join('\n')), { params: 3 })).message).toContain(
    'cannot be paired',
  );
});

test('an empty height and a guessed code page are remarked on', () => {
  const bytes = Buffer.from('station,lat,lon,h\nMünster,52,7.6,\nKiel,54.3,10.1,48.2\n', 'latin1');
  expect(listStations(decodeText(bytes)).notes).toEqual([
    expect.stringContaining('--encoding'),
    expect.stringContaining('empty or 0 for Münster'),
  ]);
});

test.each([
  [PSD_TABLE, '--psd'],
  ['ABCD  20JAN01  1  Antenna_Code_Changed\n', '--events'],
  ['#dP2023 11  1  0  0  0.00000000      25 ORBIT IGS20 FIT MADE\n## 2286\n', 'trfkit orbits'],
  ['{"stations": []}', 'without --json'],
])('a file of another kind is named for what it is: %#', (text, cure) => {
  expect(errorOf(() => listStations(fileOf(text))).message).toContain(cure);
});
