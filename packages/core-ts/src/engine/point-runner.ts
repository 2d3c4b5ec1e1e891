import { fasterOf } from './faster.js';
import type { PointProgram, PointRunner } from './points.js';
import { selectEngine, type EngineChoice } from './select.js';
import { tsPointRunner } from './ts/points.js';
import { wasmPointRunner } from './wasm/points.js';

export function pointRunner(engine: EngineChoice, program: PointProgram): PointRunner {
  if (selectEngine(engine) === 'ts') return tsPointRunner(program);
  const inKernel = wasmPointRunner(program);
  // Geocentric points are so little work that the kernel's copies can cost more than its vectors save. Whether they do
  // depends on the processor: the kernel is a third faster on AMD's Zen 5, and takes half as long again on Zen 3.
  const isLight = program.input.kind === 'xyz' && program.output.kind === 'xyz';
  return engine === 'auto' && isLight ? fasterOf(inKernel, tsPointRunner(program)) : inKernel;
}
