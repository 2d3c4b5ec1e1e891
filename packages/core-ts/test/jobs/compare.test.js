import { expect, test } from 'vitest';
import { compareFiles } from '../../src/jobs/compare.ts';
import { compareReport } from '../../src/report/compare.ts';
import { errorOf } from '../estimate/networks.js';
import { fileOf, PSD_TABLE, SSC } from '../formats/station-files.js';

const R = 6378137;
const near = (value) => expect.closeTo(value, 3);
const tableOf = (header, rows, name) => fileOf([header, ...rows.map(String)].join('\n'), name);
const day = (at) => `2023-06-${String(at + 1).padStart(2, '0')}`;
const DAYS = [...Array(21).keys()];
/** On the equator at Greenwich, east, north and up are y, z and x. */
const seriesOf = (station, enuMmOf, days = DAYS) =>
  days.map((at) => [station, day(at), R + enuMmOf(at)[2] / 1000, enuMmOf(at)[0] / 1000, enuMmOf(at)[1] / 1000]);
const HEADER = 'station,date,x,y,z';
const still = () => [0, 0, 0];

test("series are paired by station and day, and summed up with the notice's percentiles", () => {
  const a = tableOf(HEADER, [
    ...seriesOf('AAAA00XYZ', (at) => [at, -2, 100 - 2 * at]),
    ...seriesOf('BBBB', () => [1, 1, 1], [0, 1]),
    ...seriesOf('CCCC', still, [0, 1]),
  ]);
  const b = tableOf(HEADER, [
    ...seriesOf('aaaa', still, [...DAYS, 25]).reverse(),
    ...seriesOf('BBBB', still, [1, 2]),
    ...seriesOf('CCCC', still, [5, 6]),
  ]);
  const result = compareFiles(a, b);
  expect(result).toMatchObject({
    kind: 'series',
    left_out: [{ station: 'CCCC', reason: 'no_common_day' }],
    median_mm: { e: near(9.5), n: near(-2), u: near(79) },
  });
  expect(result.stations[0]).toMatchObject({
    station: 'AAAA00XYZ',
    count: 21,
    e: { p5: near(1), p25: near(5), median: near(10), p75: near(15), p95: near(19) },
  });
  expect(result.stations[1].daily).toEqual({ date: ['2023-06-02'], e: [near(1)], n: [near(1)], u: [near(1)] });
});

test('several files make one side, and series that never meet are refused', () => {
  const halves = [DAYS.slice(0, 9), DAYS.slice(9)].map((days) =>
    tableOf(
      HEADER,
      seriesOf('AAAA', () => [3, 0, 0], days),
    ),
  );
  expect(compareFiles(halves, tableOf(HEADER, seriesOf('AAAA', still))).stations[0]).toMatchObject({
    count: 21,
    e: { median: near(3) },
  });
  expect(errorOf(() => compareFiles(...halves)).message).toMatch(
    /no day in common.*2023-06-01 to 2023-06-09.*2023-06-10 to 2023-06-21/,
  );
});

test('a station file is carried to each day of a series', () => {
  // A millimetre a day, from zero at noon on the first day.
  const frame = tableOf('station,x,y,z,vx,vy,vz,epoch', [['AAAA', R, 0, 0, 0, 0.365, 0, '2023-06-01T12:00:00Z']]);
  const { stations, warnings } = compareFiles(
    tableOf(
      HEADER,
      seriesOf('AAAA', (at) => [at + 4, 0, 0]),
    ),
    frame,
  );
  expect([stations[0].e.p5, stations[0].e.p95, warnings]).toEqual([near(4), near(4), []]);
});

test('displacements are compared as they are, or about their median against positions, with a warning', () => {
  const relative = (eastM) =>
    tableOf(
      'station,date,e,n,u',
      DAYS.map((at) => ['AAAA', day(at), eastM + at / 1000, 0, 0]),
    );
  expect(compareFiles(relative(0.007), relative(0))).toMatchObject({
    median_mm: { e: near(7) },
    warnings: [expect.stringContaining('Both sides')],
  });
  const mixed = compareFiles(relative(0.007), tableOf(HEADER, seriesOf('AAAA', still)));
  expect(mixed).toMatchObject({
    stations: [{ e: { median: near(0), p95: near(9) } }],
    warnings: [expect.stringContaining('median difference was removed')],
  });
});

