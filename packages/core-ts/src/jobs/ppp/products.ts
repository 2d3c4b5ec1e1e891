// Reads the products that a session needs, and says what is amiss with them.
import { TrfkitError } from '../../errors.js';
import { readErp } from '../../formats/erp.js';
import { readSp3, type Sp3 } from '../../formats/sp3.js';
import { median } from '../../geometry/statistics.js';
import type { Products } from '../../positioning/ephemeris.js';
import type { PoleMas } from '../../positioning/models/pole-tide.js';
import { tabulatedPoleMas } from '../../positioning/models/polar-motion.js';
import { clockStepS } from '../../positioning/sampling.js';
import { GPS } from '../../positioning/signals.js';
import { SPEED_OF_LIGHT_M_S } from '../../satellites/constants.js';
import { formatGpsTime, mjdFromGpsSeconds } from '../../satellites/gps-time.js';
import { clockAt } from '../../satellites/interpolate.js';
import { mergeClocks, mergeOrbits, spanOf, type Clocks } from '../../satellites/track.js';
import { SECONDS_PER_DAY } from '../../time/calendar.js';
import { listed } from '../../words.js';
import {
  baseName,
  clocksOf,
  namedOrbitStartsS,
  productCatalog,
  type Catalog,
  type Product,
  type ProductSource,
} from './catalog.js';
import { chooseProducts, isUltraRapid, overlapS, type Choice, type Span } from './choose.js';
import type { Remarks } from './types.js';

export interface SessionProducts extends Products, Remarks {
  /** The first orbit file, which names the frame. */
  sp3: Sp3;
  /** The antenna model that the products were made with, if they say. */
  antennaModel?: string;
  poleMas?: PoleMas;
  names: string[];
}

const FINE_CLOCK_STEP_S = 30;
/** One solution's two files agree to their rounding, 0.3 mm; two centres' clocks differ by a decimetre. */
const MOST_CLOCK_DIFFERENCE_M = 0.02;
/** The sets of products that are kept, for a list of files that goes day by day or crosses a midnight. */
const KEPT = 3;

const dateOf = (timeS: number): string => formatGpsTime(timeS).slice(0, 10);
const namesOf = (products: Product[]): string[] => products.map(({ source }) => baseName(source.name));

function daysOf(startsS: number[]): string {
  const dates = [...new Set(startsS.filter(Number.isFinite).map(dateOf))].sort();
  return dates.length > 4 ? `${dates.length} days from ${dates[0]} to ${dates[dates.length - 1]}` : listed(dates);
}

function noOrbits({ products, faults }: Catalog, sources: readonly ProductSource[], [startS, endS]: Span): TrfkitError {
  const others = [
    ...products.filter(({ kind }) => kind === 'orbit').map(({ startS }) => startS),
    ...namedOrbitStartsS(sources),
  ];
  const elsewhere = others.filter((otherS) => dateOf(otherS) !== dateOf(startS));
  const cause =
    elsewhere.length > 0
      ? `The products are of the wrong day: the orbits are for ${daysOf(elsewhere)}, and do not cover the observations`
      : 'The products have no SP3 orbits that cover the observations';
  const reason = `${cause} of ${daysOf([startS + 1, endS - 1])}. Add that day's SP3 and clock files to --products.`;
  return new TrfkitError('no_overlap', [reason, ...faults.slice(0, 3)].join('\n'));
}

/** Each file has its own offsets, so no clock is drawn from one file's last sample to the next one's first. */
function joinClocks(parts: Clocks[]): Clocks {
  const seamsS = parts.slice(1).flatMap((part) => spanOf(part)?.[0] ?? []);
  const midnightsS = seamsS.filter((seamS) => seamS % SECONDS_PER_DAY === 0);
  return new Map(
    [...mergeClocks(parts)].map(([prn, track]) => [prn, { ...track, breaksS: [...track.breaksS, ...midnightsS] }]),
  );
}

/** How far two sets of clocks differ at one time, apart from their time scales. */
function clockDifferenceM(coarse: Clocks, fine: Clocks): number {
  const track = coarse.values().next().value;
  const timeS = track?.timesS[track.timesS.length >> 1] ?? NaN;
  const differencesM = [...coarse].flatMap(([prn, own]) => {
    const other = fine.get(prn);
    const [a, b] = [clockAt(own, timeS), other && clockAt(other, timeS)];
    return a && b ? [(a.offsetS - b.offsetS) * SPEED_OF_LIGHT_M_S] : [];
  });
  const sharedM = median(differencesM);
  return median(differencesM.map((differenceM) => Math.abs(differenceM - sharedM)));
}

