import { expect } from 'vitest';
import { TrfkitError } from '../../src/errors.js';

/** The TrfkitError that an action throws. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof TrfkitError) return error;
    throw error;
  }
  return expect.unreachable('It was not refused.');
}

export const distance = (a, b) => Math.hypot(...Array.from(a, (value, axis) => value - b[axis]));
export const edited = ({ name, text }, edit) => ({ name, text: edit(text) });
