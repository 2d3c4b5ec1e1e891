// Small station files, laid out by hand after the format descriptions.
import { seeded } from '../estimate/networks.js';

export const fileOf = (text, name = 'test') => ({ name, text });
const real = (value) =>
  value
    .toExponential(14)
    .replace(/e([-+])(\d)$/, (_, sign, digit) => `e${sign}0${digit}`)
    .padStart(21);

export const VALUES = [
  4202777.3053, 171368.0862, 4778660.2517, -0.013, 0.0176, 0.0103, -741950.6152, 6190961.6654, -1337767.9061, -0.0448,
  0.0045, 0.05,
];
const TYPES = ['STAX', 'STAY', 'STAZ', 'VELX', 'VELY', 'VELZ'];
const SIGMAS = VALUES.map((_, at) => (at % 6 < 3 ? 0.002 : 0.0003) * (1 + at / 10));
const RHO = 0.6;
const square = (element) => VALUES.map((_, i) => VALUES.map((_, j) => element(i, j)));

/** A first-order autoregression, whose inverse is known: it is tridiagonal. */
export const COVARIANCE = square((i, j) => SIGMAS[i] * SIGMAS[j] * RHO ** Math.abs(i - j));
export const NORMALS = square((i, j) => {
  const element = i === j ? (i === 0 || i === 11 ? 1 : 1 + RHO ** 2) : Math.abs(i - j) === 1 ? -RHO : 0;
  return element / (1 - RHO ** 2) / SIGMAS[i] / SIGMAS[j];
});
export const MATRICES = {
  COVA: COVARIANCE,
  INFO: NORMALS,
  CORR: square((i, j) => (i === j ? SIGMAS[i] : RHO ** Math.abs(i - j))),
};

export const block = (title, rows) => [`+${title}`, '* a comment', ...rows, `-${title}`].join('\n');

export function parameterBlock(title, values = VALUES, withSigmas = true) {
  const rows = values.map((value, at) => {
    const head = `${String(at + 1).padStart(6)} ${TYPES[at % 6]}   ${at < 6 ? 'AAAA' : 'BBBB'}  A    1 15:001:00000 ${at % 6 < 3 ? 'm  ' : 'm/y'}  2`;
    return `${head} ${real(value)}${withSigmas ? ` ${SIGMAS[at].toExponential(6)}` : ''}`;
  });
  return block(title, rows);
}

export function matrixBlock(title, matrix, factor = 1) {
  const rows = matrix.flatMap((row, i) => {
    const [first, end] = / U\b/.test(title) ? [i, row.length] : [0, i + 1];
    const lines = [];
    for (let j = first; j < end; j += 3) {
      const three = row.slice(j, Math.min(j + 3, end));
      if (three.some(Boolean))
        lines.push(
          `${String(i + 1).padStart(6)}${String(j + 1).padStart(6)} ${three.map((value) => real(value * factor)).join(' ')}`,
        );
    }
    return lines;
  });
  return block(title, rows);
}

export const sinex = (...blocks) =>
  fileOf(['%=SNX 2.02 XYZ 24:010:00000 XYZ 10:001:00000 20:001:00000 P 00012 2 S', ...blocks, '%ENDSNX\n'].join('\n'));
export const ESTIMATES = parameterBlock('SOLUTION/ESTIMATE');
export const SITES = block('SITE/ID', [
  ' AAAA  A 10001S006 P First site               2 20  5.8  48 50  9.3   122.6',
  ' BBBB  A --------- P',
]);
export const varianceFactor = (value) =>
  block('SOLUTION/STATISTICS', [` VARIANCE FACTOR                ${value.toFixed(15).padStart(22)}`]);

/** Only normal equations, whose solution is VALUES with COVARIANCE. */
export function normalEquations(triangle = 'L') {
  const steps = VALUES.map((_, at) => 0.001 * (at - 4));
  const rightSide = NORMALS.map((row) => 4 * row.reduce((sum, value, at) => sum + value * steps[at], 0));
  return sinex(
    varianceFactor(4),
    parameterBlock(
      'SOLUTION/APRIORI',
      VALUES.map((value, at) => value - steps[at]),
    ),
    parameterBlock('SOLUTION/NORMAL_EQUATION_VECTOR', rightSide, false),
    matrixBlock(`SOLUTION/NORMAL_EQUATION_MATRIX ${triangle}`, NORMALS, 4),
  );
}

/** EQTR stands on the equator at Greenwich, where east, north and up are y, z and x. */
export const SSC = `      ITRF2020 STATION POSITIONS AT EPOCH 2015.0 AND VELOCITIES

DOMES NB. SITE NAME        TECH. ID.        X/Vx       Y/Vy         Z/Vz         Sigmas            SOLN  DATA_START   DATA_END
------------------------------------------------------------------------------------------------------------------------------
11111M001 Null Island 2.5  GNSS EQTR  6378137.0000        0.0000        0.0000 0.0010 0.0010 0.0020  1 00:000:00000 18:001:00000
11111M001                                  -.00100       0.02000       0.01000 .00010 .00010 .00010
11111M001 Null Island 2.5  GNSS EQTR  6378137.0000        0.5000        0.0000 0.0010 0.0010 0.0020  2 18:001:00000 00:000:00000
11111M001                                  -.00100       0.03000       0.01000 .00010 .00010 .00010
22222S002 Pole             SLR  7080        0.0000        0.0000  6356752.3141 0.0010 0.0010 0.0020
22222S002                                  0.00100       0.00000       0.00000 .00010 .00010 .00010
`;

export const PSD_TABLE = ` EQTR  A 11111M001 18:001:00000 E 3   30.00  2.0000   20.00  4.0000     GPS
                                N 5  -10.00  4.0000    5.00  1.0000
                                U 4    8.00  1.0000    2.00  2.0000
`;

export const PSD_SINEX = sinex(
  block(
    'SOLUTION/ESTIMATE',
    [
      ['LOG_E', 0.03, 2],
      ['EXP_E', 0.02, 4],
      ['LOG_N', -0.01, 4],
      ['LOG_N', 0.005, 1],
      ['EXP_H', 0.008, 1],
      ['EXP_H', 0.002, 2],
    ].flatMap(([type, ...values], at) =>
      values.map(
        (value, which) =>
          `${String(2 * at + which + 1).padStart(6)} ${'AT'[which]}${type} EQTR  A ---- 18:001:00000 m    2 ${real(value)} 1.00000e-04`,
      ),
    ),
  ),
).text;

/** Damaged copies of a text: cut short, or with a piece dropped, doubled or replaced. */
export function* mutations(text, count) {
  const { uniform } = seeded(text.length);
  const pieces = ['', '\n', ' ', '-', '+', '0', '99999', '1e999', 'NaN', ':', '*', '.', '"', 'null', '[]', '\u0000'];
  for (let made = 0; made < count; made++) {
    const [at, length] = [Math.floor(uniform() * text.length), Math.floor(uniform() ** 4 * 200)];
    const piece =
      made % 7 === 0 ? text.slice(at, at + length).repeat(2) : pieces[Math.floor(uniform() * pieces.length)];
    yield made % 10 === 0 ? text.slice(0, at) : text.slice(0, at) + piece + text.slice(at + length);
  }
}
