import { TrfkitError } from '../errors.js';
import { quoted } from '../words.js';

export type EngineName = 'wasm' | 'ts';
/** `auto` takes WebAssembly wherever it runs, except for geocentric arrays on which TypeScript proves faster. */
export type EngineChoice = 'auto' | EngineName;

// The smallest module with a SIMD instruction: one function that returns i8x16.splat(0).
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

let wasmRuns: boolean | undefined;

function canRunWasm(): boolean {
  try {
    // Compiling, unlike validating, also meets a content security policy. An address-space limit stops the memory.
    new WebAssembly.Module(Uint8Array.from(SIMD_PROBE));
    new WebAssembly.Memory({ initial: 1 });
    return true;
  } catch {
    return false;
  }
}

export function selectEngine(choice: EngineChoice = 'auto'): EngineName {
  if (choice === 'ts') return 'ts';
  if (choice !== 'auto' && choice !== 'wasm') {
    throw new TrfkitError('bad_option', `There is no engine ${quoted(String(choice))}. Choose auto, wasm or ts.`);
  }
  if ((wasmRuns ??= canRunWasm())) return 'wasm';
  if (choice === 'auto') return 'ts';
  throw new TrfkitError(
    'engine_unavailable',
    'WebAssembly with SIMD is missing or forbidden here. Use --engine auto or ts, which give the same results.',
  );
}
