import { z } from 'zod';
import type { FrameDistance } from '@trfkit/core-ts/jobs/distance';
import type { Explanation } from '@trfkit/core-ts/jobs/explain';
import type { FrameList } from '@trfkit/core-ts/jobs/frames';
import { convention, count, frameRoute, helmertParameters, number, remarks, string } from './common.js';

const frame = z
  .object({
    name: string,
    family: string,
    aliases: z.array(string),
    epsg: z.object({ geocentric: count, geographic_3d: count, geographic_2d: count, datum: count }),
    ellipsoid: z.object({ name: string, a_m: number, inv_f: number }),
    type: z.enum(['dynamic', 'plate_fixed']),
    frame_epoch: number.optional().describe('The epoch of the station coordinates that define the frame.'),
    anchor_epoch: number.optional().describe('The epoch at which its agency publishes coordinates.'),
    frozen_epoch: number.optional().describe('The only epoch at which the frame is tied to the others.'),
    area: z.object({ name: string, south_deg: number, west_deg: number, north_deg: number, east_deg: number }),
    source: string,
    wgs84: z
      .object({
        precise: string,
        broadcast: string.nullable(),
        epoch: number.nullable(),
        accuracy: string.nullable(),
        source: string,
      })
      .optional()
      .describe('For a realization of WGS 84, the dates on which it came into force.'),
  })
  .meta({ id: 'Frame' });

export const frameList = z
  .object({
    frames: z.array(frame),
    in_force: string.optional().describe('The realization in force, where a date was given.'),
    ...remarks,
  })
  .meta({ id: 'FrameList' }) satisfies z.ZodType<FrameList>;

const routeResult = {
  from: string,
  to: string,
  epoch: number.optional(),
  route: frameRoute,
  distance_mm: number.describe("The rms shift over the Earth's surface."),
  ...remarks,
};

export const frameDistance = z.object(routeResult).meta({ id: 'FrameDistance' }) satisfies z.ZodType<FrameDistance>;

const step = z.object({
  epsg: count,
  from: string,
  to: string,
  inverse: z.boolean().describe('Whether the parameters are published from `to` to `from`, and applied backwards.'),
  convention,
  kind: z.enum(['static', 'time_dependent', 'time_specific']),
  parameters: helmertParameters,
  reference_epoch: number.optional(),
  accuracy_m: number,
  area: string,
  source: string,
});

export const explanation = z
  .object({
    ...routeResult,
    steps: z.array(step),
    needs_epoch: z.boolean(),
    accuracy_m: number.describe("The steps' stated accuracies, added in quadrature."),
    evaluated_at: number.describe('The epoch of `parameters`, `distance_mm` and `alternatives`.'),
    parameters: helmertParameters.describe('The whole route as one set, in the position vector convention.'),
    alternatives: z
      .array(z.object({ route: frameRoute, epsg: z.array(count), difference_mm: number, via: string.optional() }))
      .describe('Other routes, and how far they disagree.'),
    proj: string.describe("A pipeline that PROJ's `cct` runs on x y z t."),
  })
  .meta({ id: 'Explanation' }) satisfies z.ZodType<Explanation>;
