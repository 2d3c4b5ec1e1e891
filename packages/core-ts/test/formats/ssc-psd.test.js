import { expect, test } from 'vitest';
import { solutionsByStation, stationAt, withPostseismic } from '../../src/estimate/station-epoch.ts';
import { readHelmert } from '../../src/formats/helmert.ts';
import { readPsd } from '../../src/formats/psd.ts';
import { readSinex } from '../../src/formats/sinex/read.ts';
import { readSsc } from '../../src/formats/ssc.ts';
import { transformSinex } from '../../src/jobs/transform-sinex.ts';
import { errorOf } from '../estimate/networks.js';
import {
  ESTIMATES,
  fileOf,
  MATRICES,
  matrixBlock,
  mutations,
  normalEquations,
  PSD_SINEX,
  PSD_TABLE,
  sinex,
  SITES,
  SSC,
} from './station-files.js';

const near = (values) => values.map((value) => expect.closeTo(value, 7));
const equatorAt = (set, epoch) => stationAt(solutionsByStation(set)[0], epoch).positionM;

test('an SSC table gives each date the solution in force', () => {
  const set = readSsc(fileOf(SSC));
  expect([set.frame, ...set.stations.map(({ name }) => name)]).toEqual(['ITRF2020', 'EQTR', 'EQTR', '7080']);
  expect(equatorAt(set, 2017)).toEqual(near([6378136.998, 0.04, 0.02]));
  expect(equatorAt(set, 2019)).toEqual(near([6378136.996, 0.62, 0.04]));
});

test("a row's own epoch, as in EUREF's tables, overrides the title", () => {
  expect(
    readSsc(fileOf(SSC.replace('18:001:00000\n', '18:001:00000 10:001:00000\n'))).stations.map(({ epoch }) => epoch),
  ).toEqual([2010, 2015, 2015]);
});

test('a damaged SSC table is refused', () => {
  const message = (text) => errorOf(() => readSsc(fileOf(text))).message;
  expect(message(SSC.replace(/.*\n$/, ''))).toContain('velocity of "7080" is missing');
  expect(message(SSC.replace('0.5000', '0.5OOO'))).toContain('line 7');
  expect(message(SSC.replace('AT EPOCH 2015.0', ''))).toContain('does not give the epoch');
});

test.each([
  ['table', PSD_TABLE],
  ['SINEX', PSD_SINEX],
])('a post-seismic %s adds its terms after the earthquake only', (_, text) => {
  const set = withPostseismic(readSsc(fileOf(SSC)), readPsd(fileOf(text)));
  expect(equatorAt(set, 2017)).toEqual(near([6378136.998, 0.04, 0.02]));
  // 2022.0 is four Julian years after the earthquake.
  const east = 0.03 * Math.log(3) + 0.02 * (1 - Math.exp(-1));
  const north = -0.01 * Math.log(2) + 0.005 * Math.log(5);
  const up = 0.008 * (1 - Math.exp(-4)) + 0.002 * (1 - Math.exp(-2));
  expect(equatorAt(set, 2022)).toEqual(near([6378136.993 + up, 0.71 + east, 0.07 + north]));
});

test("another monument's model is not applied, and a damaged one is refused", () => {
  const set = withPostseismic(readSsc(fileOf(SSC)), readPsd(fileOf(PSD_TABLE.replace('M001', 'M002'))));
  expect(equatorAt(set, 2022)).toEqual(near([6378136.993, 0.71, 0.07]));
  for (const text of [
    PSD_TABLE.replace('N 5', 'N 6'),
    PSD_TABLE.replace(/.*\n$/, ''),
    PSD_TABLE.replace('4.0000', '0.0000'),
    PSD_SINEX.replace('TLOG_E', 'XXXXXX'),
    SSC,
  ]) {
    expect(errorOf(() => readPsd(fileOf(text))).name).toBe('TrfkitError');
  }
});

const WITH_MATRIX = sinex(SITES, ESTIMATES, matrixBlock('SOLUTION/MATRIX_ESTIMATE U INFO', MATRICES.INFO)).text;

test.each([
  ['SINEX', readSinex, WITH_MATRIX],
  ['normal equations', readSinex, normalEquations().text],
  ['SINEX to transform', (file) => transformSinex(file, { from: 'ITRF2020', to: 'ETRF2000@2020' }), WITH_MATRIX],
  [
    'normal equations to transform',
    (file) => transformSinex(file, { from: 'ITRF2020', to: 'ETRF2000@2020' }),
    normalEquations().text,
  ],
  ['SSC', readSsc, SSC],
  ['PSD table', readPsd, PSD_TABLE],
  ['PSD SINEX', readPsd, PSD_SINEX],
  [
    'Helmert',
    readHelmert,
    '{"version":1,"convention":"position_vector","exact":false,"epoch":2015,"parameters":{"tx_mm":1,"drz_mas_yr":2}}',
  ],
])('a mutated %s file gives a result or our own error', (_, read, text) => {
  for (const mutated of mutations(text, 500)) {
    let result;
    try {
      result = read(fileOf(mutated));
    } catch (error) {
      expect(error.name, `${error.stack}\n${mutated}`).toBe('TrfkitError');
    }
    JSON.stringify(result, (key, value) =>
      typeof value === 'number' && !Number.isFinite(value) ? expect.fail(`${key} is ${value}:\n${mutated}`) : value,
    );
  }
});
