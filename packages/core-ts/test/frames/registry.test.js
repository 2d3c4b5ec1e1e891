import { expect, test } from 'vitest';
import { createTransformer, distance, explain, frames } from '../../src/index.ts';
import { expectRefusal } from '../transform/reference.js';

test.each(['G2296', 'WGS 84 (G2296)', 'wgs84-g2296', 'EPSG:10604', 'epsg:10605', 'EPSG:10606'])(
  '%s names the notice’s frame',
  (name) => {
    expect(frames({ name }).frames).toMatchObject([{ name: 'WGS 84 (G2296)', wgs84: { precise: '2024-01-07' } }]);
  },
);

test('every one of the 68 frames is reached from every other', () => {
  const names = frames().frames.map(({ name }) => name);
  expect(names).toHaveLength(68);
  for (const from of names) {
    for (const to of names) {
      const { route } = distance({ from, to, epoch: 2020 });
      expect([route[0], route.at(-1), new Set(route).size]).toEqual([from, to, route.length]);
    }
  }
});

test('an unknown name gets the nearest ones, and a family its realizations', () => {
  expectRefusal(() => frames({ name: 'ITRF2021' }), 'unknown_frame', /Did you mean ITRF2020/);
  expectRefusal(() => distance({ from: 'ITRF2020', to: 'ETRS89' }), 'ambiguous_frame', /ETRF2000.*ETRF2020/);
  expectRefusal(() => distance({ from: 'NAD83', to: 'ITRF2020' }), 'ambiguous_frame', /NAD83\(2011\)/);
});

test('the code of a projected system is told apart from a misspelt frame', () => {
  expectRefusal(() => distance({ from: 'G2296', to: 'EPSG:32705' }), 'unknown_frame', /--output-coords utm:5S/);
  expectRefusal(() => distance({ from: 'G2296', to: 'EPSG:25832' }), 'unknown_frame', /projected system/);
});

// Table 1 of the notice.
test.each([
  ['2024-01-06', 'precise', 'G2139'],
  ['2024-01-07', 'precise', 'G2296'],
  ['2021-02-01', 'precise', 'G2139'],
  ['2021-02-01', 'broadcast', 'G1762'],
  ['2012-03-01', 'precise', 'G1150'],
  ['2012-03-01', 'broadcast', 'G1674'],
  ['1990-01-01', 'precise', 'Transit'],
])('on %s, by the %s dates, WGS 84 was %s', (on, wgs84, name) => {
  expect(frames({ on, wgs84 }).in_force).toBe(`WGS 84 (${name})`);
  expect(createTransformer({ from: 'EPSG:4326', to: 'ITRF2020', wgs84 }).route(on)[0]).toBe(`WGS 84 (${name})`);
});

test('the broadcast date that the notice lacks is owned up to', () => {
  expect(frames({ on: '2024-06-01', wgs84: 'broadcast' }).warnings[0]).toMatch(
    /no broadcast date for WGS 84 \(G2296\)/,
  );
});

test('the notice’s frame distances come back', () => {
  expect(distance({ from: 'G2139', to: 'G2296', epoch: 2024 }).distance_mm).toBeCloseTo(6.33, 2);
  expect(distance({ from: 'ITRF2014', to: 'ITRF2020', epoch: 2024 }).distance_mm).toBeCloseTo(4.75, 2);
});

test('a direct row wins, and explain says how far the other routes disagree', () => {
  const { steps, alternatives } = explain({ from: 'G2139', to: 'G2296', epoch: 2024 });
  expect(steps).toMatchObject([
    {
      epsg: 10607,
      convention: 'coordinate_frame',
      parameters: { tx_mm: 2.6, ty_mm: 5.4, tz_mm: -0.9, s_ppb: 0.06, rx_mas: -0.01, ry_mas: -0.07, rz_mas: 0 },
    },
  ]);
  expect(alternatives.find(({ route }) => route.includes('ITRF2014')).difference_mm).toBeCloseTo(5.3, 1);
});

test('rows that the routing rule bars are not taken', () => {
  const codes = (from, to) => explain({ from, to, epoch: 2010 }).steps.map(({ epsg }) => epsg);
  expect(codes('G1150', 'PZ-90.02')).not.toContain(7961);
  expect(codes('ITRF2014', 'ITRF96')).not.toContain(9083);
  expect(explain({ from: 'G2139', to: 'G2296', via: 'ITRF2014' }).route).toContain('ITRF2014');
});
