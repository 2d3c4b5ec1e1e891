import { expect, test } from 'vitest';
import { readRinexNavigation } from '../../src/formats/rinex-navigation.js';
import { broadcastPositionM, ephemerisAt } from '../../src/satellites/broadcast.js';
import { distance, edited, refusal } from '../satellites/expect.js';
import { navigationFile, START, truePosition } from '../satellites/synthetic.js';

const recordsOf = (options) => readRinexNavigation(navigationFile(options)).ephemerides.get('G02');

test.each([2.11, 3.05, 4])('version %d gives the planted orbit', (version) => {
  const records = recordsOf({ version });
  expect(records.map(({ referenceS }) => referenceS - START.gpsS)).toEqual([0, 7200, 14_400]);
  expect(distance(broadcastPositionM(records[1], START.gpsS + 10_000), truePosition('G02', 10_000))).toBeLessThan(
    0.002,
  );
});

test('a record serves across the end of its week, whatever its week field says', () => {
  const weekEndS = 604_800 - START.secondOfWeek;
  for (const [toeS, week] of [
    [weekEndS, 2286],
    [weekEndS - 16, 238],
  ]) {
    const [record] = recordsOf({ times: [toeS], edit: () => ({ week }) });
    for (const seconds of [weekEndS - 3600, weekEndS + 3600]) {
      expect(distance(broadcastPositionM(record, START.gpsS + seconds), truePosition('G02', seconds))).toBeLessThan(
        0.002,
      );
    }
  }
});

test('the nearest healthy record is used, and only inside its fit interval', () => {
  const changes = { 0: { fitHours: 0 }, 7200: { health: 63 }, 14_400: { fitHours: 6 } };
  const records = recordsOf({ edit: (_, seconds) => changes[seconds] });
  const chosen = (seconds) => records.indexOf(ephemerisAt(records, START.gpsS + seconds));
  expect([-7201, -7200, 7000, 7400, 25_200, 25_201].map(chosen)).toEqual([-1, 0, 0, 2, 2, -1]);
});

test('other constellations and newer messages are skipped', () => {
  const glonass = `R01 2023 11 01 00 15 00 1.0e-05\n${'     1.0e+00\n'.repeat(3)}`;
  const mixed = edited(navigationFile(), (text) => text.replace(/^G02/gm, `${glonass}G02`));
  expect(readRinexNavigation(mixed).ephemerides).toEqual(readRinexNavigation(navigationFile()).ephemerides);
  const modern = edited(navigationFile({ version: 4 }), (text) => text.replaceAll('G02 LNAV', 'G02 CNAV'));
  expect(readRinexNavigation(modern).ephemerides.has('G02')).toBe(false);
  const none = edited(navigationFile(), (text) => text.replace(/^G/gm, 'E'));
  expect(refusal(() => readRinexNavigation(none)).message).toMatch(/no usable GPS record/);
});

test.each([2, 3])('version %i cut inside a record is refused', (version) => {
  const file = navigationFile({ version, prns: ['G11', 'G12'], times: [0] });
  const lines = file.text.split('\n');
  const start = lines.slice(0, -9).join('\n').length + 2;
  for (let length = start; length < file.text.length - lines.at(-2).length; length++) {
    expect(refusal(() => readRinexNavigation(edited(file, (text) => text.slice(0, length)))).code).toBe(
      'truncated_file',
    );
  }
});
