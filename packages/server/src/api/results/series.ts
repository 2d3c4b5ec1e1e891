import { z } from 'zod';
import type { Realization } from '@trfkit/core-ts/jobs/realize';
import type { TrajectoriesResult } from '@trfkit/core-ts/jobs/trajectory';
import { count, enuOf, errorCode, number, numberOrNaN, remarks, string, triple } from './common.js';
import { stationFit } from './stations.js';

const enu = enuOf(numberOrNaN).meta({ id: 'EnuEstimate' });
const dated = { epoch: number, date: string };
const wave = z.object({ amplitude_mm: enu, cos_mm: enu, sin_mm: enu, sigma_mm: enu }).meta({ id: 'SeasonalWave' });

const trajectory = z
  .object({
    station: string,
    velocity_mm_yr: enu.nullable().describe('Null when the series is too short for one.'),
    velocity_sigma_mm_yr: enu.nullable(),
    steps: z.array(
      z.object({
        ...dated,
        size_mm: enu,
        sigma_mm: enu,
        cause: z.enum(['equipment', 'earthquake', 'unknown', 'detected']),
        description: string.optional(),
      }),
    ),
    seasonal: z.object({ annual: wave.nullable(), semiannual: wave.nullable() }),
    postseismic: z.array(
      z.object({ ...dated, form: z.enum(['log', 'exp']), tau_days: number, amplitude_mm: enu, sigma_mm: enu }),
    ),
    noise: z
      .object({ model: z.enum(['powerlaw', 'white']), white_mm: enu, powerlaw_amplitude: enu, spectral_index: enu })
      .nullable(),
    outliers: count,
    position: z.object({ epoch: number, offset_mm: enu, sigma_mm: enu.nullable(), xyz_m: triple.nullable() }),
    rms_mm: enu,
    version: z.literal(1),
    method: z.enum(['lsq', 'midas']),
    components: z.literal([1, 3]),
    observations: count,
    first_epoch: number,
    last_epoch: number,
    frame: string.nullable(),
    source: string.nullable(),
    outlier_epochs: z.array(number),
    ...remarks,
  })
  .meta({ id: 'Trajectory' });

const failures = z
  .array(z.object({ station: string.nullable(), source: string.nullable(), code: errorCode, message: string }))
  .describe('The stations that could not be fitted, and the files that could not be read.');

export const trajectories = z
  .object({ stations: z.array(trajectory), failures, ...remarks })
  .meta({ id: 'Trajectories' }) satisfies z.ZodType<TrajectoriesResult>;

const [speed, sigma] = [number.nullable(), numberOrNaN.optional()];

const stationRow = z.object({
  station: string,
  ...{ x: number, y: number, z: number, vx: speed, vy: speed, vz: speed },
  epoch: number.nullable(),
  ...{ sx: sigma, sy: sigma, sz: sigma, svx: sigma, svy: sigma, svz: sigma },
});

export const realization = z
  .object({
    epoch: number,
    frame: string.nullable().describe('The frame of the series, if all that name one agree.'),
    stations: z.array(stationRow).describe('In metres and metres a year.'),
    alignment: stationFit.nullable().describe('From the new frame to the reference. Null without one.'),
    trajectories: z.array(trajectory),
    failures,
    ...remarks,
  })
  .meta({ id: 'Realization' }) satisfies z.ZodType<Realization>;
