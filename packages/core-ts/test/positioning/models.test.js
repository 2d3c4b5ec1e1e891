import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBlq } from '../../src/formats/blq.ts';
import { enuBasis, geocentricFromGeodetic } from '../../src/geometry/ellipsoid.ts';
import { apply, cross, dot, norm, scale, subtract, transpose, unit } from '../../src/geometry/vector.ts';
import {
  ionosphereFreeCentre,
  markerPositionM,
  receiverAntennaM,
  satelliteAntennaM,
} from '../../src/positioning/models/antennas.ts';
import { isManoeuvring, yawBehaviour } from '../../src/positioning/models/eclipse.ts';
import { moonPositionM } from '../../src/positioning/models/moon.ts';
import { oceanLoadingEnuM } from '../../src/positioning/models/ocean-loading.ts';
import { tabulatedPoleMas } from '../../src/positioning/models/polar-motion.ts';
import { meanPole2010Mas, poleTideEnuM, secularPoleMas } from '../../src/positioning/models/pole-tide.ts';
import { gravitationalDelayM, lineOfSightM, relativisticClockS } from '../../src/positioning/models/signal-path.ts';
import { solidTideM } from '../../src/positioning/models/solid-tide.ts';
import {
  globalMapping,
  gradientMapping,
  standardPressureHpa,
  zenithHydrostaticDelayM,
} from '../../src/positioning/models/troposphere.ts';
import { windUpCycles } from '../../src/positioning/models/wind-up.ts';
import { ionosphereFree, NARROW_LANE_M, wideLaneCycles } from '../../src/positioning/signals.ts';
import { REYKJAVIK_BLQ, REYKJAVIK_MM } from './published.js';
import { C, orbit, WAVELENGTHS_M } from './simulate.js';

const [DEG, SPIN] = [Math.PI / 180, 7.2921151467e-5];
const distance = (a, b) => norm(subtract(a, b));
const within = (least, most) => fc.double({ min: least, max: most, noNaN: true });

describe('combinations', () => {
  test("the ionosphere-free one has Kouba's factors 2.546 and 1.546, and a wavelength of 10.7 cm", () => {
    expect(ionosphereFree(1, 0)).toBeCloseTo(2.546, 3);
    expect(ionosphereFree(0, 1)).toBeCloseTo(-1.546, 3);
    expect(NARROW_LANE_M).toBeCloseTo(0.107, 3);
  });

  test('both lack a delay that goes as 1/f²', () => {
    const [range, first, second] = [2e7, 5, 5 * (77 / 60) ** 2];
    expect(ionosphereFree(range + first, range + second)).toBeCloseTo(range, 6);
    const phases = [range - first + 12 * WAVELENGTHS_M[0], range - second + 5 * WAVELENGTHS_M[1]];
    expect(wideLaneCycles(range + first, range + second, ...phases)).toBeCloseTo(7, 5);
  });
});

describe("a signal's path", () => {
  test('is that of light in an inertial frame', () => {
    const receiverM = [6_378_137, 0, 0];
    for (const satelliteM of [
      [1e7, 2.4e7, 4e6],
      [8e6, -2.5e7, 0],
      [1.5e7, 0, 2.2e7],
    ]) {
      let rangeM = 0;
      for (let round = 0; round < 5; round++) {
        const angle = (SPIN * rangeM) / C;
        rangeM = distance(satelliteM, scale([Math.cos(angle), Math.sin(angle), 0], receiverM[0]));
      }
      expect(norm(lineOfSightM(satelliteM, receiverM))).toBeCloseTo(rangeM, 6);
    }
  });

  test('has the relativistic clock term of IS-GPS-200, F e √A sin E', () => {
    for (const timeS of [0, 9000, 30_000]) {
      const velocityMS = subtract(orbit(5, timeS + 0.5).positionM, orbit(5, timeS - 0.5).positionM);
      const { positionM, relativityS } = orbit(5, timeS);
      expect(C * relativisticClockS({ positionM, velocityMS })).toBeCloseTo(C * relativityS, 5);
    }
  });

  test('is delayed by gravity, by 12.7 mm from the zenith and 18.7 mm from the horizon', () => {
    const [orbitM, earthM] = [26_560e3, 6378e3];
    expect(gravitationalDelayM(orbitM, earthM, orbitM - earthM)).toBeCloseTo(0.0127, 4);
    expect(gravitationalDelayM(orbitM, earthM, Math.sqrt(orbitM ** 2 - earthM ** 2))).toBeCloseTo(0.0187, 4);
  });
});

