import * as Plot from '@observablehq/plot';
import type { AntennaChange, AntennaComparison } from '../jobs/antennas.js';
import { isBlockIii } from '../satellites/antenna-set.js';
import { fixed } from './fit-tables.js';
import { facts, figure, legend, page, paragraph, section, table, type Content } from './page.js';
import { plot } from './plot.js';
import { antennaMedians, antennaRows, svnText } from './satellite-tables.js';
import { COLOURS } from './style.js';

const GROUPS = [
  ['GPS Block III', COLOURS.orange],
  ['Other GPS blocks', COLOURS.sky],
  ['Other constellations', COLOURS.green],
] as const;

const groupOf = ({ system, block }: AntennaChange): (typeof GROUPS)[number] =>
  GROUPS[system === 'G' ? Number(!isBlockIii(block)) : 2];
const labelOf = ({ system, svn }: AntennaChange): string => svnText(system, svn);

function shiftFigure(satellites: readonly AntennaChange[]): Content {
  const shown = satellites.filter(({ clock_shift_ns }) => clock_shift_ns !== null);
  if (shown.length === 0) return null;
  const labels = shown.map(labelOf);
  const crowded = labels.join('').length > 110;
  const bars = plot('Predicted clock shift of each satellite', {
    height: 320,
    marginLeft: 50,
    marginTop: 28,
    marginBottom: crowded ? 60 : 42,
    x: {
      type: 'band',
      domain: labels,
      label: 'SVN',
      round: false,
      tickRotate: crowded ? -90 : 0,
      ticks: labels.filter((_, at) => at % Math.ceil(labels.length / 70) === 0),
    },
    // Equal sets would otherwise leave the axis without a scale.
    y: {
      label: 'Clock shift (ns)',
      grid: true,
      nice: true,
      domain: shown.some(({ clock_shift_ns }) => clock_shift_ns) ? undefined : [-1, 1],
    },
    color: { type: 'identity' },
    marks: [
      Plot.barY(shown, {
        x: labelOf,
        y: 'clock_shift_ns',
        fill: (satellite: AntennaChange) => groupOf(satellite)[1],
        title: (satellite: AntennaChange) => `${labelOf(satellite)}: ${fixed(satellite.clock_shift_ns, 3)} ns`,
      }),
      Plot.ruleY([0]),
    ],
  });
  return figure(
    [legend(GROUPS.filter((group) => shown.some((satellite) => groupOf(satellite) === group))), bars],
    'Clocks made with the old offsets minus clocks made with the new: the ionosphere-free change in Z over the speed of light.',
  );
}

function frequencyRows(satellites: readonly AntennaChange[]): string[][] {
  return satellites.flatMap((satellite) =>
    satellite.frequencies.map(({ frequency, from_mm, to_mm }) => [
      labelOf(satellite),
      frequency,
      ...(['x', 'y', 'z'] as const).flatMap((axis) => [fixed(from_mm[axis], 2), fixed(to_mm[axis], 2)]),
    ]),
  );
}

/** A self-contained HTML page for the result of `compareAntennas`. */
export function antennasReport(result: AntennaComparison): string {
  const { from, to, on, satellites, blocks, missing, notes, warnings } = result;
  const changed = satellites.filter((satellite) => satellite.changed);
  return page(
    {
      title: 'Satellite antenna offsets',
      subtitle: `From ${from} to ${to}${on ? `, on ${on.slice(0, 10)}` : ''}`,
      notes,
      warnings,
    },
    facts([['Satellites changed', `${changed.length} of ${satellites.length}`], ...antennaMedians(result)]),
    section(
      'Predicted clock shift',
      shiftFigure(satellites),
      table(
        ['Block', 'Satellites', 'Median clock shift (ns)'],
        blocks.map((row) => [row.block, row.satellites, fixed(row.median_clock_shift_ns, 3)]),
      ),
    ),
    section(
      'By satellite',
      paragraph('The ionosphere-free offset, new minus old, along the IGS body axes.'),
      table(...antennaRows(result)),
    ),
    changed.length > 0 &&
      section(
        'The offsets that changed (mm)',
        table(['SVN', 'Frequency', 'Old X', 'New X', 'Old Y', 'New Y', 'Old Z', 'New Z'], frequencyRows(changed)),
      ),
    missing.length > 0 &&
      section(
        'Missing from a set',
        table(
          ['SVN', 'Block', 'Missing from'],
          missing.map(({ system, svn, block, missing_from }) => [
            svnText(system, svn),
            block,
            missing_from.map((side) => result[side]).join(', '),
          ]),
        ),
      ),
  );
}
