// The satellite side on real products, and against NumPy and PROJ.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readAntex } from '../packages/core-ts/src/formats/antex.js';
import { readRinexClock } from '../packages/core-ts/src/formats/rinex-clock.js';
import { readSp3 } from '../packages/core-ts/src/formats/sp3.js';
import { compareAntennas, compareClocks, compareOrbits, convertClocks } from '../packages/core-ts/src/index.js';
import { transformSp3 } from '../packages/core-ts/src/jobs/transform-sp3.js';
import { readTextFile } from '../packages/core-ts/src/node/input.js';
import { orbitInterpolator } from '../packages/core-ts/src/satellites/interpolate.js';
import { distance } from '../packages/core-ts/test/satellites/expect.js';
import { onPath, python, shared } from './needs.js';

const data = (path) => readTextFile(shared(`data/${path}`));
const [igs, code, nga, igs20] = await Promise.all(
  [
    'orbits/IGS0OPSFIN_20230010000_01D_15M_ORB.SP3.gz',
    'orbits/COD0OPSFIN_20230010000_01D_05M_ORB.SP3.gz',
    'orbits/NGA0OPSRAP_20251850000_01D_15M_ORB.SP3.gz',
    'antex/igs20_2417_gps.atx.gz',
  ].map(data),
);
const filesLike = (pattern) => readdirSync(shared('data'), { recursive: true }).filter((path) => pattern.test(path));
const countOf = ({ text }, pattern) => text.match(pattern)?.length ?? 0;
const samplesOf = (tracks) => [...tracks.values()].reduce((count, { timesS }) => count + timesS.length, 0);

describe('every record of every real file is read', () => {
  test.each(filesLike(/\.(sp3|eph)(\.gz)?$/i))('%s', async (path) => {
    const file = await data(path);
    const { orbits, clocks, warnings } = readSp3(file);
    const records = countOf(file, /^P/gm);
    expect(samplesOf(orbits)).toBe(records - countOf(file, /^P...( +0\.000000){3}/gm));
    expect([samplesOf(clocks), warnings]).toEqual([records - countOf(file, /^P.* 999999\.9/gm), []]);
  });

  test.each(filesLike(/\.clk(\.gz)?$/i))('%s', async (path) => {
    const file = await data(path);
    const { clocks, warnings } = readRinexClock(file);
    expect([samplesOf(clocks), warnings]).toEqual([countOf(file, /^AS /gm), []]);
    expect(samplesOf(readRinexClock(file, { systems: 'G' }).clocks)).toBe(countOf(file, /^AS G/gm));
  });

  test.each(filesLike(/\.atx(\.gz)?$/))('%s', async (path) => {
    const file = await data(path);
    const { satellites, receivers } = readAntex(file);
    const counts = [...satellites, ...receivers].map(({ frequencies }) => frequencies.size);
    expect(counts.length).toBe(countOf(file, /START OF ANTENNA/g));
    expect(counts.reduce((sum, count) => sum + count)).toBe(countOf(file, /START OF FREQUENCY/g));
  });
});

describe('antennas', () => {
  test('G2296 is IGS20, but for the later revision of SVN 79', () => {
    const { satellites } = compareAntennas({ from: 'G2296', to: igs20 });
    const changed = satellites.filter((satellite) => satellite.changed);
    expect([satellites.length, changed.map(({ svn }) => svn)]).toEqual([38, [79]]);
    expect(changed[0].frequencies[0].to_mm).toEqual({ x: -66.88, y: 26.94, z: 1201.75 });
  });

  test('G2139 is IGS14 for the satellites that both have', async () => {
    const { satellites } = compareAntennas({ from: 'G2139', to: await data('antex/igs14-small.atx') });
    expect(satellites.map(({ svn, changed }) => [svn, changed])).toEqual([49, 61, 63, 69].map((svn) => [svn, false]));
  });
});

