// The guards, the pool and the life of the process.
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { trfkit } from '../packages/cli/test/run.js';
import { form, manyStations, POINT, rawPost, serve, table, TRANSFORM } from '../packages/server/test/serve.js';

const JSON_TYPE = 'application/json';
const ONE = JSON.stringify({ points: [POINT] });
const LONG_JOB = manyStations(300);

async function started(flags = '', env) {
  const server = await serve(`--threads 1 ${flags}`, { env });
  onTestFinished(() => server.stop());
  return server;
}

const smallJob = (server) => server.post(TRANSFORM, table(2), 'text/csv');

test('a key guards /v1 alone, and neither it nor a coordinate is logged', async () => {
  const server = await started('', { TRFKIT_API_KEY: 'open-sesame', TRFKIT_LOG_LEVEL: 'debug' });
  const withKey = (key, body = ONE) =>
    server.post(TRANSFORM, body, JSON_TYPE, { headers: { Authorization: `Bearer ${key}` } });
  for (const path of ['/v1/frames', '/V1/frames/', '/v1/nothing'])
    expect((await fetch(server.url + path)).status).toBe(401);
  const wrong = await withKey('open-sesam');
  expect([wrong.status, wrong.headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="trfkit"']);
  expect((await withKey('open-sesame')).status).toBe(200);
  expect((await withKey('open-sesame', '{"points": [[4011440.6, 0, 0]]}')).status).toBe(422);
  for (const path of ['/', '/healthz?key=open-sesame', '/metrics'])
    expect((await fetch(server.url + path)).status).toBe(200);
  await server.stop();
  expect(server.log()).not.toMatch(/sesam|4011440/);
  const lines = server
    .log()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ route: '/v1/transform', status: 422, code: 'bad_coordinate' }),
  );
});

test('by default it is on loopback, with security headers and no CORS; elsewhere it warns of a missing key', async () => {
  const [server, exposed] = await Promise.all([started(), started('--host 0.0.0.0')]);
  const { headers } = await fetch(`${server.url}/v1/frames`, { headers: { Origin: 'https://maps.example.org' } });
  expect(headers.get('access-control-allow-origin')).toBeNull();
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await fetch(`${exposed.url}/v1/frames`)).headers.get('ratelimit')).toContain('limit=6000');
  await Promise.all([server.stop(), exposed.stop()]);
  expect(server.log()).toContain('http://127.0.0.1:');
  expect([server, exposed].map(({ log }) => log().includes('no API key'))).toEqual([false, true]);
});

test('CORS is for the origins given, and the rate limit is for each client behind a proxy', async () => {
  const server = await started('--cors https://maps.example.org/ --rate-limit 2 --trust-proxy 1');
  const preflight = async (Origin) =>
    (await fetch(server.url + TRANSFORM, { method: 'OPTIONS', headers: { Origin } })).headers.get(
      'access-control-allow-origin',
    );
  expect(await preflight('https://maps.example.org')).toBe('https://maps.example.org');
  expect(await preflight('https://other.example.org')).toBeNull();
  const from = (address) => fetch(`${server.url}/v1/frames`, { headers: { 'X-Forwarded-For': address } });
  const answers = [];
  for (const last of [1, 1, 1, 2]) answers.push(await from(`192.0.2.${last}`));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429, 200]);
  expect(Number(answers[2].headers.get('retry-after'))).toBeGreaterThan(0);
});

test('a body past the limit is refused, however it is packed', async () => {
  const server = await started('--max-body 100K');
  const large = ONE + ' '.repeat(200_000);
  const gzip = { headers: { 'Content-Encoding': 'gzip' } };
  const half = new File([gzipSync(' '.repeat(60_000))], 'half.gz');
  for (const response of [
    await server.post(TRANSFORM, large, JSON_TYPE),
    await server.post(TRANSFORM, new Blob([large]).stream(), JSON_TYPE),
    await server.post(TRANSFORM, gzipSync(large), JSON_TYPE, gzip),
    await server.post(TRANSFORM, gzipSync(`{"type": "FeatureCollection", ${' '.repeat(200_000)}}`), 'text/plain'),
    await server.post('/v1/fit', form({ source: half, target: half })),
  ])
    expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining('100 KiB') });
  expect((await server.post(TRANSFORM, gzipSync(ONE), JSON_TYPE, gzip)).status).toBe(200);
  // The refusal reaches a client that looks for it only after sending.
  const { socket, send, answer } = await rawPost(server, TRANSFORM, {
    'Content-Type': JSON_TYPE,
    'Content-Length': 2e7,
  });
  await send(Buffer.alloc(2e7));
  socket.end();
  expect(await answer()).toMatch(/^HTTP\/1.1 413/);
});

