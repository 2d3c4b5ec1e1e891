// Antenna offsets with the clock shifts that they cause, and the comparison of two orbit products.
import { useState, type ReactElement } from 'react';
import type { AntennaComparison } from '@trfkit/core-ts/jobs/antennas';
import type { OrbitComparison } from '@trfkit/core-ts/jobs/orbits';
import { fixed, parameterCells } from '@trfkit/core-ts/report/fit-tables';
import {
  antennaMedians,
  antennaRows,
  orbitFileText,
  orbitRows,
  spanText,
} from '@trfkit/core-ts/report/satellite-tables';
import { counted, listed } from '@trfkit/core-ts/words';
import { trfkit } from '../text/command.js';
import { bold, clamp, dim, hanging, line, type Line } from '../text/line.js';
import { barTable, rule } from '../text/table.js';
import { FILE, oneOf } from '../ui/choosers.js';
import { given, type Chooser, type Field } from '../ui/form.js';
import type { Help } from '../ui/help.js';
import { bindings, movedPaneRow } from '../ui/keys.js';
import { Screen, type Pane, type Room } from '../ui/screen.js';
import { useForm } from '../ui/use-form.js';
import { useJob } from '../work/use-job.js';

const HELP: Help = {
  about:
    'Antennas: the change in the ionosphere-free offsets between two sets (G2139, G2296 or ANTEX files), and the shift in the ' +
    'clocks that it predicts. Orbits: A minus B for SP3 or GPS broadcast files, and the transformation between their frames.',
  keys: [
    ['Ctrl-T', 'turns between antennas and orbits'],
    ['Ctrl-X', 'swaps the two sets or files'],
    ['s', 'in the list: sorts by size or by number'],
    ['Space  r', 'in the list of orbits: leaves a satellite out; takes all back'],
  ],
};

const VIEWS = oneOf(['antennas', 'orbits']);
const SYSTEMS = oneOf(
  Object.entries({ G: 'GPS', R: 'GLONASS', E: 'Galileo', C: 'BeiDou', J: 'QZSS' }).map(([value, detail]) => ({
    value,
    detail,
  })),
);
const NOTICE_SETS = oneOf(['G2139', 'G2296'].map((value) => ({ value, detail: "from NGA's notice" })));
const SETS: Chooser = { start: () => '', choices: (query) => [...NOTICE_SETS.choices(query), ...FILE.choices(query)] };

/** What either comparison shows: some lines, and a row a satellite with the size that its bar stands for. */
interface Listing {
  head(width: number): Line[];
  header: string[];
  rows: { cells: string[]; size: number }[];
}

function antennaListing(result: AntennaComparison): Listing {
  const [header, rows] = antennaRows(result);
  return {
    head: (width) => [
      rule(width, line(bold(counted(rows.length, 'satellite')), ' ionosphere-free offsets, To minus From')),
      ...antennaMedians(result).map(([label, value]) => line(`  ${label}: `, bold(value))),
    ],
    header,
    rows: rows.map((cells, at) => ({ cells, size: Math.abs(result.satellites[at].clock_shift_ns ?? 0) })),
  };
}

function orbitListing(result: OrbitComparison, exclude: string[]): Listing {
  const { helmert, satellites, rms_3d_mm } = result;
  const [header, rows] = orbitRows(result);
  const parameters = helmert
    ? parameterCells(helmert).rows.map(([name, value, , unit]) => `${name}\u00a0${value}\u00a0${unit}`)
    : [];
  const after = helmert
    ? `, ${fixed(helmert.rms_3d_mm, 1)} mm after the Helmert fit; frames ${fixed(helmert.distance_mm, 1)} mm apart`
    : '';
  const producers = [result.a, result.b].map((file) => orbitFileText({ ...file, name: '' }).slice(2, -1));
  return {
    head: (width) => [
      rule(width, line(bold(`3D rms ${fixed(rms_3d_mm, 1)} mm`), after)),
      ...hanging(
        dim('  A − B   '),
        producers.join(' minus ') + (exclude.length > 0 ? `, without ${listed(exclude)} (r takes them back)` : ''),
        width,
      ),
      line(dim('  Span    '), spanText(result)),
      ...(helmert ? hanging(dim('  A to B  '), parameters.join('  '), width) : []),
    ],
    header: header.slice(0, -1),
    rows: satellites.map((satellite, at) => ({ cells: rows[at].slice(0, -1), size: satellite.rms_3d_mm })),
  };
}

