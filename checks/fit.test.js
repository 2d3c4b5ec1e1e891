// Station files, fits and comparisons against published answers, NumPy, PROJ and a browser.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT, scratch, trfkit } from '../packages/cli/test/run.js';
import { launchChromium, onPath, python, shared } from './needs.js';

const data = (path) => shared(`data/${path}`);
const WEEKS = ['sinex/igs20P2131_wocov.snx.gz', 'sinex/igs22P2223.ssc.gz'].map(data);
const [SSC, PSD, AUSPOS] = [
  'sinex/ITRF2014_GNSS.SSC.txt.gz',
  'sinex/ITRF2014-psd-gnss.dat',
  'survey/STR1AUSPOS.SNX',
].map(data);
const textOf = (path) =>
  (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString('latin1');

function run(...args) {
  const { status, stdout, stderr } = trfkit(args);
  expect(status, stderr).toBe(0);
  return stdout;
}
const json = (...args) => JSON.parse(run(...args, '--json'));
const expectWithin = (actual, expected, tolerance) =>
  expected.forEach((value, at) =>
    expect(Math.abs(actual[at] - value), `${actual} for ${expected}`).toBeLessThan(tolerance),
  );

test('ITRF2014 with its post-seismic model gives the published COCO, TONG and REUN', () => {
  const { stations } = json('stations', SSC, '--psd', PSD, '--epoch', '2020-05-29', '--only', 'COCO,TONG,REUN');
  const published = [
    -741951.09602, 6190961.71574, -1337767.36193, -5930303.53647, -500148.80597, -2286366.30075, 3364098.92612,
    4907944.67286, -2293466.68314,
  ];
  // The source counts ten years as days over 365.25, and we by the calendar: 4.5 hours apart, or 0.05 mm at TONG.
  expectWithin(
    stations.flatMap(({ x, y, z }) => [x, y, z]),
    published,
    6e-5,
  );
  expectWithin(
    stations.slice(0, 2).flatMap(({ postseismic_mm }) => Object.values(postseismic_mm)),
    [14.51, 24.5, 0, 43.78, -13.65, 0],
    0.006,
  );
});

test("the SINEX forms of the post-seismic model give MRL1's and COCO's motion", () => {
  const list = (file, psd, only) =>
    json('stations', file, '--psd', data(psd), '--epoch', '2024.0', '--only', only).stations[0].postseismic_mm;
  const years = (Date.UTC(2024, 0, 1) - Date.UTC(2016, 0, 318, 0, 0, 39776)) / 86_400_000 / 365.25;
  const east = 24.5034 * (1 - Math.exp(-years / 0.0159325)) + 37.5241 * Math.log(1 + years / 0.0868861);
  expect(list(join(ROOT, 'examples/nga-stations.csv'), 'sinex/ITRF2020-psd-gnss.snx', 'MRL1').e).toBeCloseTo(east, 2);
  // The ITRF2014 and IGS20 models of one earthquake are separate estimates, so they agree only to millimetres.
  const [older, newer] = ['sinex/ITRF2014-psd-gnss.dat', 'sinex/psd_IGS20.snx'].map((psd) => list(SSC, psd, 'COCO'));
  expect(Math.abs(older.e - newer.e)).toBeLessThan(5);
});

test.each([
  [
    0,
    {
      MTV2: [-0.8, -1.1, -0.3],
      OAK2: [-0.7, 2.2, -3.3],
      BHR4: [0.1, 0.8, 6.9],
      QUI3: [-2, -0.4, -2.7],
      WDC5: [-1.4, 2.8, 0.8],
      EIL4: [-0.3, 0.6, -8.2],
      MRL1: [13.5, 3.7, 5.5],
      PRE4: [-1.2, 0, 0.5],
      OSN4: [2.5, 3.9, 0.5],
    },
  ],
  [
    1,
    {
      MTV2: [-0.8, -2.3, -3.2],
      OAK2: [0.2, 2.8, -8.6],
      BHR4: [0.1, 1.6, -4.2],
      QUI3: [-1.3, 1.6, 2.8],
      WDC5: [0.3, 2.2, -1.9],
      EIL4: [1, 0.1, -4],
      PRE4: [0, 1.4, 3.8],
      OSN4: [1.5, 2.8, -9],
    },
  ],
])('Table 5 minus IGS weekly solution %i is as computed independently', (week, expected) => {
  const { stations } = json(
    'compare',
    'examples/nga-stations.csv',
    WEEKS[week],
    '--from',
    'ITRF2020',
    '--to',
    'ITRF2014',
  );
  expect(stations.map(({ station }) => station)).toEqual(Object.keys(expected));
  // Rounding gives 0.05 mm. The figures also count years of 365.25 days: 0.0018 years from ours, or 0.06 mm at BHR4.
  for (const { station, e, n, u } of stations) expectWithin([e.median, n.median, u.median], expected[station], 0.11);
});

/** Reads the files by the columns of the format, and solves about the origin with dense matrices. */
const NUMPY = `
import json, sys
import numpy as np
texts, weights = json.load(sys.stdin)
def read(text):
    block = lambda title: [l for l in text.partition('+' + title)[2].partition('-' + title)[0].split('\\n')[1:] if l[:1] == ' ']
    rows = block('SOLUTION/ESTIMATE')
    x, cov = np.array([float(l[47:68]) for l in rows]), np.diag([float(l[69:80]) ** 2 for l in rows])
    for l in block('SOLUTION/MATRIX_ESTIMATE'):
        for k, value in enumerate(l[12:].split()):
            i, j = int(l[:6]) - 1, int(l[6:12]) - 1 + k
            cov[i, j] = cov[j, i] = float(value)
    return {l[14:18]: at for at, l in enumerate(rows) if l[7:11] == 'STAX'}, x, cov
sets = [read(text) for text in texts]
names = [name for name in sets[0][0] if name in sets[1][0]]
rows = [[at[name] + k for name in names for k in range(3)] for at, _, _ in sets]
a, b = (x[r] for (_, x, _), r in zip(sets, rows))
cov = sum(c[np.ix_(r, r)] for (_, _, c), r in zip(sets, rows))
if weights == 'equal': cov = np.eye(len(a)) * 1e-6
if weights == 'station': cov *= np.kron(np.eye(len(names)), np.ones((3, 3)))
design = np.vstack([[[1, 0, 0, x, 0, z, -y], [0, 1, 0, y, -z, 0, x], [0, 0, 1, z, y, -x, 0]] for x, y, z in a.reshape(-1, 3)])
design *= [1e-3] * 3 + [1e-9] + [np.pi / 648e6] * 3
white = np.linalg.solve(np.linalg.cholesky(cov), np.column_stack([design, b - a]))
p, squares = np.linalg.lstsq(white[:, :7], white[:, 7], rcond=None)[:2]
factor, q = squares[0] / (len(a) - 7), np.linalg.inv(white[:, :7].T @ white[:, :7])
s = np.sqrt(np.diag(q))
print(json.dumps([len(names), [*p, *(s * factor ** 0.5), factor, 1e3 * np.sqrt(np.mean((b - a - design @ p) ** 2)), *(q / np.outer(s, s)).flat]]))
`;

function expectAsNumpy(paths, weights) {
  const [count, expected] = python(NUMPY, [paths.map(textOf), weights]);
  for (const engine of ['wasm', 'ts']) {
    const fit = json('fit', ...paths, '--weights', weights, '--engine', engine);
    expect(fit).toMatchObject({ used: count, weights });
    expectWithin(
      [
        ...Object.values(fit.parameters),
        ...Object.values(fit.sigmas),
        fit.variance_factor,
        fit.rms_mm,
        ...fit.correlations.flat(),
      ],
      expected,
      1e-4,
    );
  }
}

test.each(['equal', 'station'])("the fit between two IGS weeks equals NumPy's, with %s weights", (weights) => {
  expectAsNumpy(WEEKS, weights);
});

test.each(['full', 'station'])("a fit under AUSPOS's covariance equals NumPy's, with %s weights", (weights) => {
  const path = join(scratch(), 'moved.snx');
  const shaken = (line, index) =>
    line.slice(0, 47) +
    (Number(line.slice(47, 68)) + 0.02 + 0.003 * Math.sin(index ** 2)).toExponential(14).padStart(21) +
    line.slice(68);
  writeFileSync(path, textOf(AUSPOS).replace(/^ +(\d+) STA[XYZ].*/gm, shaken));
  expectAsNumpy([AUSPOS, path], weights);
});

test('an IGS week is aligned to ITRF2014, once its displaced stations are rejected', () => {
  const fit = json('fit', SSC, WEEKS[0], '--psd', PSD, '--robust');
  expect(fit.aligned).toBe(true);
  expect(fit.distance_mm).toBeLessThan(5);
  // Moved by earthquakes after the data of ITRF2014 end: Oaxaca in 2017 and 2018, Kaikōura in 2016, Ridgecrest in 2019.
  expect(fit.rejected).toEqual(expect.arrayContaining(['OAX2', 'WGTT', 'COSO']));
  expect(fit.rejected.length).toBeLessThan(fit.used / 5);
});

test.each([...WEEKS, AUSPOS, data('sinex/ESA0OPSFIN_20241850000_01D_01D_SOL.SNX'), data('sinex/cod20842-small.snx')])(
  '%s stays a valid SINEX, and goes where PROJ takes it',
  (path) => {
    const output = join(scratch(), 'out.snx');
    run('transform', path, '--from', 'ITRF2020', '--to', 'ITRF2014', '-o', output);
    const lines = textOf(output).trimEnd().split('\n');
    const estimates = lines
      .slice(lines.indexOf('+SOLUTION/ESTIMATE'), lines.indexOf('-SOLUTION/ESTIMATE'))
      .filter((line) => line[0] === ' ');
    expect(estimates.map((line) => Number(line.slice(1, 6)))).toEqual(
      Array.from({ length: Number(lines[0].slice(60, 65)) }, (_, at) => at + 1),
    );
    expect([lines.at(-1), ...lines.filter((line) => line.length > 80 || !/^[%*+\- ]/.test(line))]).toEqual(['%ENDSNX']);
    const [before, after] = [path, output].map((file) => json('stations', file).stations);
    const pipeline = '+proj=helmert +x=-0.0014 +y=-0.0009 +z=0.0014 +s=-0.00042 +dy=-0.0001 +dz=0.0002 +t_epoch=2015';
    expectWithin(
      after.flatMap(({ x, y, z }) => [x, y, z]),
      cct(pipeline, before),
      1e-5,
    );
    expect(after.map(({ sx }) => sx)).toEqual(before.map(({ sx }) => sx));
  },
);

function cct(pipeline, stations) {
  const input = stations.map(({ x, y, z, epoch }) => `${x} ${y} ${z} ${epoch ?? 2024}\n`).join('');
  const output = execFileSync(onPath('cct'), ['-d', '7', ...pipeline.split(' ')], { input, encoding: 'utf8' });
  return output
    .trim()
    .split('\n')
    .flatMap((line) => line.trim().split(/\s+/).slice(0, 3).map(Number));
}

test.each(['position_vector', 'coordinate_frame'])('cct runs the printed pipeline of a %s fit', (convention) => {
  const folder = scratch();
  const [nad83, saved] = ['nad83.csv', 'fit.json'].map((name) => join(folder, name));
  run(
    'transform',
    'examples/nga-stations.csv',
    '--from',
    'ITRF2020',
    '--to',
    'NAD83(2011)',
    '--decimals',
    '7',
    '-o',
    nad83,
  );
  const { proj } = json(
    'fit',
    'examples/nga-stations.csv',
    nad83,
    '--params',
    '14',
    '--epoch',
    '2010',
    '--convention',
    convention,
  );
  const coordinates = (file) => json('stations', file).stations.flatMap(({ x, y, z }) => [x, y, z]);
  expectWithin(cct(proj, json('stations').stations), coordinates(nad83), 1e-5);

  const grid = 'examples/fit/site-grid.csv';
  run('fit', grid, 'examples/fit/site-gnss.csv', '--convention', convention, '--json', '-o', saved);
  run('transform', grid, '--helmert', saved, '--decimals', '7', '-o', nad83);
  expectWithin(cct(JSON.parse(textOf(saved)).proj, json('stations', grid).stations), coordinates(nad83), 1e-5);
});

test("two formats of one producer's series agree, and two producers' nearly do", () => {
  const compare = (a, b) => json('compare', data(`timeseries/${a}`), data(`timeseries/${b}`));
  const [same] = compare('POTS.txyz2.gz', 'POTS.tenv3.gz').stations;
  expect(same.count).toBeGreaterThan(7000);
  expectWithin(
    [same.e, same.n, same.u].map(({ p5, p95 }) => p95 - p5),
    [0, 0, 0],
    0.3,
  );
  const [near] = compare('LHAS.tenv3.gz', 'LHAS.series.gz').stations;
  expectWithin(
    [near.e, near.n, near.u].map(({ p25, p75 }) => p75 - p25),
    [0, 0, 0],
    10,
  );
});

test('the reports open in Chromium with nothing to fetch, and names stay text', async () => {
  const hostile = '<img src=x onerror=alert(1)></svg>';
  const renamed = (file, name) => readFileSync(join(ROOT, 'examples', file), 'utf8').replaceAll(name, hostile);
  const folder = scratch({
    'a.csv': renamed('fit/g2139.csv', 'OAK2'),
    'b.csv': renamed('nga-stations.csv', 'OAK2'),
    'c.csv': renamed('fit/daily-a.csv', 'ALPS'),
    'd.csv': renamed('fit/daily-b.csv', 'ALPS'),
  });
  const browser = await launchChromium();
  try {
    for (const [command, a, b, plots] of [
      ['fit', 'a', 'b', 3],
      ['compare', 'a', 'b', 5],
      ['compare', 'c', 'd', 7],
    ]) {
      const report = join(folder, 'report.html');
      run(command, join(folder, `${a}.csv`), join(folder, `${b}.csv`), '--report', report);
      const page = await browser.newPage({ viewport: { width: 400, height: 800 } });
      const events = [];
      for (const kind of ['request', 'console', 'pageerror', 'dialog']) page.on(kind, () => events.push(kind));
      await page.goto(pathToFileURL(report).href);
      expect(events).toEqual(['request']);
      expect(await page.locator('img, script').count()).toBe(0);
      expect(await page.locator('svg[role=img]').count()).toBe(plots);
      expect(await page.locator('td').allTextContents()).toContain(hostile);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
      expect(await page.content()).not.toMatch(/NaN|undefined/);
    }
  } finally {
    await browser.close();
  }
});
