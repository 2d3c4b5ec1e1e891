// The working columns of the exact method. A stage is a short loop over a block, so the processor overlaps its rounds.

export const BLOCK_POINTS = 64;
const COLUMN_BYTES = BLOCK_POINTS * 8;

/** The point's three coordinates; between stages, the ellipsoid's unit normal. */
export const X: usize = memory.data(COLUMN_BYTES, 16);
export const Y: usize = memory.data(COLUMN_BYTES, 16);
export const Z: usize = memory.data(COLUMN_BYTES, 16);
export const HEIGHT: usize = memory.data(COLUMN_BYTES, 16);
export const YEARS: usize = memory.data(COLUMN_BYTES, 16);
/** For any stage to use. */
export const A: usize = memory.data(COLUMN_BYTES, 16);
export const B: usize = memory.data(COLUMN_BYTES, 16);
export const C: usize = memory.data(COLUMN_BYTES, 16);
export const D: usize = memory.data(COLUMN_BYTES, 16);
