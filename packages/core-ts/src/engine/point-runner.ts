import type { PointProgram, PointRunner } from './points.js';
import type { EngineName } from './select.js';
import { tsPointRunner } from './ts/points.js';
import { wasmPointRunner } from './wasm/points.js';

export function pointRunner(engine: EngineName, program: PointProgram): PointRunner {
  return engine === 'wasm' ? wasmPointRunner(program) : tsPointRunner(program);
}