describe('the troposphere', () => {
  test('is mapped as in the test case of the IERS Conventions, at Green Bank', () => {
    const mapping = globalMapping([-1.393397187 / DEG, 0.6708665767 / DEG, 844.715], 55_055);
    expect(mapping.hydrostatic(Math.cos(1.278564131))).toBeCloseTo(3.425245519339138, 8);
    expect(mapping.wet(Math.cos(1.278564131))).toBeCloseTo(3.449589116182419, 8);
  });

  test('is thinner in winter, which the south has in July', () => {
    const at = (latDeg, mjd) => globalMapping([140, latDeg, 0], mjd).hydrostatic(Math.sin(5 * DEG));
    expect(at(45, 60_337)).toBeGreaterThan(at(45, 60_519));
    expect(at(-35, 60_337)).toBeLessThan(at(-35, 60_519));
  });

  test("has the standard atmosphere's pressures, and 2.307 m of delay at sea level", () => {
    expect(standardPressureHpa(1000)).toBeCloseTo(898.75, 1);
    expect(standardPressureHpa(5000)).toBeCloseTo(540.2, 1);
    expect(zenithHydrostaticDelayM(1013.25, [0, 45, 0])).toBeCloseTo(2.307, 3);
  });

  test('gives 30 mm at 10° for a gradient of 1 mm, and nothing at the zenith', () => {
    expect(gradientMapping(Math.sin(10 * DEG), Math.cos(10 * DEG))).toBeCloseTo(29.57, 2);
    expect(gradientMapping(1, 0)).toBe(0);
  });
});

