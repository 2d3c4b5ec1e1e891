// What each product file holds, told from its first lines.
import { TrfkitError } from '../../errors.js';
import { isErp, readErp } from '../../formats/erp.js';
import { wrongFormat } from '../../formats/gnss-text.js';
import { isRinexClock, readRinexClock, type RinexClock } from '../../formats/rinex-clock.js';
import { isSp3, readSp3Header } from '../../formats/sp3-header.js';
import type { TextFile } from '../../formats/text.js';
import { clockStepS } from '../../positioning/sampling.js';
import { GPS } from '../../positioning/signals.js';
import { gpsSecondsFromDate, gpsSecondsFromMjd, SECONDS_PER_WEEK } from '../../satellites/gps-time.js';
import { spanOf } from '../../satellites/track.js';
import { SECONDS_PER_DAY } from '../../time/calendar.js';
import type { Source } from './types.js';

export interface ProductSource extends Source {
  /** It was found in a folder, where other files may lie too, and not named by the user. */
  found?: boolean;
  /** A faster way to a clock file's GPS clocks than through its text. Undefined where it does not apply. */
  readClocks?(): RinexClock | undefined;
}

export interface Product {
  source: ProductSource;
  kind: 'orbit' | 'clock' | 'pole';
  /** GPS seconds. A clock file does not say when it ends, and is taken to last for its day. */
  startS: number;
  endS: number;
  stepS: number;
  /** The analysis centre's three letters. */
  agency: string;
  /** One centre's line of products, such as `COD0OPSFIN` or `IGR`. */
  series: string;
}

export interface Catalog {
  products: Product[];
  /** Why files that seem to be products cannot be used. */
  faults: string[];
}

/** SP3 headers name the institute, and clock headers the centre. */
const AGENCIES: Record<string, string | undefined> = { AIUB: 'COD', ESOC: 'ESA', NRCA: 'EMR', NOAA: 'NGS' };
const LONG_NAME = /^(\w{10})_(\d{4})(\d{3})\d{4}_/;
const SHORT_NAME = /^([a-z]\w\w)(\d{4})([0-7])[._]/i;
/** How far before its contents' end a standard name may date a file: an ERP file covers a week. */
const NAME_REACH_S = 8 * SECONDS_PER_DAY;

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');

/** The start that an IGS file name gives. */
function namedStartS(name: string): number | undefined {
  const long = LONG_NAME.exec(baseName(name));
  if (long) return gpsSecondsFromDate(Number(long[2]), 1, Number(long[3]));
  const short = SHORT_NAME.exec(baseName(name));
  return short ? Number(short[2]) * SECONDS_PER_WEEK + (Number(short[3]) % 7) * SECONDS_PER_DAY : undefined;
}

type Contents = Omit<Product, 'source' | 'series'>;

function describeOrbits(file: TextFile): Contents {
  const { agency, epochCount } = readSp3Header(file).header;
  const [first, second] = file.text.trimStart().split('\n', 2);
  const [year, month, day, hour, minute] = first.slice(3).trim().split(/\s+/).map(Number);
  const startS = gpsSecondsFromDate(year, month, day, hour * 3600 + minute * 60);
  const stepS = Number(second.slice(24, 38)) || 900;
  return { kind: 'orbit', agency, startS, endS: startS + (epochCount - 1) * stepS, stepS };
}

export const clocksOf = (source: ProductSource): RinexClock =>
  source.readClocks?.() ?? readRinexClock(source.read(), { systems: GPS.system });

/** Undefined unless there are two epochs of a satellite. */
function describeClocks({ agency, clocks }: RinexClock): Contents | undefined {
  const [startS] = spanOf(clocks) ?? [NaN];
  const stepS = clockStepS(clocks);
  const endS = (Math.floor((startS + 60) / SECONDS_PER_DAY) + 1) * SECONDS_PER_DAY;
  return stepS > 0 ? { kind: 'clock', agency, startS, endS, stepS } : undefined;
}

function describe(source: ProductSource): Contents | undefined {
  const head = source.head();
  if (isSp3(head.text)) return describeOrbits(head);
  if (isErp(head.text)) {
    const startS = gpsSecondsFromMjd(readErp(head)[0]?.mjd ?? NaN);
    return { kind: 'pole', agency: '', startS, endS: Infinity, stepS: SECONDS_PER_DAY };
  }
  if (isRinexClock(head.text)) {
    const lines = { ...head, text: head.text.slice(0, head.text.lastIndexOf('\n') + 1) };
    const early =
      lines.text.includes('END OF HEADER') && describeClocks(readRinexClock(lines, { systems: GPS.system }));
    const contents = early || describeClocks(clocksOf(source));
    if (contents) return contents;
    throw new TrfkitError('insufficient_data', `It has no clocks of ${GPS.name} satellites.`, { file: source.name });
  }
  if (source.found && !/\.(sp3|clk|eph)/i.test(baseName(source.name))) return undefined;
  throw wrongFormat(head, 'an SP3, RINEX clock or ERP file');
}

function entryOf(source: ProductSource): Product | string | undefined {
  try {
    const contents = describe(source);
    if (!contents) return undefined;
    const agency = (AGENCIES[contents.agency] ?? contents.agency.slice(0, 3)).toUpperCase();
    const name = baseName(source.name);
    return {
      ...contents,
      source,
      agency,
      series: ((LONG_NAME.exec(name) ?? SHORT_NAME.exec(name))?.[1] ?? agency).toUpperCase(),
    };
  } catch (error) {
    if (error instanceof TrfkitError) return error.message;
    throw error;
  }
}

/**
 * Returns what lists the products around a span of time. Each file is opened at most once, and one in a folder not at
 * all if its IGS name is of other days, so that an archive of years costs nothing.
 */
export function productCatalog(sources: readonly ProductSource[]): (span: [number, number]) => Catalog {
  const dated = sources.map((source) => ({ source, namedS: source.found ? namedStartS(source.name) : undefined }));
  const entries = new Map<Source, Product | string | undefined>();
  return ([startS, endS]) => {
    const catalog: Catalog = { products: [], faults: [] };
    for (const { source, namedS } of dated) {
      const reachS = /erp/i.test(baseName(source.name)) ? NAME_REACH_S : 2 * SECONDS_PER_DAY;
      if (namedS !== undefined && (namedS > endS || namedS + reachS < startS)) continue;
      if (!entries.has(source)) entries.set(source, entryOf(source));
      const entry = entries.get(source);
      if (typeof entry === 'string') catalog.faults.push(entry);
      else if (entry) catalog.products.push(entry);
    }
    return catalog;
  };
}

/** The days of the orbit files, by their names where those tell, for a message. */
export function namedOrbitStartsS(sources: readonly ProductSource[]): number[] {
  return sources.flatMap(({ name, found }) => (found && /\.(sp3|eph)/i.test(name) ? (namedStartS(name) ?? []) : []));
}
