// Each answer is checked against the served OpenAPI document, and against what the command prints.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv/dist/2020.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, trfkit } from '../../cli/test/run.js';
import { example, form, POINT, serve, TRANSFORM } from './serve.js';

let server;
let document;
const ajv = new Ajv({ strict: false, validateFormats: false });

beforeAll(async () => {
  server = await serve('--threads 1');
  document = await (await fetch(`${server.url}/openapi.json`)).json();
  ajv.addSchema(document, 'api');
});
afterAll(() => server.stop());

/** The body of a response whose status, type and shape the document lists. */
async function documented(pending, method = 'post') {
  const response = await pending;
  const type = response.headers.get('content-type').split(';')[0];
  const steps = ['paths', new URL(response.url).pathname, method, 'responses', response.status, 'content', type];
  const validate = ajv.getSchema(`api#/${steps.map((step) => String(step).replaceAll('/', '~1')).join('/')}/schema`);
  const body = await response.json();
  validate(body);
  expect(validate.errors).toBeNull();
  return body;
}

const get = (path) => documented(fetch(server.url + path), 'get');
const postJson = (path, body) => documented(server.post(path, JSON.stringify(body), 'application/json'));
const flagsOf = (query) =>
  [...new URLSearchParams(query)].flatMap(([name, value]) => [`--${name}`, value || []].flat());
