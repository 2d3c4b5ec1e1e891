// A made-up GPS constellation and the observations of a station whose position is known.
// Geometry, clocks, relativity and antennas are worked out here, in an inertial frame. The tide, the mapping functions
// and the wind-up are the library's own, which have tests of their own against published values.
import { enuBasisAt, geodeticFromGeocentric } from '../../src/geometry/ellipsoid.ts';
import { add, apply, dot, norm, scale, subtract, transpose, unit } from '../../src/geometry/vector.ts';
import { moonPositionM } from '../../src/positioning/models/moon.ts';
import { tabulatedPoleMas } from '../../src/positioning/models/polar-motion.ts';
import { poleTideEnuM, secularPoleMas } from '../../src/positioning/models/pole-tide.ts';
import { solidTideM } from '../../src/positioning/models/solid-tide.ts';
import { globalMapping } from '../../src/positioning/models/troposphere.ts';
import { windUpCycles } from '../../src/positioning/models/wind-up.ts';
import { nominalAttitude } from '../../src/satellites/attitude.ts';
import { sunPositionM } from '../../src/satellites/sun.ts';
import { headerLine, writeRinex } from '../formats/rinex-observation/write.js';

export const C = 299_792_458;
export const WAVELENGTHS_M = [C / 1575.42e6, C / 1227.6e6];
const [GM, SPIN, AXIS_M, TILT, ECCENTRICITY] = [3.986004418e14, 7.2921151467e-5, 26_560_000, 0.96, 0.012];
const PRNS = Array.from({ length: 27 }, (_, k) => k + 1);
const SATELLITE_OFFSET_M = [0.394, 0, 1.5];
/** North, east and up on each band. */
const RECEIVER_OFFSETS_M = [
  [0.001, -0.002, 0.09],
  [0, 0.001, 0.12],
];
const variationM = (zenithDeg) => -0.008 * Math.sin((zenithDeg * Math.PI) / 90);

/** In Kansas. */
export const MARKER_M = [-687_000.1234, -4_950_000.5678, 3_950_700.9012];
export const TYPES = { G: ['C1C', 'L1C', 'C2W', 'L2W'] };
const hydrostaticDelayM = (heightM) => 2.31 * Math.exp(-heightM / 8200);
const wetDelayM = (timeS) => 0.15 + 0.03 * Math.sin(timeS / 9000);
export const zenithDelayM = (timeS) => hydrostaticDelayM(geodeticFromGeocentric(MARKER_M)[2]) + wetDelayM(timeS);

const idOf = (prn) => `G${String(prn).padStart(2, '0')}`;
const turned = ([x, y, z], angle) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
  z,
];
const daysSince2024 = (date) => (Date.parse(date) - Date.parse('2024-01-01')) / 864e5;

