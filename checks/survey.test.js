// `transform` on real files, and on workbooks that another program wrote and reads back.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, trfkit } from '../packages/cli/test/run.js';
import { csvRows, gapMm, geocentric, local, minus } from '../packages/core-ts/test/transform/reference.js';
import { python, shared } from './needs.js';

const SHIFT_M = [1, -2, 3];
const shiftFile = () => {
  const parameters = { tx_mm: 1000, ty_mm: -2000, tz_mm: 3000 };
  return join(
    scratch({ 'shift.json': JSON.stringify({ version: 1, convention: 'position_vector', parameters }) }),
    'shift.json',
  );
};
const dms = (degrees, minutes, seconds) => Math.sign(degrees) * (Math.abs(degrees) + minutes / 60 + seconds / 3600);
const unpack = (text) =>
  dms(...text.match(/^(-?\d+)\.(\d\d)(\d\d)(\d*)/).slice(1, 3), text.replace(/.*\.\d\d(\d\d)/, '$1.'));
const LISTING = ['--columns', 'station,_,easting,northing,zone,lat,lon,_,h,x,y,z', '--angles', 'packed'];

test.each([
  ['emlid_2_Nov_2019.csv', [], [2, 3, 4], (lon, lat, h) => [lon, lat, h]],
  ['spreadsheet_points.csv', [], [1, 2, 3], (lat, lon, h) => [lon, lat, h]],
  ['rtklib_static_rover_rtk.pos', [], [2, 3, 4], (lat, lon, h) => [lon, lat, h]],
  [
    'csrs-ppp_raw_201911021449.pos',
    [],
    [1, 20, 21, 22, 23, 24, 25, 26],
    (_, ...c) => [dms(...c.slice(3, 6)), dms(...c.slice(0, 3)), c[6]],
  ],
  [
    'natadjust_rvs_example.dat',
    LISTING,
    [2, 3, 5, 6, 8, 9, 10, 11],
    (_e, _n, lat, lon, h) => [unpack(lon), unpack(lat), h],
  ],
])('every point of %s moves, and nothing else changes', (name, flags, columns, place) => {
  const path = shared(`data/survey/${name}`);
  const { status, stdout } = trfkit(['transform', path, '--helmert', shiftFile(), ...flags]);
  const [before, after] = [readFileSync(path, 'utf8'), stdout].map((text) =>
    text.split(/\r?\n/).map((line) => line.split(name.endsWith('csv') ? ',' : / +/)),
  );
  expect([status, after.length]).toEqual([0, before.length]);
  const isPoint = (cells) => !/^(%|HDR)/.test(cells[0]) && /^-?\d+\.\d+$/.test(cells[columns.at(-1)]);
  const others = (cells) => cells.filter((_, at) => !isPoint(cells) || !columns.includes(at));
  expect(after.map(others)).toEqual(before.map(others));
  const [from, to] = [before, after].map((rows) =>
    rows.filter(isPoint).map((cells) => geocentric(place(...columns.map((at) => cells[at])).map(Number))),
  );
  expect(from.length).toBeGreaterThan(2);
  from.forEach((point, at) => expect(gapMm(minus(to[at], point), SHIFT_M)).toBeLessThan(0.4));
});

test('a CSRS-PPP result names its own frame and epoch', () => {
  for (const kind of ['pos', 'sum']) {
    const { status, stdout, stderr } = trfkit([
      'transform',
      shared(`data/survey/csrs-ppp_raw_201911021449.${kind}`),
      '--to',
      'ITRF2020',
    ]);
    expect([status, stderr, stdout]).toEqual([
      0,
      expect.stringContaining('its frame is IGS14'),
      expect.stringContaining(' ITRF2020 '),
    ]);
  }
});

test('Bird’s polygons put NGA’s stations on plates that move as they do', () => {
  const stations = csvRows(trfkit('stations --only MTV2,OAK2,BHR4,WDC5,PRE4').stdout);
  const input = `x,y,z\n${stations.map(({ x, y, z }) => [x, y, z]).join('\n')}\n`;
  const plates = shared('data/plates/PB2002_plates.json.gz');
  const moved = csvRows(
    trfkit(['transform', '--from', 'G2296@2024', '--to', 'G2296@2034', '--plates', plates], { input }).stdout,
  );
  stations.forEach(({ x, y, z, vx, vy, vz }, at) => {
    const place = [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))].map((rad) => (rad * 180) / Math.PI);
    const [east, north] = local(minus(Object.values(moved[at]), [x + 10 * vx, y + 10 * vy, z + 10 * vz]), place);
    // Stations stray from their plate by 1 or 2 mm a year, and a neighbouring plate would be off by 5 or more.
    expect(Math.hypot(east, north) / 10).toBeLessThan(0.002);
  });
});

test.each([
  ['IGS20_extract.csv', 'BHR4', [50.608, 26.209, 0], local([-32.96, 9.48, 26.96], [50.608, 26.209])],
  ['NAM08_pbovelfile_feb2018.vel.gz', 'P156', [-123.906, 40.024, 0], [-19.71, 24.37, -0.93]],
])('%s gives %s its published velocity', (name, station, place, velocityMmYr) => {
  const flags = ['--from', 'ITRF2020@2020', '--to', 'ITRF2020@2030', '--velocities', shared(`data/velocities/${name}`)];
  const [{ lon, lat, h }] = csvRows(
    trfkit(['transform', ...flags], { input: `station,lon,lat,h\n${station},${place}\n` }).stdout,
  );
  expect(
    gapMm(
      local(minus(geocentric([lon, lat, h]), geocentric(place)), place),
      velocityMmYr.map((mm) => mm / 100),
    ),
  ).toBeLessThan(0.1);
});

test('a workbook from openpyxl opens there again, with its styles, formulas and other sheets', () => {
  const path = join(scratch(), 'book.xlsx');
  const prelude = 'import datetime, json, sys, openpyxl\npath = json.load(sys.stdin)\n';
  python(
    `${prelude}book = openpyxl.Workbook()
book.active.append(['Read me'])
sheet = book.create_sheet('Marks')
sheet.append(['name', 'X', 'Y', 'Z', 'date', 'check'])
sheet.append(['=not a formula', 4027893.6750, 307045.9069, 4919475.1721, datetime.date(2010, 1, 1), '=B2*2'])
sheet['A2'].data_type = 's'
sheet['B2'].font = openpyxl.styles.Font(bold=True)
book.save(path)
print('null')`,
    path,
  );
  expect(trfkit(['transform', path, '--from', 'ITRF2020', '--to', 'ETRF2020', '-o', path]).status).toBe(0);
  const { cells, types, bold, first } = python(
    `${prelude}book = openpyxl.load_workbook(path)
row = book['Marks'][2]
print(json.dumps(dict(cells=[c.value for c in row], types=''.join(c.data_type for c in row), bold=row[1].font.b, first=book.active['A1'].value), default=str))`,
    path,
  );
  // EUREF Technical Note 1, appendix B.
  expect(gapMm(cells.slice(1), [4027893.9585, 307045.555, 4919474.9619])).toBeLessThan(0.2);
  expect([cells[0], ...cells.slice(4), types, bold, first]).toEqual([
    '=not a formula',
    '2010-01-01 00:00:00',
    '=B2*2',
    'snnndf',
    true,
    'Read me',
  ]);
});
