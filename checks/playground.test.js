// The built manual and its playground, in Chromium.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, trfkit } from '../packages/cli/test/run.js';
import { launchChromium } from './needs.js';
import { buildSite, serveSite, SITE } from './site.js';

const PHONE = { width: 360, height: 740 };
/** It lacks 'wasm-unsafe-eval'. VitePress itself needs the inline scripts. */
const NO_WASM = { 'Content-Security-Policy': "script-src 'self' 'unsafe-inline'" };
// EUREF Technical Note 1 (2024), appendix B, example 1.
const EUREF = { from: 'itrf 2020', to: 'EPSG:7930', epoch: '2010.0', point: '4027893.6750 307045.9069 4919475.1721' };
const EUREF_ANSWER_M = [4027894.0053, 307045.5939, 4919474.9083];

let browser;
const hosts = {};

beforeAll(async () => {
  buildSite();
  [browser, hosts.WebAssembly, hosts.JavaScript] = await Promise.all([
    launchChromium(),
    serveSite(),
    serveSite(NO_WASM),
  ]);
});

afterAll(async () => {
  await browser?.close();
  for (const host of Object.values(hosts)) host.close();
});

/** A page whose test fails if it throws, breaks the site's policy, or asks for anything but the site's own files. */
async function visit(path, { host = hosts.WebAssembly, viewport } = {}) {
  const context = await browser.newContext({ baseURL: host.origin, viewport });
  const faults = [];
  context.on('request', (request) => {
    const { origin, search } = new URL(request.url());
    if (origin !== host.origin || search || request.method() !== 'GET') faults.push(request.url());
  });
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(path);
  return page;
}

async function playground(settings, options) {
  const page = await visit(`/playground.html#${new URLSearchParams(settings)}`, options);
  await page.locator('.map svg').waitFor();
  return page;
}

const result = (page, label) => page.getByRole('row', { name: label }).getByRole('cell').last().innerText();
const geocentric = (page) => Promise.all([...'xyz'].map(async (axis) => Number(await result(page, `${axis} (m)`))));
const overflowPx = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
}

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

describe.each(['WebAssembly', 'JavaScript'])('the playground in %s', (engine) => {
  test('gives the published answer for the point in its address', async () => {
    const page = await playground(EUREF, { host: hosts[engine] });
    expect(await page.locator('.engine').innerText()).toContain(`Computed in ${engine}`);
    const errorsM = (await geocentric(page)).map((metres, axis) => metres - EUREF_ANSWER_M[axis]);
    expect(Math.hypot(...errorsM)).toBeLessThan(0.0002);
    expect(await page.locator('#to').inputValue()).toBe('ETRF2000');
    expect((await download(page)).text).toMatch(/^frame,epoch,lat,.*\nETRF2000,2010.0,.*,4027894.0053,307045.5939,/);
  });

  test.each([
    ['survey.csv', { from: 'WGS84', to: 'ETRF2000', 'output-coords': 'utm:31N' }, 3],
    ['nga-stations.csv', { from: 'G2296', to: 'ITRF2014', 'to-epoch': '2030' }, 9],
    ['fit/week.snx', { from: 'ITRF2020', to: 'ITRF93' }, 12],
  ])('turns a dropped %s into the bytes that the command gives', async (path, settings, points) => {
    const page = await playground(settings, { host: hosts[engine] });
    await drop(page, 'mine.txt.gz', gzipSync(readFileSync(join(ROOT, 'examples', path))));
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
    const { stdout } = trfkit(['transform', `examples/${path}`, ...flags]);
    expect(await download(page)).toEqual({ name: `mine-${settings.to}.txt`, text: stdout });
    expect(await page.locator('.map .own circle').count()).toBe(points);
  });
});

test('Parquet, whose decoder has WebAssembly of its own, is read where that is forbidden', async () => {
  const point = EUREF.point.split(' ');
  const columnData = [...'xyz'].map((name, axis) => ({ name, data: [Number(point[axis])], type: 'DOUBLE' }));
  const page = await playground(EUREF, { host: hosts.JavaScript });
  await drop(page, 'point.parquet', parquetWriteBuffer({ columnData }));
  await page.getByText('1 point transformed').waitFor();
});