/** Normal deviates from a seed. */
export function noise(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** In the inertial frame that is the Earth's at the start of 2024, from when `timeS` counts. */
export function orbit(prn, timeS) {
  const meanAnomaly = Math.sqrt(GM / AXIS_M ** 3) * timeS + 1.4 * Math.floor((prn - 1) / 6) + 0.7 * (prn % 6);
  let anomaly = meanAnomaly;
  for (let round = 0; round < 8; round++) anomaly = meanAnomaly + ECCENTRICITY * Math.sin(anomaly);
  const [x, y] = [
    AXIS_M * (Math.cos(anomaly) - ECCENTRICITY),
    AXIS_M * Math.sqrt(1 - ECCENTRICITY ** 2) * Math.sin(anomaly),
  ];
  const positionM = turned([x, y * Math.cos(TILT), y * Math.sin(TILT)], ((prn % 6) * Math.PI) / 3);
  // IS-GPS-200, section 20.3.3.3.3.1.
  return { positionM, relativityS: -4.442807633e-10 * ECCENTRICITY * Math.sqrt(AXIS_M) * Math.sin(anomaly) };
}

/** A drift, and for `clockWalkM` a random walk of so much in 30 s, which starts again each day. */
function clocks(clockWalkM) {
  const walks = PRNS.map((prn) => {
    const next = noise(1000 * prn + 7);
    let sumM = 0;
    return Float64Array.from({ length: 2880 }, () => (sumM += clockWalkM * next()));
  });
  return (prn, timeS) => (prn - 14) * (2e-5 + 1e-12 * timeS) + walks[prn - 1][Math.round(timeS / 30) % 2880] / C;
}

/**
 * The epochs that `writeRinex` takes. `receiverClockS(timeS)` is the receiver clock's error, and `moveEnuM(mjd)`
 * a further displacement.
 */
export function observe(settings = {}) {
  const { date = '2024-01-01', intervalS = 120, fromS = 0, toS = 86_400, markerM = MARKER_M, seed = 1 } = settings;
  const { heightEastNorthM: [height, east, north] = [0, 0, 0], noiseM = 0.001, clockWalkM = 0 } = settings;
  const { receiverClockS = (timeS) => 3e-4 + 2e-9 * timeS, moveEnuM = () => [0, 0, 0] } = settings;
  const [enu, geodetic, mjd] = [enuBasisAt(markerM), geodeticFromGeocentric(markerM), 60_310 + daysSince2024(date)];
  const [mapping, next, clockS, windUp] = [globalMapping(geodetic, mjd + 0.5), noise(seed), clocks(clockWalkM), []];
  const poleM = poleTideEnuM(geodetic, tabulatedPoleMas(mjd + 0.5) ?? secularPoleMas(2024), secularPoleMas(2024));
  const epochs = [];
  for (let timeS = fromS; timeS < toS; timeS += intervalS) {
    const [tagS, gpsS, now] = [
      daysSince2024(date) * 86_400 + timeS,
      (mjd - 44_244) * 86_400 + timeS,
      mjd + timeS / 86_400,
    ];
    const [receivedS, sunM] = [tagS - receiverClockS(timeS), sunPositionM(gpsS)];
    const localM = apply(transpose(enu), add(add([east, north, height], poleM), moveEnuM(now)));
    const antennaM = add(add(markerM, localM), solidTideM(markerM, sunM, moonPositionM(gpsS), now));
    const satellites = {};
    for (const prn of PRNS) {
      let [sent, sightM] = [undefined, [0, 0, 0]];
      for (let round = 0; round < 4; round++) {
        sent = orbit(prn, receivedS - norm(sightM) / C);
        sightM = subtract(turned(sent.positionM, -SPIN * receivedS), antennaM);
      }
      const towards = unit(sightM);
      const [e, n, u] = apply(enu, towards);
      if (u < 0.1) continue;
      const body = nominalAttitude(add(antennaM, sightM), sunM);
      windUp[prn] = windUpCycles(towards, body, enu, windUp[prn] ?? 0);
      const radiiM = norm(sent.positionM) + norm(antennaM);
      const commonM =
        norm(add(sightM, apply(transpose(body), SATELLITE_OFFSET_M))) +
        C * (receiverClockS(timeS) - clockS(prn, tagS) - sent.relativityS) +
        ((2 * GM) / C ** 2) * Math.log((radiiM + norm(sightM)) / (radiiM - norm(sightM))) +
        hydrostaticDelayM(geodetic[2]) * mapping.hydrostatic(u) +
        wetDelayM(timeS) * mapping.wet(u) +
        variationM((Math.acos(u) * 180) / Math.PI);
      const values = WAVELENGTHS_M.flatMap((wavelengthM, band) => {
        const rangeM = commonM - dot(RECEIVER_OFFSETS_M[band], [n, e, u]);
        const ionosphereM =
          ((3 + Math.sin(timeS / 13_751)) * (wavelengthM / 0.19) ** 2) / Math.sqrt(1 - 0.9 * (1 - u * u));
        const phase = (rangeM - ionosphereM + (noiseM * next()) / Math.sqrt(u)) / wavelengthM;
        return [rangeM + ionosphereM + 200 * noiseM * next(), phase + windUp[prn] + 1000 * prn * (band + 1)];
      });
      satellites[idOf(prn)] = Object.fromEntries(TYPES.G.map((type, k) => [type, values[k]]));
    }
    epochs.push({ timeS, satellites });
  }
  return epochs;
}

export function rinexFile(epochs, settings = {}) {
  const { name = 'demo.rnx', write = writeRinex } = settings;
  return { name, text: write(epochs, { version: 3.04, types: TYPES, date: '2024-01-01', ...settings }) };
}

const fixed = (value, width, decimals) => value.toFixed(decimals).padStart(width);

function dateFields(date, timeS) {
  const [year, ...rest] = new Date(Date.parse(date) + 1000 * timeS).toISOString().split(/\D/).map(Number);
  return [
    `${year} ${rest
      .slice(0, 4)
      .map((part) => String(part).padStart(2))
      .join(' ')}`,
    rest[4],
  ];
}

/** Every 15 minutes, to 23:45. `clockErrorM(prn)` makes the clocks those of another solution. */
export function sp3File({ date = '2024-01-01', name = 'demo.sp3', frame = 'IGS20', agency = 'DEM', ...settings } = {}) {
  const { clockWalkM = 0, clockErrorM = () => 0, epochs = 96 } = settings;
  const [clockS, days] = [clocks(clockWalkM), daysSince2024(date)];
  const ids = [...PRNS.map(idOf), ...Array(85 - PRNS.length).fill('  0')];
  const week = `${Math.floor((days + 16_066) / 7)} ${fixed(((days + 16_066) % 7) * 86_400, 15, 8)}`;
  const lines = [
    `#cP${dateFields(date, 0)[0]}  0.00000000 ${String(epochs).padStart(7)} ORBIT ${frame} FIT  ${agency}`,
    `## ${week}   900.00000000 ${60_310 + days} 0.0000000000000`,
    ...[0, 1, 2, 3, 4].map((k) => `+ ${k ? '    ' : `  ${PRNS.length}`}   ${ids.slice(17 * k, 17 * k + 17).join('')}`),
    ...Array(5).fill(`++       ${'  0'.repeat(17)}`),
    ...['G  cc GPS', 'cc cc ccc'].map((start) => `%c ${start} ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc`),
    ...Array(2).fill('%f  0.0000000  0.000000000  0.00000000000  0.000000000000000'),
    ...Array(2).fill('%i    0    0    0    0      0      0      0      0         0'),
    ...['/* SYNTHETIC: THESE SATELLITES DO NOT EXIST', '/*', '/*', '/*'],
  ];
  for (let epoch = 0; epoch < epochs; epoch++) {
    const timeS = days * 86_400 + 900 * epoch;
    lines.push(`*  ${dateFields(date, 900 * epoch)[0]}  0.00000000`);
    for (const prn of PRNS) {
      const kilometres = scale(turned(orbit(prn, timeS).positionM, -SPIN * timeS), 1e-3);
      const values = [...kilometres, 1e6 * (clockS(prn, timeS) + clockErrorM(prn) / C)];
      lines.push(`P${idOf(prn)}${values.map((value) => fixed(value, 14, 6)).join('')}`);
    }
  }
  return { name, text: `${lines.join('\n')}\nEOF\n` };
}

export function clockFile({ date = '2024-01-01', name = 'demo.clk', agency = 'DEM', stepS = 30, ...settings } = {}) {
  const { clockWalkM = 0, toS = 86_400 } = settings;
  const clockS = clocks(clockWalkM);
  const lines = [
    headerLine('     3.00           C                   G', 'RINEX VERSION / TYPE'),
    headerLine(agency, 'ANALYSIS CENTER'),
    headerLine('', 'END OF HEADER'),
  ];
  for (let timeS = 0; timeS < toS; timeS += stepS) {
    const [day, seconds] = dateFields(date, timeS);
    for (const prn of PRNS) {
      const value = clockS(prn, daysSince2024(date) * 86_400 + timeS)
        .toExponential(12)
        .replace(/e(.)(\d)$/, 'e$10$2');
      lines.push(`AS ${idOf(prn)}  ${day}${fixed(seconds, 10, 6)}  1   ${value.toUpperCase().padStart(19)}`);
    }
  }
  return { name, text: `${lines.join('\n')}\n` };
}

export function antexFile({ name = 'demo.atx', model = 'IGS20_0000', prns = PRNS } = {}) {
  const millimetres = (metres, width) => metres.map((value) => fixed(1000 * value, width, 2)).join('');
  const entry = (type, lastDeg, offsetsM, patternM) => [
    headerLine('', 'START OF ANTENNA'),
    headerLine(type, 'TYPE / SERIAL NO'),
    headerLine('     0.0', 'DAZI'),
    headerLine(`     0.0${fixed(lastDeg, 6, 1)}   5.0`, 'ZEN1 / ZEN2 / DZEN'),
    headerLine('     2', '# OF FREQUENCIES'),
    headerLine(model, 'SINEX CODE'),
    ...offsetsM.flatMap((offsetM, band) => [
      headerLine(`   G0${band + 1}`, 'START OF FREQUENCY'),
      headerLine(millimetres(offsetM, 10), 'NORTH / EAST / UP'),
      `   NOAZI${millimetres(
        Array.from({ length: lastDeg / 5 + 1 }, (_, k) => patternM(5 * k)),
        8,
      )}`,
      headerLine(`   G0${band + 1}`, 'END OF FREQUENCY'),
    ]),
    headerLine('', 'END OF ANTENNA'),
  ];
  const satellite = (prn) => `BLOCK IIF           ${idOf(prn).padEnd(20)}G${900 + prn}`;
  const lines = [
    headerLine('     1.4            G', 'ANTEX VERSION / SYST'),
    headerLine('A', 'PCV TYPE / REFANT'),
    headerLine('Synthetic: these antennas do not exist.', 'COMMENT'),
    headerLine('', 'END OF HEADER'),
    ...prns.flatMap((prn) => entry(satellite(prn), 15, [SATELLITE_OFFSET_M, SATELLITE_OFFSET_M], () => 0)),
    ...entry('DEMO_CHOKE      NONE', 90, RECEIVER_OFFSETS_M, variationM),
  ];
  return { name, text: `${lines.join('\n')}\n` };
}

/** A result less the truth, east, north and up. */
export const errorEnuMm = ({ x, y, z }, truthM = MARKER_M) =>
  scale(apply(enuBasisAt(truthM), subtract([x, y, z], truthM)), 1000);
export const errorMm = (day, truthM) => norm(errorEnuMm(day, truthM));
