import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocatePoints, createTransformer, frames, loadProjection } from '../../src/index.ts';
import { anywhere, between, BRUSSELS, ENGINES, expectRefusal, gapMm, geocentric, WDC5 } from './reference.js';

const FRAMES = frames().frames.filter((frame) => frame.frozen_epoch === undefined);
const frame = fc.constantFrom(...FRAMES);
const epoch = between(1985, 2040);
const shapeOf = ({ ellipsoid }) => [ellipsoid.a_m, ellipsoid.inv_f];
const NAD83 = { from: 'ITRF2020', to: 'NAD83(2011)' };

/** All fourteen parameters, with rotations of arcseconds. */
const HELMERT = {
  convention: 'position_vector',
  translationMm: [90_000, -120_000, 45_000],
  scalePpb: 4000,
  rotationMas: [1500, -2500, 800],
  perYear: { translationMm: [3, -4, 5], scalePpb: 2, rotationMas: [0.5, 1, -1.5] },
  referenceEpoch: 2015,
};

function byFormula([x, y, z], year) {
  const at = (key, axis) =>
    axis === undefined
      ? HELMERT[key] + (year - 2015) * HELMERT.perYear[key]
      : HELMERT[key][axis] + (year - 2015) * HELMERT.perYear[key][axis];
  const [rx, ry, rz] = [0, 1, 2].map((axis) => (at('rotationMas', axis) * Math.PI) / 648e6);
  const turned = [x + ry * z - rz * y, y + rz * x - rx * z, z + rx * y - ry * x];
  return turned.map((value, axis) => at('translationMm', axis) / 1000 + (1 + at('scalePpb') * 1e-9) * value);
}

