import { z } from 'zod';
import { asText, endpoint, textIfGiven, upload } from './endpoint.js';
import { choice, engine, epoch, flag, tableParameters } from './parameters.js';
import { realization, trajectories } from './results/series.js';
import { psd } from './stations.js';

const FAILURES = 'A station that cannot be fitted is listed under `failures`; the request fails only if all do.';

const modelQuery = z.object({
  noDetect: flag.optional().describe('Does not search for steps that no event lists.'),
  keepOutliers: flag.optional().describe('Uses every observation.'),
  noise: choice('powerlaw', 'white')
    .optional()
    .describe('By default `powerlaw`; `white` gives sigmas that are far too small.'),
  model: choice('full', 'linear').optional().describe('`linear`: position and velocity alone.'),
  ...tableParameters,
  engine,
});

const modelParts = z.object({
  series: z
    .array(upload)
    .describe("One or more files: tables with station, date and coordinates, producers' series or daily solutions."),
  events: upload.optional().describe("Known steps: a table `station,date,kind`, NGL's list or a discontinuity SINEX."),
});

function modelInput<T extends z.output<typeof modelQuery>>(query: T, { series, events }: z.output<typeof modelParts>) {
  const options = { ...query, detect: !query.noDetect, events: textIfGiven(events, query) };
  return { texts: series.map((file) => asText(file, query)), options };
}

export const SERIES_ENDPOINTS = [
  endpoint({
    id: 'trajectory',
    path: '/v1/trajectory',
    summary: "Fit each station's velocity, seasons, steps and post-seismic decay",
    description: `Each of \`stations\` is a line of \`trfkit trajectory\`. ${FAILURES}`,
    query: z.object({
      method: choice('lsq', 'midas').optional().describe('`midas`: a robust velocity alone, as an independent check.'),
      epoch: epoch.optional().describe("The epoch of each station's position. By default the middle of its series."),
      ...modelQuery.shape,
    }),
    example: {},
    parts: modelParts,
    barePart: 'series',
    result: trajectories,
    async run(query, files) {
      const { fitTrajectories } = await import('@trfkit/core-ts/jobs/trajectory');
      const { texts, options } = modelInput(query, files);
      return fitTrajectories(texts, options);
    },
  }),
  endpoint({
    id: 'realize',
    path: '/v1/realize',
    summary: "Realize a linear frame from a network's series",
    description: `Gives each station's position at one epoch and its velocity. ${FAILURES}`,
    query: z.object({
      epoch: epoch.describe('The epoch of the positions, such as `2024.0`.'),
      robust: flag.optional().describe('Leaves stations that disagree with the reference out of the alignment.'),
      ...modelQuery.shape,
    }),
    example: { epoch: '2024.0' },
    parts: modelParts.extend({
      reference: upload.optional().describe('A station file, to which the Helmert transformation is fitted.'),
      psd,
    }),
    barePart: 'series',
    result: realization,
    async run(query, files) {
      const { realize } = await import('@trfkit/core-ts/jobs/realize');
      const { texts, options } = modelInput(query, files);
      return realize(texts, {
        ...options,
        reference: textIfGiven(files.reference, query),
        psd: textIfGiven(files.psd),
      });
    },
  }),
];
