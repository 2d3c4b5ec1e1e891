// The batch script runs here under sh, and stand-ins record the calls to Slurm. checks/cluster.test.js uses the real one.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { ranges } from '../../src/slurm/script.ts';
import { scratch, trfkit } from '../run.js';

const ROUTE = ['--from', 'ITRF2020', '--to', 'ITRF93', '--epoch', '2024'];
const JOB = ['transform', 'in', ...ROUTE];
const TABLE = `x,y,z\n${[1, 2, 3, 4, 5, 6].map((at) => `402789${at}.6,307045.9,4919475.1\n`).join('')}`;
const STAND_INS = {
  sbatch: '#!/bin/sh\ncat >script\nprintf "%s\\n" "$*" >>calls\ngrep -c . calls\n',
  squeue: '#!/bin/sh\ncat queue\n',
  queue: '',
};

function site(files = { in: TABLE }) {
  const cwd = scratch({ ...STAND_INS, ...files });
  for (const name of ['sbatch', 'squeue']) chmodSync(join(cwd, name), 0o755);
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}` };
  const read = (name) => readFileSync(join(cwd, name));
  const slurm = (flags, job = JOB) =>
    trfkit(['slurm', ...(Array.isArray(flags) ? flags : flags.split(' ')), '--', ...job], { cwd, env });
  const submit = (flags, job) =>
    JSON.parse(slurm([...(Array.isArray(flags) ? flags : flags.split(' ')), '--json'], job).stdout);
  /** Runs tasks by their numbers, and the join for ''. Returns the exit codes. */
  const work = (...tasks) =>
    tasks.map((task) => spawnSync('sh', ['script'], { cwd, env: { ...env, SLURM_ARRAY_TASK_ID: task } }).status);
  const calls = () => String(read('calls')).trimEnd().split('\n');
  const single = (job = JOB) => trfkit(job, { cwd, encoding: 'buffer', input: Buffer.alloc(0) }).stdout;
  return { cwd, read, slurm, submit, work, calls, single };
}

const joinLog = ({ parts }) => readFileSync(join(parts, 'join.log'), 'utf8');

test('lists tasks as Slurm does', () => {
  expect([[4], [1, 2], [1, 2, 3, 7, 9, 10]].map(ranges)).toEqual(['4', '1-2', '1-3,7,9-10']);
});

test('--dry-run prints a script, writes nothing, and keeps any file name as text', () => {
  const [input, output] = ['-a \'b\' "c" $(touch oops)\n`d`.csv', 'x; y\n$HOME %a.csv'];
  const { cwd, read, slurm, work, single } = site({ [input]: TABLE });
  const job = ['transform', ...ROUTE, '--', input];
  const { status, stdout } = slurm(['--tasks', '2', '-o', output, '--dry-run', '--comment=a\ntouch oops'], job);
  expect([status, existsSync(join(cwd, `${output}.parts`)), existsSync(join(cwd, 'calls'))]).toEqual([0, false, false]);
  writeFileSync(join(cwd, 'script'), stdout);
  expect(work(1, 2, '')).toEqual([0, 0, 0]);
  expect(read(output)).toEqual(single(job));
  expect(existsSync(join(cwd, 'oops'))).toBe(false);
});

test('submits an array and a join, then only what is missing, then nothing', () => {
  const { cwd, read, slurm, submit, work, calls, single } = site();
  const first = submit('--tasks 3 --partition short -o out -c4 --max-running 2');
  expect(first).toMatchObject({ tasks: [1, 2, 3], array_job: 1, join_job: 2 });
  expect(calls()[0]).toMatch(/ --partition short -c4 --array=1-3%2$/);
  expect(calls()[1]).toMatch(/ --partition short -c4 --dependency=afterany:1$/);

  writeFileSync(join(cwd, 'queue'), '77\n2\n');
  expect(slurm('--tasks 3 -o out')).toMatchObject({ status: 1, stderr: expect.stringMatching(/scancel 2\n/) });
  writeFileSync(join(cwd, 'queue'), '77\n');
  expect(work(2, '')).toEqual([0, 1]);
  expect(joinLog(first)).toContain('2 of 3 tasks did not finish (1,3)');
  expect(existsSync(join(cwd, 'out'))).toBe(false);

  expect(submit('--tasks 3 -o out --time 60').tasks).toEqual([1, 3]);
  work(1, 3);
  expect(submit('--tasks 3 -o out')).toMatchObject({ tasks: [], array_job: null, join_job: 5 });
  expect(work('')).toEqual([0]);
  expect(read('out')).toEqual(single());
  expect(slurm('--tasks 3 -o out')).toMatchObject({ status: 0, stderr: expect.stringContaining('up to date') });
  writeFileSync(join(cwd, 'out'), 'edited');
  expect(submit('--tasks 3 -o out').tasks).toEqual([1, 2, 3]);
});

test('never reuses or joins parts of other options or input, even of the same size and time', () => {
  const { cwd, submit, work } = site();
  const first = submit('--tasks 1 -o out');
  work(1);
  const todo = (tasks, job) => submit(`--tasks ${tasks} -o out --dry-run`, job).tasks;
  expect([todo(1), todo(2), todo(1, [...JOB, '--decimals', '3'])]).toEqual([[], [1, 2], [1]]);
  const { atime, mtime } = statSync(join(cwd, 'in'));
  writeFileSync(join(cwd, 'in'), TABLE.replace('.6', '.7'));
  utimesSync(join(cwd, 'in'), atime, mtime);
  expect(todo(1)).toEqual([1]);
  expect(work('')).toEqual([1]);
  expect(joinLog(first)).toContain('has changed since the job was submitted');
});

test('counts the files in folders and in options as input, and keeps the result when every station fails', () => {
  const { cwd, read, slurm, submit, work } = site({
    events: 'station,date,kind\nAAAA,2020-01-01,equipment\n',
    out: 'old',
  });
  mkdirSync(join(cwd, 'series'));
  writeFileSync(join(cwd, 'series/a.csv'), 'station,date,x,y,z\nAAAA,2020-01-01,4027893.6,307045.9,4919475.1\n');
  const job = ['trajectory', 'series', '--events', 'events'];
  const first = submit('--tasks 1 -o out', job);
  expect(work(1, '')).toEqual([1, 1]);
  expect([joinLog(first), String(read('out'))]).toEqual([expect.stringContaining('Every station failed'), 'old']);
  const folders = ['events', 'series/a.csv'].map((name) => {
    writeFileSync(join(cwd, name), `${read(name)}\n`);
    return submit('--tasks 1 -o out --dry-run', job).parts;
  });
  expect(new Set([first.parts, ...folders]).size).toBe(3);
  expect(slurm('--tasks 1 -o series/out', job)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('lie in this input'),
  });
});

test('joins packed parts with bad rows, and then ends with exit 1', () => {
  const { read, submit, work, single } = site({ in: `${TABLE}4027893.6,oops,4919475.1\n` });
  const job = submit('--tasks 2 -o out.csv.gz');
  expect(work(1, 2, '')).toEqual([0, 1, 1]);
  expect(gunzipSync(read('out.csv.gz'))).toEqual(single());
  expect(joinLog(job)).toMatch(/shard 2\/2, line \d+: .*oops[^]*is written, but 1 task \(2\)/);
});

test('joins Parquet parts into one file', () => {
  const columnData = Object.entries({ x: 4027893.6, y: 307045.9, z: 4919475.1 }).map(([name, metres]) => ({
    name,
    data: [0, 1, 2, 3, 4].map((row) => metres + row),
  }));
  const { read, submit, work, single } = site({
    in: new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 2 })),
  });
  submit('--tasks 2 -o out.parquet');
  expect(work(1, 2, '')).toEqual([0, 0, 0]);
  expect(read('out.parquet')).toEqual(single());
});

test('--wait tells of a join that never ran', () => {
  expect(site().slurm('--tasks 2 -o out --wait')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The join did not finish'),
  });
});

test.each([
  ['--tasks 2', JOB, /Name the joined result/],
  ['--tasks 2 -o -', JOB, /name of a file/],
  ['--tasks 2 -o in', JOB, /replace this input/],
  ['--tasks 2 -o out --array=1-9', JOB, /Use --tasks/],
  ['--tasks 2 -o out -q high', JOB, /--qos/],
  ['--tasks 2 -o out.parquet', JOB, /cannot be saved as \.parquet/],
  ['--tasks 2 -o out', ['fit', 'in', 'in'], /transform, trajectory or ppp/],
  ['--tasks 2 -o out', [...JOB, '-o', 'other'], /Put -o before --/],
  ['--tasks 2 -o out', ['trajectory', 'in', '--report', 'a.html'], /Leave out --report/],
  ['--tasks 2 -o out', ['transform', ...ROUTE], /cannot share standard input/],
  ['--tasks 2 -o out', ['transform', 'packed', ...ROUTE], /cannot split a gzipped file/],
  ['--tasks 2 -o out', JOB.slice(0, -2), /needs the epoch/],
])('refuses %s -- %s before it submits', (flags, job, message) => {
  const { cwd, slurm } = site({ in: TABLE, packed: gzipSync(TABLE) });
  expect(slurm(flags, job)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, 'calls'))).toBe(false);
});

test('says so where there is no Slurm', () => {
  const cwd = scratch({ in: TABLE });
  const { status, stderr } = trfkit(['slurm', '--tasks', '2', '-o', 'out', '--', ...JOB], { cwd, env: { PATH: cwd } });
  expect([status, stderr]).toEqual([1, expect.stringContaining('sbatch is not on PATH')]);
});
