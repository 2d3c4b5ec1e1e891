import { TrfkitError } from '../../errors.js';
import { groupedBy, type Station, type StationSet } from '../../estimate/station.js';
import { blockAt } from '../../geometry/symmetric.js';
import { diagonal, type Mat3, type Vec3 } from '../../geometry/vector.js';
import type { TextFile } from '../text.js';
import { forEachRow, readSinexBlocks, type SinexDocument } from './blocks.js';
import { readSinexDate } from './fields.js';
import { solutionKey, stationParameters, type SinexParameter } from './parameters.js';
import { readSolution } from './solution.js';

/** SINEX has no field for the frame. ESA adds this line to FILE/REFERENCE, and we write it in FILE/COMMENT. */
export const FRAME_LINE = /^(\s*REFERENCE FRAME:?\s+)(\S.*)$/i;

export function declaredFrame(document: SinexDocument): string | undefined {
  let frame: string | undefined;
  for (const title of ['FILE/REFERENCE', 'FILE/COMMENT']) {
    forEachRow(document, title, (text) => {
      const name = FRAME_LINE.exec(text)?.[2].trim();
      // In a comment, the same words may begin a sentence.
      if (name && (title === 'FILE/REFERENCE' || text.startsWith(' Reference frame: '))) frame ??= name;
    });
  }
  return frame?.replace(/^ITRF([0-2]\d)$/i, (_, year: string) => `ITRF20${year}`);
}

export function isDomes(text: string): boolean {
  return /^(?!0{5}|9{5})\d{5}[MS]\d{3}$/.test(text);
}

/** The DOMES number of each site and point. */
export function readDomes(document: SinexDocument): Map<string, string> {
  const numbers = new Map<string, string>();
  forEachRow(document, 'SITE/ID', (text) => {
    const [code, point, domes = ''] = text.trim().split(/\s+/);
    if (isDomes(domes)) numbers.set(solutionKey(code, point, ''), domes);
  });
  return numbers;
}

interface Span {
  validFrom?: number;
  validTo?: number;
  meanEpoch?: number;
}

/** The span of each solution's data, or better, its span between two discontinuities. */
export function readSpans(document: SinexDocument): Map<string, Span> {
  const spans = new Map<string, Span>();
  for (const title of ['SOLUTION/EPOCHS', 'SOLUTION/DISCONTINUITY']) {
    forEachRow(document, title, (text) => {
      const words = text.trim().split(/\s+/);
      const byColumn = [
        text.slice(1, 5),
        text.slice(6, 8),
        text.slice(9, 13),
        '',
        ...text.slice(15).trim().split(/\s+/),
      ];
      const [code, point, solution, , from = '', to = '', last = ''] = words[3]?.length === 1 ? words : byColumn;
      if (last === 'V') return;
      const key = solutionKey(code.trim(), point.trim(), solution.trim());
      const meanEpoch = last.includes(':') ? readSinexDate(last) : spans.get(key)?.meanEpoch;
      spans.set(key, { validFrom: readSinexDate(from), validTo: readSinexDate(to), meanEpoch });
    });
  }
  return spans;
}

/** One code may stand for monuments that are in use at the same time. All but the first then get their point code. */
export function nameMonumentsApart(solutions: readonly { station: Station; point: string }[]): void {
  const overlap = (a: Station, b: Station): boolean =>
    Math.max(a.validFrom ?? -Infinity, b.validFrom ?? -Infinity) <
    Math.min(a.validTo ?? Infinity, b.validTo ?? Infinity);
  for (const site of groupedBy(solutions, ({ station }) => station.name).values()) {
    const [kept, ...others] = groupedBy(site, ({ point }) => point).values();
    for (const monument of others) {
      if (!monument.some((one) => kept.some((other) => overlap(one.station, other.station)))) kept.push(...monument);
      else for (const { station, point } of monument) station.name += `_${point}`;
    }
  }
}

export const valuesOf = ([x, y, z]: readonly SinexParameter[]): Vec3 => [x.value, y.value, z.value];

/** Reads every solution of every station of a SINEX file, with the full covariance if it has one. */
export function readSinex(file: TextFile): StationSet {
  const document = readSinexBlocks(file);
  const { parameters, covariance, notes } = readSolution(document);
  const rowOf = new Map(parameters.map((parameter, row) => [parameter, row]));
  const [domes, spans] = [readDomes(document), readSpans(document)];
  const rowsOf = (some: SinexParameter[]): number[] => some.map((parameter) => rowOf.get(parameter) ?? NaN);
  const isInMatrix = (three: SinexParameter[]): boolean =>
    rowsOf(three).every((row) => covariance !== undefined && covariance.values[covariance.diagonalAt[row]] > 0);
  const covarianceOf = (three: SinexParameter[]): Mat3 | undefined => {
    if (covariance && isInMatrix(three)) return blockAt(covariance, rowsOf(three));
    return three.some(({ sigma }) => sigma) ? diagonal(three.map(({ sigma = 0 }) => sigma ** 2) as Vec3) : undefined;
  };

  const solutions = stationParameters(parameters, file.name).map((group) => {
    const { code, point, solution, epoch } = group[0];
    const { meanEpoch, ...span } = spans.get(solutionKey(code, point, solution)) ?? {};
    const [position, velocity] = [group.slice(0, 3), group.slice(3)];
    const station: Station = {
      name: code,
      positionM: valuesOf(position),
      epoch: epoch ?? meanEpoch,
      covarianceM2: covarianceOf(position),
      ...(velocity.length > 0 && { velocityMYr: valuesOf(velocity), velocityCovariance: covarianceOf(velocity) }),
      domes: domes.get(solutionKey(code, point, '')),
      solution: /\w/.test(solution) ? solution : undefined,
      ...span,
      rows: isInMatrix(group) ? rowsOf(group) : undefined,
    };
    return { station, point };
  });
  if (solutions.length === 0) {
    const isPsd = parameters.some(({ type }) => /^A(EXP|LOG)/.test(type));
    const cure = isPsd ? 'It is a post-seismic model: give it to --psd.' : 'Give a solution with STAX, STAY and STAZ.';
    throw new TrfkitError('bad_format', `This SINEX file has no station positions. ${cure}`, { file: file.name });
  }
  nameMonumentsApart(solutions);
  const stations = solutions.map(({ station }) => station);
  return {
    name: file.name,
    stations,
    frame: declaredFrame(document),
    covariance,
    notes: [...document.notes, ...notes],
  };
}
