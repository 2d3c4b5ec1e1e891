// The .pos of Natural Resources Canada's CSRS-PPP service: a table whose note says which epoch its positions have.
import type { Preset } from './table/head.js';

const NOTE = /^NOTE: Estimated positions/;

export function csrsPreset(lines: readonly string[]): Preset | undefined {
  const headerRow = lines.findIndex((line) => /^DIR\s+FRAME\s+STN\s/.test(line));
  if (headerRow < 0) return undefined;
  const stated = /epoch\s+(\d{4}(?:\.\d+)?)/.exec(lines.find((line) => NOTE.test(line)) ?? '')?.[1];
  // DIR is the filter's direction, and the day of the year repeats the date.
  const headings = lines[headerRow]
    .trim()
    .split(/\s+/)
    .map((heading) => (/^(DIR|DAYofYEAR)$/.test(heading) ? '' : heading.replace(/^H:.*/, 'orthometric height')));
  return {
    separator: ' ',
    headerRow,
    headings,
    epoch: stated === undefined ? undefined : Number(stated),
    withEpoch(head, epoch) {
      const note = `NOTE: Estimated positions have been transformed to epoch ${epoch.toFixed(6)}`;
      return head.some((line) => NOTE.test(line))
        ? head.map((line) => (NOTE.test(line) ? note : line))
        : head.toSpliced(headerRow, 0, note);
    },
  };
}