describe('tides', () => {
  // The IERS program has twenty more diurnal terms than the Conventions' table, each under 0.05 mm.
  test.each([
    [
      54_934,
      [4075578.385, 931852.89, 4801570.154],
      [137859926952.015, 54228127881.435, 23509422341.696],
      [-179996231.920342, -312468450.131567, -169288918.59216],
      [0.0770042, 0.06304056, 0.05516568],
    ],
    [
      56_121,
      [1112189.66, -4842955.026, 3985352.284],
      [-54537460436.2357, 130244288385.279, 56463429031.5996],
      [300396716.912, 243238281.451, 120548075.939],
      [-0.02036831, 0.05658255, -0.0759768],
    ],
    [
      57_218,
      [1112200.5696, -4842957.8511, 3985345.9122],
      [100210282451.6279, 103055630398.316, 56855096480.4475],
      [369817604.4348, 1897917.5258, 120804980.8284],
      [0.00509571, 0.0828663, -0.06366349],
    ],
  ])('of the solid Earth are within 0.2 mm of the IERS test case of MJD %i', (mjd, siteM, sunM, moonM, expectedM) => {
    expect(distance(solidTideM(siteM, sunM, moonM, mjd), expectedM)).toBeLessThan(0.0002);
  });

  test.each([
    [530_594_507, [344_725, -136_963, 114_185]],
    [842_643_662, [-339_623, -170_088, 133_034]],
    [1_154_693_681, [198_616, 348_436, -38_078]],
    [1_466_742_834, [79_355, -349_759, -190_232]],
  ])("come from a Moon within 0.1% of ERFA's at GPS second %i", (timeS, expectedKm) => {
    expect(distance(scale(moonPositionM(timeS), 1e-3), expectedKm)).toBeLessThan(380);
  });

  test('of the ocean load Reykjavik as in the IERS test case, to 0.6 mm in 31', () => {
    const loading = readBlq({ name: 'blq', text: REYKJAVIK_BLQ }).sites.get('REYKJAVIK');
    REYKJAVIK_MM.forEach(([up, south, west], k) => {
      const actualMm = scale(oceanLoadingEnuM(loading, 55_007 + k / 8), 1000);
      expect(Math.abs(actualMm[2] - up)).toBeLessThan(0.6);
      expect(Math.hypot(actualMm[0] + west, actualMm[1] + south)).toBeLessThan(0.15);
    });
  });

  test("of the pole are the Earth's answer to the change in its centrifugal potential", () => {
    const [radiusM, gravity, love, shida] = [6_378_137, 9.78, 0.6207, 0.0836];
    const axis = unit([0.2 / 206_265, 0.15 / 206_265, 1]);
    const heightM = (lonDeg, latDeg) => {
      const up = enuBasis(lonDeg, latDeg)[2];
      return ((SPIN * radiusM) ** 2 * (up[2] ** 2 - dot(up, axis) ** 2)) / 2 / gravity;
    };
    fc.assert(
      fc.property(within(-180, 180), within(-80, 80), (lon, lat) => {
        const east = (heightM(lon + 0.5, lat) - heightM(lon - 0.5, lat)) / DEG / Math.cos(lat * DEG);
        const north = (heightM(lon, lat + 0.5) - heightM(lon, lat - 0.5)) / DEG;
        // Polar motion counts y towards 90° west.
        const actualM = poleTideEnuM([lon, lat, 0], [300, 200], [100, 350]);
        expect(distance(actualM, [shida * east, shida * north, love * heightM(lon, lat)])).toBeLessThan(1e-4);
      }),
    );
  });

  test('of the pole count from mean poles that follow the real one, whose table has the IERS values', () => {
    for (const [mjd, x, y] of [
      [51_544, 43.3, 378],
      [54_613, 103.8, 541.5],
      [59_025, 155.5, 434.4],
      [59_945, 62.7, 200.9],
    ]) {
      expect(distance([...tabulatedPoleMas(mjd), 0], [x, y, 0])).toBeLessThan(15);
    }
    expect(tabulatedPoleMas(70_000)).toBeUndefined();
    // Over 6.4 years the annual and the Chandler wobble both average away.
    const poles = Array.from({ length: 234 }, (_, k) => tabulatedPoleMas(55_197 - 1170 + 10 * k));
    const mean = [0, 1].map((k) => poles.reduce((sum, pole) => sum + pole[k], 0) / poles.length);
    for (const model of [secularPoleMas(2010), meanPole2010Mas(2010)])
      expect(distance([...model, 0], [...mean, 0])).toBeLessThan(25);
    expect(distance([...meanPole2010Mas(2009.9999), 0], [...meanPole2010Mas(2010), 0])).toBeLessThan(0.01);
  });
});