describe('clocks', () => {
  test("IGS's clock file agrees with its SP3 to the latter's picosecond", async () => {
    const result = compareClocks(await data('orbits/igs15904.clk'), await data('orbits/igs15904.sp3'));
    expect(result.points).toBe(120);
    for (const { rms_ns } of result.satellites) expect(rms_ns).toBeLessThan(0.00051);
  });

  test('two analysis centres agree to 0.1 ns once their reference clocks are removed', () => {
    const { satellites } = compareClocks(igs, code, { removeCommon: true });
    expect(satellites.filter(({ std_ns }) => std_ns < 0.1).length).toBe(31);
  });

  test('a RINEX 3.04 file converted and converted back is the same but for its last digit', async () => {
    const file = await data('orbits/COD0MGXFIN_20211180000_01D_30S_CLK.CLK.gz');
    const sets = { from: 'G2139', to: 'G2296', antex: igs20 };
    const converted = { name: 'new', text: convertClocks(file, sets).text };
    for (const row of compareClocks(file, converted, sets).satellites)
      expect(row.median_ns).toBeCloseTo(row.predicted_ns ?? 0, 4);
    const back = { name: 'back', text: convertClocks(converted, { ...sets, from: 'G2296', to: 'G2139' }).text };
    for (const { rms_ns } of compareClocks(file, back).satellites) expect(rms_ns).toBeLessThan(2e-6);
  });
});

describe('orbits', () => {
  test('IGS against CODE gives 16.1 mm over 2976 points, and what NumPy gives', () => {
    const peer = python(
      `
import json, sys, numpy as np
def read(text):
    points = {}
    for line in text.splitlines():
        if line[0] == '*': minute = int(line[11:13]) * 1440 + int(line[14:16]) * 60 + int(line[17:19])
        if line[:2] == 'PG': points[line[1:4], minute] = np.array(line[4:46].split(), float) * 1e6
    return points
a, b = map(read, json.load(sys.stdin))
keys = [key for key in a if key in b]
A, B = (np.array([points[key] for key in keys]) for points in (a, b))
V = np.array([-3 * b[p, m] + 4 * b[p, m + 5] - b[p, m + 10] for p, m in keys]) / 600 + np.cross([0, 0, 7.292115e-5], B)
unit = lambda v: v / np.linalg.norm(v, axis=1)[:, None]
r, n = unit(B), unit(np.cross(B, V))
rms = [np.sqrt(np.mean(np.sum((A - B) * axis, axis=1) ** 2)) for axis in (r, np.cross(n, r), n)]
columns = [np.broadcast_to(e, A.shape) for e in np.eye(3)] + [A * 1e-9] + [np.cross(e, A) * np.pi / 648e6 for e in np.eye(3)]
fit = np.linalg.lstsq(np.stack([c.ravel() for c in columns], 1), (B - A).ravel(), rcond=None)[0]
print(json.dumps([*rms, *fit]))`,
      [igs.text, code.text],
    );
    const result = compareOrbits(igs, code);
    expect([result.points, result.rms_3d_mm.toFixed(1), result.helmert.aligned]).toEqual([2976, '16.1', true]);
    const ours = [
      result.radial_mm.rms,
      result.along_track_mm.rms,
      result.cross_track_mm.rms,
      ...Object.values(result.helmert.parameters),
    ];
    expect(ours).toEqual(peer.map((value, at) => expect.closeTo(value, at < 3 ? 2 : 4)));
  });

  test("CODE's orbit thinned to 15 min interpolates back to its 5 min points", () => {
    const text = code.text.replace(/^\*.{16}(?!( 0|15|30|45) ).*\n(P.*\n)+/gm, '');
    const result = compareOrbits({ name: 'thinned', text }, code, { interpolate: true, system: 'G' });
    expect([result.interpolated, result.points]).toEqual(['a', 31 * 289]);
    expect(result.rms_3d_mm).toBeLessThan(2);
    expect(result.max_3d_mm).toBeLessThan(40);
  });

  test("the interpolated velocity is NGA's own", () => {
    for (const track of readSp3(nga).orbits.values()) {
      const { velocityMS } = orbitInterpolator(track)(track.timesS[40]);
      expect(distance(velocityMS, track.velocitiesMS.slice(120, 123))).toBeLessThan(2e-4);
    }
  });

  test.each([
    ['NGA0OPSRAP_20251850000_01D_15M_ORB.SP3.gz', 'WGS 84 (G2296)', 'comment'],
    ['nga20342.eph.gz', 'WGS 84 (G1762)', 'comment'],
    ['nga_2015_200.sp3.gz', 'WGS 84 (G1762)', 'date'],
    ['sio06492.sp3', 'ITRF91', 'label'],
  ])('%s is in %s, by its %s', async (name, frame, source) => {
    const file = await data(`orbits/${name}`);
    expect(compareOrbits(file, file).a).toMatchObject({ frame, frame_source: source });
  });

  test("a transformed file holds PROJ's positions, to the millimetre that it has", () => {
    // EPSG:9992, from ITRF2008 to ITRF2020.
    const step =
      '+proj=helmert +x=-0.0002 +y=-0.001 +z=-0.0033 +s=0.00029 +dy=0.0001 +dz=-0.0001 +ds=-0.00003 +t_epoch=2015';
    const before = readSp3(nga).orbits.get('G07').positionsM;
    const after = readSp3({ name: 'new', text: transformSp3(nga, { to: 'ITRF2008' }).text }).orbits.get(
      'G07',
    ).positionsM;
    const input = Array.from(
      { length: 96 },
      (_, at) => `${before.slice(3 * at, 3 * at + 3).join(' ')} 2025.505\n`,
    ).join('');
    const output = execFileSync(onPath('cct'), ['-I', '-d', '6', ...step.split(' ')], { input, encoding: 'utf8' });
    const expected = output
      .trim()
      .split('\n')
      .flatMap((line) => line.trim().split(/\s+/).slice(0, 3).map(Number));
    expect(expected.length).toBe(after.length);
    expected.forEach((valueM, at) => expect(Math.abs(after[at] - valueM)).toBeLessThan(0.00051));
  });
});

