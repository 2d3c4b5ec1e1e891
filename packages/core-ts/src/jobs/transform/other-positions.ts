// A row may give its point in several ways, such as x,y,z beside lat,lon,h and UTM. The others follow the main one.
import { TrfkitError } from '../../errors.js';
import type { Decimals } from '../../formats/table/fields.js';
import type { Position } from '../../formats/table/layout.js';
import { isMissing, type Cell } from '../../formats/table/number.js';
import { readPosition } from '../../formats/table/read-points.js';
import type { Edit } from '../../formats/table/record.js';
import { geodeticFromGeocentric, lonNear, type Ellipsoid } from '../../geometry/ellipsoid.js';
import { utmFromGeodetic, utmSeries, utmZoneOf } from '../../geometry/utm.js';
import { add, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Leg } from '../../transform/legs.js';
import type { Remarks } from '../../transform/remarks.js';
import { sameStyleWriter } from './position-writer.js';

type Form = (positionM: Vec3, ellipsoid: Ellipsoid) => Vec3;

/** Two forms are the same point if they agree this well, which allows for coarse rounding. */
const SAME_POINT_M = 2;
const METRES_PER_DEG = 111_320;
const NAMES = {
  xyz: 'x, y and z',
  geodetic: 'latitude and longitude',
  grid: 'easting and northing',
  enu: 'east, north and up',
};

/** The ways in which a point could have been written. A grid may be UTM in the point's own zone or a neighbour. */
function candidateForms(kind: Position['kind'], positionM: Vec3, written: Vec3): Form[] {
  if (kind === 'xyz') return [(position) => position];
  if (kind === 'geodetic') {
    return [
      (position, ellipsoid) => {
        const [lonDeg, ...rest] = geodeticFromGeocentric(position, ellipsoid);
        return [lonNear(lonDeg, written[0]), ...rest];
      },
    ];
  }
  const [lonDeg, latDeg] = geodeticFromGeocentric(positionM);
  return [0, -6, 6].map(
    (offDeg): Form =>
      (position, ellipsoid) =>
        utmFromGeodetic(
          geodeticFromGeocentric(position, ellipsoid),
          utmSeries(utmZoneOf(lonDeg + offDeg, latDeg), ellipsoid),
        ),
  );
}

export type OtherPosition = (
  cells: readonly Cell[],
  leg: Leg,
  fromM: Vec3,
  toM: Vec3,
  edits: Edit[],
  remarks: Remarks,
) => void;

/** Moves the other form by as much as the point moved in that form, so that its own rounding is kept. */
export function otherPosition(position: Position, decimals: Decimals): OtherPosition {
  const writer = sameStyleWriter(position, decimals);
  const unitM = position.kind === 'geodetic' ? METRES_PER_DEG : 1;
  const hint = position.kind === 'grid' ? ' To transform them, name their projection with --input-coords.' : '';
  const warning = `The ${NAMES[position.kind]} do not match the row's other coordinates, and are left in the old frame: {n}.${hint}`;
  return (cells, { source, target }, fromM, toM, edits, remarks) => {
    if (isMissing(cells[position.fields[0].columns[0]])) return;
    try {
      const written = readPosition(position, cells);
      const isSame = (form: Form): boolean =>
        Math.hypot(...subtract(form(fromM, source), written).slice(0, 2)) * unitM < SAME_POINT_M;
      const form = candidateForms(position.kind, fromM, written).find(isSame);
      if (!form) return remarks.warn(warning);
      const own: Edit[] = [];
      writer.write(cells, add(written, subtract(form(toM, target), form(fromM, source))), own);
      // The height may be shared with a form that has been written already.
      edits.push(...own.filter(([column]) => !edits.some(([taken]) => taken === column)));
    } catch (error) {
      if (!(error instanceof TrfkitError)) throw error;
      remarks.warn(warning);
    }
  };
}
