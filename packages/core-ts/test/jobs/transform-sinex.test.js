import { expect, test } from 'vitest';
import { readSinex } from '../../src/formats/sinex/read.ts';
import { elementAt } from '../../src/geometry/symmetric.ts';
import { transformSinex } from '../../src/jobs/transform-sinex.ts';
import { errorOf, moved, plus } from '../estimate/networks.js';
import {
  block,
  COVARIANCE,
  ESTIMATES,
  fileOf,
  MATRICES,
  matrixBlock,
  normalEquations,
  parameterBlock,
  sinex,
  SITES,
  VALUES,
} from '../formats/station-files.js';

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const run = (file, options) => transformSinex(file, options).text;
const withMatrix = (form) =>
  sinex(SITES, ESTIMATES, matrixBlock(`SOLUTION/MATRIX_ESTIMATE ${form}`, MATRICES[form.slice(2)]));
const FORMS = [
  ...['L COVA', 'U CORR', 'U INFO'].map((form) => [form, withMatrix(form)]),
  ['normal equations', normalEquations()],
];

function expectCovariance(text, mapping) {
  const { covariance } = readSinex(fileOf(text));
  const expected = (i, j) =>
    mapping(i).reduce((sum, [k, a]) => mapping(j).reduce((inner, [l, b]) => inner + a * b * COVARIANCE[k][l], sum), 0);
  COVARIANCE.forEach((row, i) =>
    row.forEach((_, j) => expect(elementAt(covariance, i, j) / expected(i, j)).toBeCloseTo(1, 5)),
  );
}

test('a change of frame moves estimates and a priori values, and keeps the matrix and the other lines', () => {
  const matrix = matrixBlock('SOLUTION/MATRIX_ESTIMATE L COVA', COVARIANCE);
  const text = run(sinex(SITES, ESTIMATES, parameterBlock('SOLUTION/APRIORI'), matrix), {
    from: 'ITRF2020',
    to: 'ITRF2014',
  });
  // The ITRF's parameters at 2015.0, and their rates.
  const position = moved([-1.4, -0.9, 1.4, -0.42, 0, 0, 0], VALUES.slice(0, 3));
  const { stations, frame } = readSinex(fileOf(text));
  expect(stations[0]).toMatchObject({
    positionM: near(position),
    velocityMYr: near(plus(VALUES.slice(3, 6), [0, -0.0001, 0.0002])),
    epoch: 2015,
  });
  expect(frame).toBe('ITRF2014');
  expect(text).toContain(matrix);
  expect(text).toContain(SITES);
  const [estimate, apriori] = text.split('\n').filter((line) => line.includes('STAX   AAAA'));
  expect(apriori).toBe(estimate);
  expect(text.split('\n').filter((line) => line.length > 80)).toEqual([]);
  // The new file names its frame, so the way back needs no --from.
  const back = run(fileOf(text), { to: 'ITRF2020' });
  expect(readSinex(fileOf(back))).toMatchObject({
    frame: 'ITRF2020',
    stations: [{ positionM: near(VALUES.slice(0, 3)) }, {}],
  });
});

test.each(FORMS)('a change of epoch carries the covariance of %s', (_, file) => {
  const text = run(file, { from: 'ITRF2020', to: 'ITRF2020', toEpoch: 2025 });
  expect(readSinex(fileOf(text)).stations[1]).toMatchObject({
    epoch: 2025,
    positionM: near(plus(VALUES.slice(6, 9), VALUES.slice(9), 10)),
  });
  expectCovariance(text, (i) =>
    i % 6 < 3
      ? [
          [i, 1],
          [i + 3, 10],
        ]
      : [[i, 1]],
  );
});

test.each(FORMS)('a quarter turn swaps x and y in %s', (_, file) => {
  const helmert = {
    translationMm: [0, 0, 0],
    scalePpb: 0,
    rotationMas: [0, 0, 90 * 3.6e6],
    convention: 'position_vector',
    exact: true,
  };
  const text = run(file, { helmert });
  expect(readSinex(fileOf(text)).stations[0].positionM).toEqual(near([-VALUES[1], VALUES[0], VALUES[2]]));
  expectCovariance(text, (i) => [
    [
      [i + 1, -1],
      [i - 1, 1],
      [i, 1],
    ][i % 3],
  ]);
  if (text.includes('SITE/ID')) expect(text).toMatch(/First site +92 20 /);
});

test('the sigmas grow with a change of epoch, with or without a matrix', () => {
  const sigmaOf = (file) =>
    Number(/STAX {3}AAAA.* (\S+)/.exec(run(file, { from: 'ITRF2020', to: 'ITRF2020@2025' }))[1]);
  const apart = COVARIANCE[0][0] + 100 * COVARIANCE[3][3];
  expect(sigmaOf(sinex(ESTIMATES))).toBeCloseTo(Math.sqrt(apart), 7);
  expect(sigmaOf(withMatrix('L COVA'))).toBeCloseTo(Math.sqrt(apart + 20 * COVARIANCE[0][3]), 7);
});

test('an extract is renumbered and recounted, and Earth rotation parameters are named as unchanged', () => {
  const pole = '    40 XPO    ---- --    1 15:001:00000 mas  2  1.00000000000000e+02 1.00000e-02';
  const estimates = ESTIMATES.replace(/.*AAAA.*\n/g, '').replace('\n-', `\n${pole}\n-`);
  const matrix = block('SOLUTION/MATRIX_ESTIMATE L COVA', [
    '     7     7 1e-6',
    '     8     7 2e-7 3e-6',
    '     9     9 4e-6',
  ]);
  const { text, notes } = transformSinex(sinex(estimates, matrix), { from: 'ITRF2020', to: 'ITRF2014' });
  expect(text).toMatch(/^%=SNX.{55}00007 2 S\n/);
  expect(text).toContain('     7 XPO    ---- --    1 15:001:00000 mas  2  1.00000000000000E+02');
  expect(readSinex(fileOf(text)).stations[0].covarianceM2).toEqual([
    [1e-6, 2e-7, 0],
    [2e-7, 3e-6, 0],
    [0, 0, 4e-6],
  ]);
  expect(notes).toEqual([expect.stringContaining('XPO')]);
});

test('what cannot be done is refused', () => {
  const code = (file, options) => errorOf(() => run(file, { to: 'ITRF2014', ...options })).code;
  expect(code(sinex(ESTIMATES))).toBe('missing_frame');
  expect(code(sinex(ESTIMATES), { from: 'ITRF2020', outputCoords: 'geodetic' })).toBe('bad_option');
  expect(code(sinex(ESTIMATES.replace(/.*VEL.*\n/g, '')), { from: 'ITRF2020', toEpoch: 2020 })).toBe(
    'missing_velocity',
  );
});
