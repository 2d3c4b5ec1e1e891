// Solves sessions one after another, with the products and calibrations that they share.
import { selectEngine } from '../../engine/select.js';
import { atPlace, TrfkitError } from '../../errors.js';
import { readAntex } from '../../formats/antex.js';
import { readBlq } from '../../formats/blq.js';
import { readRinexObservations, type ObservationFile } from '../../formats/rinex-observation/index.js';
import type { TextFile } from '../../formats/text.js';
import { joinObservations, splitIntoDays } from '../../positioning/observations.js';
import { namedReceiver } from './antennas.js';
import type { ProductSource } from './catalog.js';
import { solveDay, type Context } from './day.js';
import { checkFrames } from './frame.js';
import { productFinder } from './products.js';
import type { PppFailure, PppResult, PppSettings, Source } from './types.js';

export interface Inputs {
  products: readonly ProductSource[];
  antex: TextFile;
  blq?: TextFile;
}

function checkRange(value: number | undefined, least: number, most: number, what: string): void {
  if (value === undefined || (typeof value === 'number' && value >= least && value <= most)) return;
  throw new TrfkitError('bad_option', `Give ${what} from ${least} to ${most}.`);
}

function createContext({ products, antex: file, blq }: Inputs, settings: PppSettings): Context {
  checkRange(settings.elevationMask, 3, 30, 'the elevation mask in degrees,');
  checkRange(settings.antennaHeight, -100, 100, 'the antenna height in metres,');
  selectEngine(settings.engine);
  checkFrames(settings);
  const antex = { ...readAntex(file), name: file.name };
  for (const name of [settings.antenna, settings.fallbackAntenna]) {
    if (name !== undefined) namedReceiver(antex, name, undefined, { notes: [], warnings: [] });
  }
  return { antex, blq: blq && readBlq(blq), productsFor: productFinder(products), settings };
}

/** Runs `action`. A fault in the data becomes a failure, and any other error passes. */
function attempt<T>(files: string[], failures: PppFailure[], action: () => T): T[] {
  try {
    return [atPlace({ file: files.length > 1 ? `${files[0]} and ${files.length - 1} more` : files[0] }, action)];
  } catch (error) {
    if (!(error instanceof TrfkitError)) throw error;
    const message =
      error.file && !files.some((name) => error.file?.startsWith(name))
        ? `${files[0]}: ${error.message}`
        : error.message;
    failures.push({ files, code: error.code, message });
    return [];
  }
}

/**
 * Checks all that the sessions share, and throws if it is at fault. What it returns takes the files of one session,
 * and gives its days: one, unless the files are longer than that.
 */
export function sessionSolver(inputs: Inputs, settings: PppSettings): (session: readonly Source[]) => PppResult {
  const context = createContext(inputs, settings);
  return (session) => {
    const failures: PppFailure[] = [];
    const parts = session.flatMap((source) =>
      attempt([source.name], failures, () => ({ ...readRinexObservations(source.read()), name: source.name })),
    );
    if (parts.length === 0) return { days: [], failures };
    const files = parts.map(({ name }) => name);
    const warnings = parts.flatMap((part) => part.warnings);
    const days = splitIntoDays(joinObservations(parts.map((part) => part.observations))).flatMap((observations) => {
      const day: ObservationFile = { site: parts[0].site, observations, warnings };
      return attempt(files, failures, () => solveDay(day, files, context));
    });
    return { days, failures };
  };
}