describe.each(ENGINES)('%s', (engine) => {
  const transformer = (options) => createTransformer({ ...options, engine });

  test('the engine asked for is the one that runs', () => {
    expect(transformer(NAD83).engine).toBe(engine);
  });

  test('fourteen parameters at mixed epochs follow the formula', () => {
    const own = transformer({ helmert: HELMERT });
    fc.assert(
      fc.property(fc.array(fc.tuple(anywhere, epoch), { minLength: 1 }), (rows) => {
        const points = rows.map(([place]) => geocentric([place[0], place[1], place[2] % 9000]));
        const out = own.transformArray(points.flat(), { epochs: rows.map((row) => row[1]) });
        rows.forEach(([, year], at) =>
          expect(gapMm(out.subarray(3 * at), byFormula(points[at], year))).toBeLessThan(0.01),
        );
      }),
    );
  });

  test.each(['xyz', 'geodetic'])('a round trip in %s returns its input', (coords) => {
    fc.assert(
      fc.property(frame, frame, anywhere, epoch, (from, to, place, epoch) => {
        const there = transformer({ from: from.name, to: to.name, epoch, coords });
        const asXyz = (point) => (coords === 'xyz' ? point : geocentric(point));
        const point = coords === 'xyz' ? geocentric(place) : place;
        const back = there.inverse().transformPoint(there.transformPoint(point));
        expect(gapMm(asXyz(back), asXyz(point))).toBeLessThan(0.01);
      }),
      { numRuns: 300 },
    );
  });

  test('geodetic points land where their geocentric twins do', () => {
    fc.assert(
      fc.property(frame, frame, fc.array(anywhere, { minLength: 9 }), epoch, (from, to, places, epoch) => {
        const options = { from: from.name, to: to.name, epoch };
        const out = transformer({ ...options, coords: 'geodetic' }).transformArray(places.flat());
        const twins = transformer(options).transformArray(places.flatMap((place) => geocentric(place, shapeOf(from))));
        for (let at = 0; at < out.length; at += 3) {
          expect(gapMm(geocentric(out.subarray(at), shapeOf(to)), twins.subarray(at))).toBeLessThan(0.005);
        }
      }),
      { numRuns: 600 },
    );
  });

  test.each([
    ['xyz', 'ITRF2020'],
    ['geodetic', 'ITRF2020'],
    ['geodetic', 'WGS84'],
  ])('a shuffled %s batch of mixed epochs from %s equals its points one by one', (coords, from) => {
    const mixed = transformer({ from, to: 'NAD83(2011)', coords });
    fc.assert(
      fc.property(fc.array(fc.tuple(anywhere, between(1990, 2030)), { maxLength: 40, size: 'max' }), (rows) => {
        const points = rows.map(([place]) => (coords === 'xyz' ? geocentric(place) : place));
        const batch = mixed.transformArray(points.flat(), { epochs: rows.map((row) => row[1]) });
        expect([...batch]).toEqual(points.flatMap((point, at) => mixed.transformPoint(point, { epoch: rows[at][1] })));
      }),
    );
  });

  test.each(['xyz', 'geodetic', 'utm:18N'])('%s results do not depend on where the arrays live', (coords) => {
    const count = 40_001;
    const places = Array.from({ length: count }, (_, at) => [-77 + at * 1e-4, 20 + at * 1e-3, at % 1000]).flat();
    const points = transformer({
      from: 'G2296',
      to: 'G2296',
      inputCoords: 'geodetic',
      outputCoords: coords,
    }).transformArray(places);
    const varied = Float64Array.from({ length: count }, (_, at) => 2000 + (at % 31));
    const nad83 = transformer({ ...NAD83, epoch: 2025, coords });
    const copy = (into) => (into.set(points), into);
    for (const epochs of [undefined, varied]) {
      const expected = nad83.transformArray(points, { epochs });
      const last = nad83.transformPoint(points.slice(-3), { epoch: epochs?.at(-1) });
      expect([...expected.slice(-3)]).toEqual(last);
      const [own, plain] = [copy(allocatePoints(count)), points.slice()];
      const pairs = [
        [own, own],
        [plain, plain],
        [points, allocatePoints(count)],
        [copy(allocatePoints(count)), new Float64Array(3 * count)],
        [copy(allocatePoints(count)), allocatePoints(count)],
      ];
      for (const [source, out] of pairs) {
        expect(nad83.transformArray(source, { epochs, out })).toBe(out);
        expect(out.every((value, at) => value === expected[at])).toBe(true);
      }
    }
  });

  test('a route with rates is refused without an epoch, by the call and not the constructor', () => {
    const timeless = transformer(NAD83);
    expectRefusal(() => timeless.transformPoint(WDC5), 'missing_epoch', /about 2 cm a year[^]*--epoch/);
    expectRefusal(() => timeless.transformArray(WDC5), 'missing_epoch', /needs the epoch/);
    expectRefusal(
      () => transformer({ from: 'WGS84', to: 'G2296' }).transformPoint(WDC5),
      'missing_epoch',
      /realizations/,
    );
  });

  test.each([
    ['xyz', [38.9, -77.1, 50], /look like degrees/],
    ['xyz', WDC5.map((metres) => metres / 1000), /look like kilometres/],
    ['xyz', WDC5.map((metres) => metres * 1000), /beyond the Moon/],
    ['xyz', [Infinity, 0, 0], /beyond the Moon/],
    ['geodetic', [38.9, -97.1, 50], /past 90°.*swapped/],
    ['geodetic', [400, 10, 50], /past 360°/],
    ['utm:18N', [9e6, 4e6, 0], /from the middle of the UTM zone/],
  ])('in %s, %j is refused with its index, wherever it stands', (coords, point, message) => {
    const good = { xyz: WDC5, geodetic: [-77, 39, 0], 'utm:18N': [3e5, 4e6, 0] }[coords];
    const nad83 = transformer({ ...NAD83, epoch: 2025, coords });
    for (const index of [0, 1, 6, 700, 1999]) {
      const points = Float64Array.from(Array(2000).fill(good).with(index, point).flat());
      const before = points.slice();
      const refusal = new RegExp(`^Point ${index}: .*${message.source}`);
      expectRefusal(() => nad83.transformArray(points, { out: points }), 'bad_coordinate', refusal);
      expect(points.findLastIndex((value, at) => value !== before[at])).toBe(3 * index - 1);
    }
  });

  test.each([NaN, 60492, 24.5])('the epoch %f in a batch is refused', (bad) => {
    const points = Array(9).fill(WDC5).flat();
    expectRefusal(
      () => transformer(NAD83).transformArray(points, { epochs: Array(9).fill(2020).with(5, bad) }),
      'bad_epoch',
      /^Point 5/,
    );
  });

  test('a missing point stays missing, and spoils no neighbour', () => {
    for (const [coords, good] of [
      ['xyz', WDC5],
      ['geodetic', [-77, 39, 0]],
    ]) {
      const nad83 = transformer({ ...NAD83, epoch: 2025, coords });
      const out = nad83.transformArray([good, [NaN, good[1], good[2]], good, good, good].flat());
      expect([...out.subarray(3, 9)]).toEqual([NaN, NaN, NaN, ...nad83.transformPoint(good)]);
    }
  });

  test('arrays of the wrong kind or length are refused', () => {
    const nad83 = transformer({ ...NAD83, epoch: 2025 });
    expectRefusal(() => nad83.transformArray(Float32Array.from(WDC5)), 'bad_option', /Float32Array/);
    expectRefusal(() => nad83.transformArray([...WDC5, 1]), 'bad_option', /three a point/);
    expectRefusal(() => nad83.transformArray(WDC5, { epochs: [2020, 2021] }), 'bad_option', /epochs has 2 numbers/);
    expectRefusal(() => nad83.transformPoint(['1', '2', '3']), 'bad_option', /three numbers/);
  });

  test('each warning comes once, with its count', () => {
    const heard = [];
    const nad83 = transformer({ ...NAD83, onWarning: (message) => heard.push(message) });
    nad83.transformArray([WDC5, BRUSSELS, BRUSSELS].flat(), { epochs: [2025, 2010, 2010] });
    expect(heard).toEqual([
      expect.stringMatching(/Outside the area of NAD83\(2011\).*: 2 points/),
      expect.stringMatching(/published at epoch 2010\.0.*: 1 point\./),
    ]);
  });

  test('a longitude counted to 360° stays so', () => {
    expect(transformer({ ...NAD83, epoch: 2025, coords: 'geodetic' }).transformPoint([283, 39, 0])[0]).toBeCloseTo(
      283,
      4,
    );
  });

  test('UTM gives the meridian arc on the central meridian, and comes back', () => {
    const toGrid = transformer({ from: 'G2296', to: 'G2296', inputCoords: 'geodetic', outputCoords: 'utm:33N' });
    // The meridian arc of WGS 84 from the equator to 45° is 4,984,944.378 m.
    expect(gapMm(toGrid.transformPoint([15, 45, 7]), [500_000, 0.9996 * 4_984_944.378, 7])).toBeLessThan(0.5);
    fc.assert(
      fc.property(between(0, 30), between(-80, 84), (lon, lat) => {
        const back = toGrid.inverse().transformPoint(toGrid.transformPoint([lon, lat, 100]));
        expect(gapMm(geocentric(back), geocentric([lon, lat, 100]))).toBeLessThan(0.001);
      }),
    );
  });

  test('a PROJ string gives its projection, and never its datum shift', async () => {
    const grid = await loadProjection('+proj=utm +zone=31 +ellps=GRS80 +towgs84=100,200,300');
    const [own, theirs] = ['utm:31N', grid].map((outputCoords) =>
      transformer({ from: 'ITRF2020@2025', to: 'ETRF2000', outputCoords }).transformPoint(BRUSSELS),
    );
    expect(gapMm(own, theirs)).toBeLessThan(0.01);
  });
});

test('the two engines agree', () => {
  const kind = fc.constantFrom('xyz', 'geodetic');
  fc.assert(
    fc.property(frame, frame, anywhere, epoch, kind, kind, (from, to, place, epoch, inputCoords, outputCoords) => {
      const [wasm, ts] = ENGINES.map((engine) => {
        const options = { from: from.name, to: to.name, epoch, inputCoords, outputCoords, engine };
        const result = createTransformer(options).transformPoint(inputCoords === 'xyz' ? geocentric(place) : place);
        return outputCoords === 'xyz' ? result : geocentric(result);
      });
      expect(gapMm(wasm, ts)).toBeLessThan(1e-4);
    }),
    { numRuns: 500 },
  );
});

test('a buffer of points stays whole however many others are made', () => {
  const first = allocatePoints(2).fill(7);
  expect([1e6, 0, 3].map((count) => allocatePoints(count).length)).toEqual([3e6, 0, 9]);
  expect([...first]).toEqual([7, 7, 7, 7, 7, 7]);
  expectRefusal(() => allocatePoints(1.5), 'bad_option', /whole number/);
});
