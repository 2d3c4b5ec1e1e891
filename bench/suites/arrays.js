// Arrays of a million points beside pyproj's fastest call: in place, on separate x, y, z and t arrays, in radians
// where that spares it a step. Both sides use one core, and every result is compared with PROJ's.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import proj4 from 'proj4';
import { allocatePoints, createTransformer, explain } from '../../dist/index.js';
import { bestSeconds, pythonPeer, row } from '../measure.js';
import { HELMERT_STEP, makePoints, PIPELINE, ROUTE } from '../points.js';

const COUNT = 1_000_000;
const EPOCH = 2025.5;
const RUNS = 40;

const PYPROJ = `
import json, sys, time
import numpy as np, pyproj
job = json.load(sys.stdin)
given = np.fromfile(job['points']).reshape(-1, 3).T.copy()
times = np.fromfile(job['epochs'])
if job['isAngular']: given[:2] = np.radians(given[:2])
transform, best = pyproj.Transformer.from_pipeline(job['pipeline']).transform, 1e9
for run in range(7):
    xyz, t = given.copy(), times.copy()
    start = time.perf_counter()
    transform(*xyz, t, radians=True, inplace=True)
    best = min(best, time.perf_counter() - start)
if job['isAngular']: xyz[:2] = np.degrees(xyz[:2])
xyz.T.tofile(job['points'])
print(best)`;

const throughGeocentric = (before = '', after = '') =>
  `+proj=pipeline +ellps=GRS80 ${before} +step +proj=cart ${HELMERT_STEP} +step +inv +proj=cart ${after}`;
const ns = (seconds, count = COUNT) => `${Number(((seconds * 1e9) / count).toPrecision(3))} ns`;

function peer(scratch, { pipeline, points, epochs, coords }) {
  const paths = { points: join(scratch, 'points'), epochs: join(scratch, 'epochs') };
  writeFileSync(paths.points, points);
  writeFileSync(paths.epochs, epochs ?? new Float64Array(COUNT).fill(EPOCH));
  const seconds = pythonPeer(PYPROJ, { ...paths, pipeline, isAngular: coords === 'geodetic' });
  return { seconds, expected: new Float64Array(new Uint8Array(readFileSync(paths.points)).buffer) };
}

function checkAgreement(out, expected, coords) {
  const unitM = (at) => (coords === 'geodetic' && at % 3 < 2 ? 111_000 : 1);
  if (!out.every((value, at) => Math.abs(value - expected[at]) * unitM(at) < 1e-5))
    throw new Error(`trfkit and PROJ disagree in ${coords}.`);
}

/** Both engines on one job. */
function measure(scratch, work, atLeast, job) {
  const { points, epochs, coords = 'xyz' } = job;
  const { seconds, expected } = peer(scratch, job);
  const out = new Float64Array(points.length);
  const [auto, ts] = ['auto', 'ts'].map((engine) => {
    const transformer = createTransformer({ ...ROUTE, epoch: EPOCH, coords, engine });
    const best = bestSeconds(
      () => transformer.transformArray(points, { epochs, out }),
      engine === 'ts' && coords !== 'xyz' ? 3 : RUNS,
    );
    checkAgreement(out, expected, coords);
    return best;
  });
  const detail = `${ns(auto)} a point; PROJ ${ns(seconds)}; fallback ${ns(ts)}, ${(seconds / ts).toPrecision(2)} times`;
  return { seconds, expected, auto, line: row(work, seconds / auto, 'times PROJ', { atLeast, detail }) };
}

function inOwnBuffer(points, { seconds, expected }) {
  const transformer = createTransformer({ ...ROUTE, epoch: EPOCH });
  const [buffer, copy] = [allocatePoints(COUNT), new Float64Array(points.length)];
  let [best, memcpy] = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    memcpy = Math.min(
      memcpy,
      bestSeconds(() => copy.set(points), 1),
    );
    buffer.set(points);
    best = Math.min(
      best,
      bestSeconds(() => transformer.transformArray(buffer, { out: buffer }), 1),
    );
  }
  checkAgreement(buffer, expected, 'xyz');
  return [
    row('geocentric, in an `allocatePoints` buffer', seconds / best, 'times PROJ', {
      atLeast: 20,
      detail: `${ns(best)} a point`,
    }),
    row('the same', best / memcpy, 'times the time of a `memcpy`', { atMost: 1.3, detail: `memcpy ${ns(memcpy)}` }),
  ];
}

