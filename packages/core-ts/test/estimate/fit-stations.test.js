import { describe, expect, test } from 'vitest';
import { fitStations } from '../../src/estimate/fit-stations.ts';
import { matchNames } from '../../src/estimate/station.ts';
import { fill, symmetricMatrix } from '../../src/geometry/symmetric.ts';
import { cluster, diagonalOf, errorOf, globe, KEYS, moved, noisy, plus, RATES, seeded, setOf } from './networks.js';

const TRUTH = [25, -14, 60, 3.2, 0.9, -1.7, 2.4];
const DRIFT = [0.8, -0.6, -1.4, -0.07, 0.07, -0.76, -0.05];
const POINTS = globe(12, seeded(1));
const VELOCITIES = cluster(12, [0, 0, 0], 0.08, seeded(2));
const near = (keys, values, digits = 4) =>
  Object.fromEntries(keys.map((key, at) => [key, expect.closeTo(values[at], digits)]));

/** The network at an epoch, as it is, or in a frame that has TRUTH at 2020 and drifts. */
function network(epoch, { drifting = false, velocities = true } = {}) {
  const at = (index, year) => {
    const point = plus(POINTS[index], VELOCITIES[index], year - 2020);
    return drifting ? moved(plus(TRUTH, DRIFT, year - 2020), point) : point;
  };
  const velocityOf = (index) => plus(at(index, epoch + 5), at(index, epoch - 5), -1).map((part) => part / 10);
  return setOf(
    drifting ? 'target' : 'source',
    POINTS.map((_, index) => at(index, epoch)),
    (index) => ({ epoch, velocityMYr: velocities ? velocityOf(index) : undefined }),
  );
}

test('names match in any case, and a code matches its one long name', () => {
  expect(
    matchNames(
      ['algo', 'WTZR00DEU', 'ONSA', 'BRUX00BEL', 'Pier 1'],
      ['pier 1 ', 'ALGO00CAN', 'WTZR', 'ONSA00SWE', 'ONSA01SWE', 'BRUX01BEL', 'PIER'],
    ),
  ).toEqual({
    pairs: [
      [0, 1],
      [1, 2],
      [4, 0],
    ],
    onlyA: ['BRUX00BEL'],
    onlyB: ['BRUX01BEL', 'PIER'],
    ambiguous: ['ONSA', 'ONSA00SWE', 'ONSA01SWE'],
  });
});

test('stations without a partner are named, and none in common is an error', () => {
  const [source, target] = [network(2020), network(2020, { drifting: true })];
  target.stations[0].name = 'OTHER';
  const { used, left_out, notes } = fitStations(source, { ...target, stations: target.stations.toReversed() });
  expect(used).toBe(11);
  expect(left_out).toEqual([
    { station: 'S0', reason: 'only_in_first' },
    { station: 'OTHER', reason: 'only_in_second' },
  ]);
  expect(notes.join()).toMatch(/only in source: S0.*only in target: OTHER/);
  expect(errorOf(() => fitStations(source, { ...target, stations: target.stations.slice(0, 1) })).code).toBe(
    'no_overlap',
  );
});

describe('epochs', () => {
  test("both sets are carried to the epoch asked for, or else to the target's", () => {
    const sets = [network(2010), network(2015, { drifting: true })];
    expect(fitStations(...sets, { epoch: 2024 })).toMatchObject({
      epoch: 2024,
      parameters: near(KEYS, plus(TRUTH, DRIFT, 4)),
      warnings: [],
    });
    expect(fitStations(...sets)).toMatchObject({ epoch: 2015, parameters: near(KEYS, plus(TRUTH, DRIFT, -5)) });
  });

  test('the set with velocities goes to the one without', () => {
    const sets = [network(2012, { velocities: false }), network(2024, { drifting: true })];
    expect(fitStations(...sets)).toMatchObject({
      epoch: 2012,
      parameters: near(KEYS, plus(TRUTH, DRIFT, -8)),
      warnings: [],
    });
    expect(fitStations(...sets, { epoch: 2024 }).warnings).toEqual([expect.stringContaining('own epoch')]);
  });

  test('two epochs and no velocities bring a loud warning, but a few days do not', () => {
    const warningsAt = (epoch) =>
      fitStations(network(2020, { velocities: false }), network(epoch, { velocities: false })).warnings;
    expect(warningsAt(2020.5)).toEqual([expect.stringMatching(/^THE EPOCHS DIFFER by 183 days/)]);
    expect(warningsAt(2020.01)).toEqual([]);
  });

  test('a station that cannot be carried is left out, and a missing epoch is not passed over', () => {
    const [source, target] = [network(2010), network(2020, { drifting: true, velocities: false })];
    delete source.stations[4].velocityMYr;
    expect(fitStations(source, target)).toMatchObject({
      left_out: [{ station: 'S4', reason: 'no_velocity' }],
      parameters: near(KEYS, TRUTH),
    });
    expect(fitStations(network(2010), setOf('undated', POINTS)).warnings).toEqual([
      expect.stringContaining('undated gives no epoch'),
    ]);
    expect(fitStations(network(2010), setOf('undated', POINTS), { epoch: 2020 })).toMatchObject({
      warnings: [],
      rms_mm: expect.closeTo(0, 4),
    });
  });
});

