// An engine's program, with a map projection before or after it where one is asked for.
import { pointRunner } from '../engine/point-runner.js';
import type { EngineCoords, PointProgram, PointRunner } from '../engine/points.js';
import type { EngineChoice } from '../engine/select.js';
import { hasNaN, tripleAt } from '../geometry/vector.js';
import { GEODETIC, type Coords } from './coords.js';

export interface Conversion extends Omit<PointProgram, 'input' | 'output'> {
  input: Coords;
  output: Coords;
}

const engineCoords = (coords: Coords): EngineCoords => (coords.kind === 'projected' ? GEODETIC : coords);

export function converter(engine: EngineChoice, conversion: Conversion): PointRunner {
  const { input, output } = conversion;
  const run = pointRunner(engine, { ...conversion, input: engineCoords(input), output: engineCoords(output) });
  if (input.kind !== 'projected' && output.kind !== 'projected') return run;
  const one = new Float64Array(3);
  return (points, out, epochs, start, end) => {
    for (let i = start; i < end; i++) {
      one.set(tripleAt(points, i));
      if (hasNaN(one)) one.fill(NaN);
      else {
        if (input.kind === 'projected') one.set(input.projection.inverse(one[0], one[1]));
        if (run(one, one, typeof epochs === 'number' ? epochs : epochs[i], 0, 1) === 0) return i;
        if (output.kind === 'projected') one.set(output.projection.forward(one[0], one[1]));
        if (!Number.isFinite(one[0] + one[1])) return i;
      }
      out.set(one, 3 * i);
    }
    return end;
  };
}