function readChoice(choice: Choice): SessionProducts {
  const sp3s = choice.orbits.map(({ source }) => readSp3(source.read(), { systems: GPS.system }));
  const files = choice.clocks.map(({ source }) => clocksOf(source));
  const [sp3] = sp3s;
  const [orbitNames, clockNames] = [choice.orbits, choice.clocks].map((products) => listed(namesOf(products)));
  const warnings = [...sp3s, ...files].flatMap((file) => file.warnings);
  if (sp3s.some(({ frameLabel }) => frameLabel.slice(-2) !== sp3.frameLabel.slice(-2))) {
    throw new TrfkitError('bad_format', `${orbitNames} are in different frames. Split the observations at midnight.`);
  }
  const orbits = mergeOrbits(sp3s.map((file) => file.orbits));
  const [own, fine] = [sp3s, files].map((parts) => joinClocks(parts.map((part) => part.clocks)));
  const orbitSpan = spanOf(orbits) ?? [0, 0];
  const [ownS, fineS] = [own, fine].map((clocks) => overlapS(spanOf(clocks) ?? [0, 0], orbitSpan));
  const useFine = files.length > 0 && (fineS > ownS / 2 || ownS > 1.5 * SECONDS_PER_DAY);
  if (files.length > 0 && !useFine) {
    warnings.push(`${clockNames} covers less than half of the orbits' time, so the clocks of ${orbitNames} are used.`);
  } else if (useFine && clockDifferenceM(own, fine) > MOST_CLOCK_DIFFERENCE_M) {
    warnings.push(
      `The clocks of ${clockNames} are not those of ${orbitNames}. Mixed products cost a centimetre or more: ` +
        'give the orbits and the clocks of one analysis centre and one solution.',
    );
  }
  const clocks = useFine ? fine : own;
  if (clocks.size === 0) {
    throw new TrfkitError(
      'missing_model',
      `${orbitNames} has no ${GPS.name} clocks. Add its clock file to --products.`,
    );
  }
  if (choice.orbits.some(isUltraRapid)) {
    warnings.push(
      `${orbitNames} is ultra-rapid, and half of it is predicted. Use rapid or final products once they are out.`,
    );
  }
  const stepS = clockStepS(clocks);
  const coarse =
    `The satellite clocks are ${stepS < 120 ? `${stepS} s` : `${stepS / 60} min`} apart, so epochs between them count ` +
    'for less, and their residuals are larger. A clock file at 30 s does better.';
  return {
    orbits,
    clocks,
    sp3,
    antennaModel: sp3.antennaModel ?? (useFine ? files[0].antennaModel : undefined),
    names: namesOf([...choice.orbits, ...(useFine ? choice.clocks : [])]),
    notes: stepS > FINE_CLOCK_STEP_S ? [coarse] : [],
    warnings,
  };
}

/** The pole moves by a few mas a day, and 30 mas are 1 mm of its tide. */
const POLE_REACH_DAYS = 4;

function findPole(products: Product[], timeS: number): { poleMas?: PoleMas; names: string[] } {
  const mjd = mjdFromGpsSeconds(timeS);
  const begun = products.filter(({ kind, startS }) => kind === 'pole' && startS < timeS + SECONDS_PER_DAY);
  const file = begun.sort((a, b) => b.startS - a.startS).at(0);
  const nearest = file && readErp(file.source.read()).sort((a, b) => Math.abs(a.mjd - mjd) - Math.abs(b.mjd - mjd))[0];
  if (nearest && Math.abs(nearest.mjd - mjd) < POLE_REACH_DAYS)
    return { poleMas: nearest.poleMas, names: namesOf([file]) };
  return { poleMas: tabulatedPoleMas(mjd), names: [] };
}

/** Returns what gives the products for a span of GPS seconds. */
export function productFinder(sources: readonly ProductSource[]): (span: Span) => SessionProducts {
  const catalogAround = productCatalog(sources);
  const kept = new Map<string, SessionProducts>();
  return (span) => {
    const catalog = catalogAround(span);
    const choice = chooseProducts(catalog.products, span);
    if (!choice) throw noOrbits(catalog, sources, span);
    const key = JSON.stringify([...choice.orbits, ...choice.clocks].map(({ source, startS }) => [source.name, startS]));
    const products = kept.get(key) ?? readChoice(choice);
    kept.set(key, products);
    if (kept.size > KEPT) kept.delete([...kept.keys()][0]);

    const warnings = [...catalog.faults.map((fault) => `A product is left out. ${fault}`), ...products.warnings];
    const otherClocks = catalog.products.filter(({ kind }) => kind === 'clock').map(({ startS }) => startS);
    if (choice.clocks.length === 0 && otherClocks.length > 0) {
      warnings.push(
        `The clock files are of the wrong day (${daysOf(otherClocks)}), so the orbit file's own clocks are used.`,
      );
    }
    const { poleMas, names } = findPole(catalog.products, (span[0] + span[1]) / 2);
    if (!poleMas) {
      warnings.push(
        "The pole tide, up to 1 cm in height, is left out: the day lies outside the built-in polar motion. Add the day's ERP file to --products.",
      );
    }
    return { ...products, poleMas, names: [...products.names, ...names], warnings };
  };
}
