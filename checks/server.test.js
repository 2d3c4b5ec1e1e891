// The server as people meet it: from curl and Python, in a browser, and through the files under deploy/.
import { exec, execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT, scratch, trfkit } from '../packages/cli/test/run.js';
import { launch, serve, table, TRANSFORM } from '../packages/server/test/serve.js';
import { launchChromium, python } from './needs.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const shell = async (command, options) => (await promisify(exec)(command, { cwd: ROOT, ...options })).stdout;

let server;
beforeAll(async () => (server = await serve('--threads 1')));
afterAll(() => server.stop());

test("the manual's requests give the answers that it shows", async () => {
  const shown = [
    ...read('apps/docs/guide/server.md').matchAll(/```sh\n(curl [^`]*)```\n\n```(json|csv)\n([^]*?)\n```/g),
  ];
  expect(shown.length).toBeGreaterThan(3);
  for (const [, command, kind, answer] of shown) {
    const printed = await shell(command.replaceAll('localhost:2296', `127.0.0.1:${server.port}`));
    if (kind === 'csv') expect(printed.trim()).toBe(answer);
    else {
      const near = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 3) : value);
      expect(JSON.parse(printed)).toMatchObject(JSON.parse(answer, near));
    }
  }
});

test('curl and Python get a large table whole, and an error for one with a late bad row', async () => {
  const good = table(400_000);
  const cwd = scratch({ 'good.csv': good, 'bad.csv': `${good}bad,1,,3\n${good}` });
  trfkit('transform good.csv --from G2139 --to G2296 --epoch 2024 -o expected.csv', { cwd });
  const curl = (name) =>
    `curl -sf '${server.url}${TRANSFORM}' -H 'Content-Type: text/csv' -X POST -T ${name} -o out.csv`;
  await shell(`${curl('good.csv')} && cmp out.csv expected.csv`, { cwd });
  await expect(shell(curl('bad.csv'), { cwd })).rejects.toThrow();

  const script = `
import http.client, json, os, sys, urllib.request
url, folder = json.load(sys.stdin)
os.chdir(folder)
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
def post(name):
    return opener.open(urllib.request.Request(url, open(name, 'rb').read(), {'Content-Type': 'text/csv'}), timeout=120).read()
try: post('bad.csv')
except http.client.IncompleteRead as error: last = error.partial.splitlines()[-1].decode()
print(json.dumps([post('good.csv') == open('expected.csv', 'rb').read(), last]))`;
  expect(python(script, [server.url + TRANSFORM, cwd])).toEqual([
    true,
    expect.stringMatching(/^# error: body, line 400002/),
  ]);
});

test('the page sends points and files, shows text as text, and fits a phone', async () => {
  const [guarded, browser] = await Promise.all([
    serve('--threads 1', { env: { TRFKIT_API_KEY: 'k' } }),
    launchChromium(),
  ]);
  onTestFinished(() => browser.close().then(guarded.stop));
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(guarded.url) || faults.push(request.url()));
  await page.goto(guarded.url);
  async function send(id) {
    await page.click(`#${id} button`);
    await page.waitForSelector(`#${id} button:enabled`);
    return page.textContent(`#${id} .output`);
  }
  expect(await send('transform')).toContain('unauthorized');
  await page.fill('#key', 'k');
  expect(await send('transform')).toContain('4011440.639');
  await page.selectOption('#transform .body-type', 'text/csv');
  await page.fill('#transform textarea:visible', 'station,x,y,z\n<b>A</b>,4011440.6345,-63375.4207,4941877.2641');
  expect(await send('transform')).toMatch(/trfkit-routes[^]*<b>A<\/b>,4011440.6390/);
  await page.click('#fit > summary');
  await page.setInputFiles('#fit [name=source]', join(ROOT, 'examples/fit/g2139.csv'));
  await page.setInputFiles('#fit [name=target]', join(ROOT, 'examples/nga-stations.csv'));
  expect(await send('fit')).toContain('"aligned": true');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(faults).toEqual([]);
});

test('the commands of the Dockerfile and the systemd unit install, serve and stop', async () => {
  const [dockerfile, unit] = [read('deploy/Dockerfile'), read('deploy/trfkit.service')];
  const after = (text, start) => [...text.matchAll(new RegExp(`^${start}(.*)`, 'gm'))].map(([, rest]) => rest);
  const settings = (pairs) =>
    Object.fromEntries(pairs.flatMap((line) => line.split(' ')).map((pair) => pair.split('=')));
  const folder = scratch();
  // The checkout is built already, and the scratch folder stands for the image's /tmp and /usr/local.
  const npm = { ...process.env, TRFKIT_SETUP: '1', npm_config_prefer_offline: 'true' };
  const [pack, install] = after(dockerfile, 'RUN ');
  await shell(pack, { env: { ...npm, npm_config_pack_destination: folder } });
  await shell(install, { cwd: folder, env: { ...npm, npm_config_prefix: folder } });

  const PATH = `${join(folder, 'bin')}:${process.env.PATH}`;
  const docker = ['ENTRYPOINT ', 'CMD '].flatMap((start) => JSON.parse(after(dockerfile, start)[0]));
  const [health] = after(dockerfile, 'HEALTHCHECK CMD ').map((text) => JSON.parse(text));
  for (const [command, env] of [
    [docker, settings(after(dockerfile, 'ENV '))],
    [after(unit, 'ExecStart=')[0].split(' '), settings(after(unit, 'Environment='))],
  ]) {
    const running = await launch(command, { env: { ...env, PATH, TRFKIT_PORT: '0', TRFKIT_THREADS: '1' } });
    onTestFinished(() => running.stop());
    expect((await running.post(TRANSFORM, table(2), 'text/csv')).status).toBe(200);
    await promisify(execFile)(health[0], health.slice(1), { env: { PATH, TRFKIT_PORT: running.port } });
    expect(await running.stop()).toBe(0);
  }
});
