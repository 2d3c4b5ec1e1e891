// Writes examples/orbits: eight made-up satellites, with the frame and clock changes of NGA's notice planted in them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as made from '../packages/core-ts/test/satellites/synthetic.js';

/** A smooth error between -1 and 1, different for each satellite and `seed`. */
function wobble(prn, seconds, seed) {
  const n = Number(prn.slice(1));
  return Math.sin(seconds / (2300 + 310 * ((n * seed) % 7)) + 2.1 * n * seed);
}

/** The notice's Table 2 backwards, from G2296 to G2139, with position-vector rotations. */
const TO_G2139 = [-2.6, -5.4, 0.9, -0.06, -0.01, -0.07, 0];

const common = { version: 'd', label: 'WGS84', epochs: 25 };
const comments = (realization) => ['Synthetic: made-up orbits and clocks', realization];
const files = [
  made.sp3File({ ...common, name: 'g2296.sp3', comments: comments('G2296') }),
  made.sp3File({
    ...common,
    name: 'g2139.sp3',
    comments: comments('G2139'),
    position(prn, seconds) {
      const errorsM = [0.004, 0.008, 0.006].map((sizeM, axis) => sizeM * wobble(prn, seconds, axis + 1));
      return made.helmert(made.displaced(prn, seconds, errorsM), TO_G2139);
    },
    clock: (prn, seconds) => made.oldClock(prn, seconds) + 4e-11 * wobble(prn, seconds, 4),
  }),
  made.navigationFile({
    name: 'broadcast.rnx',
    times: [7200, 14_400],
    edit: (prn, seconds) => ({
      lowerM: made.vehicleOf(prn).newZM + 0.2 * wobble(prn, seconds, 5),
      aheadM: 1.2 * wobble(prn, seconds, 6),
    }),
  }),
  made.antexFile(made.FLEET, {
    name: 'gps.atx',
    comments: [
      'Synthetic: the PRNs, dates and patterns are made up.',
      "The offsets are the G2296 values of NGA's notice.",
    ],
  }),
];

const folder = join(import.meta.dirname, '../examples/orbits');
mkdirSync(folder, { recursive: true });
for (const { name, text } of files) writeFileSync(join(folder, name), text);
