// The smallest parts of a record, read straight from character codes.
import { GPS } from '../../positioning/signals.js';
import { quoted } from '../../words.js';
import type { Cursor } from './cursor.js';

export const SPACE = 32;
export const MINUS = 45;
export const ZERO = 48;
const SYSTEM = GPS.system.charCodeAt(0);

/** The digit, or 0 for anything else, a blank above all. */
export function digitOf(code: number): number {
  return code >= ZERO && code <= ZERO + 9 ? code - ZERO : 0;
}

/** The number of the satellite named at `at`, or 0 if it is of another system. In RINEX 2 a blank system is GPS. */
export function prnAt(text: string, at: number, cursor: Cursor): number {
  const system = text.charCodeAt(at);
  const units = text.charCodeAt(at + 2) - ZERO;
  if (!(units >= 0 && units <= 9 && (system === SPACE || (system >= 65 && system <= 90)))) {
    throw cursor.damaged(`A satellite should be named here, not ${quoted(text.slice(at, at + 3))}.`);
  }
  return system === SYSTEM || system === SPACE ? 10 * digitOf(text.charCodeAt(at + 1)) + units : 0;
}
