// The IGS format for Earth rotation parameters, version 2. A row begins with an MJD and the pole's x and y in µas.
import type { PoleMas } from '../positioning/models/pole-tide.js';
import type { TextFile } from './text.js';

export interface PoleSample {
  mjd: number;
  poleMas: PoleMas;
}

export function isErp(text: string): boolean {
  return /^\s*version 2/i.test(text.slice(0, 200)) && /\bMJD\b/i.test(text.slice(0, 4000));
}

/** The text above and below the rows is free, so any other line is passed over. */
export function readErp({ text }: TextFile): PoleSample[] {
  const rows = text.matchAll(/^ *(\d{5}\.\d+) +(-?\d{1,6}) +(-?\d{1,6}) +-?\d/gm);
  return Array.from(rows, ([, mjd, x, y]) => ({ mjd: Number(mjd), poleMas: [Number(x) / 1000, Number(y) / 1000] }));
}
