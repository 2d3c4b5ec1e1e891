// The tables of a comparison as text cells, for the terminal and for the page alike.
import type { Comparison } from '../estimate/compare.js';
import { fixed, type Cells } from './fit-tables.js';

const KEYS = ['e', 'n', 'u'] as const;
const NAMES = ['East', 'North', 'Up'];

/** A row a station: its differences, or for series their medians and 5th and 95th percentiles. */
export function comparisonCells({ kind, stations }: Comparison): Cells {
  if (kind === 'stations') {
    return {
      header: ['Station', ...NAMES],
      rows: stations.map((one) => [one.station, ...KEYS.map((key) => fixed(one[key].median))]),
    };
  }
  return {
    header: ['Station', 'Days', ...NAMES.flatMap((name) => [name, '5%', '95%'])],
    rows: stations.map((one) => [
      one.station,
      String(one.count),
      ...KEYS.flatMap((key) => [one[key].median, one[key].p5, one[key].p95].map((mm) => fixed(mm))),
    ]),
  };
}

export function overallCells({ percentiles_mm, rms_mm }: Comparison): Cells {
  const rows = KEYS.map((key, at) => {
    const { p5, p25, median, p75, p95 } = percentiles_mm[key];
    return [NAMES[at], ...[p5, p25, median, p75, p95, rms_mm[key]].map((mm) => fixed(mm))];
  });
  return { header: ['All', '5%', '25%', 'Median', '75%', '95%', 'Rms'], rows };
}
