// Precise point positioning of one day at NIST, with 30 s observations and clocks, beside Debian's RTKLIB.
// Both get the same unpacked files, use GPS at every epoch, and are timed as whole processes, in turns. RTKLIB runs its
// forward filter alone, which is its fastest way to a static position. The batch repeats the day under other names, so
// its products are read once a thread, as a network's would be.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { onPath, shared } from '../../checks/needs.js';
import { expandCompactRinex } from '../../packages/core-ts/test/formats/rinex-observation/expand.js';
import { CLI, row, timeProcess } from '../measure.js';

const BATCH = 10;
const TURNS = 5;

function unpack(folder, scratch) {
  const pathOf = (pattern) =>
    join(
      folder,
      readdirSync(folder).find((name) => pattern.test(name)),
    );
  const textOf = (pattern) => gunzipSync(readFileSync(pathOf(pattern))).toString('latin1');
  const rinex = expandCompactRinex(textOf(/crx/));
  const files = { 'day.sp3': textOf(/SP3/), 'day.clk': textOf(/CLK/), 'set.atx': textOf(/atx/) };
  for (let k = 0; k < BATCH; k++) files[`${k}.rnx`] = rinex.replace(/^nist(?= +MARKER NAME)/m, `NIS${k}`);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(scratch, name), text, 'latin1');
  return [pathOf(/crx/), '--products', folder, '--antex', pathOf(/atx/)];
}

export function run({ scratch }) {
  const packedArguments = unpack(shared('data/ppp/nist_2023_001'), scratch);
  const time = (command, runs = 3) => timeProcess(command, { cwd: scratch, runs });
  const ppp = (...args) => [
    process.execPath,
    CLI,
    'ppp',
    ...args,
    '--products',
    'day.sp3',
    'day.clk',
    '--antex',
    'set.atx',
  ];
  const navigation = shared('data/orbits/BRDC00IGS_R_20230010000_01D_GN.rnx');
  // Its progress line for every epoch goes nowhere, which is cheaper than a pipe.
  const rtklib = [
    'sh',
    '-c',
    'exec "$0" "$@" 2>/dev/null',
    onPath('rnx2rtkp'),
    '-k',
    shared('data/ppp/rtklib.conf'),
    '-o',
    'out.pos',
    '0.rnx',
    navigation,
    'day.sp3',
    'day.clk',
  ];

  const turns = Array.from({ length: TURNS }, () => [time(ppp('0.rnx'), 1), time(rtklib, 1)]);
  const [ours, peer] = [0, 1].map((at) => turns.map((turn) => turn[at]).sort((a, b) => a.seconds - b.seconds)[0]);
  const oursM = ours.stdout.split('\n')[1].split(',').slice(2, 5);
  const peerM = readFileSync(join(scratch, 'out.pos'), 'utf8').trimEnd().split('\n').at(-1).split(/\s+/).slice(2, 5);
  const apartMm = 1000 * Math.hypot(...oursM.map((metres, k) => metres - peerM[k]));
  if (!(apartMm < 30)) throw new Error(`The positions are ${apartMm} mm apart.`);

  const fallback = time(ppp('0.rnx', '--engine', 'ts'));
  if (fallback.stdout !== ours.stdout) throw new Error('The engines disagree.');
  const packed = time([process.execPath, CLI, 'ppp', ...packedArguments]);
  const batch = Array.from({ length: BATCH }, (_, k) => `${k}.rnx`);
  const [one, all] = [1, availableParallelism()].map((threads) => time(ppp(...batch, '--threads', String(threads)), 2));

  const against = (work, { seconds, peakMb }, days, target) =>
    row(work, (days * peer.seconds) / seconds, 'times RTKLIB', {
      ...target,
      detail: `${seconds.toFixed(2)} s and ${peakMb.toFixed(0)} MB, against ${days > 1 ? `${days} × ` : ''}${peer.seconds.toFixed(2)} s`,
    });
  return [
    against('PPP, one station-day', ours, 1, { atLeast: 3 }),
    row('PPP, one station-day, memory', ours.peakMb, 'MB', {
      atMost: 400,
      detail: `${apartMm.toFixed(0)} mm from RTKLIB's position`,
    }),
    against('PPP, one station-day, TypeScript fallback', fallback, 1),
    against('PPP, one station-day, from the gzipped and Hatanaka files', packed, 1),
    against(`PPP, ${BATCH} station-days, one thread`, one, BATCH),
    against(`PPP, ${BATCH} station-days, all threads`, all, BATCH),
  ];
}
