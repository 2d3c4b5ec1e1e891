import { z } from 'zod';
import { asText, endpoint, textIfGiven, upload } from './endpoint.js';
import { choice, engine, epoch, flag, routeParameters, tableParameters, text, whole } from './parameters.js';
import { comparison, stationFit } from './results/stations.js';

export const psd = upload.optional().describe("The ITRF's post-seismic models, as its table or its SINEX.");

export const STATION_ENDPOINTS = [
  endpoint({
    id: 'fit',
    path: '/v1/fit',
    summary: 'Estimate the Helmert transformation between two station files',
    description: 'The result can be given to `/v1/transform` as `helmert`.',
    query: z.object({
      epoch: epoch
        .optional()
        .describe("The epoch of the parameters. By default that of the file without velocities, or the target's."),
      params: whole(z.literal([3, 4, 6, 7, 14], 'Give 3, 4, 6, 7 or 14.'))
        .optional()
        .describe('3: shift; 4: and scale; 6: shift and rotation; 7 (default): all; 14: and rates.'),
      convention: choice('position_vector', 'coordinate_frame')
        .optional()
        .describe('The sign of the rotations. By default `position_vector`.'),
      robust: flag.optional().describe('Finds blunders, names them and leaves them out.'),
      exclude: text.optional().describe('Stations to leave out, such as `MRL1,QUI3`. Their residuals are still given.'),
      weights: choice('full', 'station', 'equal')
        .optional()
        .describe("The most to use of the files' covariances. By default `full`."),
      exact: flag.optional().describe('A true rotation, or the small-angle form. By default the data decide.'),
      ...tableParameters,
      engine,
    }),
    example: { epoch: '2024.0' },
    parts: z.object({
      source: upload.describe('A table, SINEX or SSC file.'),
      target: upload.describe('The same stations in the frame to transform to.'),
      psd,
    }),
    result: stationFit,
    async run(options, { source, target, psd }) {
      const { fitFiles } = await import('@trfkit/core-ts/jobs/fit');
      return fitFiles(asText(source, options), asText(target, options), { ...options, psd: textIfGiven(psd) });
    },
  }),
  endpoint({
    id: 'compare',
    path: '/v1/compare',
    summary: 'Compare two station files or two series',
    description: 'A minus B in east, north and up: station files at a common epoch, or series day by day.',
    query: z.object({
      from: text.optional().describe('The frame of A, if it differs from that of B.'),
      to: text.optional().describe('The frame of B, into which A is transformed.'),
      via: routeParameters.via,
      epoch: epoch
        .optional()
        .describe("Where two station files meet. By default the epoch of the one without velocities, or B's."),
      ...tableParameters,
      engine,
    }),
    example: {},
    parts: z.object({
      a: z.array(upload).describe('A station file, or one or more series or daily SINEX files.'),
      b: z.array(upload).describe('The reference, in any of the same forms.'),
      psd,
    }),
    result: comparison,
    async run(options, { a, b, psd }) {
      const { compareFiles } = await import('@trfkit/core-ts/jobs/compare');
      const [textsA, textsB] = [a, b].map((side) => side.map((file) => asText(file, options)));
      return compareFiles(textsA, textsB, { ...options, psd: textIfGiven(psd) });
    },
  }),
];