describe.each(['wasm', 'ts'])('on %s', (engine) => {
  test('fourteen planted parameters come back, in either convention', () => {
    const sets = [network(2010), network(2015, { drifting: true })];
    const options = { params: 14, epoch: 2020, engine };
    expect(fitStations(...sets, options).parameters).toEqual({ ...near(KEYS, TRUTH), ...near(RATES, DRIFT) });
    const flipped = (values) => values.map((value, at) => (at > 3 ? -value : value));
    expect(fitStations(...sets, { ...options, convention: 'coordinate_frame' }).parameters).toEqual({
      ...near(KEYS, flipped(TRUTH)),
      ...near(RATES, flipped(DRIFT)),
    });
    expect(errorOf(() => fitStations(sets[0], network(2010, { velocities: false }), options)).code).toBe(
      'missing_velocity',
    );
  });

  test('a translation is the mean weighted by both sets of sigmas', () => {
    const source = setOf('a', POINTS.slice(0, 2), () => ({ covarianceM2: diagonalOf(0.001) }));
    const target = setOf('b', [plus(POINTS[0], [0.01, 0, 0]), POINTS[1]], (at) => ({
      covarianceM2: diagonalOf([0.001, 0.003][at]),
    }));
    // The variances are 2 and 10 mm², so the weights are 5/6 and 1/6, and χ² is 100/12 on 3 degrees of freedom.
    const fit = fitStations(source, target, { params: 3, engine });
    expect(fit).toMatchObject({
      weights: 'station',
      parameters: near(['tx_mm'], [50 / 6]),
      ...near(['variance_factor'], [100 / 36]),
    });
    expect(fit.sigmas.tx_mm).toBeCloseTo(Math.sqrt(((10 / 6) * 100) / 36), 4);
    expect(fitStations(source, target, { params: 3, engine, weights: 'equal' })).toMatchObject({
      weights: 'equal',
      parameters: near(['tx_mm'], [5]),
    });
  });

  test('an error common to all stations widens the translation alone', () => {
    const random = seeded(5);
    const targetWith = (commonM2, ownM2 = 4e-6) => ({
      ...setOf('b', images, (at) => ({ rows: [3 * at, 3 * at + 1, 3 * at + 2] })),
      covariance: fill(symmetricMatrix(36), (i, j) => (i === j ? ownM2 : 0) + (i % 3 === j % 3 ? commonM2 : 0)),
    });
    const images = POINTS.map((point) => noisy(moved(TRUTH, point), 0.002, random));
    const [own, common] = [0, 1e-4].map((commonM2) =>
      fitStations(setOf('a', POINTS), targetWith(commonM2), { engine }),
    );
    expect(common).toMatchObject({
      weights: 'full',
      parameters: near(
        KEYS,
        KEYS.map((key) => own.parameters[key]),
      ),
    });
    expect(common.sigmas.rx_mas).toBeCloseTo(own.sigmas.rx_mas, 8);
    expect(common.sigmas.tx_mm ** 2 - own.sigmas.tx_mm ** 2).toBeCloseTo(100 * own.variance_factor, 4);
    const singular = fitStations(setOf('a', POINTS), targetWith(1e-4, 0), { engine });
    expect(singular).toMatchObject({
      weights: 'station',
      warnings: [expect.stringContaining('not positive definite')],
    });
  });
});