test('slow clients are cut off, and hold no worker meanwhile', async () => {
  const server = await started('--client-timeout 1');
  const body = table(500_000);
  const csv = { 'Content-Type': 'text/csv', 'Content-Length': body.length };
  const [silent, trickle, deaf, broken] = await Promise.all([
    rawPost(server, TRANSFORM, csv),
    rawPost(server, TRANSFORM, { 'Content-Type': JSON_TYPE, 'Content-Length': 1000 }),
    rawPost(server, TRANSFORM, csv),
    rawPost(server, '/v1/a b', {}),
  ]);
  const timer = setInterval(() => trickle.send(' '), 100);
  onTestFinished(() => clearInterval(timer));
  const answers = Promise.all([silent, trickle, broken].map(({ answer }) => answer()));
  await deaf.send(body);
  expect((await smallJob(server)).status).toBe(200);
  expect((await answers).map((text) => /"code":"(\w+)"/.exec(text)?.[1])).toEqual([
    'too_slow',
    'too_slow',
    'bad_request',
  ]);
  await server.until('trfkit_jobs', (jobs) => jobs === 0);
  deaf.socket.destroy();
});

test('a full queue gets 503, and a job whose client leaves gives way', async () => {
  const server = await started('--queue 0');
  const leaving = new AbortController();
  const long = server.post('/v1/trajectory', LONG_JOB, 'text/csv', { signal: leaving.signal }).catch(() => 'left');
  await server.until('trfkit_jobs', (jobs) => jobs === 1);
  const refused = await smallJob(server);
  expect([refused.status, refused.headers.get('retry-after'), (await refused.json()).code]).toEqual([503, '2', 'busy']);
  expect((await server.post(TRANSFORM, ONE, JSON_TYPE)).status).toBe(200);
  await sleep(1000);
  leaving.abort();
  expect(await long).toBe('left');
  await server.until('trfkit_jobs', (jobs) => jobs === 0);
  // Had the job gone on, the only worker would spend some twenty seconds of processor time on it first.
  const cpuS = await server.metric('process_cpu_seconds_total');
  expect((await smallJob(server)).status).toBe(200);
  expect((await server.metric('process_cpu_seconds_total')) - cpuS).toBeLessThan(5);
});

test('pipelined requests are freed when their connection drops', async () => {
  const server = await started();
  const head = { 'Content-Type': 'text/csv', 'Content-Length': LONG_JOB.length };
  const { socket, send } = await rawPost(server, '/v1/trajectory', head);
  await send(
    `${LONG_JOB}POST ${TRANSFORM} HTTP/1.1\r\nHost: x\r\nContent-Type: text/csv\r\nContent-Length: 1\r\n\r\nx`,
  );
  await server.until('trfkit_jobs', (jobs) => jobs === 2);
  socket.destroy();
  await expect.poll(() => server.metric('trfkit_jobs'), { timeout: 20_000 }).toBe(0);
});

test('a job is stopped at the time limit', async () => {
  const server = await started('--job-timeout 1');
  expect(await (await server.post('/v1/trajectory', LONG_JOB, 'text/csv')).json()).toMatchObject({
    status: 504,
    code: 'timed_out',
  });
});

test('a worker that runs out of memory fails its own request only', async () => {
  const server = await started('--job-memory 48M');
  const stations = new File([table(300_000).replace('id', 'station')], 'stations.csv');
  const crashing = server.post('/v1/fit', form({ source: stations, target: stations }));
  await server.until('trfkit_jobs', (jobs) => jobs === 1);
  const other = smallJob(server);
  expect(await (await crashing).json()).toMatchObject({
    status: 500,
    code: 'job_failed',
    detail: expect.stringContaining('--job-memory'),
  });
  expect([(await other).status, (await smallJob(server)).status]).toEqual([200, 200]);
});

test('on SIGTERM it finishes an upload and a download, takes no more, and exits 0', async () => {
  const server = await started();
  const body = table(1000);
  const doubles = Buffer.from(Float64Array.from({ length: 3e6 }, (_, at) => POINT[at % 3]).buffer);
  const download = await server.post(TRANSFORM, doubles, 'application/octet-stream');
  const upload = await rawPost(server, TRANSFORM, { 'Content-Type': 'text/csv', 'Content-Length': body.length });
  await upload.send(body.slice(0, 100));
  await server.until('trfkit_jobs', (jobs) => jobs === 2);
  const exited = server.stop();
  await expect.poll(server.log, { timeout: 20_000 }).toContain('Stopping.');
  await expect(rawPost(server, TRANSFORM, {})).rejects.toThrow('ECONNREFUSED');
  await upload.send(body.slice(100));
  expect(await upload.answer()).toMatch(/^HTTP\/1.1 200[^]*Connection: close[^]*\nP999,.*\n$/);
  expect((await download.arrayBuffer()).byteLength).toBe(doubles.length);
  expect(await exited).toBe(0);
});

test('bad settings are usage errors', async () => {
  const { port } = await started();
  for (const [flags, env, words] of [
    [`--port ${port}`, {}, 'is in use'],
    ['--port 0 --max-body lots', {}, 'Give a size'],
    ['--port 0', { TRFKIT_HOST: '' }, 'Give an address'],
    ['--port 0', { TRFKIT_API_KEY: '' }, 'TRFKIT_API_KEY is empty'],
  ]) {
    const result = trfkit(`serve ${flags}`, { env: { ...process.env, ...env }, timeout: 20_000 });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  }
});
