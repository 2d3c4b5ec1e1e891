import { CLEAR_LINE } from './terminal.js';

const BAR_CELLS = 24;
const REDRAW_MS = 100;

export interface ProgressBar {
  /** `fraction` is undefined when the size of the job is unknown. */
  update(fraction: number | undefined, label: string): void;
  clear(): void;
}

/** Draws on standard error, and only when that is a terminal. A job too short to watch draws nothing. */
export function progressBar({ quiet }: { quiet?: boolean }): ProgressBar {
  const visible = !quiet && process.stderr.isTTY;
  let drawnAtMs = Date.now();
  return {
    update(fraction, label) {
      if (!visible || Date.now() - drawnAtMs < REDRAW_MS) return;
      drawnAtMs = Date.now();
      const done = Math.min(fraction ?? 0, 1);
      const cells = '█'.repeat(Math.round(done * BAR_CELLS)).padEnd(BAR_CELLS, '░');
      const bar = fraction === undefined ? '' : `${cells} ${String(Math.floor(done * 100)).padStart(3)}%  `;
      process.stderr.write(CLEAR_LINE + `${bar}${label}`.slice(0, (process.stderr.columns || 80) - 1));
    },
    clear() {
      if (visible) process.stderr.write(CLEAR_LINE);
    },
  };
}
