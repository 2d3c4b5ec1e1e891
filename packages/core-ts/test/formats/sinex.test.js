import { expect, test } from 'vitest';
import { solutionsByStation, stationAt } from '../../src/estimate/station-epoch.ts';
import { readSinexDate, sinexDate } from '../../src/formats/sinex/fields.ts';
import { readSinex } from '../../src/formats/sinex/read.ts';
import { writeSinex } from '../../src/formats/sinex/write.ts';
import { elementAt } from '../../src/geometry/symmetric.ts';
import { diagonalOf, errorOf } from '../estimate/networks.js';
import {
  block,
  COVARIANCE,
  ESTIMATES,
  fileOf,
  MATRICES,
  matrixBlock,
  normalEquations,
  NORMALS,
  parameterBlock,
  sinex,
  SITES,
  VALUES,
  varianceFactor,
} from './station-files.js';

function expectWholeSolution({ stations, covariance }) {
  expect(stations.flatMap(({ positionM, velocityMYr }) => [...positionM, ...velocityMYr])).toEqual(
    VALUES.map((value) => expect.closeTo(value, 7)),
  );
  COVARIANCE.forEach((row, i) =>
    row.forEach((value, j) => expect(elementAt(covariance, i, j) / value).toBeCloseTo(1, 9)),
  );
  expect(stations[1].velocityCovariance[0][2] / COVARIANCE[9][11]).toBeCloseTo(1, 9);
}

const FULL = sinex(SITES, ESTIMATES, matrixBlock('SOLUTION/MATRIX_ESTIMATE L COVA', COVARIANCE));

test.each(['L COVA', 'U COVA', 'L CORR', 'U CORR', 'L INFO', 'U INFO'])(
  'a matrix of the form %s gives the covariance',
  (form) => {
    expectWholeSolution(
      readSinex(sinex(ESTIMATES, matrixBlock(`SOLUTION/MATRIX_ESTIMATE ${form}`, MATRICES[form.slice(2)]))),
    );
  },
);

test.each([1, 4])('a normal matrix is read with or without the variance factor in it (%i)', (factor) => {
  expectWholeSolution(
    readSinex(sinex(varianceFactor(4), ESTIMATES, matrixBlock('SOLUTION/MATRIX_ESTIMATE L INFO', NORMALS, factor))),
  );
});

test.each(['L', 'U'])('normal equations alone are solved (%s)', (triangle) => {
  expectWholeSolution(readSinex(normalEquations(triangle)));
});

test('free normal equations get their constraints back, or give way to the sigmas', () => {
  const constraints = NORMALS.map((row, i) => row.map((value, j) => (i === j ? value / 2 : 0)));
  const free = matrixBlock(
    'SOLUTION/NORMAL_EQUATION_MATRIX L',
    NORMALS.map((row, i) => row.map((value, j) => value - constraints[i][j])),
  );
  const variances = constraints.map((row) => row.map((value) => value && 1 / value));
  expectWholeSolution(readSinex(sinex(ESTIMATES, free, matrixBlock('SOLUTION/MATRIX_APRIORI L COVA', variances))));
  const { covariance, notes, stations } = readSinex(sinex(ESTIMATES, free));
  expect([covariance, notes.length, stations[0].covarianceM2[0][0]]).toEqual([undefined, 1, 4e-6]);
});

test('the estimates are enough, with Fortran exponents, tabs, a blank field or an empty matrix', () => {
  const plain = readSinex(sinex(ESTIMATES)).stations;
  expect(plain[0]).toMatchObject({
    name: 'AAAA',
    epoch: 2015,
    solution: '1',
    covarianceM2: [[4e-6, 0, 0], expect.anything(), expect.anything()],
  });
  const forms = [
    ESTIMATES.replace(/(\d)e/g, '$1D'),
    ESTIMATES.replace(/ +/g, '\t'),
    ESTIMATES.replaceAll('  A    1', '       1'),
    `${ESTIMATES}\n${block('SOLUTION/MATRIX_ESTIMATE L COVA', [])}`,
  ];
  for (const form of forms) expect(readSinex(sinex(form)).stations).toEqual(plain);
  expect(readSinex(FULL).stations.map(({ domes }) => domes)).toEqual(['10001S006', undefined]);
});

