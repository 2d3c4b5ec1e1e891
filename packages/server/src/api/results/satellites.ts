import { z } from 'zod';
import type { AntennaComparison } from '@trfkit/core-ts/jobs/antennas';
import type { ClockComparison } from '@trfkit/core-ts/jobs/clocks';
import type { OrbitComparison } from '@trfkit/core-ts/jobs/orbits';
import { count, number, percentiles, remarks, string } from './common.js';
import { helmertResult } from './stations.js';

const span = { start: string.describe('The first epoch compared, in GPS time.'), end: string };

const component = percentiles.extend({ mean: number, rms: number }).meta({ id: 'OrbitComponent' }).nullable();

const orbitStatistics = {
  points: count,
  rms_3d_mm: number.describe('Before any transformation.'),
  max_3d_mm: number,
  radial_mm: component,
  along_track_mm: component,
  cross_track_mm: component,
};

const orbitFile = z
  .object({
    name: string,
    format: z.enum(['sp3', 'broadcast']),
    agency: string.nullable(),
    frame: string.nullable(),
    frame_source: z.enum(['label', 'comment', 'date']).nullable(),
  })
  .meta({ id: 'OrbitFile' });

export const orbitComparison = z
  .object({
    a: orbitFile,
    b: orbitFile,
    ...span,
    ...orbitStatistics,
    interpolated: z.enum(['a', 'b']).nullable(),
    helmert: z
      .object({ ...helmertResult, rejected: z.array(count) })
      .nullable()
      .describe('From A to B. Null if the positions are too few to fix it.'),
    satellites: z.array(z.object({ prn: string, ...orbitStatistics })),
    hours: z.array(z.object({ time: string, points: count, rms_3d_mm: number })),
    rejected: z
      .array(z.object({ prn: string, points: count, max_3d_mm: number }))
      .describe('Broadcast positions so far off that their record must be faulty.'),
    ...remarks,
  })
  .meta({ id: 'OrbitComparison' }) satisfies z.ZodType<OrbitComparison>;

const clockFile = z
  .object({ name: string, format: z.enum(['sp3', 'rinex_clock']), agency: string, antenna_model: string.nullable() })
  .meta({ id: 'ClockFile' });

const predicted_ns = number.nullable().describe('From the change of antenna offsets.');
const clockGroup = z.object({ satellites: count, median_ns: number, predicted_ns }).nullable();

export const clockComparison = z
  .object({
    a: clockFile,
    b: clockFile,
    from: string.nullable(),
    to: string.nullable(),
    ...span,
    common_removed: z.boolean(),
    points: count,
    median_ns: number.describe('Of all differences, A minus B.'),
    groups: z.object({ block_iii: clockGroup, other: clockGroup }),
    satellites: z.array(
      z.object({
        ...{ prn: string, svn: count.nullable(), block: string.nullable(), points: count },
        ...{ p5_ns: number, p25_ns: number, median_ns: number, p75_ns: number, p95_ns: number },
        ...{ rms_ns: number, std_ns: number, predicted_ns },
      }),
    ),
    ...remarks,
  })
  .meta({ id: 'ClockComparison' }) satisfies z.ZodType<ClockComparison>;

const offset = z.object({ x: number, y: number, z: number }).meta({ id: 'BodyOffset' });
const vehicle = { system: string, svn: count, prn: string.nullable(), block: string };

export const antennaComparison = z
  .object({
    from: string,
    to: string,
    on: string.nullable(),
    satellites: z.array(
      z.object({
        ...vehicle,
        changed: z.boolean(),
        frequencies: z.array(z.object({ frequency: string, from_mm: offset, to_mm: offset, change_mm: offset })),
        change_mm: offset.nullable().describe('Of the ionosphere-free combination.'),
        clock_shift_ns: number.nullable().describe('Clocks made with `from` minus clocks made with `to`.'),
      }),
    ),
    median_clock_shift_ns: z.object({ block_iii: number.nullable(), other: number.nullable() }),
    blocks: z.array(z.object({ block: string, satellites: count, median_clock_shift_ns: number.nullable() })),
    missing: z
      .array(z.object({ ...vehicle, missing_from: z.array(z.enum(['from', 'to'])) }))
      .describe('Satellites that a set lacks.'),
    ...remarks,
  })
  .meta({ id: 'AntennaComparison' }) satisfies z.ZodType<AntennaComparison>;
