import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitHelmert } from '../../src/estimate/fit-helmert.ts';
import { ngaStations } from '../../src/estimate/nga-stations.ts';
import { cluster, errorOf, flat, globe, KEYS, MAS_PER_DEG, moved, noisy, plus, seeded } from './networks.js';

const TRUTH = [25, -14, 60, 3.2, 0.9, -1.7, 2.4];
const PARIS = [4202777, 171368, 4778660];
const valuesOf = ({ parameters }) => KEYS.map((key) => parameters[key]);
const expectClose = (actual, expected, digits) =>
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, digits)));

describe.each(['wasm', 'ts'])('on %s', (engine) => {
  const fit = (source, target, options) => fitHelmert(flat(source), flat(target), { engine, ...options });

  test("the notice's Table 2 comes back from Table 5 and its G2139 images", () => {
    const g2296 = ngaStations().stations.map(({ positionM }) => positionM);
    // Table 2 backwards. It is in the coordinate frame convention, so its rotations keep their signs here.
    const g2139 = g2296.map((point) => moved([-2.6, -5.4, 0.9, -0.06, -0.01, -0.07, 0], point));
    const result = fit(g2139, g2296, { convention: 'coordinate_frame', epoch: '2024-01-01' });
    expectClose(valuesOf(result), [2.6, 5.4, -0.9, 0.06, -0.01, -0.07, 0], 5);
    expect(result).toMatchObject({
      version: 1,
      used: 9,
      epoch: 2024,
      aligned: true,
      exact: false,
      rejected: [],
      engine,
    });
    expect(result.distance_mm).toBeCloseTo(6.33, 2);
    expect(result.residuals).toBeUndefined();
    expect(fit(g2139, g2296).parameters.ry_mas).toBeCloseTo(0.07, 5);
  });

  test.each([
    [3, [25, -14, 60, 0, 0, 0, 0]],
    [4, [25, -14, 60, 3.2, 0, 0, 0]],
    [6, [25, -14, 60, 0, 0.9, -1.7, 2.4]],
    [7, TRUTH],
  ])('%i planted parameters come back from any number of points', (params, truth) => {
    for (const count of [3, 4, 257, 4097, 9000]) {
      const source = globe(count, seeded(count));
      const result = fit(
        source,
        source.map((point) => moved(truth, point)),
        { params },
      );
      expectClose(valuesOf(result), truth, 4);
      expect(result.rms_mm).toBeLessThan(1e-4);
      expect(result.estimated).toHaveLength(params);
    }
  });

  test.each([false, true])('arcseconds of rotation come back in the form that made them (exact: %s)', (exact) => {
    const truth = [446448, -125157, 542060, -20489, 4150, -2470, 8421];
    for (const count of [12, 1001]) {
      const source = globe(count, seeded(3));
      const result = fit(
        source,
        source.map((point) => moved(truth, point, exact)),
      );
      expect(result.exact).toBe(exact);
      expectClose(valuesOf(result), truth, 4);
      expect(result.rms_mm).toBeLessThan(1e-4);
    }
  });

  test('a network 200 m across is fitted to a micrometre, with a warning about its correlations', () => {
    const source = cluster(8, PARIS, 200, seeded(1));
    const target = source.map((point) => moved(TRUTH, point));
    const result = fit(source, target);
    source.forEach((point, at) => expectClose(moved(valuesOf(result), point), target[at], 6));
    expect(result.warnings).toEqual([expect.stringContaining('strongly correlated')]);
    expect(fit(source, target, { params: 3 }).warnings).toEqual([]);
  });

  test('a site grid is solved at any rotation, ry = ±90° and half turns included, in both conventions', () => {
    const degrees = fc.oneof(fc.constantFrom(90, -90, 180, 0), fc.double({ min: -180, max: 180, noNaN: true }));
    fc.assert(
      fc.property(
        fc.tuple(degrees, degrees, degrees),
        fc.constantFrom(3, 7, 301),
        fc.constantFrom(0, 40e3, -695.2e6),
        (angles, count, scalePpb) => {
          const truth = [
            ...PARIS.map((metres) => metres * 1000),
            scalePpb,
            ...angles.map((angle) => angle * MAS_PER_DEG),
          ];
          const source = cluster(count, [1000, 2000, 50], 500, seeded(count));
          const target = source.map((point) => moved(truth, point, true));
          const result = fit(source, target);
          expect(result.rms_mm).toBeLessThan(1e-4);
          expectClose(moved(valuesOf(result), source[1], result.exact), target[1], 6);
          // The coordinate frame matrix is the transpose, so the same angles, unnegated, turn the target back.
          const other = fit(source, target, { convention: 'coordinate_frame', exact: true });
          const [tx, ty, tz, s, ...turn] = valuesOf(other);
          const back = moved([0, 0, 0, 0, ...turn], plus(target[1], [tx, ty, tz], -1e-3), true);
          expectClose(
            back.map((part) => part / (1 + s * 1e-9)),
            source[1],
            6,
          );
        },
      ),
      { numRuns: 60 },
    );
  });

  test('residuals come on request, as east, north and up in millimetres', () => {
    const R = 6378137;
    const source = [
      [R, 0, 0],
      [-R, 0, 0],
    ];
    const { residuals, rms_mm, rms_3d_mm } = fit(source, [plus(source[0], [0.006, 0.002, 0.004]), source[1]], {
      params: 3,
      residuals: true,
    });
    expect(residuals).toBeInstanceOf(Float64Array);
    expectClose([...residuals, rms_3d_mm, rms_mm], [1, 2, 3, 1, -2, 3, Math.sqrt(14), Math.sqrt(14 / 3)], 5);
  });

  test('too few, coincident, collinear or unusable points are refused by name', () => {
    const line = [0, 1, 2, 3, 4].map((at) =>
      plus(PARIS, [0.31, -0.77, 0.123], 1000 * at).map((part) => Number(part.toFixed(4))),
    );
    const refusal = (source, target = source, options = {}) => errorOf(() => fit(source, target, options));
    expect(refusal([])).toMatchObject({ code: 'insufficient_data' });
    expect(refusal(line.slice(0, 2)).message).toMatch(/Too few stations: 7 parameters need at least 3/);
    expect(refusal(line)).toMatchObject({ code: 'rank_deficient', message: expect.stringContaining('collinear') });
    const random = seeded(2);
    expect(refusal(...[0, 1].map(() => line.map((point) => noisy(point, 0.003, random)))).message).toContain(
      'collinear',
    );
    expect(refusal([PARIS, PARIS, PARIS]).message).toContain('one place');
    expect(fit(line, line, { params: 4 }).used).toBe(5);
    const many = globe(1000, random);
    expect(
      refusal(
        many,
        many.map(() => PARIS),
      ).code,
    ).toBe('rank_deficient');
    for (const bad of [NaN, Infinity, 1e300]) {
      for (const robust of [false, true])
        expect(refusal(many, many.with(777, [0, bad, 0]), { robust }).message).toMatch(/Point 777 of the target/);
    }
    expect(refusal(many, many.slice(1)).code).toBe('bad_option');
    expect(refusal(many, many, { params: 5 }).code).toBe('bad_option');
    expect(refusal(many, many, { params: 14 }).code).toBe('missing_velocity');
    expect(refusal(many, many, { convention: 'iers' }).code).toBe('bad_option');
    expect(errorOf(() => fitHelmert(new Float32Array(9), new Float32Array(9))).code).toBe('bad_option');
  });
});

