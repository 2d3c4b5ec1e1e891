import { TrfkitError } from '../errors.js';
import { readClockProduct } from '../formats/clock-product.js';
import { rewriteRinexClock, withClockAntennaModel } from '../formats/rinex-clock-rewrite.js';
import { rewriteSp3, withAntennaModel } from '../formats/sp3-rewrite.js';
import type { TextFile } from '../formats/text.js';
import { rounded } from '../geometry/statistics.js';
import type { AntennaSet, Prediction } from '../satellites/antenna-set.js';
import { counted, listed } from '../words.js';
import {
  coveredSystems,
  loadClockAntennas,
  modelMismatch,
  svnNumber,
  unpredicted,
  type AntennaSetInput,
  type ClockAntennaOptions,
} from './antenna-sets.js';
import { byPrn, systemName } from './satellite-selection.js';

/** The options of `convertClocks`. */
export interface ConvertClockOptions extends ClockAntennaOptions {
  from: AntennaSetInput;
  to: AntennaSetInput;
  /** Keeps the clocks of satellites that a set lacks as they are. By default they are marked as missing. */
  keepUnconverted?: boolean;
}

/** The result of `trfkit clocks --convert`. */
export interface ConvertedClocks {
  /** The new file, in the format of the old. */
  text: string;
  /** `added_ns` is the negative of the satellite's `clock_shift_ns`, or null if it could not be converted. */
  satellites: { prn: string; svn: number | null; added_ns: number | null }[];
  notes: string[];
  warnings: string[];
}

/** A set's name as a header can hold it: plain ASCII, and no folder. */
function headerName({ model, name }: AntennaSet): string {
  return (model ?? name.replace(/.*[\\/]/, '')).replace(/[^!-~]/g, '_').slice(0, 20);
}

/** Rewrites a clock product, SP3 or RINEX clock, as if it had been estimated with another set of antenna offsets. */
export function convertClocks(file: TextFile, options: ConvertClockOptions): ConvertedClocks {
  const antennas = loadClockAntennas(options, true);
  const [from, to] = antennas.sets;
  const covered = coveredSystems(antennas.sets);
  const { format, antennaModel, warnings } = readClockProduct(file, { systems: covered });

  const untouched = new Set<string>();
  const met = new Map<Prediction, string>();
  const shiftAt = (prn: string, timeS: number): number => {
    if (!covered.includes(prn[0])) {
      untouched.add(prn[0]);
      return 0;
    }
    const prediction = antennas.predict(prn, timeS);
    met.set(prediction, prn);
    if (prediction.shiftS !== undefined) return -prediction.shiftS;
    return options.keepUnconverted ? 0 : NaN;
  };
  const editClockHeader = (header: string): string => {
    const prnsWhere = (isConverted: boolean): Set<string> =>
      new Set([...met].filter(([{ shiftS }]) => (shiftS !== undefined) === isConverted).map(([, prn]) => prn));
    const kept = options.keepUnconverted ? [...prnsWhere(false)].sort(byPrn).join(' ') : '';
    return withClockAntennaModel(header, [...prnsWhere(true)].map((prn) => prn[0]).join(''), headerName(to), [
      'Satellite clocks converted by trfkit between antenna sets',
      `from ${headerName(from)} to ${headerName(to)}`,
      ...(kept.match(/\S.{0,42}(?= |$)/g) ?? []).map((prns) => `Not converted: ${prns}`),
    ]);
  };
  const text =
    format === 'sp3'
      ? rewriteSp3(file, { clock: shiftAt, header: (header) => withAntennaModel(header, headerName(to)) }).text
      : rewriteRinexClock(file, shiftAt, editClockHeader);

  const rows = [...met].map(([{ vehicle, shiftS }, prn]) => ({
    prn,
    svn: vehicle ? svnNumber(vehicle.svn) : null,
    added_ns: shiftS === undefined ? null : rounded(-shiftS * 1e9, 6),
  }));
  const satellites = [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()].sort((a, b) =>
    byPrn(a.prn, b.prn),
  );
  const converted = satellites.filter(({ added_ns }) => added_ns !== null);
  const causes = unpredicted(
    [...met].map(([prediction, prn]) => [prn, prediction]),
    antennas,
  );
  if (converted.length === 0) {
    const cause = causes.join(' ') || 'It has no clock of a constellation that both sets cover.';
    throw new TrfkitError('missing_model', `No clock can be converted. ${cause}`, { file: file.name });
  }

  const notes = [`Converted the clocks of ${counted(converted.length, 'satellite')} from ${from.name} to ${to.name}.`];
  if (untouched.size > 0) {
    warnings.push(
      `The antenna sets do not cover ${listed([...untouched].map(systemName))}, whose clocks are unchanged.`,
    );
  }
  const fate = options.keepUnconverted
    ? 'Those clocks are unchanged, and do not fit the rest.'
    : 'Those clocks are left out of the result; --keep-unconverted keeps them unchanged.';
  warnings.push(
    ...causes.map((cause) => `${cause} ${fate}`),
    ...modelMismatch(file.name, antennaModel, from, '--from'),
  );
  return { text, satellites, notes, warnings };
}
