// The rows that the terminal and the reports both show for the satellite jobs.
import { vehicleName } from '../jobs/antenna-sets.js';
import type { AntennaComparison } from '../jobs/antennas.js';
import type { ClockComparison } from '../jobs/clocks.js';
import type { OrbitStatistics } from '../jobs/orbit-statistics.js';
import type { OrbitComparison } from '../jobs/orbits.js';
import { fixed } from './fit-tables.js';

export type Rows = [header: string[], rows: string[][]];

function withUnit(value: number | null | undefined, decimals: number, unit: string): string {
  return value === null || value === undefined ? 'none' : `${fixed(value, decimals)} ${unit}`;
}

/** A vehicle's number, with its letter if it is not GPS. */
export const svnText = (system: string, svn: number): string =>
  system === 'G' ? String(svn) : vehicleName(system, svn);

export function antennaRows({ satellites }: AntennaComparison): Rows {
  const hasPrns = satellites.some(({ prn }) => prn);
  return [
    ['SVN', ...(hasPrns ? ['PRN'] : []), 'Block', 'dX (mm)', 'dY (mm)', 'dZ (mm)', 'Clock shift (ns)'],
    satellites.map(({ system, svn, prn, block, change_mm, clock_shift_ns }) => [
      svnText(system, svn),
      ...(hasPrns ? [prn ?? '-'] : []),
      block,
      ...[change_mm?.x, change_mm?.y, change_mm?.z].map((valueMm) => fixed(valueMm, 2)),
      fixed(clock_shift_ns, 3),
    ]),
  ];
}

export function antennaMedians({ median_clock_shift_ns: medians }: AntennaComparison): [string, string][] {
  return [
    ['Median clock shift, Block III', withUnit(medians.block_iii, 3, 'ns')],
    ['Median clock shift, other GPS blocks', withUnit(medians.other, 3, 'ns')],
  ];
}

export function clockScope(result: ClockComparison): string {
  return `${spanText(result)}${result.common_removed ? ", each epoch's common offset removed" : ''}`;
}

export function clockRows({ satellites, from }: ClockComparison): Rows {
  const hasVehicles = satellites.some(({ svn }) => svn !== null);
  return [
    [
      'PRN',
      ...(hasVehicles ? ['SVN', 'Block'] : []),
      'Epochs',
      '5%',
      '25%',
      'Median',
      '75%',
      '95%',
      'Std',
      ...(from ? ['Predicted'] : []),
    ],
    satellites.map((row) => [
      row.prn,
      ...(hasVehicles ? [String(row.svn ?? '-'), row.block ?? '-'] : []),
      String(row.points),
      ...[
        row.p5_ns,
        row.p25_ns,
        row.median_ns,
        row.p75_ns,
        row.p95_ns,
        row.std_ns,
        ...(from ? [row.predicted_ns] : []),
      ].map((valueNs) => fixed(valueNs, 3)),
    ]),
  ];
}

/** The median of all, then of each group beside its prediction. */
export function clockMedians({ median_ns, groups }: ClockComparison): [string, string][] {
  const named = [
    ['Block III', groups.block_iii],
    ['Other GPS blocks', groups.other],
  ] as const;
  return [
    ['Median', withUnit(median_ns, 3, 'ns')],
    ...named.flatMap(([label, group]): [string, string][] => {
      if (!group) return [];
      const predicted = group.predicted_ns === null ? '' : ` (predicted ${fixed(group.predicted_ns, 3)})`;
      return [[label, withUnit(group.median_ns, 3, 'ns') + predicted]];
    }),
  ];
}

export function orbitRows(result: OrbitComparison): Rows {
  const row = (
    name: string,
    { points, rms_3d_mm, max_3d_mm, radial_mm, along_track_mm, cross_track_mm }: OrbitStatistics,
  ): string[] => [
    name,
    String(points),
    ...[radial_mm?.rms, along_track_mm?.rms, cross_track_mm?.rms, rms_3d_mm, max_3d_mm, radial_mm?.mean].map(
      (valueMm) => fixed(valueMm, 1),
    ),
  ];
  return [
    ['PRN', 'Points', 'Radial rms', 'Along rms', 'Cross rms', '3D rms', '3D max', 'Radial mean'],
    [...result.satellites.map((satellite) => row(satellite.prn, satellite)), row('All', result)],
  ];
}

export function orbitFileText({ name, format, agency, frame, frame_source }: OrbitComparison['a']): string {
  const kind = format === 'broadcast' ? 'GPS broadcast' : (agency ?? 'SP3');
  return `${name} (${kind}, ${frame ?? 'frame unknown'}${frame_source === 'date' ? ' by its date' : ''})`;
}

export const spanText = ({ start, end }: { start: string; end: string }): string =>
  `${start} to ${end}`.replaceAll('T', ' ') + ' GPS time';
