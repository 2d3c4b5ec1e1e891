import { z } from 'zod';
import { distance } from '@trfkit/core-ts/jobs/distance';
import { explain } from '@trfkit/core-ts/jobs/explain';
import { frames } from '@trfkit/core-ts/jobs/frames';
import { endpoint } from './endpoint.js';
import { epoch, routeParameters, text, wgs84 } from './parameters.js';
import { explanation, frameDistance, frameList } from './results/frames.js';

const routeQuery = z.object(routeParameters);

export const FRAME_ENDPOINTS = [
  endpoint({
    id: 'frames',
    path: '/v1/frames',
    summary: 'List the frames, or describe one',
    description: 'Each frame comes with its aliases, EPSG codes, ellipsoid, epochs and area.',
    query: z.object({
      name: text.optional().describe('A frame, or a family such as `WGS84`, `ETRS89` or `NAD83`.'),
      on: epoch.optional().describe('Gives the realization of WGS 84 that was in force on this date.'),
      wgs84,
    }),
    example: { name: 'WGS84', on: '2019-11-02' },
    result: frameList,
    run: frames,
  }),
  endpoint({
    id: 'explain',
    path: '/v1/explain',
    summary: 'Show the route between two frames',
    description: 'Each step comes with its parameters and source, and the route with how far others disagree.',
    query: routeQuery,
    example: { from: 'G2139', to: 'G2296' },
    result: explanation,
    run: explain,
  }),
  endpoint({
    id: 'distance',
    path: '/v1/distance',
    summary: 'How far apart two frames are',
    description: "The root-mean-square shift over the Earth's surface.",
    query: routeQuery,
    example: { from: 'ITRF2014', to: 'ITRF2020', epoch: '2024.0' },
    result: frameDistance,
    run: distance,
  }),
];
