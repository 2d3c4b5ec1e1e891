// fitHelmert beside NumPy's closed form (Umeyama's, by SVD) with its residual rms, on the same pairs: points over the
// whole globe, a planted transformation, and 3 mm of noise. Each side starts from arrays in memory, x y z x y z ….
// NumPy runs two ways: as the formulas are usually written, and at its fastest, with every sum left to BLAS on all
// cores and its work arrays allocated beforehand. fitHelmert runs on one core.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitHelmert } from '../../dist/index.js';
import { bestSeconds, pythonPeer, row } from '../measure.js';

const COUNT = 1_000_000;

const NUMPY = `
import json, sys, timeit
import numpy as np
source, target = (np.fromfile(path).reshape(-1, 3) for path in json.load(sys.stdin))
n = len(source)
def similarity(cross, spread):
    u, d, vt = np.linalg.svd(cross)
    sign = np.array([1, 1, np.sign(np.linalg.det(u @ vt))])
    return (d @ sign) / spread, (u * sign) @ vt
def usual():
    a, b = source - source.mean(0), target - target.mean(0)
    scale, rotation = similarity(b.T @ a, (a * a).sum())
    return scale, np.sqrt(((b - a @ (scale * rotation).T) ** 2).mean())
ones, a, b, moved = np.ones(n), np.empty_like(source), np.empty_like(source), np.empty_like(source)
def tuned():
    for points, centred in ((source, a), (target, b)):
        np.subtract(points.reshape(-1, 3000), np.tile(ones @ points / n, 1000), out=centred.reshape(-1, 3000))
    scale, rotation = similarity(b.T @ a, np.vdot(a, a))
    np.subtract(b, np.matmul(a, (scale * rotation).T, out=moved), out=moved)
    return scale, np.sqrt(np.vdot(moved, moved) / (3 * n))
scale, rms = tuned()
seconds = {way.__name__: min(timeit.repeat(way, number=1, repeat=9)) for way in (usual, tuned)}
print(json.dumps({**seconds, 's_ppb': (scale - 1) * 1e9, 'rms_mm': rms * 1e3}))
`;

function pairs(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  const [source, target] = [new Float64Array(3 * count), new Float64Array(3 * count)];
  for (let at = 0; at < source.length; at += 3) {
    const [z, lon] = [2 * 6.371e6 * random(), 2 * Math.PI * random()];
    const [x, y] = [Math.cos(lon), Math.sin(lon)].map((part) => part * Math.sqrt(6.371e6 ** 2 - z * z));
    source.set([x, y, z], at);
    target[at] = x + 0.05 + 2e-9 * x - 1e-8 * y + 0.0104 * random();
    target[at + 1] = y - 0.02 + 2e-9 * y + 1e-8 * x + 0.0104 * random();
    target[at + 2] = z + 0.08 + 2e-9 * z + 0.0104 * random();
  }
  return [source, target];
}

export function run({ scratch }) {
  const [manySource, manyTarget] = pairs(10 * COUNT);
  const [source, target] = [manySource, manyTarget].map((points) => points.slice(0, 3 * COUNT));
  const paths = ['source', 'target'].map((name) => join(scratch, name));
  [source, target].forEach((points, at) => writeFileSync(paths[at], points));
  const peer = pythonPeer(NUMPY, paths);
  const ms = (seconds) => `${(seconds * 1000).toFixed(1)} ms`;

  const [wasm, ts] = ['wasm', 'ts'].map((engine) => {
    const { parameters, rms_mm } = fitHelmert(source, target, { engine });
    if (!(Math.abs(parameters.s_ppb - peer.s_ppb) < 1e-3 && Math.abs(rms_mm - peer.rms_mm) < 1e-3)) {
      throw new Error(`The ${engine} engine and NumPy disagree.`);
    }
    return bestSeconds(() => fitHelmert(source, target, { engine }), 25);
  });
  const tenfold = bestSeconds(() => fitHelmert(manySource, manyTarget));
  const robust = bestSeconds(() => fitHelmert(source, target, { robust: true }), 1);
  return [
    row('Helmert fit of a million pairs', peer.usual / wasm, 'times NumPy as usually written', {
      atLeast: 5,
      detail: `${ms(wasm)}; NumPy ${ms(peer.usual)}`,
    }),
    row('the same', peer.tuned / wasm, 'times NumPy at its fastest', { atLeast: 5, detail: `NumPy ${ms(peer.tuned)}` }),
    row('the same, TypeScript engine', peer.usual / ts, 'times NumPy as usually written', { detail: ms(ts) }),
    row('ten million pairs', tenfold / wasm, 'times the time of one million', { detail: ms(tenfold) }),
    row('robust fit of a million pairs', robust, 's'),
  ];
}
