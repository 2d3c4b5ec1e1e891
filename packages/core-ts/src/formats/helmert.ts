// Helmert parameters as JSON: what `fit --json` saves, or the same keys written by hand.
import { atPlace, TrfkitError } from '../errors.js';
import { HELMERT_FORMAT, HELMERT_VERSION } from '../estimate/helmert/result.js';
import { LARGEST_SMALL_ANGLE_RAD } from '../estimate/helmert/model.js';
import { helmertFromValues, MAS, PARAMETER_KEYS, PPB, RATE_KEYS, type HelmertSet } from '../geometry/helmert.js';
import { norm } from '../geometry/vector.js';
import { parseEpoch } from '../time/epoch.js';
import { quoted } from '../words.js';
import type { TextFile } from './text.js';

type Json = Record<string, unknown>;

const EXAMPLE = '{"version": 1, "convention": "position_vector", "parameters": {"tx_mm": 1.4, "rz_mas": 0.2}}';
const KEYS: readonly string[] = [...PARAMETER_KEYS, ...RATE_KEYS];

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const shown = (value: unknown): string => quoted(typeof value === 'string' ? value : JSON.stringify(value));
const fault = (reason: string): TrfkitError => new TrfkitError('bad_format', reason);

function readValues(json: Json): number[] {
  const { parameters } = json;
  if (!isObject(parameters) || Object.keys(parameters).length === 0) {
    throw fault(`There are no "parameters". Save a fit with \`trfkit fit --json\`, or write ${EXAMPLE}.`);
  }
  // Outside "parameters" they would be passed over, and the result be wrong without a word.
  const stray = Object.keys(json).find((key) =>
    /^(d?([tr][xyz]|s)(_.*)?|rates?|scale|rotations?|translations?)$/i.test(key),
  );
  if (stray)
    throw fault(`${quoted(stray)} stands outside "parameters". Move it there; rates have keys such as dtx_mm_yr.`);
  for (const [key, value] of Object.entries(parameters)) {
    if (!KEYS.includes(key))
      throw fault(`There is no parameter ${quoted(key)}. Each key names its unit: ${KEYS.join(', ')}.`);
    if (typeof value !== 'number' || !(Math.abs(value) < 1e18)) {
      throw fault(`${key} is ${shown(value)}, not a usable number. Write a number, without quotes.`);
    }
  }
  return KEYS.map((key) => (parameters[key] as number | undefined) ?? 0);
}

/** The parameters in a parsed result of a fit, or in one that holds a fit, as those of `realize` and `orbits` do. */
export function helmertFromJson(value: unknown): HelmertSet {
  const json = isObject(value) ? ([value.alignment, value.helmert].find(isObject) ?? value) : {};
  const { format = HELMERT_FORMAT, version = HELMERT_VERSION, convention, exact, epoch } = json;
  if (format !== HELMERT_FORMAT)
    throw fault(`The format is ${shown(format)}, not ${HELMERT_FORMAT}. Give a result of \`trfkit fit --json\`.`);
  if (typeof version !== 'number') throw fault(`"version" is ${shown(version)}. Write a number, without quotes.`);
  if (version !== HELMERT_VERSION) {
    throw fault(
      `The file has format version ${shown(version)}, and this trfkit reads version ${HELMERT_VERSION}. Upgrade trfkit.`,
    );
  }
  const values = readValues(json);
  if (convention !== 'position_vector' && convention !== 'coordinate_frame') {
    const cause =
      convention === undefined ? 'The convention is missing' : `There is no convention ${shown(convention)}`;
    throw fault(
      `${cause}, and it sets the sign of the rotations. Add "convention": "position_vector" (IERS) or "coordinate_frame" (NGA, Australia).`,
    );
  }
  const helmert = helmertFromValues(values);
  if (!(helmert.scalePpb * PPB > -1))
    throw fault('s_ppb makes the scale zero or negative. It is the difference from 1, in parts per billion.');
  if (exact !== undefined && typeof exact !== 'boolean')
    throw fault(`"exact" is ${shown(exact)}. Write true or false, without quotes.`);
  if (exact === undefined && norm(helmert.rotationMas) * MAS > LARGEST_SMALL_ANGLE_RAD) {
    throw fault(
      'A rotation this large depends on its form. Add "exact": true for a true rotation, or false for the small-angle matrix.',
    );
  }
  const referenceEpoch =
    epoch === undefined || epoch === null
      ? undefined
      : parseEpoch(typeof epoch === 'number' || typeof epoch === 'string' ? epoch : JSON.stringify(epoch));
  const hasRates = values.slice(7).some((rate) => rate !== 0);
  if (hasRates && referenceEpoch === undefined) {
    throw fault('The parameters have rates, so they need the epoch at which they hold. Add, say, "epoch": 2015.0.');
  }
  return {
    ...helmert,
    convention,
    exact: exact ?? false,
    referenceEpoch,
    ...(hasRates && { perYear: helmertFromValues(values.slice(7)) }),
  };
}

/** Reads the JSON that `fit --json` saves, or parameters written by hand in the same form. */
export function readHelmert({ name, text }: TextFile): HelmertSet {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    const reason = `This is not valid JSON. Save a fit with \`trfkit fit --json\`, or write ${EXAMPLE}.`;
    throw new TrfkitError('bad_format', reason, { file: name, line });
  }
  return atPlace({ file: name }, () => helmertFromJson(value));
}
