// The rates of one task on one core, from which the manual's page on clusters works out the cost of large jobs.
// Each is a difference of two whole processes, so that the start of Node is counted apart, once a task.
import { closeSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { CLI, row, timeProcess } from '../measure.js';

const ROWS = 4_000_000;
const BLOCK_ROWS = 100_000;
const SHARDS = 8;
const ROUTE = ['--from', 'ITRF2020', '--to', 'ITRF2014', '--epoch', '2025'];

function writePoints(path) {
  const line = (at) => `${(4027893.6751 + at).toFixed(4)},${(307045.9069 - at).toFixed(4)},4919475.1721\n`;
  const block = Array.from({ length: BLOCK_ROWS }, (_, at) => line(at / 7)).join('');
  const descriptor = openSync(path, 'w');
  writeSync(descriptor, 'x,y,z\n');
  for (let rows = 0; rows < ROWS; rows += BLOCK_ROWS) writeSync(descriptor, block);
  closeSync(descriptor);
  return statSync(path).size;
}

export function run({ scratch }) {
  const bytes = writePoints(join(scratch, 'in.csv'));
  const job = ['transform', 'in.csv', ...ROUTE];
  const task = (shard) =>
    timeProcess([process.execPath, CLI, ...job, '--threads', '1', '--shard', shard, '-o', 'part.csv'], {
      cwd: scratch,
    });
  const [empty, whole, first, last] = ['1/999999999', '1/1', `1/${SHARDS}`, `${SHARDS}/${SHARDS}`].map(task);

  const script = timeProcess(
    [process.execPath, CLI, 'slurm', '--tasks', String(SHARDS), '-o', 'out.csv', '--dry-run', '--', ...job],
    { cwd: scratch, runs: 1 },
  ).stdout;
  function computeParts() {
    for (let index = 1; index <= SHARDS; index++)
      spawnSync('sh', ['-c', script], { env: { ...process.env, SLURM_ARRAY_TASK_ID: String(index) } });
  }
  const joined = timeProcess(['sh', '-c', script], { before: computeParts, runs: 2 });

  const net = ({ seconds }) => seconds - empty.seconds;
  return [
    row('A task that has nothing to do', empty.seconds, 's'),
    row('transform, x,y,z text, one task', ROWS / 1e6 / net(whole), 'million rows a second', {
      detail: `${(bytes / ROWS).toFixed(0)} bytes a row, ${whole.peakMb.toFixed(0)} MB`,
    }),
    row(`The last of ${SHARDS} shards`, last.seconds / first.seconds, 'times the first', {
      atMost: 1.25,
      detail: `${last.seconds.toFixed(2)} s and ${first.seconds.toFixed(2)} s; the whole takes ${whole.seconds.toFixed(2)} s`,
    }),
    row('The join, in the page cache', bytes / 1e6 / net(joined), 'MB a second'),
  ];
}