test('station files meet at the epoch of the one that cannot move, with the post-seismic model', () => {
  const measured = tableOf('station,x,y,z,epoch', [['EQTR', R - 0.007, 0.71, 0.07, 2022]]);
  expect(compareFiles(measured, fileOf(SSC))).toMatchObject({
    kind: 'stations',
    epoch: 2022,
    median_mm: { e: near(0), n: near(0), u: near(0) },
  });
  expect(compareFiles(measured, fileOf(SSC), { psd: fileOf(PSD_TABLE) }).median_mm.e).toEqual(
    near(-30 * Math.log(3) - 20 * (1 - Math.exp(-1))),
  );
});

test('A is taken into the frame of B, for station files and for series', () => {
  // ITRF2020 to ITRF2014: T = −1.4, −0.9, 1.4 mm and s = −0.42 ppb at 2015.0, and Ṫ = 0, −0.1, 0.2 mm a year.
  const expected = (years) => ({
    e: expect.closeTo(-0.9 - 0.1 * years, 2),
    n: expect.closeTo(1.4 + 0.2 * years, 2),
    u: near(-1.4 - 0.42e-6 * R),
  });
  const frames = { from: 'ITRF2020', to: 'ITRF2014' };
  const [one, daily] = [
    tableOf('station,x,y,z,epoch', [['AAAA', R, 0, 0, 2025]]),
    tableOf(HEADER, seriesOf('AAAA', still)),
  ];
  expect(compareFiles(one, one, frames).median_mm).toEqual(expected(10));
  expect(compareFiles(daily, daily, frames).median_mm).toEqual(expected(8.442));
  expect(errorOf(() => compareFiles(one, one, { from: 'ITRF2020' })).code).toBe('missing_frame');
  expect(compareFiles(fileOf(SSC), fileOf(SSC.replace('ITRF2020', 'ITRF2014'))).warnings).toEqual([
    expect.stringContaining('--from and --to'),
  ]);
});

test('two lone series pair up whatever their names, unless they are far apart', () => {
  const lone = (name, eastMm) =>
    tableOf(
      HEADER,
      seriesOf(name, () => [eastMm, 0, 0]),
    );
  expect(compareFiles(lone('AAAA', 5), lone('roof', 0))).toMatchObject({
    median_mm: { e: near(5) },
    notes: ['Took AAAA and roof to be one station.'],
  });
  expect(errorOf(() => compareFiles(lone('AAAA', 5e5), lone('roof', 0))).code).toBe('no_overlap');
});

test('a day without a position is passed over', () => {
  const gappy = tableOf(HEADER, [...seriesOf('AAAA', still, [0, 1]), ['AAAA', day(2), '', '', '']]);
  expect(compareFiles(gappy, tableOf(HEADER, seriesOf('AAAA', still))).stations[0].count).toBe(2);
});

test('one component is compared with one, and not with three', () => {
  const mom = (mm) => fileOf(`60096.5 ${mm}\n60097.5 ${mm + 1}\n`, 'AAAA.mom');
  expect(compareFiles(mom(5), mom(2)).median_mm).toEqual({ e: near(3), n: near(3), u: near(3) });
  expect(errorOf(() => compareFiles(mom(5), tableOf(HEADER, seriesOf('AAAA', still)))).message).toMatch(
    /one component/,
  );
});

test('a site grid is not subtracted from geocentric positions', () => {
  const [grid, earth] = [100, R].map((x) => tableOf('station,x,y,z', [['AAAA', x, 0, 0]]));
  expect(errorOf(() => compareFiles(grid, earth)).message).toMatch(/site grid/);
});

test('the box plots of a single station have boxes', () => {
  const [a, b] = [(at) => [at, at, at], still].map((motion) => tableOf(HEADER, seriesOf('AAAA', motion)));
  const bars = compareReport(compareFiles(a, b)).matchAll(/aria-label="bar".*?<rect[^>]* width="([\d.]+)"/gs);
  expect(Array.from(bars, ([, widthPx]) => widthPx > 20)).toEqual([true, true, true]);
});