test('the solution in force is chosen, and monuments that share a code and a time are told apart', () => {
  const spans = (second) =>
    block('SOLUTION/EPOCHS', [
      ' AAAA  A    1 P 10:001:00000 12:001:00000 11:001:00000',
      ` ${second} 20:001:00000 16:001:00000`,
    ]);
  const set = readSinex(
    sinex(spans('AAAA  A    2 P 13:001:00000'), ESTIMATES.replaceAll('BBBB  A    1', 'AAAA  A    2')),
  );
  const [solutions] = solutionsByStation(set);
  expect([2005, 2011, 2012.5, 2013, 2030].map((epoch) => stationAt(solutions, epoch).station.solution)).toEqual([
    '1',
    '1',
    '1',
    '2',
    '2',
  ]);
  const names = (start) =>
    readSinex(sinex(spans(`AAAA  B    1 P ${start}`), ESTIMATES.replaceAll('BBBB  A', 'AAAA  B'))).stations.map(
      ({ name }) => name,
    );
  expect([names('13:001:00000'), names('11:001:00000')]).toEqual([
    ['AAAA', 'AAAA'],
    ['AAAA', 'AAAA_B'],
  ]);
});

test('dates turn the century at 50, and round into the next year', () => {
  expect(['50:001:00000', '51:001:00000', '00:000:00000', '2024:184:00000', '23:365:86400'].map(readSinexDate)).toEqual(
    [2050, 1951, undefined, 2024.5, 2024],
  );
  expect([2024.5, 2023.999999999, undefined].map(sinexDate)).toEqual(['24:184:00000', '24:001:00000', '00:000:00000']);
});

test.each([
  ['a cut', (text) => text.slice(0, 900), /ends inside the block/],
  ['a bad number', (text) => text.replace('4.2027', '4,2027'), /line 9: "4,2027.*not a number/],
  ['a bad date', (text) => text.replace('15:001', '15:401'), /line 9: .*not a date/],
  ['another unit', (text) => text.replace('m/y ', 'mm/y'), /line 12: .*SINEX prescribes m\/y/],
  ['a lost component', (text) => text.replace('STAY', 'XPO '), /"AAAA" has no STAY/],
  ['a matrix too large', (text) => text.replace('    12    10', '    13    10'), /parameter that the file lacks/],
  ['a lost block end', (text) => text.replace('-SITE/ID\n', ''), /before the end of the block "SITE\/ID"/],
  ['two files in one', (text) => text + text, /second SINEX file/],
])('%s is refused with its cause', (_, damage, message) => {
  expect(errorOf(() => readSinex(fileOf(damage(FULL.text)))).message).toMatch(message);
});

test('the writer keeps to the columns of the format, and its file reads back whole', () => {
  const text = writeSinex({ ...readSinex(FULL), frame: 'ITRF2020' }, { agency: 'XYZ', created: '2024-01-10' });
  const lines = text.trimEnd().split('\n');
  expect(lines[0]).toBe('%=SNX 2.02 XYZ 24:010:00000 XYZ 15:001:00000 15:001:00000 P 00012 2 S');
  expect(lines).toContain('     7 STAX   BBBB  A    1 15:001:00000 m    2 -7.41950615200000E+05 3.20000E-03');
  expect(lines.filter((line) => line.length > 80 || !/^[%*+\- ][ -~]*$/.test(line))).toEqual([]);
  expectWholeSolution(readSinex(fileOf(text)));
  expect(readSinex(fileOf(text)).frame).toBe('ITRF2020');
});

test('the writer shortens IGS names, and refuses what the format cannot hold', () => {
  const station = { name: 'ALGO00CAN', positionM: [6378137, 0, -1000], epoch: 2024, covarianceM2: diagonalOf(0.001) };
  expect(writeSinex({ stations: [station] })).toContain(
    ' ALGO  A --------- P ALGO00CAN                0  0  0.0  -0  0 32.6     0.1',
  );
  for (const other of [
    { name: 'Pillar 7' },
    { name: 'ALGO01CAN' },
    { name: 'BBBB', epoch: undefined },
    { name: 'BBBB', epoch: 2060 },
  ]) {
    expect(errorOf(() => writeSinex({ stations: [station, { ...station, ...other }] })).name).toBe('TrfkitError');
  }
  expect(errorOf(() => readSinex(sinex(parameterBlock('SOLUTION/APRIORI')))).message).toContain('no station positions');
});
