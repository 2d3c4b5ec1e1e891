// The options of `transform` on a file, and what they become once the files and definitions in them are read.
import { TrfkitError } from '../../errors.js';
import type { TableOptions } from '../../formats/table/sniff.js';
import type { TextFile } from '../../formats/text.js';
import type { VelocityList } from '../../formats/velocities.js';
import { isProjectionDefinition, parseCoords, type CoordsInput } from '../../transform/coords.js';
import { loadProjection } from '../../transform/projection.js';
import { resolveRequest } from '../../transform/request.js';
import type { TransformOptions } from '../transform-options.js';

export const DEFAULT_DECIMALS = 4;
/** A nanometre, which is the last digit that a double holds at the Earth's size. */
export const MOST_DECIMALS = 9;

/** The flags of `trfkit transform`. */
export interface TransformDataOptions
  extends Omit<TransformOptions, 'coords' | 'inputCoords' | 'outputCoords' | 'plate'>, TableOptions {
  /** `xyz`, `geodetic`, a zone such as `utm:33N`, a PROJ string or WKT. By default told from the columns. */
  inputCoords?: string;
  outputCoords?: string;
  /** A plate of the ITRF2020 plate motion model, for points without a velocity. */
  plate?: string;
  /** A GeoJSON of plate polygons, to look each point's plate up in. */
  plates?: TextFile;
  /** Velocities in the source frame, matched by station. */
  velocities?: TextFile;
  encoding?: string;
  /** Stops at the first bad row. */
  strict?: boolean;
  /** How messages name the input. */
  name?: string;
}

export interface Settings extends TransformOptions, TableOptions {
  velocities?: VelocityList;
  strict?: boolean;
}

export async function loadCoords(text: string | undefined): Promise<CoordsInput | undefined> {
  if (text === undefined) return undefined;
  if (isProjectionDefinition(text)) return loadProjection(text);
  parseCoords(text);
  return text as CoordsInput;
}

/** Refuses bad options before any input is read. The readers of velocities and plates load only if they are needed. */
export async function loadSettings({
  plates,
  velocities,
  inputCoords,
  outputCoords,
  ...options
}: TransformDataOptions): Promise<Settings> {
  const { decimals = DEFAULT_DECIMALS, helmert, from, plate } = options;
  const refuse = (message: string): TrfkitError => new TrfkitError('bad_option', message);
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_DECIMALS)
    throw refuse(`--decimals takes a whole number from 0 to ${MOST_DECIMALS}.`);
  if (plates && plate !== undefined) throw refuse('Give --plate or --plates, not both.');
  // The file may yet name its own frame.
  resolveRequest({ ...options, from: helmert ? from : (from ?? 'ITRF2020') });
  return {
    ...options,
    inputCoords: await loadCoords(inputCoords),
    outputCoords: await loadCoords(outputCoords),
    plate: plates ? (await import('../../formats/plates.js')).readPlates(plates) : plate,
    velocities: velocities && (await import('../../formats/velocities.js')).readVelocities(velocities),
  };
}