describe('broadcast orbits', () => {
  test.each([
    ['BRDC00IGS_R_20230010000_01D_GN.rnx', 'IGS0OPSFIN_20230010000_01D_15M_ORB.SP3.gz', 1.3, []],
    ['arlm2000.15n', 'nga_2015_200.sp3.gz', 1.5, []],
    ['brdc1820.10n', 'igs15904.sp3', 2, ['G01']],
  ])('%s is about a metre from %s', async (broadcast, precise, mostM, faulty) => {
    const result = compareOrbits(await data(`orbits/${broadcast}`), await data(`orbits/${precise}`), { antex: igs20 });
    expect(result.rms_3d_mm / 1000).toBeLessThan(mostM);
    expect(result.satellites.length).toBeGreaterThanOrEqual(30);
    expect(result.rejected.map(({ prn }) => prn)).toEqual(faulty);
  });

  test("those of 2023 show the notice's change of offsets in their radius", async () => {
    const { satellites } = compareOrbits(await data('orbits/BRDC00IGS_R_20230010000_01D_GN.rnx'), igs, {
      antex: igs20,
    });
    const changes = compareAntennas({ from: 'G2139', to: igs20, on: '2023-01-01' }).satellites;
    for (const { prn, radial_mm } of satellites) {
      expect(Math.abs(radial_mm.mean - changes.find((change) => change.prn === prn).change_mm.z)).toBeLessThan(150);
    }
  });

  test('the 394 mm of Block IIF point the right way under nominal attitude', async () => {
    const broadcast = await data('orbits/BRDC00IGS_R_20230010000_01D_GN.rnx');
    // Across the track, since along it the orbit's own errors are larger and also follow the Sun.
    const rmsWith = (x) =>
      compareOrbits(broadcast, igs, { antex: { name: 'edited', text: igs20.text.replaceAll(' 394.00', x) } })
        .cross_track_mm.rms;
    expect(rmsWith(' 394.00')).toBeLessThan(Math.min(...['-394.00', '   0.00', ' 788.00'].map(rmsWith)));
  });
});
