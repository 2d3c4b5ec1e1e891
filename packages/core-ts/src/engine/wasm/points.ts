import * as layout from '@trfkit/core-wasm/transform-layout';
import { flattenMap, flattenShift } from '../../geometry/affine.js';
import { eccentricitySquared, type Ellipsoid } from '../../geometry/ellipsoid.js';
import { UTM_REACH_M, utmSeries } from '../../geometry/utm.js';
import { RAD_PER_DEG } from '../../geometry/vector.js';
import { FIRST_EPOCH, LAST_EPOCH } from '../../time/epoch.js';
import { localTerms } from '../local-terms.js';
import { LEAST_HEIGHT_M, LEAST_RADIUS_M, MOST_RADIUS_M } from '../points.js';
import type { EngineCoords, PointProgram, PointRunner } from '../points.js';
import { kernelOwning, STAGED_POINTS, startTransformKernel, type TransformKernel } from './transform-kernel.js';

const KINDS = { xyz: layout.GEOCENTRIC, geodetic: layout.GEODETIC, utm: layout.UTM };

/** Serves every array that lives in no kernel's memory. */
let sharedKernel: TransformKernel | undefined;

function writeSide(side: Float64Array, coords: EngineCoords, ellipsoid: Ellipsoid, isInput: boolean): void {
  side[layout.KIND] = KINDS[coords.kind];
  side[layout.SEMI_MAJOR] = ellipsoid.semiMajorM;
  side[layout.E2] = eccentricitySquared(ellipsoid);
  side[layout.AXIS_RATIO] = Math.sqrt(1 - side[layout.E2]);
  if (coords.kind !== 'utm') return;
  const series = utmSeries(coords, ellipsoid);
  side[layout.MERIDIAN_COS] = Math.cos(series.centralMeridianDeg * RAD_PER_DEG);
  side[layout.MERIDIAN_SIN] = Math.sin(series.centralMeridianDeg * RAD_PER_DEG);
  side[layout.FALSE_NORTHING] = series.falseNorthingM;
  side[layout.GRID_RADIUS] = series.radiusM;
  side.set(isInput ? series.fromConformal : series.toConformal, layout.LATITUDE_SERIES);
  side.set(isInput ? series.fromGrid : series.toGrid, layout.GRID_SERIES);
}

function encode(program: PointProgram): Float64Array {
  const words = new Float64Array(layout.PROGRAM_LENGTH);
  writeSide(words, program.input, program.source, true);
  writeSide(words.subarray(layout.SIDE_LENGTH), program.output, program.target, false);
  words.set(flattenShift(program.map.shift), layout.SHIFT);
  words.set(flattenMap(program.map.shift), layout.MAP);
  words.set(flattenShift(program.map.perYear), layout.RATE);
  words[layout.REFERENCE_EPOCH] = program.map.referenceEpoch;
  words[layout.FIRST_EPOCH] = FIRST_EPOCH;
  words[layout.LAST_EPOCH] = LAST_EPOCH;
  words[layout.LEAST_RADIUS_SQUARED] = program.local ? 0 : LEAST_RADIUS_M ** 2;
  words[layout.MOST_RADIUS_SQUARED] = MOST_RADIUS_M ** 2;
  words[layout.LEAST_HEIGHT] = LEAST_HEIGHT_M;
  words[layout.MOST_HEIGHT] = MOST_RADIUS_M;
  words[layout.GRID_REACH] = UTM_REACH_M;
  words.set(localTerms(program), layout.LOCAL_TERMS);
  return words;
}

function load(kernel: TransformKernel, words: Float64Array): TransformKernel {
  if (kernel.loaded !== words) {
    kernel.doubles.set(words, kernel.exports.programPtr() / 8);
    kernel.exports.programChanged();
    kernel.loaded = words;
  }
  return kernel;
}

/** One point costs less to copy by hand than to find out where it lives. */
function runOne(
  { exports, doubles, stage }: TransformKernel,
  points: Float64Array,
  out: Float64Array,
  epoch: number,
  at: number,
): number {
  for (let axis = 0; axis < 3; axis++) doubles[stage + axis] = points[at + axis];
  if (exports.transformPoints(8 * stage, 8 * stage, 0, epoch, 1) === 0) return 0;
  for (let axis = 0; axis < 3; axis++) out[at + axis] = doubles[stage + axis];
  return 1;
}

export function wasmPointRunner(program: PointProgram): PointRunner {
  const words = encode(program);
  const shared = (sharedKernel ??= startTransformKernel(0));

  return (points, out, epochs, start, end) => {
    const isOneEpoch = typeof epochs === 'number';
    if (end - start === 1)
      return start + runOne(load(shared, words), points, out, isOneEpoch ? epochs : epochs[start], 3 * start);
    const { exports, buffer, doubles, stage } = load(kernelOwning(out) ?? kernelOwning(points) ?? shared, words);
    const epochStage = stage + 3 * STAGED_POINTS;
    // Whatever lives elsewhere is copied through the staging area. Pieces also let V8 swap in its optimised code.
    const [stagesIn, stagesOut] = [points.buffer !== buffer, out.buffer !== buffer];
    const stagesEpochs = !isOneEpoch && epochs.buffer !== buffer;
    const piece = stagesIn || stagesOut || stagesEpochs ? STAGED_POINTS : 2 * STAGED_POINTS;
    const staged = doubles.subarray(stage, epochStage);
    for (let first = start; first < end; first += piece) {
      const count = Math.min(piece, end - first);
      if (stagesIn) staged.set(points.subarray(3 * first, 3 * (first + count)));
      if (stagesEpochs) doubles.set(epochs.subarray(first, first + count), epochStage);
      const inPtr = stagesIn ? 8 * stage : points.byteOffset + 24 * first;
      const outPtr = stagesOut ? 8 * stage : out.byteOffset + 24 * first;
      const epochsPtr = isOneEpoch ? 0 : stagesEpochs ? 8 * epochStage : epochs.byteOffset + 8 * first;
      const done = exports.transformPoints(inPtr, outPtr, epochsPtr, isOneEpoch ? epochs : 0, count);
      if (stagesOut) out.set(done === STAGED_POINTS ? staged : staged.subarray(0, 3 * done), 3 * first);
      if (done < count) return first + done;
    }
    return end;
  };
}
