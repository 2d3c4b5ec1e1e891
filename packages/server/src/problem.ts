// Every failure leaves as RFC 9457 problem details.
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { isUsageError, TrfkitError, type ErrorCode } from '@trfkit/core-ts/errors';
import { sizeText } from './settings.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** The faults that only HTTP has, beside core's. */
const HTTP_STATUSES = {
  bad_request: 400,
  unauthorized: 401,
  not_found: 404,
  method_not_allowed: 405,
  too_slow: 408,
  unsupported_media_type: 415,
  rate_limited: 429,
  internal_error: 500,
  busy: 503,
  timed_out: 504,
} as const;

const STATUSES: Record<string, number | undefined> = { ...HTTP_STATUSES, limit_exceeded: 413, job_failed: 500 };

export const problemDetails = z
  .object({
    type: z.string(),
    title: z.string().describe('The name of the status.'),
    status: z.int().min(400).max(599),
    code: z.string().describe('The stable name of the fault, such as `unknown_frame` or `busy`.'),
    detail: z.string().describe('The cause and the cure.'),
    file: z.string().optional().describe('The upload in which the fault lies.'),
    line: z.int().min(1).meta({ maximum: undefined }).optional().describe('Its line, counted from 1.'),
  })
  .meta({ id: 'Problem' });

export type ProblemDetails = z.output<typeof problemDetails>;

/** A failure whose words are already those of HTTP. */
export class Problem extends Error {
  constructor(readonly details: ProblemDetails) {
    super(details.detail);
  }
}

export function problem(
  code: ErrorCode | keyof typeof HTTP_STATUSES,
  detail: string,
  { status = STATUSES[code] ?? 400, file, line }: Partial<ProblemDetails> = {},
): Problem {
  return new Problem({ type: 'about:blank', title: STATUS_CODES[status] ?? '', status, code, detail, file, line });
}

/** The command line's options that are files, and so are parts of the body here. */
const PART = /^(antex|events|helmert|plates|psd|reference|velocities)$/;
/** What follows an option is its value, and not the sentence going on, if it looks like this. */
const VALUE = /^([\dA-Z]|\w+[,:]\w|(auto|dmy|equal|geodetic|lsq|mdy|packed|xyz|ymd)$)/;
/** Users' text, in double quotes, and whole commands, in back quotes, are matched only to be left alone. */
const OPTION = /"[^"\n]*"|`[^`\n]*`|(?<![\w./-])--([a-z][a-z\d-]*)(?:( )([\w@(),:.-]*[\w)]))?/g;

/** Core's messages name the command line's options. This names what a request has in their place. */
export function inHttpTerms(message: string): string {
  return message
    .replace(/`trfkit frames(?: (\w+))?`/g, (_, name?: string) => `GET /v1/frames${name ? `?name=${name}` : ''}`)
    .replace(OPTION, (all, name?: string, space = '', next = '') => {
      if (name === undefined) return all;
      if (PART.test(name)) return `the \`${name}\` part${/^FILE$|\.\w+$/.test(next) ? '' : space + next}`;
      return VALUE.test(next) ? `\`${name}=${next}\`` : `\`${name}\`${space}${next}`;
    })
    .replace(/(^|\. |\n)the `/g, '$1The `');
}

/** Undefined for an error that no request should be able to cause. */
export function knownProblem(error: unknown): ProblemDetails | undefined {
  if (error instanceof Problem) return error.details;
  if (!(error instanceof TrfkitError)) return undefined;
  const { code, reason, file, line } = error;
  const { message } = new TrfkitError(code, inHttpTerms(reason), error);
  return problem(code, message, { status: STATUSES[code] ?? (isUsageError(error) ? 400 : 422), file, line }).details;
}

export function tooLarge(mostBytes: number, option: 'max-body' | 'max-stream'): Problem {
  const other = option === 'max-body' ? ' Only a table sent bare to /v1/transform may be larger.' : '';
  const cure = `Split it, or start the server with a larger --${option}.${other}`;
  return problem('limit_exceeded', `The body is over the limit of ${sizeText(mostBytes)}, packed or unpacked. ${cure}`);
}