/** What the command prints, with files named as an upload names them. */
const printed = (...args) =>
  trfkit([...args, '--json'], { cwd: join(ROOT, 'examples') }).stdout.replace(/\b(fit|network|orbits)\//g, '');

describe('the same object as the command', () => {
  test.each([
    ['frames', ''],
    ['frames', 'on=2019-11-02'],
    ['explain', 'from=WGS84&to=NAD83(2011)&epoch=2025-06-01'],
    ['distance', 'from=G2139&to=G2296'],
    ['antennas', 'from=G2139&to=G2296'],
  ])('GET %s?%s', async (name, query) => {
    expect(await get(`/v1/${name}?${query}`)).toEqual(JSON.parse(printed(name, ...flagsOf(query))));
  });

  const orbits = { a: 'orbits/g2139.sp3', b: 'orbits/g2296.sp3' };
  test.each([
    [
      'fit',
      'epoch=2024&params=14&convention=coordinate_frame',
      { source: 'fit/g2139.csv', target: 'nga-stations.csv' },
    ],
    ['fit', 'exclude=MTV2,OAK2', { source: 'fit/g2139.csv', target: 'nga-stations.csv' }],
    ['fit', 'robust', { source: 'fit/frame.ssc', target: 'fit/week.snx', psd: 'fit/frame-psd.dat' }],
    ['compare', '', { a: 'fit/daily-a.csv', b: 'fit/daily-b.csv' }],
    ['compare', 'from=G2139&to=G2296', { a: 'fit/g2139.csv', b: 'nga-stations.csv' }],
    [
      'realize',
      'epoch=2024&noise=white&no-detect',
      { series: 'network/series.csv', events: 'network/events.csv', reference: 'network/reference.csv' },
    ],
    ['orbits', 'system=G', orbits],
    ['orbits', '', { ...orbits, a: 'orbits/broadcast.rnx', antex: 'orbits/gps.atx' }],
    ['clocks', 'from=G2139&to=G2296&remove-common', { ...orbits, antex: 'orbits/gps.atx' }],
    ['antennas', 'from=G2139&on=2023-11-01', { to: 'orbits/gps.atx' }],
  ])('POST %s?%s', async (name, query, parts) => {
    const files = Object.entries(parts).flatMap(([part, path]) =>
      /^(source|target|a|b|series)$/.test(part) ? path : [`--${part}`, path],
    );
    const answer = await documented(server.post(`/v1/${name}?${query}`, form(parts)));
    expect(answer).toEqual(JSON.parse(printed(name, ...files, ...flagsOf(query))));
  });

  test('a trajectory, from a part or from a bare gzipped body', async () => {
    const line = JSON.parse(printed('trajectory', 'network/daily.csv'));
    const fromPart = await documented(server.post('/v1/trajectory', form({ series: 'network/daily.csv' })));
    expect(fromPart.stations).toEqual([line]);
    const bare = await documented(server.post('/v1/trajectory', gzipSync(example('network/daily.csv')), 'text/csv'));
    expect(bare.stations).toEqual([{ ...line, source: 'body' }]);
  });

  test.each([
    ['survey.csv', 'from=WGS84&to=ETRF2000&output-coords=utm:31N&decimals=6'],
    ['orbits/g2296.sp3', 'to=ITRF2014'],
    ['fit/week.snx', 'from=ITRF2020&to=ITRF2014'],
  ])('a transformed %s', async (path, query) => {
    const response = await server.post(`/v1/transform?${query}`, example(path), 'text/plain');
    expect(await response.text()).toBe(trfkit(['transform', `examples/${path}`, ...flagsOf(query)]).stdout);
  });
});

describe('points', () => {
  const shift = { convention: 'position_vector', parameters: { tx_mm: 1000 } };
  const near = (point) => point.map((value) => expect.closeTo(value, 6));

  test('JSON and doubles follow the published parameters', async () => {
    // IERS, ITRF2020 to ITRF2014 at 2015.0: T = (-1.4, -0.9, 1.4) mm, D = -0.42 ppb.
    const expected = near(POINT.map((value, axis) => value * (1 - 0.42e-9) + [-0.0014, -0.0009, 0.0014][axis]));
    const path = '/v1/transform?from=ITRF2020&to=ITRF2014&epoch=2015';
    expect(await postJson(path, { points: [POINT] })).toMatchObject({
      points: [expected],
      route: ['ITRF2020', 'ITRF2014'],
    });
    expect((await postJson(path, { points: Array(5000).fill(POINT) })).points[4999]).toEqual(expected);
    const response = await server.post(path, Float64Array.from(POINT), 'application/octet-stream');
    expect([...new Float64Array(await response.arrayBuffer())]).toEqual(expected);
    expect(JSON.parse(response.headers.get('trfkit-routes'))).toEqual([['ITRF2020', 'ITRF2014']]);
  });

  test('epochs, velocities and parameters come in the body', async () => {
    const dated = await postJson('/v1/transform?from=WGS84&to=ITRF2020', {
      points: [POINT, POINT],
      epochs: [2022, '2025-01-01'],
    });
    expect(dated.routes.map(([first]) => first)).toEqual(['WGS 84 (G2139)', 'WGS 84 (G2296)']);
    const east = near([POINT[0] + 1, POINT[1], POINT[2]]);
    const moved = await postJson('/v1/transform?from=ITRF2020@2020&to=ITRF2020@2030', {
      points: [POINT],
      velocities: [[0.1, 0, 0]],
    });
    expect(moved.points).toEqual([east]);
    expect((await postJson('/v1/transform', { points: [POINT], helmert: shift })).points).toEqual([east]);
    const files = {
      file: new File([`x,y,z\n${POINT}\n`], 'p.csv'),
      helmert: new File([JSON.stringify(shift)], 'h.json'),
    };
    expect(await (await server.post('/v1/transform', form(files))).text()).toContain('4011441.6345,-63375.4207');
  });

  test('a warning reaches the client in every form', async () => {
    const path = '/v1/transform?from=ITRF2020&to=NAD83(2011)&epoch=2010';
    const { warnings } = await postJson(path, { points: [POINT] });
    expect(warnings).toEqual([expect.stringMatching(/outside/i)]);
    const bodies = { 'text/csv': `x,y,z\n${POINT}\n`, 'application/octet-stream': Float64Array.from(POINT) };
    for (const [type, body] of Object.entries(bodies))
      expect(JSON.parse((await server.post(path, body, type)).headers.get('trfkit-warnings'))).toEqual(warnings);
  });

  test('a bad row fails the request, unless NaN is asked for', async () => {
    const body = `x,y,z\n${POINT}\n4011440.6,"é\u0007",4941877.2\n${POINT}\n`;
    const refused = await documented(server.post(TRANSFORM, body, 'text/csv'));
    expect(refused).toMatchObject({
      status: 422,
      code: 'bad_coordinate',
      line: 3,
      detail: expect.stringContaining('strict=false'),
    });
    const kept = await server.post(`${TRANSFORM}&strict=false`, body, 'text/csv');
    expect((await kept.text()).split('\n')[2]).toBe('NaN,"NaN",NaN');
    expect(kept.headers.get('trfkit-bad-rows')).toBe('1');
    expect(JSON.parse(kept.headers.get('trfkit-errors'))).toMatchObject([
      { line: 3, message: expect.stringContaining('é') },
    ]);
  });
});

describe('faults', () => {
  const json = 'application/json';
  const one = JSON.stringify({ points: [POINT] });
  const late = JSON.stringify({ points: [...Array(5000).fill(POINT), [1, 2]] });
  const cut = '--b\r\nContent-Disposition: form-data; name="source"; filename="a"\r\n\r\nx,y';
  test.each([
    [400, 'bad_format', 'not valid JSON', TRANSFORM, '{"points": [', json],
    [400, 'bad_format', 'points[0][1]', TRANSFORM, '{"points": [[1, null, 3]]}', json],
    [400, 'bad_format', 'points[0][0]', TRANSFORM, '{"points": [[1e999, 2, 3]]}', json],
    [400, 'bad_format', 'points[5000]', TRANSFORM, late, json],
    [400, 'bad_format', 'Options go in the URL', TRANSFORM, '{"points": [], "from": "G2139"}', json],
    [400, 'bad_format', '1 entry for 0 points', TRANSFORM, '{"points": [], "epochs": [2020]}', json],
    [422, 'bad_coordinate', 'input-coords=geodetic', TRANSFORM, '{"points": [[4, 50, 100]]}', json],
    [400, 'missing_epoch', '`epoch=2025-06-01`, or "epochs"', '/v1/transform?from=WGS84&to=ITRF2014', one, json],
    [400, 'missing_velocity', '"velocities" beside', `${TRANSFORM}&to-epoch=2000`, one, json],
    [400, 'missing_velocity', 'the `velocities` part', `${TRANSFORM}&to-epoch=2000`, `x,y,z\n${POINT}`, 'text/csv'],
    [400, 'unknown_frame', 'GET /v1/frames', '/v1/transform?from=G2297&to=ITRF2014', one, json],
    [400, 'bad_option', 'Did you mean to-epoch', `${TRANSFORM}&to_epoch=2000`, one, json],
    [400, 'bad_option', 'given twice', `${TRANSFORM}&epoch=2000`, one, json],
    [400, 'bad_option', 'applies to files', `${TRANSFORM}&columns=lat,lon,h`, one, json],
    [400, 'bad_option', '`epoch` is missing', '/v1/realize', 'x', 'text/csv'],
    [400, 'bad_format', 'no multiple of 24', TRANSFORM, new Uint8Array(25), 'application/octet-stream'],
    [415, 'unsupported_media_type', '--data-binary', TRANSFORM, 'x', 'application/x-www-form-urlencoded'],
    [422, 'truncated_file', 'ends early', TRANSFORM, gzipSync(`x,y,z\n${POINT}\n`).subarray(0, 30), 'text/csv'],
    [400, 'bad_request', 'multipart body is malformed', '/v1/fit', cut, 'multipart/form-data; boundary=b'],
    [400, 'bad_request', 'multipart body is malformed', '/v1/fit', cut, 'multipart/form-data'],
    [400, 'bad_option', '`target` part is missing', '/v1/fit', form({ source: 'survey.csv' })],
    [400, 'bad_option', 'given twice', '/v1/fit', form({ source: ['survey.csv', 'survey.csv'] })],
    [400, 'bad_option', 'no part "constructor"', '/v1/fit', form({ constructor: 'survey.csv' })],
  ])('%i %s: %s', async (status, code, words, path, body, type) => {
    const answer = await documented(server.post(path, body, type));
    expect(answer).toMatchObject({ status, code, detail: expect.stringContaining(words) });
  });

  test('no request can name a file on the server', async () => {
    // Each path is real from where the server runs, and would serve if it were read.
    expect(await get('/v1/antennas?from=G2139&to=examples/orbits/gps.atx')).toMatchObject({ status: 400 });
    const helmert = await postJson('/v1/transform?helmert=examples/fit/table-2.json', { points: [POINT] });
    expect(helmert.detail).toContain('upload it');
    const body = form({ target: 'nga-stations.csv' });
    body.append('source', 'examples/nga-stations.csv');
    expect(await documented(server.post('/v1/fit', body))).toMatchObject({ code: expect.any(String), file: 'source' });
  });

  test('an unknown route or method is a problem too', async () => {
    expect(await (await fetch(`${server.url}/v1/nothing`)).json()).toMatchObject({ status: 404, code: 'not_found' });
    const response = await fetch(`${server.url}/v1/fit`);
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST']);
  });
});

test("the document's examples work, and its schemas are valid", async () => {
  for (const schema of Object.values(document.components.schemas)) expect(ajv.validateSchema(schema)).toBe(true);
  for (const [path, { get: operation }] of Object.entries(document.paths)) {
    if (!operation?.responses[200].content['application/json']) continue;
    const query = new URLSearchParams(
      operation.parameters.flatMap(({ name, example }) => (example ? [[name, example]] : [])),
    );
    expect(await get(`${path}?${query}`)).not.toHaveProperty('code');
  }
});
