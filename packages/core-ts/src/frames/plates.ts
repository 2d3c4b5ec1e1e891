// The ITRF2020 plate motion model.
import { TrfkitError } from '../errors.js';
import { MAS } from '../geometry/helmert.js';
import { add, cross, dot, scale, subtract, type Vec3 } from '../geometry/vector.js';
import { listed, quoted } from '../words.js';
import rows from './data/plates.json' with { type: 'json' };
import { nameKey } from './registry.js';

export interface Plate {
  code: string;
  name: string;
  /** Its codes in Bird's PB2002 and in MORVEL. */
  aliases: string[];
  frame: string;
  rotation_mas_yr: Vec3;
  origin_rate_bias_mm_yr: Vec3;
  source: string;
}

export const PLATES = rows as unknown as readonly Plate[];

export function lookUpPlate(text: string): Plate | undefined {
  // "Eurasian plate" and "Antarctic" are Eurasia and Antarctica.
  const stem = (name: string): string =>
    nameKey(name)
      .replace(/plate$/, '')
      .replace(/(?<=.{4})an?$/, '');
  return PLATES.find(({ code, name, aliases }) => [code, name, ...aliases].some((known) => stem(known) === stem(text)));
}

export function findPlate(text: string): Plate {
  const plate = lookUpPlate(text);
  if (plate) return plate;
  const known = listed(
    PLATES.map(({ code, name }) => `${code} (${name})`),
    'or',
  );
  throw new TrfkitError('bad_option', `The ITRF2020 plate motion model has no plate ${quoted(text)}. Choose ${known}.`);
}

/** ω × X plus the origin rate bias, in the model's frame. Only the horizontal part has meaning, so the rest is removed. */
export function plateVelocityMYr(plate: Plate, positionM: Vec3, up: Vec3): Vec3 {
  const velocity = add(cross(scale(plate.rotation_mas_yr, MAS), positionM), scale(plate.origin_rate_bias_mm_yr, 1e-3));
  return subtract(velocity, scale(up, dot(velocity, up)));
}