describe('antennas', () => {
  const enu = enuBasis(20, 50);

  test("wind the phase up as in Kouba's equations, without a break from cycle to cycle", () => {
    fc.assert(
      fc.property(within(0, 6.28), within(0.1, 1.5), within(0.01, 6.28), (azimuth, elevation, yaw) => {
        const local = [
          Math.cos(elevation) * Math.sin(azimuth),
          Math.cos(elevation) * Math.cos(azimuth),
          Math.sin(elevation),
        ];
        const k = scale(apply(transpose(enu), local), -1);
        const z = unit(subtract(k, scale(enu[2], 0.24)));
        const y = unit(cross(z, [Math.cos(yaw), Math.sin(yaw), 0.3]));
        const x = cross(y, z);
        const sent = subtract(subtract(x, scale(k, dot(k, x))), cross(k, y));
        const received = subtract(subtract(enu[1], scale(k, dot(k, enu[1]))), cross(k, enu[0]));
        const angle = Math.sign(dot(k, cross(sent, received))) * Math.acos(dot(unit(sent), unit(received)));
        const cycles = angle / (2 * Math.PI) + 3;
        expect(windUpCycles(scale(k, -1), [x, y, z], enu, cycles + 0.3)).toBeCloseTo(cycles, 6);
      }),
    );
  });

  const band = (offsetM, meanM) => ({
    offsetM,
    pattern: { firstAngleDeg: 0, angleStepDeg: 10, meanM: Float64Array.from(meanM), azimuthStepDeg: 0, byAzimuthM: [] },
  });

  test('on the ground shorten a range by their offset and lengthen it by their variation, as ANTEX defines', () => {
    const frequencies = new Map([
      ['G01', band([0.01, 0.02, 0.1], [0, 0.004])],
      ['G02', band([0.01, 0.02, 0.12], [0, 0.002])],
    ]);
    const centre = ionosphereFreeCentre({ frequencies });
    expect(receiverAntennaM(centre, 0, 0, 1)).toBeCloseTo(-(2.5457 * 0.1 - 1.5457 * 0.12), 5);
    expect(receiverAntennaM(centre, 1, 0, 0)).toBeCloseTo(-0.02 + 2.5457 * 0.004 - 1.5457 * 0.002, 5);
    frequencies.delete('G02');
    expect(ionosphereFreeCentre({ frequencies })).toBeUndefined();
  });

  test('in orbit move the end of the range, and vary by the nadir angle', () => {
    const body = [
      [1, 0, 0],
      [0, -1, 0],
      [0, 0, -1],
    ];
    const towards = [Math.sin(5 * DEG), 0, Math.cos(5 * DEG)];
    const expectedM = distance(scale(towards, 2e7), [-0.394, 0, 1.5]) - 2e7 + 0.003;
    expect(satelliteAntennaM(band([0.394, 0, 1.5], [0, 0.006]), body, towards)).toBeCloseTo(expectedM, 6);
  });

  test('stand over their marker along the normal of the ellipsoid', () => {
    const markerM = markerPositionM(geocentricFromGeodetic([20, 50, 101.5]), [0, 0, 1.5]);
    expect(distance(markerM, geocentricFromGeodetic([20, 50, 100]))).toBeLessThan(1e-7);
  });
});

describe('yaw manoeuvres', () => {
  /** The minutes left out around the orbit's noon (0°) or midnight (180°). */
  function minutesOut(block, betaDeg, aroundDeg) {
    const sunM = scale([Math.cos(betaDeg * DEG), 0, Math.sin(betaDeg * DEG)], 1.5e11);
    return Array.from({ length: 240 }, (_, minute) => (aroundDeg + (minute - 120.5) * 0.5014) * DEG).filter((angle) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const state = {
        positionM: scale([cos, sin, 0], 26.56e6),
        velocityMS: scale([-sin, cos, 0], 3874 - SPIN * 26.56e6),
      };
      return isManoeuvring(state, sunM, yawBehaviour(block));
    }).length;
  }

  // Kouba (2009): the shadow lasts up to 55 minutes, IIA needs 30 more, and IIR turns for up to 15 when |β| < 2.4°.
  test.each([
    ['IIA', 0.1, 180, 86],
    ['IIF', 0.1, 180, 56],
    ['IIR-M', 1, 180, 15],
    ['IIR-A', -2.3, 0, 15],
    ['IIR-A', 2.5, 0, 0],
    ['IIR-B', 8, 180, 0],
    ['IIF', 3, 0, 27],
    ['IIIA', 15, 180, 0],
  ])('leave block %s out, at β = %f° around %i°, for %i minutes', (block, betaDeg, aroundDeg, minutes) => {
    expect(Math.abs(minutesOut(block, betaDeg, aroundDeg) - minutes)).toBeLessThanOrEqual(minutes && 1);
  });
});
