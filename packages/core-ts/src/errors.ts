/** Faults that another option or argument cures. The CLI exits with 2. */
const USAGE_CODES = [
  'bad_option',
  'unknown_frame',
  'ambiguous_frame',
  'missing_frame',
  'missing_epoch',
  'missing_velocity',
  'ambiguous_input',
  'engine_unavailable',
] as const;

/** Stable names of everything that a user can get wrong. Those after the usage codes are faults in the data. */
export type ErrorCode =
  | (typeof USAGE_CODES)[number]
  | 'bad_epoch'
  | 'bad_coordinate'
  | 'bad_format'
  | 'truncated_file'
  | 'limit_exceeded'
  | 'file_error'
  | 'no_overlap'
  | 'insufficient_data'
  | 'rank_deficient'
  | 'missing_model'
  | 'job_failed';

/** Where in the user's input a fault lies. Lines count from 1. */
export interface Place {
  file?: string;
  line?: number;
}

/** Every error that a user can cause. The message names the place, the cause and the cure. */
export class TrfkitError extends Error {
  override readonly name = 'TrfkitError';
  readonly code: ErrorCode;
  /** The message without its place. */
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;

  constructor(code: ErrorCode, reason: string, { file, line }: Place = {}) {
    const place = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(', ');
    super(place ? `${place}: ${reason}` : reason);
    this.code = code;
    this.reason = reason;
    this.file = file;
    this.line = line;
  }

  /** The CommonJS entries each carry a copy of this class, so identity goes by name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'TrfkitError';
  }
}

export function isUsageError(error: TrfkitError): boolean {
  return (USAGE_CODES as readonly string[]).includes(error.code);
}

/** Runs `action`, and adds the place to any of our errors that lacks it. */
export function atPlace<T>(place: Place, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withPlace(error, place);
  }
}

export function withPlace(error: unknown, place: Place): unknown {
  if (!(error instanceof TrfkitError)) return error;
  return new TrfkitError(error.code, error.reason, { file: error.file ?? place.file, line: error.line ?? place.line });
}
