// Whole processes, from a file to a file in the scratch folder, beside PROJ's cct. The output file is removed before
// each run, and nothing waits for the disk. It needs about 6 GB of scratch space.
import { appendFileSync, closeSync, openSync, readFileSync, rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { CLI, row, timeProcess } from '../measure.js';
import { makePoints, PIPELINE, ROUTE } from '../points.js';

const ROWS = 5_000_000;
const BLOCK_ROWS = 250_000;

/** One block of distinct rows, repeated. Neither program remembers a row. */
function writeRows(path, header, block, rows) {
  rmSync(path, { force: true });
  appendFileSync(path, header);
  for (let done = 0; done < rows; done += BLOCK_ROWS) appendFileSync(path, block);
  return statSync(path).size;
}

function blocks() {
  const { geodetic, epochs, as } = makePoints(BLOCK_ROWS);
  const xyz = as('xyz');
  const lines = (line) => Buffer.from(Array.from({ length: BLOCK_ROWS }, (_, at) => `${line(at, 3 * at)}\n`).join(''));
  const date = (epoch) => new Date((epoch - 1970) * 365.25 * 864e5).toISOString().slice(0, 10);
  return {
    plain: lines((at, i) => [xyz[i], xyz[i + 1], xyz[i + 2], epochs[at]].map((value) => value.toFixed(4)).join(' ')),
    csv: lines(
      (at, i) =>
        `Mark ${at},${geodetic[i + 1].toFixed(9)},${geodetic[i].toFixed(9)},${geodetic[i + 2].toFixed(3)},${date(epochs[at])}`,
    ),
  };
}

function checkAgreement(...paths) {
  const [ours, theirs] = paths.map((path) =>
    readFileSync(path)
      .toString('latin1', 0, 2 ** 22)
      .trim()
      .split(/\s+/, 200_000),
  );
  // Both round to 0.1 mm, so the last digit may differ.
  if (!ours.every((text, at) => Math.abs(text - theirs[at]) < 1.01e-4)) throw new Error('trfkit and cct disagree.');
}

export function run({ scratch }) {
  const [input, output, peerOutput] = ['input', 'output', 'cct'].map((name) => join(scratch, name));
  const { plain, csv } = blocks();
  const transform = (flags = [], runs = 5) =>
    timeProcess(['node', CLI, 'transform', input, '--from', ROUTE.from, '--to', ROUTE.to, '-o', output, ...flags], {
      runs,
      before: () => rmSync(output, { force: true }),
    });
  const seconds = (result) => `${result.seconds.toFixed(2)} s`;

  const bytes = writeRows(input, '', plain, ROWS);
  const descriptor = openSync(peerOutput, 'w');
  const cct = timeProcess(['cct', '-d', '4', ...PIPELINE.split(' '), input], {
    runs: 1,
    stdio: ['ignore', descriptor, 'pipe'],
  });
  closeSync(descriptor);
  const [fallback, one, all, usual] = [
    transform(['--engine', 'ts'], 1),
    transform(['--threads', '1']),
    transform(['--threads', String(availableParallelism())]),
    transform(),
  ];
  checkAgreement(output, peerOutput);
  rmSync(peerOutput);
  const timesCct = (work, result, atLeast) =>
    row(work, cct.seconds / result.seconds, 'times `cct`', {
      atLeast,
      detail: `${seconds(result)}, ${result.peakMb.toFixed(0)} MB`,
    });

  const csvBytes = writeRows(input, 'name,latitude,longitude,height,date\n', csv, ROWS);
  const realistic = transform();
  writeRows(input, '', plain, 10 * ROWS);
  const tenfold = transform([], 2);

  const [distance, node] = [
    ['node', CLI, 'distance', '--from', 'G2139', '--to', 'G2296', '--epoch', '2024'],
    ['node', '-e', '0'],
  ].map((command) => timeProcess(command, { runs: 30 }));
  const ms = (result) => `${(result.seconds * 1000).toFixed(0)} ms`;
  return [
    { ...timesCct('five million rows of `x y z epoch`', usual, 30), detail: `${seconds(usual)}; cct ${seconds(cct)}` },
    timesCct('the same, one thread', one),
    timesCct('the same, all threads', all),
    timesCct('the same, fallback', fallback),
    row('memory at five million rows', usual.peakMb, 'MB', { atMost: 200 }),
    row('memory at fifty million rows', tenfold.peakMb, 'MB', { atMost: 200 }),
    row('fifty million rows', tenfold.seconds / usual.seconds, 'times the time of five million', {
      detail: seconds(tenfold),
    }),
    row(
      'a CSV of names, latitude, longitude, height and dates',
      csvBytes / realistic.seconds / (bytes / usual.seconds),
      'times the bytes a second',
      {
        atLeast: 0.5,
        detail: `${(csvBytes / 1e6 / realistic.seconds).toFixed(0)} MB/s against ${(bytes / 1e6 / usual.seconds).toFixed(0)} MB/s`,
      },
    ),
    row('start-up of `trfkit distance`', distance.seconds / node.seconds, 'times `node -e 0`', {
      atMost: 2,
      detail: `${ms(distance)}; Node ${ms(node)}`,
    }),
  ];
}
