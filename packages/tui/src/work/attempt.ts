import { TrfkitError } from '@trfkit/core-ts/errors';
import type { Outcome } from './lanes.js';

export const messageOf = (error: unknown): string =>
  error instanceof TrfkitError ? error.message : `${String(error)}\nThis is a fault in trfkit. Please report it.`;

/** For work that is quick enough to be done on each key. */
export function attempt<Result>(action: () => Result): Outcome<Result> {
  try {
    return { result: action() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
