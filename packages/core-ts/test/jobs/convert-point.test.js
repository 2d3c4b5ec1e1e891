import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TrfkitError } from '../../src/errors.js';
import { readPoint } from '../../src/formats/point.js';
import { convertPoint } from '../../src/jobs/convert-point.js';

const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe('readPoint', () => {
  test.each([
    '-33.5 151.25 40',
    '-33.5,151.25,40',
    '-33,5 151,25 40',
    '-33,5;151,25;40',
    '−33.5\t151.25\t40 m',
    '33.5S 151.25E 40',
    '33.5° S, 151.25° E, 40',
    '151.25E 33.5S 40',
    'S33.5 E151.25 40',
    'S 33 30 E 151 15 40',
    'S 33 30 00 E 151 15 00 40',
    '33 30 00 S 151 15 00 E 40',
    '-33 30 0 151 15 0 40',
    '-33:30:00 151:15:00 40',
    `33°30'00"S 151°15'00"E 40`,
    `33°30'00"S151°15'00"E 40`,
    '33° 30′ 00″ S, 151° 15′ 00″ E, 40m',
    '33d30m00sS 151d15m00sE 40',
    'SYD1,-33.5,151.25,40',
    'lon=151.25 lat=-33.5 h=40',
    '{"lng": 151.25, "lat": -33.5, "height": 40}',
    'POINT Z (151.25 -33.5 40)',
    'geo:-33.5,151.25,40',
    '-33.5+151.25+40/',
    '(-33.5, 151.25, 40)',
  ])('reads the angles of %s', (text) => {
    expect(readPoint(text)).toMatchObject({ coords: 'geodetic', point: near([151.25, -33.5, 40]) });
  });

  test.each([
    '4011440.6345 -63375.4207 4941877.2641',
    'OAK2,4011440.6345,-63375.4207,4941877.2641',
    '[4011440.6345, -63375.4207, 4941877.2641]',
    '4,011,440.6345 -63,375.4207 4,941,877.2641',
    '4 011 440,6345; -63 375,4207; 4 941 877,2641',
    'Z: 4941877.2641 m X: 4011440.6345 m Y: -63375.4207 m',
  ])('reads the geocentric %s', (text) => {
    expect(readPoint(text)).toMatchObject({ coords: 'xyz', point: [4011440.6345, -63375.4207, 4941877.2641] });
  });

  test.each([
    ['32N 691650 5334754 520', 'utm:32N'],
    ['utm:32S 691650, 5334754, 520', 'utm:32S'],
    ['32U 691650mE 5334754mN 520', 'utm:32N'],
    ['P7 zone 32H E 691650 N 5334754 520', 'utm:32S'],
  ])('reads the grid point %s', (text, coords) => {
    expect(readPoint(text)).toMatchObject({ coords, point: [691650, 5334754, 520] });
  });

  test('takes an epoch after the point', () => {
    expect(readPoint('48N 11E 520 2020.5').epoch).toBe(2020.5);
    expect(readPoint('48N 11E 2020-01-01')).toMatchObject({ point: [11, 48, 0], epoch: 2020 });
  });

  test('says what it assumed', () => {
    expect(readPoint('48 11').notes).toEqual([
      expect.stringContaining('latitude, then longitude'),
      expect.stringContaining('height 0'),
    ]);
    expect(readPoint('48N 11E 5').notes).toEqual([]);
  });

  test.each([
    ['691650 5334754 520', /zone before/],
    ['x=11 y=48', /which is which/],
    ['48N 11N', /longitude/],
    [`48°70'N 11°10'E`, /run to 60/],
    ['48N 11E 100ft', /not a whole point/],
    ['48', /not a whole point/],
    ['', /no point yet/],
  ])('refuses %j', (text, reason) => expect(() => readPoint(text)).toThrow(reason));

  test('gives finite numbers or a clear error for any text', () => {
    const piece = fc.constantFrom(...'1 48 11.5 6378137 2020 - N S E W ° \' " , ; : lat x ( m'.split(' '), ' ', ' ');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
        try {
          return readPoint(pieces.join('')).point.every(Number.isFinite);
        } catch (error) {
          return error instanceof TrfkitError;
        }
      }),
      { numRuns: 2000 },
    );
  });
});

describe('convertPoint', () => {
  // From GeographicLib: CartConvert, and GeoConvert -u.
  test('gives every form of a point', () => {
    const { target, shift_mm } = convertPoint('33.5S 151.25E 40', { from: 'G2296', to: 'G2296' });
    expect(target.xyz_m).toEqual(near([-4667783.490655, 2560833.714879, -3500356.365502], 5));
    expect(target.utm).toEqual({
      zone: '56S',
      easting_m: expect.closeTo(337440.638349, 5),
      northing_m: expect.closeTo(6291910.313065, 5),
    });
    expect([target.lat_dms, target.lon_dms]).toEqual([`33°30'00.000000"S`, `151°15'00.000000"E`]);
    expect(Object.values(shift_mm)).toEqual(near([0, 0, 0], 5));
  });

  // ITRF2020 to ITRF2014 at 2015.0 is T = (-1.4, -0.9, 1.4) mm and -0.42 ppb. At 0°N 0°E, east is y, north z and up x.
  test('gives the shift in east, north and up', () => {
    const { shift_mm, route } = convertPoint('0N 0E 0 2015.0', { from: 'ITRF2020', to: 'ITRF2014' });
    expect(Object.values(shift_mm)).toEqual(near([-0.9, 1.4, -1.4 - 0.42 * 6.378137], 3));
    expect(route).toEqual(['ITRF2020', 'ITRF2014']);
  });

  test('warns outside the area, has no UTM at the pole, and needs an epoch', () => {
    const options = { from: 'ITRF2020', to: 'ETRF2000' };
    const { target, warnings } = convertPoint('89S 0E 0', { ...options, epoch: 2020 });
    expect(target.utm).toBeNull();
    expect(warnings).toEqual([expect.stringContaining('Outside the area of ETRF2000')]);
    expect(() => convertPoint('48N 11E', options)).toThrow(/needs the epoch/);
  });
});
