// The ITRF's tables of station coordinates, and EUREF's in the same layout: a line of position, then one of velocity.
import { atPlace, TrfkitError } from '../errors.js';
import type { Station, StationSet } from '../estimate/station.js';
import { diagonal, type Mat3, type Vec3 } from '../geometry/vector.js';
import { parseEpoch } from '../time/epoch.js';
import { quoted } from '../words.js';
import { readSinexDate } from './sinex/fields.js';
import { isDomes, nameMonumentsApart } from './sinex/read.js';
import type { TextFile } from './text.js';

const isDecimal = (word = ''): boolean => /^[-+]?\d*\.\d+$/.test(word);
const isDate = (word: string): boolean => word.includes(':');

export function isSsc({ text }: TextFile): boolean {
  return /^[^\S\n]*DOMES\sNB\.?\s.*X\/VX/im.test(text.slice(0, 8192));
}

/** Three values and their sigmas, then whatever follows. */
function readVector(words: readonly string[]): { vector: Vec3; covariance?: Mat3; rest: string[] } {
  // Fortran prints asterisks for a sigma that is too large for its field.
  const isSigma = (word: string): boolean => isDecimal(word) || /^\*+$/.test(word);
  if (words.length < 6 || !words.slice(0, 3).every(isDecimal) || !words.slice(3, 6).every(isSigma)) {
    throw new TrfkitError(
      'bad_format',
      'This line should have three values and their three sigmas. Correct it, or fetch the file again.',
    );
  }
  const variances = words.slice(3, 6).map((word) => Number(word) ** 2) as Vec3;
  const covariance = variances.some(Number.isNaN) ? undefined : diagonal(variances);
  return { vector: words.slice(0, 3).map(Number) as Vec3, covariance, rest: words.slice(6) };
}

function readPosition(words: readonly string[], fileEpoch: number | undefined): Station {
  // The site's name may have spaces and numbers in it, but not three decimals in a row.
  const first = words.findIndex((_, at) => [0, 1, 2].every((next) => isDecimal(words[at + next])));
  const { vector, covariance, rest } = readVector(first < 2 ? [] : words.slice(first));
  const [validFrom, validTo, ownEpoch] = rest.filter(isDate).map(readSinexDate);
  const epoch = ownEpoch ?? fileEpoch;
  if (epoch === undefined) {
    throw new TrfkitError(
      'bad_epoch',
      'The title does not give the epoch. Restore it, as in "STATION POSITIONS AT EPOCH 2015.0".',
    );
  }
  const domes = isDomes(words[0]) ? words[0] : undefined;
  const solution = rest.find((word) => !isDate(word)) ?? '1';
  return {
    name: words[first - 1],
    positionM: vector,
    covarianceM2: covariance,
    epoch,
    domes,
    solution,
    validFrom,
    validTo,
  };
}

/** Reads every solution of every station. */
export function readSsc({ name, text }: TextFile): StationSet {
  const title = text.slice(0, Math.max(0, text.search(/DOMES\sNB/i)));
  const written = /EPOCH(?:\sOF)?[\s:]+(\d{4}(?:\.\d+)?)/i.exec(title)?.[1];
  const fileEpoch = written === undefined ? undefined : atPlace({ file: name }, () => parseEpoch(written));
  const solutions: { station: Station; point: string }[] = [];
  const checkLastHasVelocity = (line?: number): void => {
    const station = solutions.at(-1)?.station;
    if (!station || station.velocityMYr) return;
    const reason = `The velocity of ${quoted(station.name)} is missing. Restore its line, or fetch the file again.`;
    throw new TrfkitError(line ? 'bad_format' : 'truncated_file', reason, { file: name, line });
  };
  text.split('\n').forEach((line, at) => {
    const words = line.trim().split(/\s+/);
    if (!/^\d{5}[A-Z]\d{3}$/.test(words[0]) && (solutions.length === 0 || words.filter(isDecimal).length < 3)) return;
    atPlace({ file: name, line: at + 1 }, () => {
      const last = solutions.at(-1);
      if (!isDecimal(words[1])) {
        checkLastHasVelocity(at + 1);
        solutions.push({ station: readPosition(words, fileEpoch), point: words[0] });
      } else if (last?.point === words[0] && !last.station.velocityMYr) {
        const { vector, covariance } = readVector(words.slice(1));
        Object.assign(last.station, { velocityMYr: vector, velocityCovariance: covariance });
      } else {
        throw new TrfkitError(
          'bad_format',
          'This velocity has no position with its DOMES number above it. Restore that line.',
        );
      }
    });
  });
  checkLastHasVelocity();
  if (solutions.length === 0) {
    throw new TrfkitError('truncated_file', 'The table has a header but no stations. Fetch the file again.', {
      file: name,
    });
  }
  nameMonumentsApart(solutions);
  const frame = /\b([IE]TRF|IG[SBC])\d{2,4}\b/i.exec(title)?.[0];
  return { name, stations: solutions.map(({ station }) => station), frame };
}
