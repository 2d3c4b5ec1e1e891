// The time of a trajectory, against one dense Cholesky factorisation: the classical method needs hundreds of those.
//
// Ten synthetic ten-year stations (three components, gaps, outliers and unlisted steps) are fitted with the noise
// estimated and steps searched for. "Whole process" includes Node's start, reading the files and warming up the JIT.
// The peer is LAPACK's dpotrf, through SciPy on OpenBLAS with all cores, in place, on a 3653 × 3653 covariance.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitTrajectory } from '../../dist/index.js';
import {
  evaluationStation,
  score,
  tableText,
  tenv3Text,
} from '../../packages/core-ts/test/estimate/trajectory/synthetic.js';
import { bestSeconds, CLI, pythonPeer, row, timeProcess } from '../measure.js';

const CHOLESKY = `
import json, time, numpy as np
from scipy.linalg import lapack
days = np.arange(3653)
matrix = np.exp(-abs(days[:, None] - days) / 100) + np.eye(len(days))
best = 1e9
for run in range(7):
    copy = matrix.copy(order='F')
    start = time.perf_counter()
    factor, fault = lapack.dpotrf(copy, lower=1, clean=0, overwrite_a=1)
    best = min(best, time.perf_counter() - start)
    assert fault == 0
print(json.dumps(best))`;

const ms = (seconds) => `${(1000 * seconds).toFixed(1)} ms`;

function writeFolder(folder, stations, copies = 1) {
  mkdirSync(folder);
  for (let at = 0; at < copies * stations.length; at++) {
    const station = String(at).padStart(4, '0');
    writeFileSync(join(folder, `${station}.tenv3`), tenv3Text({ ...stations[at % stations.length].series, station }));
  }
  return folder;
}

export function run({ scratch }) {
  const stations = Array.from({ length: 10 }, (_, at) => evaluationStation(at + 1));
  const table = join(scratch, 'ten.csv');
  writeFileSync(table, tableText(stations.map(({ series }) => series)));
  const [ten, many] = [writeFolder(join(scratch, 'ten'), stations), writeFolder(join(scratch, 'many'), stations, 40)];
  const command = (args, runs) => timeProcess([process.execPath, CLI, 'trajectory', '-q', ...args], { runs });
  const peer = pythonPeer(CHOLESKY);
  const against = (work, seconds, atMost, more = '') =>
    row(work, seconds / peer, 'of a Cholesky', {
      atMost,
      detail: `${ms(seconds)} a station; SciPy ${ms(peer)}${more}`,
    });

  const whole = [
    ['tenv3 files', ten],
    ['one CSV', table],
  ].map(([input, path]) => {
    const { seconds, stdout } = command([path], 7);
    const { found, steps } = score(
      stations,
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    );
    if (found < steps - 1) throw new Error(`Only ${found} of ${steps} steps were found in ${input}.`);
    return against(`ten-year station in a batch of ten, whole process, ${input}`, seconds / 10, 0.25);
  });
  const fitAll = (list, engine) =>
    bestSeconds(() => list.forEach(({ series }) => fitTrajectory(series, { engine })), 5) / list.length;
  const [warm, fallback] = ['wasm', 'ts'].map((engine) => fitAll(stations, engine));
  // As many steps in ten times the span, so that only the length differs. It is moved back to end before 2100.
  const centuries = [1, 2, 3, 4].map((seed) => evaluationStation(seed, 36_530).series);
  const century = fitAll(
    centuries.map((series) => ({ series: { ...series, mjd: series.mjd.map((mjd) => mjd - 36_525) } })),
    'wasm',
  );
  const decade = fitAll(stations.slice(0, 4), 'wasm');
  const [one, all, shard] = [['--threads', '1'], [], ['--threads', '1', '--shard', '3/10']].map((flags) =>
    command([many, ...flags], 2),
  );
  return [
    ...whole,
    against('the same, library call', warm, 0.25),
    against('the same, TypeScript engine', fallback),
    row('ten times the length', century / decade, 'times the time', {
      atMost: 12,
      detail: `${ms(century)} for a hundred years`,
    }),
    row('400 stations, one thread', 400 / one.seconds, 'stations a second', { detail: `${one.peakMb.toFixed(0)} MB` }),
    row('400 stations, all threads', 400 / all.seconds, 'stations a second', { detail: `${all.peakMb.toFixed(0)} MB` }),
    row('a tenth of them as a shard', shard.seconds / one.seconds, 'of the time', {
      detail: `${ms(shard.seconds)}, with start-up`,
    }),
  ];
}
