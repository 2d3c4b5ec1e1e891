import { expect, test } from 'vitest';
import { fromAxes, nominalAttitude } from '../../src/satellites/attitude.js';
import { gpsSecondsFromDate, leapSeconds } from '../../src/satellites/gps-time.js';
import { siderealAngleRad, sunPositionM } from '../../src/satellites/sun.js';
import { distance } from './expect.js';

const DEGREE = Math.PI / 180;
const inOneTurn = (degrees) => ((degrees % 360) + 360) % 360;

test('sidereal time is that of Meeus, example 12.b', () => {
  // 10 April 1987 at 19:21 UT, when GPS time was 4 s ahead.
  const timeS = gpsSecondsFromDate(1987, 4, 10, 19 * 3600 + 21 * 60 + 4);
  expect(inOneTurn(siderealAngleRad(timeS) / DEGREE)).toBeCloseTo(128.7378734, 5);
});

test('the Sun stands where Meeus, example 25.a, has it', () => {
  // 13 October 1992 at 0 h TT. His place is apparent, which is within 0.01° of the geometric one.
  const timeS = gpsSecondsFromDate(1992, 10, 13, -51.184);
  const [x, y, z] = sunPositionM(timeS);
  expect(Math.abs(inOneTurn((Math.atan2(y, x) + siderealAngleRad(timeS)) / DEGREE) - 198.38083)).toBeLessThan(0.01);
  expect(Math.abs(Math.atan2(z, Math.hypot(x, y)) / DEGREE + 7.78507)).toBeLessThan(0.01);
  expect(Math.hypot(x, y, z) / 149_597_870_700).toBeCloseTo(0.99766, 5);
});

test('the body points z at the Earth and x to the sunlit side, and is right-handed', () => {
  const axes = nominalAttitude([26e6, 0, 0], [5e10, 14e10, 0]);
  expect(distance(axes.flat(), [0, 1, 0, 0, 0, -1, -1, 0, 0])).toBeLessThan(1e-15);
  expect(distance(fromAxes(axes, [0.394, 0, 1.5]), [-1.5, 0.394, 0])).toBeLessThan(1e-15);
});

test('leap seconds are those that navigation files of the time state', () => {
  const dates = [
    [1980, 6, 1],
    [2010, 7, 1],
    [2015, 7, 19],
    [2016, 12, 31],
    [2017, 1, 1],
  ];
  expect(dates.map((date) => leapSeconds(gpsSecondsFromDate(...date)))).toEqual([0, 15, 17, 17, 18]);
});
