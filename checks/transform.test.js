// The registry against the reference facts, and the results against PROJ and GeographicLib.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createTransformer, explain, frames } from '../dist/index.js';
import { trfkit } from '../packages/cli/test/run.js';
import { ENGINES, gapMm, geocentric } from '../packages/core-ts/test/transform/reference.js';
import { onPath, python, shared } from './needs.js';

const readCsv = (name) =>
  python(
    'import csv, json, sys; print(json.dumps(list(csv.DictReader(open(json.load(sys.stdin))))))',
    shared(`facts/${name}.csv`),
  );
const [ROWS, FRAMES] = ['helmert', 'frames'].map(readCsv);
const KEYS = ['tx_mm', 'ty_mm', 'tz_mm', 's_ppb', 'rx_mas', 'ry_mas', 'rz_mas'];
const ALL_KEYS = [...KEYS, ...KEYS.map((key) => `d${key}_yr`)];
const facts = readFileSync(shared('facts/README.md'), 'utf8');
const TREE = /```([^`]*)```/.exec(facts)[1].match(/\b\d{4,5}\b/g);
const BARRED = ['8887', '9079', '9080', '9081', '9082', '9083', '7961', '9026', '9027', '9382'];

/** The routing rule, written again from its description. */
function routeOf(from, to) {
  const leaving = (rows, frame) =>
    rows.flatMap((row) => {
      if (row.source_frame === frame) return [{ row, next: row.target_frame }];
      return row.target_frame === frame ? [{ row, next: row.source_frame, isInverse: true }] : [];
    });
  const usable = ROWS.filter((row) => !BARRED.includes(row.epsg_code));
  const direct = leaving(usable, from).find(({ next }) => next === to);
  const tree = ROWS.filter((row) => TREE.includes(row.epsg_code));
  const walk = (frame, previous) => {
    if (frame === to) return [];
    for (const step of leaving(tree, frame).filter(({ next }) => next !== previous)) {
      const rest = walk(step.next, frame);
      if (rest) return [step, ...rest];
    }
  };
  return direct ? [direct] : walk(from);
}

function helmertStep({ row, isInverse }) {
  const names = ['x', 'y', 'z', 's', 'rx', 'ry', 'rz'];
  const terms = ALL_KEYS.map((key, at) => `+${at < 7 ? '' : 'd'}${names[at % 7]}=${row[key] / 1000}`);
  const epoch = row.kind === 'time_dependent' ? `+t_epoch=${row.ref_epoch}` : '';
  return `+step ${isInverse ? '+inv' : ''} +proj=helmert ${terms.join(' ')} ${epoch} +convention=${row.convention}`;
}

const shapeOf = (frame) => [Number(frame.a_m), Number(frame.inv_f)];
const PLACES = [
  [-77.07, 38.92, 59],
  [133.9, -23.7, 603],
  [10, 90, 0],
  [-120, -90, 2800],
  [180, -16.8, 5],
  [-179.99999, 65, 0],
  [45, 89.4, 0],
  [-30, 55, 20_200_000],
];
const EPOCHS = [1994, 2003.3, 2010, 2024, 2026.9, 2035, 2017.5, 2024];

const PYPROJ = `
import json, sys, pyproj
pipelines, jobs = json.load(sys.stdin)
print(json.dumps([list(zip(*pyproj.Transformer.from_pipeline(pipeline).transform(*zip(*points))[:3]))
                  for pipeline, points in zip(pipelines, jobs)]))`;

function cct(pipeline, points) {
  const input = points.map((point) => `${point.join(' ')}\n`).join('');
  const text = execFileSync(onPath('cct'), ['-d', '7', ...pipeline.trim().split(/\s+/)], { input, encoding: 'utf8' });
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

test('the registry holds every frame and row of the reference facts', () => {
  const data = JSON.parse(
    readFileSync(new URL('../packages/core-ts/src/frames/data/transformations.json', import.meta.url)),
  );
  expect(
    data.map((row) => [row.epsg, row.from, row.to, row.convention, ALL_KEYS.map((key) => row.parameters[key] ?? 0)]),
  ).toEqual(
    ROWS.map((row) => [
      +row.epsg_code,
      row.source_frame,
      row.target_frame,
      row.convention,
      ALL_KEYS.map((key) => +row[key] + 0),
    ]),
  );
  for (const row of FRAMES) {
    for (const code of [row.epsg_geocentric, row.epsg_geog3d, row.epsg_geog2d].filter(Boolean)) {
      expect(frames({ name: `EPSG:${code}` }).frames).toMatchObject([
        { name: row.frame, ellipsoid: { a_m: +row.a_m, inv_f: +row.inv_f } },
      ]);
    }
  }
});

describe('every route', () => {
  const frozenEpochOf = Object.fromEntries(frames().frames.map(({ name, frozen_epoch }) => [name, frozen_epoch]));
  const routes = FRAMES.flatMap((from) =>
    FRAMES.filter((to) => to !== from).map((to) => {
      const frozen = frozenEpochOf[from.frame] ?? frozenEpochOf[to.frame];
      const epochs = EPOCHS.map((epoch) => frozenEpochOf[to.frame] ?? frozen ?? epoch);
      const points = PLACES.map((place, at) => [...geocentric(place, shapeOf(from)), epochs[at]]);
      return { from, to, epochs, points, steps: routeOf(from.frame, to.frame) };
    }),
  );
  // pyproj is the library under cct, without a process for each of the 4556 routes.
  const pipelines = routes.map(({ steps }) => `+proj=pipeline ${steps.map(helmertStep).join(' ')}`);
  const expected = python(PYPROJ, [pipelines, routes.map(({ points }) => points)]);

  test.each(ENGINES)('is within 0.01 mm of PROJ on the %s engine, in both kinds of coordinates', (engine) => {
    const worst = { mm: 0 };
    routes.forEach(({ from, to, epochs, points }, index) => {
      const options = { from: from.frame, to: to.frame, engine };
      const given = { epochs, velocities: Array(3 * PLACES.length).fill(0) };
      const xyz = createTransformer(options).transformArray(
        points.flatMap((point) => point.slice(0, 3)),
        given,
      );
      const geodetic = createTransformer({ ...options, coords: 'geodetic' }).transformArray(PLACES.flat(), given);
      expected[index].forEach((point, at) => {
        const mm = Math.max(
          gapMm(xyz.subarray(3 * at), point),
          gapMm(geocentric(geodetic.subarray(3 * at), shapeOf(to)), point),
        );
        if (Number.isNaN(mm) || mm > worst.mm)
          Object.assign(worst, { mm, where: `${from.frame} to ${to.frame} at ${PLACES[at]}` });
      });
    });
    expect(worst.mm, worst.where).toBeLessThan(0.01);
  });

  test('has a pipeline from explain that cct runs to the same result', () => {
    for (const [index, { from, to, points }] of routes.entries()) {
      if (index % 53 !== 0) continue;
      const results = cct(explain({ from: from.frame, to: to.frame }).proj, points);
      results.forEach((point, at) => expect(gapMm(point, expected[index][at])).toBeLessThan(0.001));
    }
  });
});

test('the command and cct agree on a text file', () => {
  const route = ['--from', 'ITRF2020', '--to', 'NAD83(2011)'];
  const points = PLACES.map((place, at) => [...geocentric(place).map((metres) => metres.toFixed(4)), EPOCHS[at]]);
  const ours = trfkit(['transform', ...route, '--decimals', '6'], {
    input: points.map((point) => point.join(' ')).join('\n'),
  });
  cct(trfkit(['explain', ...route, '--proj']).stdout, points).forEach((point, at) => {
    expect(gapMm(ours.stdout.split('\n')[at].split(' '), point)).toBeLessThan(0.01);
  });
});

test.each(ENGINES)('UTM on the %s engine is within 0.01 mm of GeographicLib', (engine) => {
  for (const [zone, meridianDeg, sign] of [
    ['33n', 15, 1],
    ['1s', -177, -1],
    ['60n', 177, 1],
  ]) {
    const places = [0.001, 7, 23.5, 45, 61, 79.9].flatMap((lat) =>
      [-3, -1.1, 0, 0.4, 3].map((off) => [meridianDeg + off, sign * lat, 0]),
    );
    const input = places.map(([lon, lat]) => `${lat} ${lon}\n`).join('');
    const lines = execFileSync(onPath('GeoConvert'), ['-u', '-z', zone, '-p', '8'], { input, encoding: 'utf8' }).split(
      '\n',
    );
    const toGrid = createTransformer({
      from: 'G2296',
      to: 'G2296',
      inputCoords: 'geodetic',
      outputCoords: `utm:${zone}`,
      engine,
    });
    places.forEach((place, at) => {
      const grid = [...lines[at].split(' ').slice(1).map(Number), 0];
      expect(gapMm(toGrid.transformPoint(place), grid)).toBeLessThan(0.001);
      expect(gapMm(geocentric(toGrid.inverse().transformPoint(grid)), geocentric(place))).toBeLessThan(0.001);
    });
  }
});
