// Clock and orbit comparison, as whole processes on generated files.
// Clocks: two RINEX 3.04 files of one day, each with 120 satellites every 30 s and 150 stations every 5 min.
// Orbits: two SP3-d files of one day, with the same satellites every 5 min.
// The peer is the script that an analyst would write: Python slices the lines, and NumPy parses the fields and does
// the statistics. It computes less than trfkit does (no orbit components, no validation), and the answers must agree.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as made from '../../packages/core-ts/test/satellites/synthetic.js';
import { CLI, row, timeProcess } from '../measure.js';

const PRNS = [...'GREC'].flatMap((system) => made.prnRange(system, 30));
const STATIONS = Array.from({ length: 150 }, (_, at) => `S${String(at).padStart(3, '0')}00XXX`);

const PEER = `
import json, sys
import numpy as np
def clocks(path):
    rows = [line for line in open(path, 'rb') if line[:2] == b'AS']
    return [line[3:39] for line in rows], np.array([line[45:64] for line in rows]).astype(float)
def orbits(path):
    keys, fields = [], []
    for line in open(path, 'rb'):
        if line[:1] == b'*': epoch = line
        elif line[:1] == b'P':
            keys.append(line[1:4] + epoch)
            fields += line[4:18], line[18:32], line[32:46]
    return keys, np.array(fields).astype(float).reshape(-1, 3)
(keys_a, a), (keys_b, b) = map(globals()[sys.argv[1]], sys.argv[2:])
place = {key: at for at, key in enumerate(keys_b)}
match = np.array([place.get(key, -1) for key in keys_a])
a, b = a[match >= 0], b[match[match >= 0]]
prns = np.array(keys_a, dtype='S3')[match >= 0]
d = (a - b) * 1e9 if a.ndim == 1 else np.linalg.norm(a - b, axis=1) * 1e6
rows = [np.percentile(d[prns == prn], [5, 25, 50, 75, 95]) for prn in np.unique(prns)]
print(json.dumps({'median_ns': np.median(d), 'rms_3d_mm': np.sqrt(np.mean(d * d))}))
`;

export function run({ scratch }) {
  const save = (name, { text }) => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };
  const trfkit = (...args) => timeProcess([process.execPath, CLI, ...args, '--quiet']);
  const clockPair = (epochs) =>
    [made.trueClock, (prn, seconds) => made.trueClock(prn, seconds) + 1e-10 * (2 + Math.sin(seconds))].map(
      (clock, at) =>
        save(
          `${epochs}-${at}.clk`,
          made.clockFile({ version: 3.04, prns: PRNS, stations: STATIONS, step: 30, epochs, clock }),
        ),
    );
  const orbitPair = [
    made.truePosition,
    (prn, seconds) => made.displaced(prn, seconds, [0.01, 0.02 * Math.sin(seconds), 0]),
  ].map((position, at) =>
    save(`${at}.sp3`, made.sp3File({ version: 'd', prns: PRNS, step: 300, epochs: 288, position })),
  );

  function besidePeer(command, files, key) {
    const ours = trfkit(command, ...files, '--json');
    const peer = timeProcess([process.env.TRFKIT_PYTHON ?? '/usr/bin/python3', '-c', PEER, command, ...files]);
    const [got, expected] = [ours, peer].map(({ stdout }) => JSON.parse(stdout)[key]);
    if (!(Math.abs(got - expected) < 1e-3)) throw new Error(`${command}: ${key} is ${got}, and ${expected} by NumPy.`);
    const detail = `${ours.seconds.toFixed(2)} s against ${peer.seconds.toFixed(2)} s`;
    return { ours, peer, ratio: peer.seconds / ours.seconds, detail };
  }

  const day = clockPair(2880);
  const clocks = besidePeer('clocks', day, 'median_ns');
  const orbits = besidePeer('orbits', orbitPair, 'rms_3d_mm');
  const tenth = trfkit('clocks', ...clockPair(288), '--json');
  const antexWith = (zMm) =>
    save(
      `${zMm}.atx`,
      made.antexFile(
        PRNS.map((prn) => ({
          prn,
          svn: `${prn[0]}0${prn.slice(1)}`,
          block: 'MADE',
          offsets: Object.fromEntries(['01', '02', '05', '06'].map((band) => [prn[0] + band, [0, 0, zMm]])),
        })),
      ),
    );
  const sets = ['--from', antexWith(1000), '--to', antexWith(1100)];
  const full = trfkit('clocks', ...day, ...sets, '--remove-common', '--report', join(scratch, 'clocks.html'));
  const convert = trfkit('clocks', day[0], '--convert', ...sets, '-o', join(scratch, 'converted.clk'));
  const memory = (work, { peakMb, seconds }) =>
    row(work, peakMb, 'MB', { atMost: 300, detail: `${seconds.toFixed(2)} s` });
  return [
    row('Compare two days of 30 s clocks', clocks.ours.seconds, 's', {
      atMost: 5,
      detail: '345,600 satellite records each',
    }),
    row('The same, against Python and NumPy', clocks.ratio, '×', { detail: clocks.detail }),
    row('The same, peak memory', clocks.ours.peakMb, 'MB', {
      atMost: 300,
      detail: `the peer takes ${clocks.peer.peakMb.toFixed(0)} MB`,
    }),
    memory('The same with predictions, --remove-common and a report, peak memory', full),
    memory('Convert a day of 30 s clocks, peak memory', convert),
    row('Time for ten times the clock records', clocks.ours.seconds / tenth.seconds, '×', {
      atMost: 12,
      detail: `from ${tenth.seconds.toFixed(2)} s`,
    }),
    row('Compare two days of 5 min orbits, against Python and NumPy', orbits.ratio, '×', { detail: orbits.detail }),
  ];
}
