// The points of a table as typed records.
import { atPlace, TrfkitError } from '../../errors.js';
import { enuBasisAt, geocentricFromGeodetic } from '../../geometry/ellipsoid.js';
import { diagonal, type Mat3, type Vec3 } from '../../geometry/vector.js';
import { pointFault } from '../../transform/refusal.js';
import { isCsrsSummary, readCsrsSummary } from '../csrs-sum.js';
import type { TextFile } from '../text.js';
import type { Layout, LayoutOptions, Position } from './layout.js';
import { isMissing, type Cell } from './number.js';
import { readTable, unknownColumns } from './read-table.js';
import type { TableOptions } from './sniff.js';

export interface PointRecord {
  line: number;
  station?: string;
  /** Geocentric; or, with `local`, the table's own Cartesian coordinates. */
  positionM?: Vec3;
  /** Offsets, where the table has e, n and u and no position. The vectors below are then east, north and up too. */
  enuM?: Vec3;
  epoch?: number;
  velocityMYr?: Vec3;
  covarianceM2?: Mat3;
  velocityCovariance?: Mat3;
  frame?: string;
}

export interface PointOptions extends TableOptions {
  /** Accepts Cartesian coordinates of any size, as in a site grid. */
  local?: boolean;
}

export const readPosition = ({ fields }: Position, cells: readonly Cell[]): Vec3 => [
  fields[0].read(cells),
  fields[1].read(cells),
  fields[2] && !isMissing(cells[fields[2].columns[0]]) ? fields[2].read(cells) : 0,
];

/** Only a height may be empty: a row without z is not on the equator, and one that ends early may be cut short. */
export function checkComplete({ kind, fields }: Position, cells: readonly Cell[]): void {
  if (kind === 'xyz' || kind === 'enu' || (fields[2] && cells[fields[2].columns[0]] === undefined))
    fields[2].read(cells);
}

function readRecord(layout: Layout, cells: readonly string[], isLocal: boolean): Omit<PointRecord, 'line'> {
  const [position] = layout.positions;
  const point = readPosition(position, cells);
  checkComplete(position, cells);
  const isEarthly = position.kind === 'geodetic' || (position.kind === 'xyz' && !isLocal);
  const fault = isEarthly ? pointFault(point, position.kind as 'xyz' | 'geodetic') : undefined;
  if (fault) throw new TrfkitError('bad_coordinate', fault);
  const positionM = position.kind === 'geodetic' ? geocentricFromGeodetic(point) : point;
  const basis = (): Mat3 => (isEarthly || Math.hypot(...positionM) > 6e6 ? enuBasisAt(positionM) : diagonal([1, 1, 1]));
  const text = (column?: number): string | undefined =>
    column === undefined ? undefined : cells[column]?.replace(/^'(?=[=+\-@])/, '') || undefined;
  return {
    station: text(layout.station),
    ...(position.kind === 'enu' && !isLocal ? { enuM: point } : { positionM }),
    epoch: layout.epoch && !isMissing(cells[layout.epoch.columns[0]]) ? layout.epoch.read(cells) : undefined,
    velocityMYr: layout.velocities[0]?.read(cells, basis),
    covarianceM2: layout.covariance?.read(cells, basis),
    velocityCovariance: layout.velocityCovariance?.read(cells, basis),
    frame: text(layout.frame),
  };
}

/** Reads a table of points, an RTKLIB or CSRS-PPP .pos, or a CSRS-PPP .sum. The first bad row is an error. */
export function readPoints(file: TextFile, options: PointOptions = {}): { points: PointRecord[]; notes: string[] } {
  if (isCsrsSummary(file.text)) return { points: [readCsrsSummary(file)], notes: [] };
  const layoutOptions: LayoutOptions = { ...options, kind: options.local ? 'local' : undefined };
  const { headings, layout, rows, epoch } = readTable(file, layoutOptions);
  return atPlace({ file: file.name }, () => {
    if (layout.positions.length === 0) throw unknownColumns(headings, options.columns !== undefined, false);
    if (layout.positions[0].kind === 'grid' && !options.local) {
      const cure =
        'Convert them first: trfkit transform FILE --from F --to F --input-coords utm:33N --output-coords xyz.';
      throw new TrfkitError('ambiguous_input', `These are map coordinates, whose projection is unknown. ${cure}`);
    }
    const points = rows.map(({ line, cells }) => {
      const record = atPlace({ line }, () => readRecord(layout, cells, options.local ?? false));
      return { line, ...record, epoch: epoch ?? record.epoch };
    });
    return { points, notes: layout.notes };
  });
}
