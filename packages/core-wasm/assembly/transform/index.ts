// The transform kernel: points through an affine map, and the reading and printing of plain rows of text.
import { PROGRAM } from './program';
import { LAYOUT } from './scan-rows';

export { loadLocalShift as programChanged } from './local-shift';
export { transformPoints } from './points';
export { buildDigitTable, printRows } from './print-rows';
export { scanRows } from './scan-rows';

export function programPtr(): usize {
  return PROGRAM;
}

export function layoutPtr(): usize {
  return LAYOUT;
}