test.each([
  ['with sigmas, carried ten years', true],
  ['with none', false],
])('the sigmas of fourteen parameters cover the truth, %s', (_, hasSigmas) => {
  const runs = 200;
  const covered = [0, 0];
  for (let seed = 0; seed < runs; seed++) {
    const random = seeded(seed);
    const target = network(hasSigmas ? 2010 : 2020, { drifting: true });
    target.stations.forEach((station, at) => {
      const sigmaM = hasSigmas ? 0.001 * (1 + 3 * (at % 3)) : 0.005;
      Object.assign(station, {
        positionM: noisy(station.positionM, sigmaM, random),
        velocityMYr: noisy(station.velocityMYr, sigmaM / 10, random),
      });
      if (hasSigmas)
        Object.assign(station, { covarianceM2: diagonalOf(sigmaM), velocityCovariance: diagonalOf(sigmaM / 10) });
    });
    const { parameters, sigmas } = fitStations(network(2020), target, { params: 14, epoch: 2020 });
    [...KEYS, ...RATES].forEach(
      (key, at) =>
        (covered[Math.floor(at / 7)] += Math.abs(parameters[key] - [...TRUTH, ...DRIFT][at]) < 2.02 * sigmas[key]),
    );
  }
  for (const count of covered) expect(Math.abs(count / (7 * runs) - 0.95)).toBeLessThan(0.025);
});

test('a robust fit names blunders of position and of velocity, and trusts a large sigma', () => {
  const random = seeded(3);
  const target = network(2020, { drifting: true });
  for (const station of target.stations) {
    Object.assign(station, {
      positionM: noisy(station.positionM, 0.002, random),
      velocityMYr: noisy(station.velocityMYr, 0.0002, random),
    });
    Object.assign(station, { covarianceM2: diagonalOf(0.002), velocityCovariance: diagonalOf(0.0002) });
  }
  target.stations[2].positionM[0] += 0.3;
  target.stations[7].velocityMYr[2] += 0.01;
  target.stations[9].positionM[1] += 0.08;
  target.stations[9].covarianceM2 = diagonalOf(0.1);
  const fit = fitStations(network(2020), target, { params: 14, robust: true });
  expect(fit).toMatchObject({ rejected: ['S2', 'S7'], used: 10 });
  const { e_mm, n_mm, u_mm, rejected } = fit.residuals[2];
  expect([Math.round(Math.hypot(e_mm, n_mm, u_mm) / 10), rejected]).toEqual([30, true]);
});

test('an excluded station takes no part, keeps its residual, and leaves the rest to the robust search', () => {
  const target = network(2020, { drifting: true });
  target.stations[1].positionM[0] += 0.5;
  target.stations[6].positionM[2] += 0.2;
  const fit = fitStations(network(2020), target, { exclude: 's1,S3', robust: true });
  expect(fit).toMatchObject({ rejected: ['S1', 'S3', 'S6'], used: 9, parameters: near(KEYS, TRUTH, 2) });
  const { e_mm, n_mm, u_mm } = fit.residuals[1];
  expect(Math.hypot(e_mm, n_mm, u_mm)).toBeCloseTo(500, 1);
  expect(() => fitStations(network(2020), target, { exclude: ['S99'] })).toThrow(/do not share/);
});

test("on a turned site, the source's sigmas turn with it, and a mirrored grid is noticed", () => {
  const site = cluster(6, [0, 0, 0], 100, seeded(6));
  const quarterTurn = [0, 0, 0, 0, 0, 0, 90 * 3.6e6];
  const images = site.map((point) => moved(quarterTurn, point, true));
  // The first point is 5 cm off along the source's x, which its sigma allows; in the target that is y.
  const source = setOf('a', site.with(0, plus(site[0], [0.05, 0, 0])), (at) => ({
    covarianceM2: diagonalOf(at === 0 ? 10 : 0.001, 0.001, 0.001),
  }));
  const { residuals } = fitStations(source, setOf('b', images));
  expect(residuals[0]).toMatchObject(near(['e_mm', 'n_mm', 'u_mm'], [0, -50, 0], 2));
  const mirrored = fitStations(
    setOf(
      'a',
      site.map(([x, y, z]) => [y, x, z]),
    ),
    setOf('b', images),
  );
  expect(mirrored.warnings.join()).toContain('left-handed');
});

test('rates come back on top of a large rotation', () => {
  const truth = [5e6, 2e6, 1e5, 2e4, 1e8, -2e8, 4e8];
  const at = (index, years) => moved(plus(truth, DRIFT, years), plus(POINTS[index], VELOCITIES[index], years), true);
  const target = setOf(
    'b',
    POINTS.map((_, index) => at(index, 0)),
    (index) => ({ epoch: 2020, velocityMYr: plus(at(index, 5), at(index, -5), -1).map((part) => part / 10) }),
  );
  expect(fitStations(network(2020), target, { params: 14 })).toMatchObject({
    exact: true,
    parameters: { ...near(KEYS, truth), ...near(RATES, DRIFT) },
  });
});
