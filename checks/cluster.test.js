// Jobs larger than one machine, on a real Slurm of two nodes and with GNU parallel. The answer is always the single run.
import { execFile, spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CLI, ROOT, scratch, trfkit } from '../packages/cli/test/run.js';
import { onPath, shared } from './needs.js';
import { startSlurm } from './slurm.js';

const ROUTE = ['--from', 'G2296', '--to', 'NAD83(2011)', '--epoch', '2025'];
const TABLE = `name,x,y,z\r\n${Array.from({ length: 30_000 }, (_, at) => `"P${at},\n""a""",${-687000 + at}.123,-4950000.567,3950700.901\r\n`).join('')}`;
const SERIES = join(ROOT, 'examples/network/series.csv');

/** Does not block, so that the tests' waits in the queue overlap. */
const run = (args, options) =>
  new Promise((resolve) =>
    execFile(process.execPath, [CLI, ...args], { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

/**
 * Node loads this first. In the second of three shards, the first time, it writes half of the first piece of output
 * and hangs, so that a test can kill a task at a known moment.
 */
const HANG_ONCE = `const fs = require('node:fs');
if (process.argv.includes('2/3') && !fs.existsSync('hung')) {
  const { writeSync } = fs;
  fs.writeSync = (descriptor, bytes) => {
    writeSync(descriptor, bytes, 0, bytes.length >> 1);
    fs.writeSync = writeSync;
    fs.writeFileSync('pid', String(process.pid));
    fs.renameSync('pid', 'hung');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);
    process.exit(9);
  };
  require('node:module').syncBuiltinESMExports();
}`;
const HANGING = { NODE_OPTIONS: '--require ./hang.cjs' };

describe('Slurm', () => {
  let cluster;
  let home;
  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'trfkit-'));
    cluster = await startSlurm();
  });
  afterAll(async () => {
    await cluster?.stop();
    rmSync(home, { recursive: true, force: true });
  });

  function folderWith(name, files) {
    const cwd = join(home, name);
    mkdirSync(cwd);
    for (const [file, content] of Object.entries(files)) writeFileSync(join(cwd, file), content);
    return cwd;
  }
  const slurm = (cwd, flags, job, env) =>
    run(['slurm', '--json', ...flags, '--', ...job], { cwd, env: { ...cluster.env, ...env } });
  const textOf = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

  test.concurrent(
    'transform runs on both nodes; after a task is killed, only that one is redone',
    async ({ expect }) => {
      const [input, output] = ['it\'s "in" $(touch oops).csv', 'out 100%a `x`.csv'];
      const cwd = folderWith("a 'job' %j", { [input]: TABLE, [output]: 'old', 'hang.cjs': HANG_ONCE });
      const job = ['transform', input, ...ROUTE];
      const flags = ['--tasks', '3', '-o', output, '--time', '5', '-c2'];
      const first = JSON.parse((await slurm(cwd, flags, job, HANGING)).stdout);
      await cluster.until(() => existsSync(join(cwd, 'hung')));
      expect(await slurm(cwd, flags, job)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/still at work.*scancel/),
      });
      // The hung task fills its node, so the last must take the other.
      await cluster.until(() => existsSync(join(first.parts, '3.done')));
      cluster.call('scancel', '--signal=KILL', '--full', `${first.array_job}_2`);
      await cluster.until(() => !cluster.call('squeue', '--format=%F').split('\n').includes(String(first.join_job)));
      const tasks = cluster.call('scontrol', 'show', 'job', String(first.array_job));
      expect(new Set(tasks.match(/BatchHost=\w+/g)).size).toBe(2);
      expect(tasks).toContain('TimeLimit=00:05:00');
      expect(textOf(first.parts, 'join.log')).toMatch(/CANCELLED[^]*1 of 3 tasks did not finish \(2\)/);
      expect(textOf(cwd, output)).toBe('old');

      const second = await slurm(cwd, [...flags, '--wait'], job);
      expect([second.status, JSON.parse(second.stdout).tasks]).toEqual([0, [2]]);
      expect(textOf(cwd, output) === (await run(job, { cwd })).stdout).toBe(true);
      expect(readdirSync(first.parts).filter((name) => !/\.(log|json)$/.test(name))).toEqual([]);
      expect(readdirSync(cwd).sort()).toEqual([input, output, `${output}.parts`, 'hang.cjs', 'hung'].sort());
    },
  );

  test.concurrent('trajectory joins its stations, in a folder with a backslash in its name', async ({ expect }) => {
    const cwd = folderWith('back\\slash %j', {});
    const job = ['trajectory', SERIES, '--noise', 'white', '--no-detect'];
    const { status, stdout } = await slurm(
      cwd,
      ['--tasks', '3', '--max-running', '2', '-o', 'out.jsonl', '--wait'],
      job,
    );
    expect(status).toBe(0);
    expect(existsSync(join(JSON.parse(stdout).parts, 'slurm.log'))).toBe(true);
    expect(textOf(cwd, 'out.jsonl')).toBe((await run(job)).stdout);
  });

  test.concurrent('ppp joins real days, and reports the one that failed', async ({ expect }) => {
    const cwd = folderWith('ppp', { 'bad.rnx': 'Not RINEX.' });
    const [real, demo] = [shared('data/ppp/tlse_2008_148'), join(ROOT, 'examples/ppp')];
    const day = join(real, 'tlse1480.08o.gz');
    const job = [
      'ppp',
      'bad.rnx',
      day,
      join(demo, 'demo0010.24d.gz'),
      '--products',
      real,
      '--antex',
      join(real, 'igs05_cut.atx.gz'),
    ];
    const { status, stderr } = await slurm(cwd, ['--tasks', '2', '-o', 'series.csv', '--wait'], job);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/bad\.rnx[^]*series\.csv is written, but 2 tasks/)]);
    expect(textOf(cwd, 'series.csv')).toMatch(/^station,.*\nTLSE,2008-05-27,.*\n$/);
    expect(textOf(cwd, 'series.csv')).toBe((await run(job, { cwd })).stdout);
  });

  test.concurrent("sbatch's own refusal is passed on", async ({ expect }) => {
    const cwd = folderWith('refused', { 'in.csv': TABLE });
    const { status, stderr } = await slurm(
      cwd,
      ['--tasks', '5000', '-o', 'out.csv'],
      ['transform', 'in.csv', ...ROUTE],
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/sbatch failed[^]*MaxArraySize/)]);
  });
});

