// Query parameters that several endpoints share. Each bears the name of the command's option.
import { z } from 'zod';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { parseEpoch } from '@trfkit/core-ts/time/epoch';
import { listed } from '@trfkit/core-ts/words';

export const text = z.string().min(1, 'Give it a value, or leave it out.');

/** A bare `?robust` is true. */
export const flag = z.stringbool({ truthy: ['true', '1', ''], falsy: ['false', '0'], error: 'Give true or false.' });

export const choice = <const T extends readonly [string, ...string[]]>(...values: T) =>
  z.enum(values, `Give ${listed(values, 'or')}.`);

/** Digits become a number. Anything else is left for `schema` to refuse. */
export const whole = <T extends z.ZodType>(schema: T) =>
  z.preprocess((value) => (/^\d+$/.test(String(value)) ? Number(value) : value), schema);

export const epoch = text.superRefine((value, context) => {
  try {
    parseEpoch(value);
  } catch (error) {
    if (!(error instanceof TrfkitError)) throw error;
    context.addIssue(error.reason);
  }
});

export const engine = choice('auto', 'wasm', 'ts').optional().describe('Where the numbers are computed.');

export const wgs84 = choice('precise', 'broadcast')
  .optional()
  .describe("Which dates resolve bare WGS84: those of NGA's precise orbits (default) or of the broadcast message.");

export const routeParameters = {
  from: text.optional().describe('The source frame, such as `G2296`, `ITRF2020@2025.3` or `EPSG:6317`.'),
  to: text.optional().describe('The target frame.'),
  epoch: epoch
    .optional()
    .describe('The epoch of the coordinates: `2024.5`, `2024-07-01`, `2024:183`, `gps:2296:0` or `mjd:60492`.'),
  via: text.optional().describe('A frame for the route to pass through.'),
  wgs84,
};

export const tableParameters = {
  columns: text.optional().describe("A table's columns by position, such as `station,lat,lon,h,epoch`; `_` skips one."),
  encoding: text.optional().describe('The text encoding, such as `windows-1252`. By default it is detected.'),
  dateOrder: choice('dmy', 'mdy', 'ymd').optional().describe('How to read dates such as 02/07/2024.'),
  angles: choice('packed').optional().describe('`packed`: angles are written DD.MMSSsss.'),
};
