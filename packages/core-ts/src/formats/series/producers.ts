// The series of JPL, the IGS, PBO, SOPAC, SPOTGINS and Hector.
import { ROW_LENGTH, type SeriesRows } from '../../estimate/series.js';
import type { DecayForm, StationEvent } from '../../estimate/trajectory/events.js';
import { TrfkitError } from '../../errors.js';
import { median } from '../../geometry/statistics.js';
import type { Vec3 } from '../../geometry/vector.js';
import { epochFromMjd, mjdFromEpoch, SECONDS_PER_DAY } from '../../time/calendar.js';
import { parseEpoch } from '../../time/epoch.js';
import { ANY_HEADING, DECIMAL_YEAR, MJD, pushCorrelated, pushRow, rowPattern, type Layout } from './layout.js';

const MJD_OF_J2000 = 51_544.5;
const ISO_TIME = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d`;
const ANYTHING = String.raw`(?:\s.*)?`;

/** What follows `label :` in a heading. */
function entry(heading: string, label: string): string | undefined {
  return new RegExp(String.raw`${label}[ \t]*:[ \t]*(\S.*)`, 'i').exec(heading)?.[1].trim();
}

function point(coordinates: (string | undefined)[]): Vec3 | undefined {
  const [x, y, z] = coordinates.map(Number);
  return Math.hypot(x, y, z) > 6e6 ? [x, y, z] : undefined;
}

function describePbo(heading: string): Partial<SeriesRows> {
  const frame = entry(heading, 'Reference Frame');
  return {
    station: entry(heading, '4-character ID'),
    frame: frame === 'Unknown' ? undefined : frame,
    originM: point(entry(heading, 'XYZ Reference position')?.split(/\s+/) ?? []),
  };
}

const jpl: Layout = {
  name: 'JPL series',
  fields: 17,
  row: rowPattern([DECIMAL_YEAR], 10, 10, String.raw`\s+\d{4}(?:\s+\d\d?){4}\s+[\d.]+`),
  axes: 'enu',
  read: (fields, values) =>
    pushCorrelated(fields, values, MJD_OF_J2000 + fields.numbers(10, 10)[10] / SECONDS_PER_DAY, 1),
};

const igs: Layout = {
  name: 'IGS series',
  fields: 13,
  row: rowPattern([String.raw`\d{3,4}`, '[0-7]', MJD, ISO_TIME], 9),
  axes: 'xyz',
  read: (fields, values) => pushCorrelated(fields, values, fields.numbers(2, 2)[2], 4),
};

const pbo: Layout = {
  name: 'PBO pos',
  fields: 24,
  row: rowPattern([String.raw`\d{8}`, String.raw`\d{6}`, MJD], 21, 21, ANYTHING),
  heading: ANY_HEADING,
  axes: 'xyz',
  describe: describePbo,
  read: (fields, values) => pushCorrelated(fields, values, fields.numbers(2, 2)[2], 3),
};

const sopacXyz: Layout = {
  name: 'SOPAC raw XYZ',
  fields: 11,
  row: rowPattern([String.raw`\S+`, ISO_TIME], 9),
  axes: 'xyz',
  named: true,
  read: (fields, values) => pushCorrelated(fields, values, mjdFromEpoch(parseEpoch(fields.text(1))), 2),
};

/** Some files count the day of the year from 0 and some from 1, so the decimal year names the day. */
const sopacNoon = (epoch: number): number => Math.floor(mjdFromEpoch(epoch)) + 0.5;
const SOPAC_DATE = [DECIMAL_YEAR, String.raw`(?:19|20)\d\d`, String.raw`\d{1,3}`];

const sopacDatedXyz: Layout = {
  name: 'SOPAC XYZ',
  fields: 9,
  row: rowPattern([...SOPAC_DATE.slice(0, 2), String.raw`\d{1,3}(?=.*\s-?\d{7}\.)`], 6, 10),
  axes: 'xyz',
  read(fields, values) {
    const row = fields.numbers(0, 8);
    pushRow(row, values, sopacNoon(row[0]), 3, 6);
  },
};

const sopacNeu: Layout = {
  name: 'SOPAC neu',
  fields: 9,
  row: rowPattern(SOPAC_DATE, 6, 10),
  axes: 'enu',
  describe: describePbo,
  read(fields, values) {
    const row = fields.numbers(0, 8);
    values.push(sopacNoon(row[0]), row[4], row[3], row[5], row[7], row[6], row[8], 0, 0, 0);
  },
  // Older files are in metres and newer ones in millimetres. No daily solution has a sigma near 0.1 of either.
  unitM(heading, values) {
    if (/\(mm\)|\bmm\/yr/.test(heading)) return 0.001;
    const sigmas = values.filter((value, at) => at % ROW_LENGTH === 6 && value > 0);
    if (sigmas.length > 0) return median(sigmas) > 0.1 ? 0.001 : 1;
    if (/\(m\)|\bm\/yr|meters/.test(heading)) return 1;
    const reason = 'Neither a heading nor a sigma tells the unit. Add a first line "# (m)" or "# (mm)".';
    throw new TrfkitError('bad_format', reason);
  },
};

const spotgins: Layout = {
  name: 'SPOTGINS',
  fields: 7,
  row: rowPattern([MJD], 6, 6, ANYTHING),
  heading: /SPOTGINS/,
  axes: 'enu',
  describe: (heading) => ({
    station: entry(heading, 'STATION'),
    frame: entry(heading, 'REF_FRAME'),
    originM: point(['X_pos', 'Y_pos', 'Z_pos'].map((label) => entry(heading, label))),
  }),
  read(fields, values) {
    const row = fields.numbers(0, 6);
    pushRow(row, values, row[0], 1, 4);
  },
};

function hectorEvents(heading: string): StationEvent[] {
  const lines = heading.matchAll(/^#[ \t]*(offset|log|exp)[ \t]+(\d{5}(?:\.\d*)?)(?:[ \t]+(\d+(?:\.\d*)?))?/gm);
  return Array.from(lines, ([line, word, mjd, tauDays]): StationEvent => {
    const epoch = epochFromMjd(Number(mjd));
    if (word === 'offset') return { epoch, kind: 'unknown' };
    if (!(Number(tauDays) > 0))
      throw new TrfkitError('bad_format', `"${line}" needs a time constant in days after it.`);
    return { epoch, kind: 'earthquake', decay: { form: word as DecayForm, tauDays: Number(tauDays) } };
  });
}

// A third column is Hector's own model.
const hector: Layout = {
  name: 'Hector mom',
  fields: 2,
  row: rowPattern([MJD], 1, 2),
  axes: 'single',
  describe: (heading) => ({ events: hectorEvents(heading) }),
  read(fields, values) {
    const row = fields.numbers(0, 1);
    values.push(row[0], row[1], 0, 0, NaN, NaN, NaN, 0, 0, 0);
  },
  unitM: () => 0.001,
};

export const PRODUCER_LAYOUTS = [jpl, igs, pbo, sopacXyz, sopacDatedXyz, sopacNeu, spotgins, hector];
