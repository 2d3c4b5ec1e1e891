// Writes examples/network: a synthetic network of 17 stations, with the span of NGA's G2296 solution.
// Every number is made up, and the seed is fixed, so running it again changes nothing.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  FLICKER,
  plantedMm,
  powerLawNoise,
  randomSource,
  WHITE_MM,
} from '../packages/core-ts/test/estimate/trajectory/synthetic.js';

const folder = process.argv[2] ?? join(import.meta.dirname, '../examples/network');
const FIRST_MS = Date.UTC(2016, 0, 1);
const dayOf = (date) => (Date.parse(date) - FIRST_MS) / 86_400_000;
const dateOf = (day) => new Date(FIRST_MS + day * 86_400_000).toISOString().slice(0, 10);
const step = (date, size, kind) => ({ day: dayOf(date), size, kind });
const decay = (date, form, tauDays, amplitude) => ({ day: dayOf(date), form, tauDays, amplitude });

/** Longitude, latitude, height; east, north and up velocity in mm/yr; and what happened. A step without a kind is in no list. */
const STATIONS = [
  [-57, -31, 60, [-1, 12, 0]],
  [-2, 53, 140, [16, 16, 0.5], { steps: [step('2019-04-10', [3, -4, 14], 'equipment')] }],
  [47, 24, 590, [32, 29, -0.5]],
  [
    -75,
    -6,
    310,
    [-3, 10, 0],
    {
      steps: [step('2019-05-26', [-42, 31, -9], 'earthquake')],
      decays: [decay('2019-05-26', 'exp', 140, [-16, 12, -3])],
    },
  ],
  [-82, 37, 420, [-14, 3, -1]],
  [-150, 63, 380, [-8, -21, 2]],
  [
    172,
    -43,
    90,
    [-24, 35, 0],
    {
      steps: [step('2017-11-14', [190, 320, -15], 'earthquake')],
      decays: [decay('2017-11-14', 'log', 45, [31, 22, 4])],
    },
  ],
  [25, -28, 1250, [17, 18, 0.5], { steps: [step('2020-09-02', [-8, 6, -11])] }],
  [127, 36, 70, [27, -11, 0.5]],
  [135, -30, 110, [27, 58, -1], { steps: [step('2021-06-17', [2, 2, -19], 'equipment')] }],
  [-149, -17, 80, [-66, 34, -1]],
  [-104, 41, 1800, [-15, -5, -0.5]],
  [-156, 20, 350, [-62, 35, -1.5]],
  [-14, -8, 120, [-5, 11, 0]],
  [73, -5, 10, [46, 33, 0], { steps: [step('2018-02-21', [5, 7, 6], 'equipment')] }],
  [168, 8, 30, [-69, 29, -1]],
  [-81, 27, 15, [-11, 3, -1]],
];
const [FIT_DAYS, JUNE_FROM, JUNE_TO] = ['2023-06-01', '2023-06-05', '2023-07-01'].map(dayOf);

function geocentric([lonDeg, latDeg, heightM], [east, north, up], withOrigin = true) {
  const [lon, lat] = [lonDeg, latDeg].map((degrees) => (degrees * Math.PI) / 180);
  const e2 = 0.00669438002290079;
  const normal = 6_378_137 / Math.sqrt(1 - e2 * Math.sin(lat) ** 2);
  const outward =
    Number(withOrigin) * (normal + heightM) * Math.cos(lat) + (up * Math.cos(lat) - north * Math.sin(lat)) / 1000;
  const z =
    Number(withOrigin) * (normal * (1 - e2) + heightM) * Math.sin(lat) +
    (up * Math.sin(lat) + north * Math.cos(lat)) / 1000;
  return [
    outward * Math.cos(lon) - (east / 1000) * Math.sin(lon),
    outward * Math.sin(lon) + (east / 1000) * Math.cos(lon),
    z,
  ];
}

const files = {
  'series.csv': ['# Synthetic: weekly positions of 17 made-up stations.', 'station,date,x,y,z'],
  'june.csv': ['# Synthetic: daily positions from after the series end, for checking a frame.', 'station,date,x,y,z'],
  'daily.csv': [
    '# Synthetic: daily displacements, in metres, of a made-up station with an earthquake.',
    'station,date,e,n,u',
  ],
  'events.csv': ['# Synthetic: the known events of the made-up stations.', 'station,date,kind'],
  'reference.csv': [
    '# Synthetic: the true positions and velocities of the made-up stations.',
    'station,x,y,z,vx,vy,vz,epoch',
  ],
};
const fixed = (values, decimals) => values.map((value) => value.toFixed(decimals));

STATIONS.forEach(([lon, lat, height, velocity, history = {}], at) => {
  const name = `SY${String(at + 1).padStart(2, '0')}`;
  const [place, plan, random] = [[lon, lat, height], { velocity, ...history }, randomSource(2296 + at)];
  const [coloured, phases] = [
    FLICKER.map((amplitude) => powerLawNoise(random, JUNE_TO, amplitude)),
    [0, 1, 2].map(() => random.uniform(0, 2 * Math.PI)),
  ];
  for (let day = 0; day < JUNE_TO; day++) {
    const blunder = random.uniform() < 0.005 ? 15 : 1;
    const enuMm = [1.5, 1.2, 5].map((annual, axis) => {
      const angle = (2 * Math.PI * day) / 365.25 + phases[axis];
      const seasons = annual * (Math.cos(angle) + 0.3 * Math.sin(2 * angle));
      return plantedMm(plan, axis, day) + seasons + coloured[axis][day] + blunder * WHITE_MM[axis] * random.normal();
    });
    const row = [name, dateOf(day), ...fixed(geocentric(place, enuMm), 4)];
    if (day >= JUNE_FROM) files['june.csv'].push(row);
    if (day < FIT_DAYS && day % 7 === 0) files['series.csv'].push(row);
    if (name === 'SY07' && day < 2192)
      files['daily.csv'].push([
        name,
        dateOf(day),
        ...fixed(
          enuMm.map((mm) => mm / 1000),
          4,
        ),
      ]);
  }
  for (const { day, kind } of history.steps ?? []) if (kind) files['events.csv'].push([name, dateOf(day), kind]);
  const truth = geocentric(
    place,
    [0, 1, 2].map((axis) => plantedMm(plan, axis, dayOf('2024-01-01'))),
  );
  files['reference.csv'].push([name, ...fixed(truth, 4), ...fixed(geocentric(place, velocity, false), 5), '2024.0']);
});

mkdirSync(folder, { recursive: true });
for (const [name, rows] of Object.entries(files)) writeFileSync(join(folder, name), `${rows.join('\n')}\n`);
