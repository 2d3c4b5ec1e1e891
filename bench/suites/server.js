// The server on loopback, with its default settings and its log on. wrk makes the load, on the same cores.
//
// The peer for single points is a bare Express route that parses the same JSON and echoes it. The two take turns, and
// each keeps its best round. The peer for a table is the command on the same file; curl uploads it and saves the answer.
import { execFile } from 'node:child_process';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createTransformer } from '../../dist/index.js';
import { launch, manyStations, POINT, serve, table, TRANSFORM } from '../../packages/server/test/serve.js';
import { CLI, row, timeProcess } from '../measure.js';

const ROWS = 5_000_000;
const SOAK_S = 60;

const ECHO = `
const app = require('express')().post('/v1/transform', require('express').json(), (request, response) => response.json(request.body));
const server = app.listen(0, '127.0.0.1', () => console.log(':' + server.address().port));`;

const REPORT = `
function done(summary, latency)
  local errors, wrong = summary.errors, 0
  for _, thread in ipairs(threads or {}) do wrong = wrong + thread:get("wrong") end
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  io.write(string.format('\\n{"requests": %d, "seconds": %f, "p99Ms": %f, "wrong": %d}',
    summary.requests, summary.duration / 1e6, latency:percentile(99) / 1e3, wrong + failed))
end`;

const POSTING = 'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\n';
const bodyOf = (point) => JSON.stringify({ points: [point] });
const execute = promisify(execFile);

async function wrk(scratch, url, { connections, seconds, lua = '' }) {
  const script = join(scratch, 'load.lua');
  writeFileSync(script, lua + REPORT);
  const { stdout } = await execute('wrk', [
    '-t1',
    `-c${connections}`,
    `-d${seconds}s`,
    '--timeout',
    '20s',
    '-s',
    script,
    url,
  ]);
  return JSON.parse(stdout.split('\n').at(-1));
}

async function singlePoints(server, scratch) {
  const echo = await launch([process.execPath, '-e', ECHO]);
  const load = { connections: 32, seconds: 3, lua: `${POSTING}wrk.body = '${bodyOf(POINT)}'` };
  const best = [0, 0];
  try {
    for (let round = 0; round < 4; round++) {
      for (const [at, { url }] of [server, echo].entries()) {
        const { requests, seconds, wrong } = await wrk(scratch, url + TRANSFORM, load);
        if (wrong > 0) throw new Error(`${wrong} requests failed.`);
        best[at] = Math.max(best[at], requests / seconds);
      }
    }
  } finally {
    await echo.stop();
  }
  const detail = `${best[0].toFixed(0)} requests a second against ${best[1].toFixed(0)}`;
  return [row('One JSON point, against a bare Express echo', best[0] / best[1], '×', { atLeast: 0.7, detail })];
}

async function largeTable(server, scratch) {
  const [input, byCommand, byServer] = ['in', 'command', 'server'].map((name) => join(scratch, `${name}.csv`));
  const block = table(100_000);
  writeFileSync(input, block);
  for (let rows = 100_000; rows < ROWS; rows += 100_000) appendFileSync(input, block.slice(block.indexOf('\n') + 1));
  const route = '--from G2139 --to G2296 --epoch 2024'.split(' ');
  const toNew = (path) => ({ runs: 5, before: () => rmSync(path, { force: true }) });
  const command = timeProcess([process.execPath, CLI, 'transform', input, ...route, '-o', byCommand], toNew(byCommand));
  const curl = ['curl', '-sSf', server.url + TRANSFORM, '-H', 'Content-Type: text/csv', '-X', 'POST', '-T', input];
  const served = timeProcess([...curl, '-o', byServer], toNew(byServer));
  await execute('cmp', [byCommand, byServer]);
  const rate = ({ seconds }) => (ROWS / seconds / 1e6).toFixed(2);
  const detail = `${rate(served)} million rows a second against ${rate(command)}`;
  return [row('A large CSV, against the command', command.seconds / served.seconds, '×', { atLeast: 0.5, detail })];
}

async function healthUnderLoad(server, scratch) {
  const body = manyStations(10);
  const leaving = new AbortController();
  let jobs = 0;
  async function client() {
    for (; ; jobs++) {
      const response = await server.post('/v1/trajectory', body, 'text/csv', { signal: leaving.signal });
      if ((await response.json()).stations?.length !== 10) throw new Error('A trajectory job failed.');
    }
  }
  const clients = Promise.all(Array.from({ length: 2 * availableParallelism() + 2 }, client));
  try {
    const measured = server
      .until('trfkit_waiting_tasks', (waiting) => waiting > 0)
      .then(() => wrk(scratch, `${server.url}/healthz`, { connections: 4, seconds: 10 }));
    const { p99Ms, requests, wrong } = await Promise.race([measured, clients]);
    if (wrong > 0) throw new Error(`${wrong} health checks failed.`);
    const detail = `${requests} checks, while ${jobs} jobs of ten stations finished`;
    return [row('/healthz at the 99th percentile, with the pool full', p99Ms, 'ms', { atMost: 50, detail })];
  } finally {
    leaving.abort();
  }
}

/** wrk does not say which request an answer is for, so each must be the library's answer to one of the 64 points sent. */
async function soak(server, scratch) {
  const points = Array.from({ length: 64 }, (_, at) => POINT.map((value) => value + 100 * at));
  const transformer = createTransformer({ from: 'G2139', to: 'G2296', epoch: 2024 });
  const lua = `${POSTING}threads, wrong = {}, 0
function setup(thread) table.insert(threads, thread) end
local bodies, sent = {${points.map((point) => `'${bodyOf(point)}'`)}}, 0
local right = {${points.map((point) => `['${transformer.transformPoint(point)}'] = true`)}}
function request() sent = sent + 1; return wrk.format(nil, nil, nil, bodies[sent % #bodies + 1]) end
function response(status, headers, body)
  if not right[body:match('^{"points":%[%[(.-)%]%]') or ''] then wrong = wrong + 1 end
end`;
  const load = (seconds) => wrk(scratch, server.url + TRANSFORM, { connections: 200, seconds, lua });
  // V8 first grows its heap to suit the load.
  await load(10);
  const megabytes = [];
  let isOver = false;
  const loaded = load(SOAK_S).finally(() => (isOver = true));
  for (; !isOver; await sleep(1000)) megabytes.push((await server.metric('process_resident_memory_bytes')) / 1e6);
  const { requests, wrong } = await loaded;
  const half = Math.floor(megabytes.length / 2);
  const [first, second] = [megabytes.slice(0, half), megabytes.slice(half)].map((values) => Math.max(...values));
  return [
    row(`200 connections for ${SOAK_S} s`, wrong, 'wrong answers', { atMost: 0, detail: `of ${requests}` }),
    row('Their peak memory, second half over first', second / first, '×', {
      atMost: 1.05,
      detail: `${first.toFixed(0)} MB, then ${second.toFixed(0)} MB; 5% allows for the garbage collector`,
    }),
  ];
}

export async function run({ scratch }) {
  const rows = [];
  for (const measure of [singlePoints, largeTable, healthUnderLoad, soak]) {
    const server = await serve('', { keepsLog: false });
    try {
      rows.push(...(await measure(server, scratch)));
    } finally {
      await server.stop();
    }
  }
  return rows;
}