test('the two engines agree on noisy points, near and far', () => {
  const random = seeded(8);
  const source = globe(10_001, random);
  for (const truth of [TRUTH, [1e6, 2e6, 3e6, 5000, 3e7, -2e7, 1e8]]) {
    const target = flat(source.map((point) => noisy(moved(truth, point, true), 0.005, random)));
    const [wasm, ts] = ['wasm', 'ts'].map((engine) => fitHelmert(flat(source), target, { engine }));
    expectClose([...valuesOf(wasm), wasm.rms_mm], [...valuesOf(ts), ts.rms_mm], 5);
    expect(wasm.rms_mm).toBeCloseTo(5, 1);
  }
});

test('the verdict turns at 2 cm in any one component', () => {
  const source = globe(9, seeded(1));
  // 20 mm at a radius of 6371 km is 3.139 ppb, or 0.6475 mas.
  [20, 20, 20, 3.139, 0.6475, 0.6475, 0.6475].forEach((limit, at) => {
    const aligned = (factor) =>
      fitHelmert(
        flat(source),
        flat(
          source.map((point) =>
            moved(
              Array(7)
                .fill(0)
                .with(at, -limit * factor),
              point,
            ),
          ),
        ),
      ).aligned;
    expect([aligned(0.99), aligned(1.01)]).toEqual([true, false]);
  });
});

