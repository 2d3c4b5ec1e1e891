import { orderSamples, type Clocks, type Orbits } from '../satellites/track.js';
import { counted } from '../words.js';
import type { SystemFilter } from './gnss-text.js';
import type { Sp3Header } from './sp3-header.js';
import { scanSp3 } from './sp3-records.js';
import type { TextFile } from './text.js';

export { isSp3 } from './sp3-header.js';

/** An SP3 file in metres and seconds. Values that it marks as missing are left out. */
export interface Sp3 extends Sp3Header {
  orbits: Orbits;
  clocks: Clocks;
  warnings: string[];
}

type Samples = Record<
  'orbitTimesS' | 'positionsM' | 'velocitiesMS' | 'manoeuvresS' | 'clockTimesS' | 'offsetsS' | 'jumpsS',
  number[]
>;

/** Columns 75 and 79, counted from the end of the clock field. */
const [CLOCK_EVENT_OFFSET, MANOEUVRE_OFFSET] = [14, 18];

/** Reads the orbits and clocks of an SP3 file, versions a to d. Times become GPS seconds since 6 January 1980. */
export function readSp3(file: TextFile, options: SystemFilter = {}): Sp3 {
  const { text } = file;
  const satellites = new Map<string, Samples>();
  const { header, warnings } = scanSp3(file, options, ({ prn, timeS, isVelocity, values, bounds, end }) => {
    let samples = satellites.get(prn);
    if (!samples) {
      samples = {
        orbitTimesS: [],
        positionsM: [],
        velocitiesMS: [],
        manoeuvresS: [],
        clockTimesS: [],
        offsetsS: [],
        jumpsS: [],
      };
      satellites.set(prn, samples);
    }
    const { orbitTimesS, positionsM, velocitiesMS } = samples;
    if (isVelocity) {
      if (orbitTimesS.at(-1) !== timeS || velocitiesMS.length === positionsM.length) return;
      while (velocitiesMS.length < positionsM.length - 3) velocitiesMS.push(NaN);
      velocitiesMS.push(values[0] / 10, values[1] / 10, values[2] / 10);
      return;
    }
    if (!Number.isNaN(values[0])) {
      orbitTimesS.push(timeS);
      positionsM.push(values[0] * 1000, values[1] * 1000, values[2] * 1000);
    }
    if (!Number.isNaN(values[3])) {
      samples.clockTimesS.push(timeS);
      samples.offsetsS.push(values[3] / 1e6);
    }
    const flags = bounds[4];
    if (flags + CLOCK_EVENT_OFFSET < end && text[flags + CLOCK_EVENT_OFFSET] === 'E') samples.jumpsS.push(timeS);
    if (flags + MANOEUVRE_OFFSET < end && text[flags + MANOEUVRE_OFFSET] === 'M') samples.manoeuvresS.push(timeS);
  });

  const orbits: Orbits = new Map();
  const clocks: Clocks = new Map();
  let repeats = 0;
  for (const [prn, samples] of satellites) {
    const { orbitTimesS, positionsM, velocitiesMS, clockTimesS } = samples;
    if (orbitTimesS.length > 0) {
      while (velocitiesMS.length > 0 && velocitiesMS.length < positionsM.length) velocitiesMS.push(NaN);
      const { columns, ...times } = orderSamples(
        orbitTimesS,
        velocitiesMS.length > 0 ? [positionsM, velocitiesMS] : [positionsM],
      );
      orbits.set(prn, { ...times, breaksS: samples.manoeuvresS, positionsM: columns[0], velocitiesMS: columns[1] });
      repeats += orbitTimesS.length - times.timesS.length;
    }
    if (clockTimesS.length > 0) {
      const { columns, ...times } = orderSamples(clockTimesS, [samples.offsetsS]);
      clocks.set(prn, { ...times, breaksS: samples.jumpsS, offsetsS: columns[0] });
    }
  }
  if (repeats > 0) warnings.push(`${file.name} repeats ${counted(repeats, 'position')}. The last of each is used.`);
  return { ...header, orbits, clocks, warnings };
}
