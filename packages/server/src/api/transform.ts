import { z } from 'zod';
import { readHelmert } from '@trfkit/core-ts/formats/helmert';
import { MOST_DECIMALS, type TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import { transformData } from '@trfkit/core-ts/jobs/transform/stream';
import { knownProblem, Problem } from '../problem.js';
import { asText, endpoint, textIfGiven, upload } from './endpoint.js';
import { fileReply } from './file-reply.js';
import { engine, epoch, flag, routeParameters, tableParameters, text, whole } from './parameters.js';
import { frameRoute, remarks } from './results/common.js';

const DECIMALS = `Give a whole number from 0 to ${MOST_DECIMALS}.`;

/** These say how a file is written, and mean nothing to numbers. */
export const FILE_PARAMETERS = {
  decimals: whole(z.int(DECIMALS).min(0).max(MOST_DECIMALS, DECIMALS))
    .optional()
    .describe('Decimals of a metre in a file, by default 4. Degrees get 6 more, and velocities 1 more.'),
  ...tableParameters,
};

const query = z.object({
  ...routeParameters,
  toEpoch: epoch.optional().describe('Moves the points to this epoch, by their velocities or a plate.'),
  plate: text.optional().describe('The plate of points without a velocity, such as `EURA`.'),
  inputCoords: text
    .optional()
    .describe("`xyz`, `geodetic`, a zone such as `utm:33N`, a PROJ string or WKT. By default the columns', or `xyz`."),
  outputCoords: text.optional().describe('The same choices. By default as the input.'),
  inverse: flag.optional().describe('Applies `helmert` backwards.'),
  strict: flag
    .optional()
    .describe("By default true: a file's first bad row fails the request. If false, bad rows get NaN and are counted."),
  stream: flag
    .optional()
    .describe('If false, a large table is answered only once all of it is done, so the status and headers are final.'),
  ...FILE_PARAMETERS,
  engine,
});

export type TransformQuery = z.output<typeof query>;

const TRIPLE = 'Give three numbers, such as [x, y, z] or [lon, lat, h].';
const triple = z.array(z.number('Give a number, without quotes.'), TRIPLE).length(3, TRIPLE);

export const pointsBody = z
  .strictObject(
    {
      points: z
        .array(triple, 'Give a list of points, as in {"points": [[x, y, z]]}.')
        .describe('`[x, y, z]`, `[lon, lat, h]` or `[easting, northing, h]`, as `input-coords` says.'),
      epochs: z
        .array(z.union([z.number(), z.string()], 'Give a decimal year or a date.'), 'Give a list, with one a point.')
        .optional()
        .describe('One a point, in place of `epoch`.'),
      velocities: z
        .array(triple, 'Give a list, with one a point.')
        .optional()
        .describe('`[vx, vy, vz]` in metres a year, one a point, for `to-epoch`.'),
      helmert: z
        .looseObject({}, 'Give a result of /v1/fit.')
        .optional()
        .describe('A result of `/v1/fit`, in place of `from` and `to`.'),
    },
    'Give an object with "points", and perhaps "epochs", "velocities" or "helmert". Options go in the URL.',
  )
  .meta({ id: 'Points' });

export const transformedPoints = z
  .object({
    points: z.array(triple).describe('In the order given, and not rounded.'),
    route: frameRoute.describe('The frames that the first point passed, ends included. Empty with `helmert`.'),
    routes: z.array(frameRoute).describe('Every route taken: bare WGS84 has one for each realization met.'),
    ...remarks,
  })
  .meta({ id: 'TransformedPoints' });

/** HTTP has no exit code to say that some rows were bad, so here a bad row fails the request unless told otherwise. */
export const fileOptions = (options: TransformQuery): TransformDataOptions => ({
  ...options,
  strict: options.strict ?? true,
});

/** Adds the way out to the error of a bad row. */
export function withStrictCure(error: unknown, { strict }: TransformQuery): unknown {
  const details = knownProblem(error);
  if (strict !== undefined || !details?.line || !/^bad_(coordinate|epoch)$/.test(details.code)) return error;
  return new Problem({
    ...details,
    detail: `${details.detail}\nWith \`strict=false\`, bad rows get NaN and the rest go on.`,
  });
}

/** `run` takes a file that is in memory. Numbers are in points.ts, and large tables in http/table-stream.ts. */
export const TRANSFORM = endpoint({
  id: 'transform',
  path: '/v1/transform',
  summary: 'Move coordinates to another frame or epoch',
  description:
    'The answer has the form of the request: JSON points, little-endian doubles with three a point, or a file in ' +
    'any format that `trfkit transform` reads. Except in JSON, the routes, notes and warnings come in headers. ' +
    'A table over 4 MiB is streamed: a fault after its first rows is written as a last line, `# error: …`, and the ' +
    'connection is closed with the response unfinished, which HTTP clients report as an error.',
  query,
  example: { from: 'G2139', to: 'G2296', epoch: '2024.0' },
  parts: z.object({
    file: upload.describe('A table, xlsx, Parquet, GeoJSON, RTKLIB or CSRS-PPP result, SINEX or SP3.'),
    velocities: upload.optional().describe('Velocities in the source frame, matched by station.'),
    plates: upload.optional().describe("A GeoJSON of plate polygons, to look each point's plate up in."),
    helmert: upload.optional().describe('A result of `/v1/fit`, in place of `from` and `to`.'),
  }),
  barePart: 'file',
  result: transformedPoints,
  async run(options, { file, velocities, plates, helmert }) {
    const { output, ...summary } = await transformData(file.bytes, {
      ...fileOptions(options),
      name: file.name,
      velocities: textIfGiven(velocities),
      plates: textIfGiven(plates),
      helmert: helmert && readHelmert(asText(helmert)),
    });
    return fileReply(output, summary);
  },
});