export function SatellitesScreen(opened: { antex: string; orbit: string }): ReactElement {
  const { values, change, field } = useForm({
    ...{ view: opened.orbit ? 'orbits' : 'antennas', system: '', antex: '' },
    ...{ from: 'G2139', to: opened.antex || 'G2296', on: '', a: opened.orbit, b: '' },
  });
  const [exclude, setExclude] = useState<string[]>([]);
  const [chosenRow, setRow] = useState(0);
  const [isSorted, setSorted] = useState(false);
  const { from, to, on, a, b, system, antex } = values;
  const isOrbits = values.view === 'orbits';
  const antennaOptions = { from, to, ...given({ on, system, antex }) };
  const orbitOptions = given({ system, antex, exclude: exclude.join() });
  const antennas = useJob('Satellites', 'antennas', isOrbits ? undefined : antennaOptions);
  const orbits = useJob('Satellites', 'orbits', isOrbits && a && b ? { a, b, ...orbitOptions } : undefined);
  const job = isOrbits ? orbits : antennas;
  const listing =
    (antennas.result && antennaListing(antennas.result)) ?? (orbits.result && orbitListing(orbits.result, exclude));
  const rows = (isSorted ? listing?.rows.toSorted((one, other) => other.size - one.size) : listing?.rows) ?? [];
  const row = clamp(chosenRow, 0, rows.length - 1);

  function open(some: Partial<typeof values>): void {
    change(some);
    setExclude([]);
    setRow(0);
  }

  function body(room: Room): Line[] {
    const { width, height } = room;
    if (!listing)
      return [
        rule(width),
        ...(isOrbits && !(a && b)
          ? hanging(
              '  ',
              'Choose two orbit files of the same day: SP3, or RINEX navigation for the GPS broadcast.',
              width,
              'dim',
            )
          : []),
      ];
    const head = listing.head(width);
    const largest = Math.max(...rows.map(({ size }) => size));
    const rowAt = (at: number) => ({ cells: rows[at].cells, fraction: rows[at].size / largest });
    return [
      ...head,
      ...barTable({
        ...room,
        height: height - head.length,
        header: listing.header,
        count: rows.length,
        chosen: row,
        rowAt,
      }),
    ];
  }

  const pane: Pane = {
    hints: [['↑↓', 'satellites'], ['s', 'sort'], ...(isOrbits ? [['Space', 'leave out'] as [string, string]] : [])],
    onKey(key) {
      const next = movedPaneRow(key, row, rows.length);
      if (next !== undefined) setRow(next);
      const leaveOut = (): void => setExclude([...new Set([...exclude, rows[row].cells[0]])]);
      return (
        next !== undefined ||
        bindings({
          s: () => setSorted(!isSorted),
          ' ': isOrbits && rows.length > 1 && leaveOut,
          r: () => setExclude([]),
        })(key)
      );
    },
  };
  const file = (key: 'a' | 'b'): Field =>
    field(key, key.toUpperCase(), { chooser: FILE, set: (path) => open({ [key]: path }) });
  return (
    <Screen
      name="Satellites"
      help={HELP}
      firstField={opened.orbit ? 1 : 0}
      fields={[
        ...(isOrbits
          ? [file('a'), file('b')]
          : [field('from', 'From', { chooser: SETS }), field('to', 'To', { chooser: SETS })]),
        field('antex', 'ANTEX', { chooser: FILE, empty: 'none' }),
        field('view', 'Compare', { place: 'right', chooser: VIEWS }),
        field('system', 'System', { place: 'right', chooser: SYSTEMS, empty: 'all' }),
        ...(isOrbits ? [] : [field('on', 'On', { place: 'right', empty: 'any date' })]),
      ]}
      body={body}
      bodyHeight={listing ? 12 : 1}
      remarks={{ ...job.result, errors: [job.error] }}
      command={isOrbits ? trfkit('orbits', [a || 'A', b || 'B'], orbitOptions) : trfkit('antennas', [], antennaOptions)}
      hints={[
        ['^T', isOrbits ? 'antennas' : 'orbits'],
        ['PgDn', 'list'],
      ]}
      onKey={bindings({
        'ctrl-t': () => open({ view: isOrbits ? 'antennas' : 'orbits' }),
        'ctrl-x': () => change(isOrbits ? { a: b, b: a } : { from: to, to: from }),
      })}
      pane={listing && pane}
      job={job}
    />
  );
}
