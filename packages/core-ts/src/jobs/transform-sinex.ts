import { TrfkitError } from '../errors.js';
import { readSinexBlocks } from '../formats/sinex/blocks.js';
import { recordChange } from '../formats/sinex/heading.js';
import { declaredFrame } from '../formats/sinex/read.js';
import { rewriteStations, type SinexState, type StationChange } from '../formats/sinex/rewrite.js';
import type { TextFile } from '../formats/text.js';
import { jacobianAt } from '../geometry/affine.js';
import { addMatrices, invert, multiply, scaleMatrix, type Mat3 } from '../geometry/vector.js';
import { formatEpoch } from '../time/epoch.js';
import { Plan } from '../transform/plan.js';
import { listed, printable } from '../words.js';
import { createTransformerForFile, type TransformOptions } from './transform-options.js';

/** Parameters that depend on the frame, but for which a plate-fixed or local frame has no meaning. */
const FRAME_DEPENDENT = /^([XY]POR?|UT1?|LODR?|[XYZ]GC)$/;

const joined = (blocks: Mat3[][]): number[][] =>
  blocks.flatMap(([left, right]) => left.map((row, at) => [...row, ...right[at]]));

/** x′ = A·(x + years·v) + T and v′ = A·v + B·(x + years·v) + Ṫ. */
function derivativesAt(
  plan: Plan,
  epoch: number | undefined,
  hasVelocity: boolean,
): ReturnType<StationChange['derivatives']> {
  const { map } = plan.legAt(epoch);
  const { toEpoch = epoch, frozenSourceEpoch = epoch } = plan.request;
  const a = jacobianAt(map, toEpoch);
  const back = invert(a);
  if (!hasVelocity) return { forward: a, backward: back };
  const years = (toEpoch ?? 0) - (frozenSourceEpoch ?? 0);
  const b = map.perYear.matrix;
  const backRate = scaleMatrix(multiply(multiply(back, b), back), -1);
  return {
    forward: joined([
      [a, scaleMatrix(a, years)],
      [b, addMatrices(a, scaleMatrix(b, years))],
    ]),
    backward: joined([
      [addMatrices(back, scaleMatrix(backRate, -years)), scaleMatrix(back, -years)],
      [backRate, back],
    ]),
  };
}

/**
 * Transforms the stations of a SINEX file, and gives a SINEX file. Estimates, a priori values, velocities, sigmas,
 * covariances and normal equations all follow; every other line is kept. Without `from`, the file must name its frame.
 */
export function transformSinex(
  file: TextFile,
  options: TransformOptions,
): { text: string; notes: string[]; warnings: string[] } {
  if (
    [options.coords, options.inputCoords, options.outputCoords].some(
      (coords) => coords !== undefined && coords !== 'xyz',
    )
  ) {
    throw new TrfkitError(
      'bad_option',
      'SINEX holds only x, y and z. For other coordinates, pipe `trfkit stations FILE` into `trfkit transform`.',
    );
  }
  const document = readSinexBlocks(file);
  const { transformer, from, notes, warnings } = createTransformerForFile(options, declaredFrame(document));
  notes.push(...document.notes);
  const plan = new Plan({ ...options, from });
  const { epoch: given, toEpoch } = plan.request;
  if (given !== undefined) notes.push(`The epoch ${formatEpoch(given)} is used in place of the file's own.`);
  const routes = new Map<string, string[]>();
  const { lines, otherTypes } = rewriteStations(document, {
    apply(state, isApriori): SinexState {
      const dated = { ...state, epoch: given ?? state.epoch };
      const route = transformer.route(dated.epoch);
      routes.set(route.join(), route);
      // The transformer counts points for its warnings, and a priori values are not further points.
      return isApriori ? plan.state(dated) : transformer.transformState(dated);
    },
    derivatives: ({ epoch, velocityMYr }) => derivativesAt(plan, given ?? epoch, velocityMYr !== undefined),
  });

  const stale = otherTypes.filter((type) => FRAME_DEPENDENT.test(type)).map(printable);
  if (stale.length > 0) notes.push(`Only stations are transformed: ${listed(stale)} stay in the source frame.`);
  const [sources, targets] = [0, -1].map((end) => [
    ...new Set([...routes.values()].map((route) => route.at(end) ?? '')),
  ]);
  const how = options.helmert ? "with the user's Helmert parameters" : `from ${listed(sources)} to ${listed(targets)}`;
  const when = toEpoch === undefined ? '' : `, and moved to epoch ${formatEpoch(toEpoch)}`;
  const what = `Stations transformed by trfkit ${how}${when}.${otherTypes.length > 0 ? ' Other parameters are unchanged.' : ''}`;
  return {
    text: recordChange(document, lines, !options.helmert && targets.length === 1 ? targets[0] : undefined, what),
    notes,
    warnings,
  };
}
