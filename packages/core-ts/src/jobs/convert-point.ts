// One typed point, taken to another frame and given in every form. The terminal UI and the playground draw this.
import { readPoint, type WrittenPoint } from '../formats/point.js';
import { splitSexagesimal } from '../formats/table/angle.js';
import { enuBasis, geodeticFromGeocentric, type Ellipsoid } from '../geometry/ellipsoid.js';
import { utmFromGeodetic, utmSeries, utmZoneOf, type UtmZone } from '../geometry/utm.js';
import { apply, subtract, tripleAt, type Vec3 } from '../geometry/vector.js';
import { formatEpoch } from '../time/epoch.js';
import { parseUtmZone } from '../transform/coords.js';
import { Plan } from '../transform/plan.js';
import { Remarks } from '../transform/remarks.js';
import type { TransformerOptions } from '../transform/request.js';

export type PointOptions = Omit<TransformerOptions, 'coords' | 'inputCoords' | 'outputCoords' | 'onWarning'>;

/** One place, written in each way. */
export interface PointForms {
  frame?: string;
  epoch?: number;
  xyz_m: Vec3;
  lat_deg: number;
  lon_deg: number;
  h_m: number;
  /** Such as 48°08'14.000000"N. */
  lat_dms: string;
  lon_dms: string;
  /** Null in the polar caps, which UTM leaves out. Source and target share a zone. */
  utm: { zone: string; easting_m: number; northing_m: number } | null;
}

export interface ConvertedPoint {
  /** How the text was read. */
  input: Pick<WrittenPoint, 'coords' | 'point'>;
  source: PointForms;
  target: PointForms;
  /** Target minus source, along the source's east, north and up. */
  shift_mm: { e: number; n: number; u: number };
  /** The frames passed, ends included. */
  route: string[];
  notes: string[];
  warnings: string[];
}

const [UTM_SOUTH_DEG, UTM_NORTH_DEG] = [-80, 84];
/** As many as a decimal degree needs for 0.01 mm. */
const DEGREE_DECIMALS = 10;

function dms(valueDeg: number, letters: string): string {
  const [degrees, minutes, seconds] = splitSexagesimal(Math.abs(valueDeg), 3, DEGREE_DECIMALS);
  return `${degrees}°${minutes.padStart(2, '0')}'${seconds.replace(/^\d\./, '0$&')}"${letters[Number(valueDeg < 0)]}`;
}

function formsOf(xyz_m: Vec3, ellipsoid: Ellipsoid, zone?: UtmZone): PointForms {
  const geodetic = geodeticFromGeocentric(xyz_m, ellipsoid);
  const [lon_deg, lat_deg, h_m] = geodetic;
  const grid = zone && utmFromGeodetic(geodetic, utmSeries(zone, ellipsoid));
  const utm = grid ? { zone: `${zone.zone}${zone.south ? 'S' : 'N'}`, easting_m: grid[0], northing_m: grid[1] } : null;
  return { xyz_m, lat_deg, lon_deg, h_m, lat_dms: dms(lat_deg, 'NS'), lon_dms: dms(lon_deg, 'EW'), utm };
}

function zoneFor(coords: string, sourceM: Vec3): UtmZone | undefined {
  const [lonDeg, latDeg] = geodeticFromGeocentric(sourceM);
  const own = latDeg >= UTM_SOUTH_DEG && latDeg <= UTM_NORTH_DEG ? utmZoneOf(lonDeg, latDeg) : undefined;
  return parseUtmZone(coords.replace('utm:', '')) ?? own;
}

/**
 * Transforms one point that is written as text: `x y z`, latitude and longitude in any style, or `32N easting northing`.
 * A name may come first, and a height and an epoch last. The option `epoch` overrides the point's own.
 */
export function convertPoint(text: string, options: PointOptions): ConvertedPoint {
  const { coords, point, epoch: own, notes } = readPoint(text);
  const plan = new Plan({ ...options, inputCoords: coords, outputCoords: 'xyz' });
  const { epoch = own, toEpoch, frozenSourceEpoch } = plan.request;
  if (own !== undefined && epoch !== undefined && formatEpoch(own) !== formatEpoch(epoch))
    notes.push(`The epoch ${formatEpoch(epoch)} overrides the point's own, ${formatEpoch(own)}.`);
  const [out, remarks] = [new Float64Array(3), new Remarks()];
  const failure = plan.run({ points: Float64Array.from(point), out, epochs: epoch, remarks }, 0, 1);
  if (failure) throw failure.error;

  const leg = plan.legAt(epoch);
  const [sourceM, targetM] = [plan.geocentric(point, epoch), tripleAt(out, 0)];
  const zone = zoneFor(coords, sourceM);
  const source = { frame: leg.from?.name, epoch: frozenSourceEpoch ?? epoch, ...formsOf(sourceM, leg.source, zone) };
  const target = { frame: leg.to?.name, epoch: toEpoch ?? epoch, ...formsOf(targetM, leg.target, zone) };
  const [e, n, u] = apply(enuBasis(source.lon_deg, source.lat_deg), subtract(targetM, sourceM)).map((m) => 1000 * m);
  const said = remarks.list();
  const uncounted = (remark: string): string => remark.replace(': 1 point.', '.');
  return {
    input: { coords, point },
    source,
    target,
    shift_mm: { e, n, u },
    route: [...leg.route],
    notes: [...notes, ...said.notes.map(uncounted)],
    warnings: said.warnings.map(uncounted),
  };
}
