// `/v1/transform` on numbers: JSON points, or doubles.
import { z } from 'zod';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { helmertFromJson } from '@trfkit/core-ts/formats/helmert';
import { tripleAt } from '@trfkit/core-ts/geometry/vector';
import { loadCoords } from '@trfkit/core-ts/jobs/transform/options';
import { parseEpoch } from '@trfkit/core-ts/time/epoch';
import { Plan, type Batch } from '@trfkit/core-ts/transform/plan';
import { Remarks } from '@trfkit/core-ts/transform/remarks';
import { counted, optionName } from '@trfkit/core-ts/words';
import { problem } from '../problem.js';
import { Recent } from '../recent.js';
import { DOUBLES_TYPE, summaryHeaders, type Reply } from './file-reply.js';
import { FILE_PARAMETERS, pointsBody, type transformedPoints, type TransformQuery } from './transform.js';

const UTF8 = new TextDecoder();
const SLICE = 4096;
const POINT_BYTES = 3 * Float64Array.BYTES_PER_ELEMENT;

/** Finding a route costs far more than running one point along it. */
const plans = new Recent<Plan>(256);

async function planFor(options: TransformQuery, helmert?: object): Promise<Plan> {
  const key = JSON.stringify(options);
  const known = helmert ? undefined : plans.get(key);
  if (known) return known;
  const stray = Object.keys(FILE_PARAMETERS).find((name) => name in options);
  if (stray)
    throw problem(
      'bad_option',
      `\`${optionName(stray)}\` applies to files, not to JSON points or doubles. Leave it out.`,
    );
  const plan = new Plan({
    ...options,
    inputCoords: await loadCoords(options.inputCoords),
    outputCoords: await loadCoords(options.outputCoords),
    helmert: helmert && helmertFromJson(helmert),
  });
  return helmert ? plan : plans.set(key, plan);
}

/** Some of core's cures speak of a table's columns. These are their like for numbers. */
const CURES: [RegExp, string][] = [
  [/a column named epoch or date/, '"epochs" beside JSON points'],
  [/Add columns vx,vy,vz.*/, 'Add "velocities" beside JSON points, or --plate NAME for the plate motion model.'],
  [/name the columns, as in --columns .*/, 'add `input-coords=geodetic`, and give [lon, lat, h].'],
];

function inTermsOfPoints(error: unknown, place = ''): unknown {
  if (!(error instanceof TrfkitError)) return error;
  return new TrfkitError(
    error.code,
    place + CURES.reduce((text, [old, cure]) => text.replace(old, cure), error.reason),
  );
}

/** Transforms in place. One impossible point fails them all. */
function run(plan: Plan, points: Float64Array, { epochs, velocitiesMYr }: Partial<Batch> = {}) {
  const remarks = new Remarks();
  let failure;
  try {
    failure = plan.run({ points, out: points, epochs, velocitiesMYr, remarks }, 0, points.length / 3);
  } catch (error) {
    throw inTermsOfPoints(error);
  }
  if (failure) throw inTermsOfPoints(failure.error, `points[${failure.index}]: `);
  const dates = typeof epochs === 'object' && plan.needsEpoch ? [...new Set(epochs)] : [undefined];
  const routes = [...new Set(dates.map((epoch) => plan.legAt(epoch).route))].filter((route) => route.length > 0);
  return { routes, ...remarks.list() };
}

/** Zod gathers every fault, which for millions of bad points is gigabytes, so long lists are checked in slices. */
function checkBody(json: unknown): asserts json is z.output<typeof pointsBody> {
  const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
  const lists = isObject ? Object.entries(json).filter(([, list]) => Array.isArray(list) && list.length > SLICE) : [];
  for (let start = 0; start === 0 || lists.some(([, list]) => list.length > start); start += SLICE) {
    const slices = lists.map(([key, list]) => [key, list.slice(start, start + SLICE)]);
    const { error } = pointsBody.safeParse(
      slices.length > 0 ? { ...(json as object), ...Object.fromEntries(slices) } : json,
    );
    if (!error) continue;
    const [{ path, message }] = error.issues;
    if (typeof path[1] === 'number') path[1] += start;
    throw problem('bad_format', `${z.core.toDotPath(path) || 'The body'} is malformed. ${message}`);
  }
}

function parseBody(bytes: Uint8Array): z.output<typeof pointsBody> {
  let json: unknown;
  try {
    json = JSON.parse(UTF8.decode(bytes));
  } catch (error) {
    const place = /at position \d+/.exec(String(error))?.[0];
    throw problem('bad_format', `The body is not valid JSON${place ? ` ${place}` : ''}. Send {"points": [[x, y, z]]}.`);
  }
  checkBody(json);
  return json;
}

function flat(triples: number[][]): Float64Array {
  const values = new Float64Array(3 * triples.length);
  triples.forEach((triple, index) => values.set(triple, 3 * index));
  return values;
}

function decimalYear(epoch: number | string, index: number): number {
  try {
    return parseEpoch(epoch);
  } catch (error) {
    throw inTermsOfPoints(error, `epochs[${index}]: `);
  }
}

export async function transformJson(
  options: TransformQuery,
  bytes: Uint8Array,
): Promise<z.output<typeof transformedPoints>> {
  const { points, epochs, velocities, helmert } = parseBody(bytes);
  for (const [name, list] of Object.entries({ epochs, velocities })) {
    if (!list || list.length === points.length) continue;
    const sizes = `"${name}" has ${counted(list.length, 'entry', 'entries')} for ${counted(points.length, 'point')}`;
    throw problem('bad_format', `${sizes}. Give one a point.`);
  }
  const values = flat(points);
  const said = run(await planFor(options, helmert), values, {
    epochs: epochs && Float64Array.from(epochs, decimalYear),
    velocitiesMYr: velocities && flat(velocities),
  });
  return { points: points.map((_, index) => tripleAt(values, index)), route: said.routes[0] ?? [], ...said };
}

/** `bytes` must begin their buffer, and are overwritten. As in the library, a point with a NaN comes back as NaN. */
export async function transformDoubles(options: TransformQuery, bytes: Uint8Array): Promise<Reply> {
  if (bytes.length % POINT_BYTES !== 0) {
    const cure = 'Send three little-endian doubles a point, or send a file under its own type, such as text/csv.';
    throw problem('bad_format', `The body has ${counted(bytes.length, 'byte')}, which is no multiple of 24. ${cure}`);
  }
  const points = new Float64Array(bytes.buffer, 0, bytes.length / Float64Array.BYTES_PER_ELEMENT);
  const summary = { points: points.length / 3, ...run(await planFor(options), points) };
  return { headers: { 'Content-Type': DOUBLES_TYPE, ...summaryHeaders(summary) }, body: bytes };
}