function epochsInOwnBuffer(points, epochs, { seconds, expected }) {
  const transformer = createTransformer(ROUTE);
  const buffer = allocatePoints(COUNT);
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    buffer.set(points);
    best = Math.min(
      best,
      bestSeconds(() => transformer.transformArray(buffer, { epochs, out: buffer }), 1),
    );
  }
  checkAgreement(buffer, expected, 'xyz');
  return row('the same, in an `allocatePoints` buffer', seconds / best, 'times PROJ', {
    detail: `${ns(best)} a point`,
  });
}

function onePointACall(geodetic) {
  const count = 200_000;
  const list = Array.from({ length: count }, (_, at) => [...geodetic.subarray(3 * at, 3 * at + 3)]);
  const { tx_mm, ty_mm, tz_mm, rx_mas, ry_mas, rz_mas, s_ppb } = explain({ ...ROUTE, epoch: EPOCH }).parameters;
  const seven = [tx_mm, ty_mm, tz_mm, rx_mas, ry_mas, rz_mas, s_ppb].map((value) => value / 1000);
  const { forward } = proj4(`+proj=longlat +ellps=GRS80 +towgs84=${seven}`, '+proj=longlat +datum=WGS84');
  const { transformPoint } = createTransformer({ ...ROUTE, epoch: EPOCH, coords: 'geodetic' });
  // proj4js ends on the ellipsoid of WGS 84, which is 0.1 mm from GRS 80.
  if (Math.abs(forward(list[0])[1] - transformPoint(list[0])[1]) > 2e-9)
    throw new Error('trfkit and proj4js disagree.');
  const [theirs, ours] = [forward, transformPoint].map((call) =>
    bestSeconds(() => list.forEach((point) => call(point))),
  );
  return row('one geodetic point a call', theirs / ours, 'times proj4js', {
    atLeast: 1,
    detail: `${ns(ours, count)}; proj4js ${ns(theirs, count)}`,
  });
}

function growth(seconds) {
  const many = makePoints(10 * COUNT).as('xyz');
  const out = new Float64Array(many.length);
  const transformer = createTransformer({ ...ROUTE, epoch: EPOCH });
  const tenfold = bestSeconds(() => transformer.transformArray(many, { out }));
  return row('ten million geocentric points', tenfold / seconds, 'times the time of one million', {
    detail: `${ns(tenfold, 10 * COUNT)} a point`,
  });
}

export function run({ scratch }) {
  const { geodetic, epochs, as } = makePoints(COUNT);
  const points = as('xyz');
  const utm = makePoints(COUNT, { westDeg: -102, widthDeg: 6 }).as('utm:14N');
  const zone = '+proj=utm +zone=14';
  const plain = measure(scratch, 'geocentric array, with `out`', 12, { pipeline: PIPELINE, points });
  const dated = measure(scratch, 'geocentric, an epoch a point', 12, { pipeline: PIPELINE, points, epochs });
  return [
    plain.line,
    ...inOwnBuffer(points, plain),
    dated.line,
    epochsInOwnBuffer(points, epochs, dated),
    measure(scratch, 'geodetic array', 30, { pipeline: throughGeocentric(), points: geodetic, coords: 'geodetic' })
      .line,
    measure(scratch, 'UTM to UTM across frames', 8, {
      pipeline: throughGeocentric(`+step +inv ${zone}`, `+step ${zone}`),
      points: utm,
      coords: 'utm:14N',
    }).line,
    onePointACall(geodetic),
    growth(plain.auto),
  ];
}
