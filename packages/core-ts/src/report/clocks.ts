import type { ClockComparison, SatelliteClockDifference } from '../jobs/clocks.js';
import { systemName } from '../jobs/satellite-selection.js';
import { isBlockIii } from '../satellites/antenna-set.js';
import { facts, figure, page, paragraph, section, table, type Html } from './page.js';
import { boxPlot } from './plot.js';
import { clockMedians, clockRows, clockScope } from './satellite-tables.js';
import { COLOURS } from './style.js';

const BLOCK_III = 'GPS Block III';

/** The notice's Figure 2 sets Block III apart from the other GPS satellites, each on its own scale. */
function panelOf({ prn, block }: SatelliteClockDifference, hasBlocks: boolean): string {
  if (prn[0] !== 'G' || !hasBlocks) return systemName(prn[0]);
  if (block === null) return 'GPS, block unknown';
  return isBlockIii(block) ? BLOCK_III : 'Other GPS blocks';
}

function panel(heading: string, satellites: readonly SatelliteClockDifference[]): Html {
  const boxes = satellites.map((row) => ({
    label: row.prn,
    p5: row.p5_ns,
    p25: row.p25_ns,
    median: row.median_ns,
    p75: row.p75_ns,
    p95: row.p95_ns,
    expected: row.predicted_ns ?? undefined,
    colour: heading === BLOCK_III ? COLOURS.orange : COLOURS.sky,
  }));
  const predicted = boxes.some(({ expected }) => expected !== undefined);
  return section(
    heading,
    figure(
      boxPlot(boxes, { axisLabel: 'Clock difference (ns)' }),
      'Boxes span the 25th to the 75th percentile, and whiskers the 5th to the 95th. The black line is the median' +
        (predicted ? ', and the grey one the shift predicted from the antenna offsets.' : '.'),
    ),
  );
}

/** A self-contained HTML page for the result of `compareClocks`, with the plots of Figure 2 in NGA's notice. */
export function clocksReport(result: ClockComparison): string {
  const { a, b, from, to, groups, satellites, notes, warnings } = result;
  const hasBlocks = groups.block_iii !== null || groups.other !== null;
  const headings = [...new Set(satellites.map((row) => panelOf(row, hasBlocks)))];
  headings.sort((x, y) => Number(y === BLOCK_III) - Number(x === BLOCK_III));
  return page(
    { title: 'Satellite clock differences', subtitle: `${a.name} minus ${b.name}`, notes, warnings },
    paragraph(
      `${clockScope(result)}.`,
      from && ` The predictions are for a change of antenna offsets from ${from} to ${to}.`,
    ),
    facts([['Satellites', satellites.length], ...clockMedians(result)]),
    headings.map((heading) =>
      panel(
        heading,
        satellites.filter((row) => panelOf(row, hasBlocks) === heading),
      ),
    ),
    section('By satellite (ns)', table(...clockRows(result))),
  );
}
