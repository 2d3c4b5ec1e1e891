import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { transformData } from '../../../src/index.ts';
import { BRUSSELS, expectRejection, gapMm } from '../../transform/reference.js';
import { partOf, workbook } from './workbook.js';

// EUREF Technical Note 1, appendix B.
const OPTIONS = { from: 'ITRF2020', to: 'ETRF2020' };
const IN_ETRF2020 = [4027893.9585, 307045.555, 4919474.9619];
const JANUARY_2010 = { xml: 's="1"><v>40179</v>' };

const numbersIn = (xml, row) =>
  [...xml.matchAll(new RegExp(`r="[B-D]${row}"[^>]*><v>([^<]*)`, 'g'))].map((match) => Number(match[1]));

test('a workbook’s coordinates move at its dates, and its other cells and parts are kept', async () => {
  const formula = { xml: '><f>B3*2</f><v>1</v>' };
  const input = workbook(
    [['Control points'], ['name', 'X', 'Y', 'Z', 'date', 'twice'], ['BRUX', ...BRUSSELS, JANUARY_2010, formula]],
    {
      'xl/media/logo.txt': Uint8Array.of(104, 105),
    },
  );
  const { output, format, points } = await transformData(input, OPTIONS);
  expect([format, points, partOf(output, 'xl/media/logo.txt')]).toEqual(['xlsx', 1, 'hi']);
  expect(gapMm(numbersIn(partOf(output), 3), IN_ETRF2020)).toBeLessThan(0.2);
  const others = (bytes) => partOf(bytes).replace(/<c r="[B-D]3".*?<\/c>/g, '');
  expect(others(output)).toBe(others(input));
});

test('text from a cell never becomes a formula', async () => {
  const input = workbook([
    ['name', 'lat', 'lon'],
    ['=1+1', '-34°30\'45"', '+58°15\'09"'],
    ['@A1', '=HYPERLINK("x")', 5],
  ]);
  const { output, errors } = await transformData(input, { from: 'G2139', to: 'G2296' });
  expect(errors).toMatchObject([{ line: 3 }]);
  expect(partOf(output)).not.toMatch(/<f[ >]/);
  expect(partOf(output)).toMatch(/r="B2" t="inlineStr"><is><t>-34°30/);
});

function parquet(count, more = []) {
  const column = (name, type, value) => ({ name, type, data: Array.from({ length: count }, (_, at) => value(at)) });
  const columnData = [
    column('station', 'STRING', (at) => `P${at}`),
    ...['x', 'y', 'z'].map((name, axis) =>
      column(name, 'DOUBLE', (at) => (at === 7 && axis === 1 ? null : BRUSSELS[axis])),
    ),
    column('date', 'TIMESTAMP', () => new Date('2010-01-01')),
    column('id', 'INT64', (at) => 2n ** 60n + BigInt(at)),
    ...more.map((args) => column(...args)),
  ];
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 10 }));
}

const bufferOf = (bytes) => Uint8Array.from(bytes).buffer;

test('Parquet keeps its row groups and other columns, and a bad row its place', async () => {
  const { output, errors, points } = await transformData(parquet(25), OPTIONS);
  const rows = await parquetReadObjects({ file: bufferOf(output) });
  expect(parquetMetadata(bufferOf(output)).row_groups.map((group) => group.num_rows)).toEqual([10n, 10n, 5n]);
  expect([points, errors.map(({ line }) => line), rows[7].x]).toEqual([24, [8], NaN]);
  expect(rows[24]).toMatchObject({ station: 'P24', date: new Date('2010-01-01'), id: 2n ** 60n + 24n });
  expect(gapMm([rows[24].x, rows[24].y, rows[24].z], IN_ETRF2020)).toBeLessThan(0.2);
});

test('Parquet takes other coordinates and a new epoch', async () => {
  const velocities = ['vx', 'vy', 'vz'].map((name) => [name, 'FLOAT', () => 0]);
  const { output } = await transformData(parquet(3, velocities), {
    ...OPTIONS,
    toEpoch: 2020,
    outputCoords: 'geodetic',
  });
  const [row] = await parquetReadObjects({ file: bufferOf(output) });
  expect(Object.keys(row)).toEqual(['station', 'lat', 'lon', 'h', 'date', 'id', 'vx', 'vy', 'vz']);
  expect(row).toMatchObject({
    lat: expect.closeTo(50.7978, 4),
    date: new Date('2020-01-01'),
    vx: expect.closeTo(0.0135, 4),
  });
});

test.each([
  ['workbook', workbook([['x', 'y', 'z'], BRUSSELS])],
  ['Parquet', parquet(5)],
])('a %s file that is cut short is refused', async (name, bytes) => {
  await expectRejection(transformData(bytes.subarray(0, bytes.length - 40), OPTIONS), 'bad_format', new RegExp(name));
});