describe('GNU parallel', () => {
  function withCommand(files) {
    const cwd = scratch({ ...files, trfkit: `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` });
    chmodSync(join(cwd, 'trfkit'), 0o755);
    onPath('parallel');
    return { cwd, encoding: 'utf8', env: { ...process.env, PATH: `${cwd}:${process.env.PATH}`, PARALLEL_HOME: cwd } };
  }

  test('--keep-order gives the single run', () => {
    const job = ['trajectory', SERIES, '--method', 'midas'];
    const { stdout } = spawnSync(
      'parallel',
      ['-k', '-q', 'trfkit', ...job, '--threads', '1', '--shard', '{}/2', ':::', '1', '2'],
      withCommand({}),
    );
    expect(stdout).toContain('velocity_mm_yr');
    expect(stdout).toBe(trfkit(job).stdout);
  });

  test('--resume-failed redoes a killed shard alone', async () => {
    const options = withCommand({ 'in.csv': TABLE, 'hang.cjs': HANG_ONCE });
    const { cwd } = options;
    const job = ['transform', 'in.csv', ...ROUTE];
    const args = [
      '--joblog',
      'log',
      '--resume-failed',
      '-q',
      'trfkit',
      ...job,
      '--shard',
      '{}/3',
      '-o',
      'part{}',
      ':::',
      '1',
      '2',
      '3',
    ];
    const first = new Promise((resolve) =>
      execFile('parallel', args, { cwd, env: { ...options.env, ...HANGING } }, resolve),
    );
    await expect.poll(() => existsSync(join(cwd, 'hung')), { timeout: 60_000 }).toBe(true);
    process.kill(Number(readFileSync(join(cwd, 'hung'), 'utf8')), 'SIGKILL');
    await first;
    expect(readdirSync(cwd).filter((name) => name.startsWith('part'))).toEqual(['part1', 'part3']);

    expect(spawnSync('parallel', args, options).status).toBe(0);
    expect(readFileSync(join(cwd, 'log'), 'utf8').match(/\d\/3/g).sort()).toEqual(['1/3', '2/3', '2/3', '3/3']);
    const joined = [1, 2, 3].map((index) => readFileSync(join(cwd, `part${index}`), 'utf8')).join('');
    expect(joined === trfkit(job, { cwd }).stdout).toBe(true);
  });
});
