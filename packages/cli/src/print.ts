// Results on standard output, or in the file of `-o`.
import { discardUnfinishedOutputs, writeOutput } from '@trfkit/core-ts/node/output';
import { printable } from '@trfkit/core-ts/words';
import type { CommonOptions } from './options.js';
import { sayRemarks, type Remarks } from './terminal.js';

/** Prints a job's result as JSON or through `render`, and its notes and warnings on standard error. */
export async function printResult<T extends object>(
  result: T,
  options: CommonOptions,
  render: (result: T) => string,
): Promise<void> {
  const text = options.json ? JSON.stringify(result, null, 2) : render(result).trimEnd();
  await writeOutput(options.output, `${text}\n`);
  sayRemarks(result as Remarks, options);
}

/** Aligned columns under a header: numbers to the right, text to the left. */
export function textTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [header, ...rows].map((cells) => cells.map(printable));
  const columns = header.map((_, at) => ({
    width: lines.reduce((widest, cells) => Math.max(widest, (cells[at] ?? '').length), 0),
    numeric: rows.every((cells) => /^([-+±]?[\d.,]+(e[-+]?\d+)?|-|)$/.test(cells[at] ?? '')),
  }));
  const pad = (cell: string, at: number): string =>
    columns[at].numeric ? cell.padStart(columns[at].width) : cell.padEnd(columns[at].width);
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n');
}

/** For commands that write their output while they work: an interrupted run leaves no temporary file. */
export function cleanUpOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      discardUnfinishedOutputs();
      process.kill(process.pid, signal);
    });
  }
}