test('settings go into the address, and come back from it', async () => {
  const page = await playground({});
  await page.fill('#point', '1112158.5681, -4842855.6117, 3985496.9874');
  await page.selectOption('#from', 'WGS 84 (G2139)');
  await page.selectOption('#to', 'WGS 84 (G2296)');
  await page.waitForURL(/G2296/);
  await page.reload();
  // Table 5's WDC5 through Table 2, worked by hand.
  expect(await geocentric(page)).toEqual([1112158.5721, -4842855.6068, 3985496.9861]);
});

test('arrows point the way that the coordinates change', async () => {
  // ETRF2000 undoes Europe's drift to the north-east.
  const page = await playground(EUREF);
  const transform = await page.locator('.map g[stroke*=accent] path').getAttribute('transform');
  const azimuthDeg = (Number(/rotate\(([-\d.]+)/.exec(transform)[1]) + 360) % 360;
  expect(azimuthDeg).toBeGreaterThan(200);
  expect(azimuthDeg).toBeLessThan(250);
});

test('faults are shown in place, as text, and the page fits a phone', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const page = await playground({ ...EUREF, epoch: '' }, { viewport: PHONE });
  const error = page.locator('.remark.error');
  expect(await error.innerText()).toContain('needs the epoch');
  expect(await page.getByText('Download').count()).toBe(0);
  await page.fill('#epoch', '2010');
  expect([await error.count(), await overflowPx(page)]).toEqual([0, 0]);

  await drop(page, `${markup}.csv`, `name,lat,lon,h\n${markup},50,4,0\nB,95,4,0\n`);
  expect(await error.innerText()).toMatch(/1 bad row[^]*Line 3/);
  expect(await page.locator('.playground pre').innerText()).toContain(markup);
  expect(await page.locator('.map .own circle').count()).toBe(1);
  expect([await page.locator('.playground img').count(), await overflowPx(page)]).toEqual([0, 0]);

  await drop(page, 'cut.gz', gzipSync('x,y,z\n'.repeat(99)).subarray(0, 20));
  await page.getByText('damaged or cut short').waitFor();
});

describe('the manual', () => {
  const read = (path) => readFileSync(join(SITE, path), 'utf8');
  const built = (ending) => readdirSync(SITE, { recursive: true }).filter((path) => path.endsWith(ending));

  // The build checks the links in the text, but neither their anchors nor the sidebar.
  test('has every page and heading that it links to, and every page in its sidebar', () => {
    const pages = new Map(built('.html').map((path) => [`/${path.replace('index.html', '')}`, read(path)]));
    const dead = [...pages].flatMap(([path, html]) =>
      Array.from(html.matchAll(/<a [^>]*href="(?!https?:)([^"]*)"/g), ([, link]) => new URL(link, `file://${path}`))
        .filter(({ pathname, hash }) => !pages.get(pathname)?.includes(hash && `id="${decodeURI(hash.slice(1))}"`))
        .map(({ pathname, hash }) => [pathname + hash, `linked from ${path}`]),
    );
    expect(Object.fromEntries(dead)).toEqual({});
    const [sidebar] = /<aside class="VPSidebar[^]*?<\/aside>/.exec(pages.get('/concepts.html'));
    expect([...pages.keys()].filter((path) => !sidebar.includes(`href="${path}"`)).sort()).toEqual(['/', '/404.html']);
  });

  test('names no outside asset', () => {
    const outside = /(<(img|script|link|iframe)\b[^>]*(src|href)=|url\(|@import\s*)["']?(https?:)?\/\//;
    expect([...built('.html'), ...built('.css')].filter((path) => outside.test(read(path)))).toEqual([]);
  });

  test('finds a generated page by its own search, and fits a phone', async () => {
    const page = await visit('/', { viewport: PHONE });
    expect(await overflowPx(page)).toBe(0);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByPlaceholder('Search').fill('allocatePoints');
    await page.locator('a.result[href$="library.html#allocatepoints"]').click();
    await page.locator('h3#allocatepoints').waitFor();
    expect(await overflowPx(page)).toBe(0);
  });
});
