import { z } from 'zod';
import type { Comparison } from '@trfkit/core-ts/estimate/compare';
import type { StationFit } from '@trfkit/core-ts/estimate/fit-stations';
import { HELMERT_FORMAT, HELMERT_VERSION } from '@trfkit/core-ts/estimate/helmert/result';
import {
  convention,
  count,
  enu,
  enuOf,
  helmertParameters,
  number,
  numberOrNaN,
  parametersOf,
  percentiles,
  remarks,
  string,
  triple,
} from './common.js';

export const helmertResult = {
  format: z.literal(HELMERT_FORMAT),
  version: z.literal(HELMERT_VERSION),
  convention,
  exact: z.boolean().describe('Whether the rotation is a true one, and not the small-angle form.'),
  epoch: number.nullable(),
  params: z.literal([3, 4, 6, 7, 14]),
  parameters: helmertParameters.describe('From source to target.'),
  sigmas: parametersOf(numberOrNaN).meta({ id: 'HelmertSigmas', description: 'Scaled by the residuals.' }),
  estimated: z.array(helmertParameters.keyof()).describe('The rows and columns of `correlations`.'),
  correlations: z.array(z.array(numberOrNaN)),
  used: count.describe('How many points are in the fit.'),
  variance_factor: numberOrNaN,
  rate_variance_factor: numberOrNaN.optional(),
  rms_mm: number.describe('Of the residuals, a coordinate.'),
  rms_3d_mm: number.describe("Of the residuals' lengths."),
  centroid: z.object({
    position_m: triple,
    shift_mm: triple,
    sigma_mm: z.tuple([numberOrNaN, numberOrNaN, numberOrNaN]),
  }),
  distance_mm: number.describe("The rms shift over the Earth's surface."),
  aligned: z.boolean().describe("Whether each of the seven parameters is within 2 cm at the Earth's surface."),
  proj: string.describe('A PROJ pipeline that applies the parameters.'),
  engine: z.enum(['wasm', 'ts']),
  ...remarks,
};

const leftOut = z.array(
  z.object({
    station: string,
    reason: z.enum(['only_in_first', 'only_in_second', 'ambiguous_name', 'no_velocity', 'no_common_day']),
  }),
);

const maybe = number.optional();

const residual = z.object({
  station: string,
  ...{ e_mm: number, n_mm: number, u_mm: number, ve_mm_yr: maybe, vn_mm_yr: maybe, vu_mm_yr: maybe },
  ...{ lon_deg: maybe, lat_deg: maybe, x_m: maybe, y_m: maybe },
  rejected: z.boolean(),
});

export const stationFit = z
  .object({
    ...helmertResult,
    source: string,
    target: string,
    weights: z.enum(['full', 'station', 'equal']),
    rejected: z.array(string).describe('The stations that were excluded, or that a robust fit found to be blunders.'),
    left_out: leftOut,
    rms_enu_mm: enu,
    residuals: z.array(residual).describe('Target minus transformed source.'),
  })
  .meta({ id: 'StationFit' }) satisfies z.ZodType<StationFit>;

const enuPercentiles = enuOf(percentiles);

const differences = enuPercentiles.extend({
  station: string,
  count: count.describe('How many days were compared.'),
  lon_deg: maybe,
  lat_deg: maybe,
  daily: enuOf(z.array(number))
    .extend({ date: z.array(string) })
    .optional(),
});

export const comparison = z
  .object({
    a: string,
    b: string,
    kind: z.enum(['stations', 'series']),
    epoch: number.nullable().describe('The common epoch of two station files.'),
    stations: z.array(differences).describe('A minus B, in mm.'),
    median_mm: enu,
    percentiles_mm: enuPercentiles,
    rms_mm: enu,
    left_out: leftOut,
    ...remarks,
  })
  .meta({ id: 'Comparison' }) satisfies z.ZodType<Comparison>;