test.each([
  ['the globe', (random) => globe(10, random), TRUTH, 'position_vector'],
  ['a region', (random) => cluster(10, PARIS, 50e3, random), TRUTH, 'position_vector'],
  [
    'a turned site',
    (random) => cluster(10, [900, 400, 20], 300, random),
    [5e6, 2e6, 1e5, 2e4, 1e8, -2e8, 4e8],
    'position_vector',
  ],
  [
    'a turned site, in the other convention',
    (random) => cluster(10, [900, 400, 20], 300, random),
    [5e6, 2e6, 1e5, 2e4, 1e8, -2e8, 4e8],
    'coordinate_frame',
  ],
])('sigmas cover the truth at the nominal rate over %s', (_, network, planted, convention) => {
  const covered = KEYS.map(() => 0);
  const runs = 500;
  for (let seed = 0; seed < runs; seed++) {
    const random = seeded(seed);
    const source = network(random);
    const clean = source.map((point) => moved(planted, point, planted !== TRUTH));
    const truth =
      convention === 'position_vector' ? planted : valuesOf(fitHelmert(flat(source), flat(clean), { convention }));
    const { parameters, sigmas } = fitHelmert(flat(source), flat(clean.map((point) => noisy(point, 0.004, random))), {
      convention,
    });
    // Student's t for 95% with 23 degrees of freedom.
    KEYS.forEach((key, at) => (covered[at] += Math.abs(parameters[key] - truth[at]) < 2.069 * sigmas[key]));
  }
  for (const count of covered) expect(Math.abs(count / runs - 0.95)).toBeLessThan(0.033);
});

describe('a robust fit', () => {
  /** Errors of 2 mm across and 6 mm up, and blunders in a fifth of the stations. */
  function trial(seed, count, blunderOf, network = globe, truth = TRUTH) {
    const random = seeded(seed);
    const source = network(count, random);
    const planted = blunderOf ? [...Array(Math.floor(count / 5)).keys()].map((at) => 5 * at + 1) : [];
    const target = source.map((point, at) => {
      const image = moved(truth, point, truth !== TRUTH);
      const measured = plus(noisy(image, 0.002, random), image, (0.0057 * random.normal()) / 6.371e6);
      return planted.includes(at) ? plus(measured, blunderOf(random)) : measured;
    });
    return { planted, ...fitHelmert(flat(source), flat(target), { robust: true }) };
  }
  const anyWay = (least, most) => (random) =>
    globe(1, random)[0].map((part) => (part / 6.371e6) * least * (most / least) ** (random.size ??= random.uniform()));
  const region = (count, random) => cluster(count, PARIS, 30e3, random);

  test.each([
    ['of 10 cm to 1 km', 10, anyWay(0.1, 1000)],
    ['all the same way', 25, () => [0.05, 0.03, -0.04]],
    ['in a region', 15, anyWay(0.1, 10), region],
    [
      'on a turned site',
      15,
      anyWay(0.1, 100),
      (count, random) => cluster(count, [0, 0, 0], 400, random),
      [...PARIS.map((m) => m * 1000), 0, 1e8, -2e8, 4e8],
    ],
  ])('names blunders %s, and spares the rest', (_, count, blunderOf, network, truth) => {
    const trials = Array.from({ length: 30 }, (_, seed) => trial(seed, count, blunderOf, network, truth));
    expect(trials.filter(({ planted, rejected }) => planted.some((at) => !rejected.includes(at)))).toEqual([]);
    expect(trials.filter(({ planted, rejected }) => rejected.length > planted.length).length).toBeLessThanOrEqual(1);
  });

  test('keeps every station of a clean network', () => {
    const losses = Array.from({ length: 60 }, (_, seed) => trial(seed, 6 + seed).rejected.length);
    expect(losses.filter(Boolean).length).toBeLessThanOrEqual(1);
  });

  test('judges every point of a large set, and finds the truth', () => {
    const result = trial(1, 6000, anyWay(0.1, 10));
    expect(result.rejected).toEqual(result.planted);
    expectClose(valuesOf(result), TRUTH, 0);
  });

  test('copes with points that agree exactly', () => {
    const source = globe(9, seeded(4));
    expect(
      fitHelmert(flat(source), flat(source.with(3, plus(source[3], [0, 0, 0.01]))), { robust: true }).rejected,
    ).toEqual([3]);
    expect(fitHelmert(flat(source), flat(source), { robust: true }).rejected).toEqual([]);
  });
});
