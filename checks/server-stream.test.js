import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { scratch, trfkit } from '../packages/cli/test/run.js';
import { POINT, rawPost, serve, table, TRANSFORM } from '../packages/server/test/serve.js';

// 22 MB: more than the spool's memory and the sockets' buffers hold together.
const BODY = table(500_000);
const HEADERS = { 'Content-Type': 'text/csv', 'Content-Length': BODY.length, Connection: 'close' };
let server;
let expected;

beforeAll(async () => {
  server = await serve('--threads 2 --max-body 1M');
  expected = trfkit('transform --from G2139 --to G2296 --epoch 2024', { input: BODY }).stdout;
});
afterAll(() => server.stop());

/** Node's own client, which shows trailers and can be fed by hand. */
function open(path, headers = {}) {
  const upload = request(server.url + path, { method: 'POST', headers: { 'Content-Type': 'text/csv', ...headers } });
  return { upload, answered: once(upload, 'response').then(([response]) => response) };
}

test("a large table equals the command's output, with its counts in trailers", async () => {
  const { upload, answered } = open(TRANSFORM, { 'Content-Encoding': 'gzip' });
  upload.end(gzipSync(BODY, { level: 1 }));
  const response = await answered;
  expect(response.headers['trfkit-routes']).toBe('[["WGS 84 (G2139)","WGS 84 (G2296)"]]');
  expect((await text(response)) === expected).toBe(true);
  expect(response.trailers).toMatchObject({ 'trfkit-points': '500000', 'trfkit-bad-rows': '0' });
});

test('rows come back while the body is still open', async () => {
  const { upload, answered } = open(TRANSFORM);
  upload.write(table(3));
  const response = await answered;
  let received = '';
  response.on('data', (piece) => (received += piece));
  await expect.poll(() => received, { timeout: 20_000 }).toBe(expected.slice(0, expected.indexOf('P3,')));
  upload.end(`last,${POINT}\n`);
  await once(response, 'end');
  expect(received).toMatch(/\nlast,4011440\.639.*\n$/);
});

test('a client that reads nothing until it has sent everything is served from a file without a name', async () => {
  const folder = scratch();
  const own = await serve('--threads 1', { env: { TMPDIR: folder } });
  onTestFinished(() => own.stop());
  const { send, answer } = await rawPost(own, TRANSFORM, HEADERS);
  await send(BODY);
  await own.until('trfkit_spool_bytes', (bytes) => bytes > 0);
  const chunked = (await answer()).split('\r\n\r\n')[1];
  expect(chunked.split('\r\n0\r\n')[0].replace(/(^|\r\n)[\da-f]+\r\n/g, '') === expected).toBe(true);
  expect(readdirSync(folder)).toEqual([]);
  await own.until('trfkit_spool_bytes', (bytes) => bytes === 0);
});

test('a bad row after streaming has begun leaves the response unfinished, and says why', async () => {
  const body = `${BODY}bad,1,,3\n${BODY}`;
  const response = await server.post(TRANSFORM, body, 'text/csv');
  expect(response.status).toBe(200);
  await expect(response.text()).rejects.toThrow();
  const { send, answer } = await rawPost(server, TRANSFORM, { ...HEADERS, 'Content-Length': body.length });
  await send(body);
  expect((await answer()).slice(-300)).toMatch(/\n# error: body, line 500002: .*\(bad_coordinate\)\n\r\n$/);
});

test('stream=false gives the true status and final headers', async () => {
  const body = `${BODY}bad,1,,3\n`;
  const refused = await server.post(`${TRANSFORM}&stream=false`, body, 'text/csv');
  expect(await refused.json()).toMatchObject({ status: 422, line: 500_002 });
  const kept = await server.post(`${TRANSFORM}&stream=false&strict=false`, body, 'text/csv');
  expect(kept.headers.get('trfkit-bad-rows')).toBe('1');
  expect((await kept.text()) === `${expected}bad,NaN,NaN,NaN\n`).toBe(true);
});

test('a late warning ends the body, unless the client reads trailers', async () => {
  const path = '/v1/transform?from=ITRF2020&to=ETRF2000&epoch=2024';
  const body = `${table(120_000)}far,1112158.5,-4842855.6,3985496.9`;
  expect((await (await server.post(path, body, 'text/csv')).text()).slice(-300)).toMatch(
    /\nfar,.*\n# warning: .*outside.*\n$/i,
  );
  const { upload, answered } = open(path, { TE: 'trailers' });
  upload.end(body);
  const response = await answered;
  expect((await text(response)).slice(-100)).toMatch(/\nfar,.*\n?$/);
  expect(response.trailers['trfkit-warnings']).toMatch(/outside/i);
});

test('a dropped connection frees all that it held', async () => {
  for (const part of [BODY.slice(0, 100), BODY.slice(0, -100), BODY]) {
    const { socket, send } = await rawPost(server, TRANSFORM, HEADERS);
    await send(part);
    await server.until('trfkit_jobs', (jobs) => jobs === 1);
    socket.destroy();
    await server.until('trfkit_jobs', (jobs) => jobs === 0);
  }
  expect(await server.metric('trfkit_spool_bytes')).toBe(0);
  expect(server.log()).not.toContain('"error"');
});

test('a stream has limits of its own', async () => {
  const own = await serve('--threads 1 --max-stream 30M --max-spool 1M');
  onTestFinished(() => own.stop());
  const spooled = await own.post(`${TRANSFORM}&stream=false`, BODY, 'text/csv');
  expect(await spooled.json()).toMatchObject({ status: 413, detail: expect.stringContaining('--max-spool') });
  const long = await own.post(TRANSFORM, BODY + BODY, 'text/csv');
  expect(await long.json()).toMatchObject({ status: 413, detail: expect.stringContaining('--max-stream') });
});
