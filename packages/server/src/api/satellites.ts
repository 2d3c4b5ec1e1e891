import { z } from 'zod';
import { TrfkitError } from '@trfkit/core-ts/errors';
import type { AntennaSetInput } from '@trfkit/core-ts/jobs/antenna-sets';
import { compareAntennas } from '@trfkit/core-ts/jobs/antennas';
import { asText, endpoint, textIfGiven, upload, type Upload } from './endpoint.js';
import { engine, epoch, flag, text } from './parameters.js';
import { antennaComparison, clockComparison, orbitComparison } from './results/satellites.js';

/** The command also takes a path here. A request may not, so it can name only the sets that are built in. */
const setName = text
  .regex(/^[^./\\]*$/, 'Give G2139 or G2296. To use an ANTEX file, POST it as a part of this name.')
  .meta({ pattern: undefined });

const system = text.optional().describe('Only these constellations: G GPS, R GLONASS, E Galileo, C BeiDou, J QZSS.');
const exclude = text.optional().describe('Satellites to leave out, such as `G04,C05`.');
const b = upload.describe('The product to subtract from it.');

const antennaQuery = z.object({
  from: setName.describe('The old set: `G2139` or `G2296`.'),
  to: setName.describe('The new set.'),
  on: epoch.optional().describe('Only the satellites in service on this date. An ANTEX file adds their PRNs.'),
  system,
});

const setParts = {
  from: upload.optional().describe('An ANTEX file, in place of the parameter `from`.'),
  to: upload.optional().describe('An ANTEX file, in place of the parameter `to`.'),
  antex: upload.optional().describe('Says which vehicle sent each PRN, if neither set is an ANTEX file.'),
};

function antennaSets(names: { from?: string; to?: string }, files: { from?: Upload; to?: Upload; antex?: Upload }) {
  const [from, to] = (['from', 'to'] as const).map((end): AntennaSetInput | undefined => {
    if (files[end] && names[end])
      throw new TrfkitError('bad_option', `\`${end}\` is both a parameter and a part. Give only one of them.`);
    return textIfGiven(files[end]) ?? names[end];
  });
  return { from, to, antex: textIfGiven(files.antex) };
}

export const SATELLITE_ENDPOINTS = [
  endpoint({
    id: 'antennas',
    path: '/v1/antennas',
    summary: 'Compare the satellite antenna offsets of two realizations',
    description: 'Predicts the shift in the satellite clocks that the change causes.',
    query: antennaQuery,
    example: { from: 'G2139', to: 'G2296' },
    result: antennaComparison,
    run: compareAntennas,
  }),
  endpoint({
    id: 'antennaFiles',
    path: '/v1/antennas',
    summary: 'Compare antenna offsets, with ANTEX files',
    description: 'Each of the two sets is named in the query or uploaded.',
    query: antennaQuery.extend({
      from: setName.optional().describe('The old set: `G2139` or `G2296`.'),
      to: setName.optional().describe('The new set.'),
    }),
    example: { from: 'G2139' },
    parts: z.object(setParts),
    result: antennaComparison,
    run(options, files) {
      const { from = '', to = '', antex } = antennaSets(options, files);
      return compareAntennas({ ...options, from, to, antex });
    },
  }),
  endpoint({
    id: 'clocks',
    path: '/v1/clocks',
    summary: 'Compare the satellite clocks of two products',
    description: 'A minus B. With two antenna sets, the predicted shift stands beside each satellite.',
    query: z.object({
      from: setName.optional().describe('The antenna set that A was made with: `G2139` or `G2296`.'),
      to: setName.optional().describe('The antenna set that B was made with.'),
      removeCommon: flag.optional().describe('Removes the offset that the satellites share at each epoch.'),
      system,
      exclude,
    }),
    example: {},
    parts: z.object({ a: upload.describe('An SP3 or RINEX clock file.'), b, ...setParts }),
    result: clockComparison,
    async run(options, files) {
      const { compareClocks } = await import('@trfkit/core-ts/jobs/clocks');
      return compareClocks(asText(files.a), asText(files.b), { ...options, ...antennaSets(options, files) });
    },
  }),
  endpoint({
    id: 'orbits',
    path: '/v1/orbits',
    summary: 'Compare two orbit products',
    description: 'A minus B, and the Helmert transformation between their frames.',
    query: z.object({
      system,
      exclude,
      interpolate: flag.optional().describe('Compares at every epoch of the denser product.'),
      engine,
    }),
    example: {},
    parts: z.object({
      a: upload.describe('An SP3 file, or a RINEX navigation file for the GPS broadcast orbits.'),
      b,
      antex: upload.optional().describe('Antenna offsets that refer broadcast orbits to the centre of mass.'),
    }),
    result: orbitComparison,
    async run(options, { a, b, antex }) {
      const { compareOrbits } = await import('@trfkit/core-ts/jobs/orbits');
      return compareOrbits(asText(a), asText(b), { ...options, antex: textIfGiven(antex) });
    },
  }),
];
