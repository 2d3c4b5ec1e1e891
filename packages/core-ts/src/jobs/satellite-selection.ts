// Choosing satellites, and saying why two products have nothing in common.
import { TrfkitError } from '../errors.js';
import { formatGpsTime } from '../satellites/gps-time.js';
import { counted, listed, quoted } from '../words.js';

/** Which satellites a job looks at. */
export interface SatelliteSelection {
  /** Constellations, by letter or name: `G`, `GE`, `gps,galileo`. The default is all. */
  system?: string;
  /** Satellites to leave out: `G04,C05`. */
  exclude?: string | readonly string[];
}

const SYSTEMS = new Map(
  Object.entries({ G: 'GPS', R: 'GLONASS', E: 'Galileo', C: 'BeiDou', J: 'QZSS', I: 'NavIC', S: 'SBAS', L: 'LEO' }),
);

export const systemName = (letter: string): string => SYSTEMS.get(letter) ?? letter;

/** The letters of `--system`. */
export function parseSystems(system: string | undefined): string | undefined {
  if (system === undefined) return undefined;
  const letters = system
    .trim()
    .toUpperCase()
    .split(/[\s,+]+/)
    .map((word) => {
      const named = [...SYSTEMS].find(([, name]) => name.toUpperCase() === word)?.[0] ?? word;
      if (named !== '' && [...named].every((letter) => SYSTEMS.has(letter))) return named;
      const choices = listed(
        [...SYSTEMS].map(([letter, name]) => `${letter} (${name})`),
        'or',
      );
      throw new TrfkitError('bad_option', `--system takes ${choices}, not ${quoted(system)}.`);
    });
  return letters.join('');
}

/** The PRNs of `--exclude`. */
export function parsePrns(exclude: SatelliteSelection['exclude'] = []): Set<string> {
  const words = [exclude]
    .flat()
    .flatMap((list) => list.split(/[\s,]+/))
    .filter(Boolean);
  return new Set(
    words.map((word) => {
      const match = /^([A-Z]?)(\d\d?)$/.exec(word.toUpperCase());
      if (!match)
        throw new TrfkitError('bad_option', `--exclude takes satellites such as G04,C05, not ${quoted(word)}.`);
      return (match[1] || 'G') + match[2].padStart(2, '0');
    }),
  );
}

/** GPS first, then by letter and number. */
export function byPrn(a: string, b: string): number {
  return Number(b[0] === 'G') - Number(a[0] === 'G') || Number(a > b) - Number(a < b);
}

/** What a product holds of the chosen satellites. */
export interface Coverage {
  name: string;
  prns: string[];
  spanS?: [number, number];
}

/** `what` is `orbits` or `clocks`. Throws unless the products share some satellite and some stretch of time. */
export function requireOverlap(a: Coverage, b: Coverage, what: string, systems?: string): void {
  const [spanA, spanB] = [a, b].map(({ name, spanS }) => {
    if (spanS) return spanS;
    const cause = systems
      ? ` of ${listed([...systems].map(systemName), 'or')}. Check --system`
      : ' of any satellite: they are absent, marked as missing or unhealthy, or excluded';
    throw new TrfkitError('insufficient_data', `There are no ${what}${cause}.`, { file: name });
  });
  if (spanA[0] > spanB[1] || spanB[0] > spanA[1]) {
    const [first, second] = [spanA, spanB].map((spanS) => spanS.map(formatGpsTime).join(' to '));
    throw new TrfkitError(
      'no_overlap',
      `The files do not overlap in time: ${a.name} covers ${first}, and ${b.name} covers ${second}. Give products of the same day.`,
    );
  }
  if (!a.prns.some((prn) => b.prns.includes(prn))) {
    const [first, second] = [a, b].map(({ name, prns }) => `${name} has ${listed(prns.toSorted(byPrn), 'and', 5)}`);
    throw new TrfkitError('no_overlap', `The files have no satellite in common: ${first}, and ${second}.`);
  }
}

/** Products of neighbouring days meet around midnight, which is rarely the comparison that was meant. */
export function thinOverlap(a: Coverage, b: Coverage, startS: number, endS: number): string[] {
  const shorterS = Math.min(...[a, b].map(({ spanS = [0, 0] }) => spanS[1] - spanS[0]));
  if (endS - startS >= shorterS / 4) return [];
  const shared =
    startS === endS ? `at ${formatGpsTime(startS)}` : `from ${formatGpsTime(startS)} to ${formatGpsTime(endS)}`;
  return [`The files barely overlap in time: they are compared only ${shared}. Check that they are of the same day.`];
}

/** A note for each product that has satellites which the other lacks. Whole constellations go by their names. */
export function unsharedNotes(a: Coverage, b: Coverage): string[] {
  return [
    [a, b],
    [b, a],
  ].flatMap(([own, other]) => {
    const prns = own.prns.filter((prn) => !other.prns.includes(prn)).sort(byPrn);
    const names = new Set(
      prns.map((prn) => (other.prns.some((known) => known[0] === prn[0]) ? prn : systemName(prn[0]))),
    );
    return prns.length === 0
      ? []
      : [`Only ${own.name} has ${listed([...names])} (${counted(prns.length, 'satellite')}), left out.`];
  });
}
