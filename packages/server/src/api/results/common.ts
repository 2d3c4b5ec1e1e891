// The schemas in this folder describe core's results. `satisfies` makes the compiler say when the two part ways.
import { z } from 'zod';
import type { ErrorCode } from '@trfkit/core-ts/errors';
import type { HelmertParameters } from '@trfkit/core-ts/geometry/helmert';

export const number = z.number();
export const string = z.string();
export const count = z.int().nonnegative().meta({ maximum: undefined });
export const triple = z.tuple([number, number, number]);
export const errorCode = string.describe(
  'The stable name of the fault, such as `bad_coordinate`.',
) as z.ZodType<ErrorCode>;
export const convention = z.enum(['position_vector', 'coordinate_frame']);
export const frameRoute = z.array(string).describe('The frames passed, ends included.');

export const remarks = {
  notes: z.array(string).describe('What was assumed.'),
  warnings: z.array(string).describe('What may make the result wrong.'),
};

export const enuOf = <T extends z.ZodType>(each: T) => z.object({ e: each, n: each, u: each });
export const enu = enuOf(number).meta({ id: 'Enu' });

export const percentiles = z
  .object({ p5: number, p25: number, median: number, p75: number, p95: number })
  .meta({ id: 'Percentiles' });

export function parametersOf<T extends z.ZodType>(value: T) {
  const rate = value.optional();
  return z.object({
    ...{ tx_mm: value, ty_mm: value, tz_mm: value, s_ppb: value, rx_mas: value, ry_mas: value, rz_mas: value },
    ...{ dtx_mm_yr: rate, dty_mm_yr: rate, dtz_mm_yr: rate, ds_ppb_yr: rate },
    ...{ drx_mas_yr: rate, dry_mas_yr: rate, drz_mas_yr: rate },
  });
}

export const helmertParameters = parametersOf(number).meta({
  id: 'HelmertParameters',
}) satisfies z.ZodType<HelmertParameters>;

/** JSON has no NaN, so a number that the data cannot give arrives as null. */
export const numberOrNaN = number.nullable() as unknown as z.ZodNumber;
