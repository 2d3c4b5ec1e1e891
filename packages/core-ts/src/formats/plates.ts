// Plate outlines from a GeoJSON of polygons, such as Bird's (2003) PB2002.
import { atPlace, TrfkitError } from '../errors.js';
import { lookUpPlate } from '../frames/plates.js';
import { lonNear } from '../geometry/ellipsoid.js';
import type { PlateLookup } from '../transform/motion.js';
import { itemsAt, membersAt, scalarAt, skipBlanks, skipValue, type Span } from './json-spans.js';
import type { TextFile } from './text.js';

/** A ring whose longitudes run on across the antimeridian. */
interface Ring {
  points: [lonDeg: number, latDeg: number][];
  westDeg: number;
  eastDeg: number;
}

const NAME_KEYS = /^(plate_?name|name|plate|plate_?code|code|abbr\w*|id)$/i;

function ringAt(text: string, span: Span): Ring {
  const raw = itemsAt(text, span).map((position) =>
    itemsAt(text, position).map((number) => Number(scalarAt(text, number))),
  );
  if (raw.length < 3 || !raw.every(([lon, lat]) => Math.abs(lon) <= 360 && Math.abs(lat) <= 90.001)) {
    throw new TrfkitError(
      'bad_format',
      'A plate polygon is not a ring of [longitude, latitude] in degrees. Check the file.',
    );
  }
  const points: Ring['points'] = [];
  for (const [lonDeg, latDeg] of [...raw, raw[0]]) {
    const [lastLon = lonDeg, lastLat = 0] = points.at(-1) ?? [];
    // An edge along a pole, or from -180° straight to 180°, is drawn as it stands.
    const isDrawn = Math.abs(lonDeg - lastLon) === 360 && Math.abs(latDeg) > 89.99 && Math.abs(lastLat) > 89.99;
    points.push([isDrawn ? lonDeg : lonNear(lonDeg, lastLon), latDeg]);
  }
  const [[firstLon], [lastLon]] = [points[0], points[points.length - 1]];
  if (Math.abs(lastLon - firstLon) > 180) {
    // The ring circles a pole, so it is closed over the nearer one.
    const poleDeg = points.reduce((sum, [, latDeg]) => sum + latDeg, 0) > 0 ? 91 : -91;
    points.push([lastLon, poleDeg], [firstLon, poleDeg], points[0]);
  }
  const extreme = (pick: typeof Math.min): number => points.reduce((found, [lonDeg]) => pick(found, lonDeg), firstLon);
  return { points, westDeg: extreme(Math.min), eastDeg: extreme(Math.max) };
}

/** Counts the edges above the point, in each turn of longitude that the ring reaches. */
function contains({ points, westDeg, eastDeg }: Ring, lonDeg: number, latDeg: number): boolean {
  let isInside = false;
  for (let lon = lonDeg + 360 * Math.ceil((westDeg - lonDeg) / 360); lon < eastDeg; lon += 360) {
    for (let at = 1; at < points.length; at++) {
      const a = points[at - 1];
      const b = points[at];
      if (a[0] <= lon !== b[0] <= lon && a[1] + ((lon - a[0]) * (b[1] - a[1])) / (b[0] - a[0]) > latDeg)
        isInside = !isInside;
    }
  }
  return isInside;
}

/** Finds the plate at a place, for the `plate` option. A polygon's plate is in a property such as PlateName, Code or name. */
export function readPlates({ name: file, text }: TextFile): PlateLookup {
  const polygons = atPlace({ file }, () => {
    const start = skipBlanks(text, 0);
    const features = itemsAt(text, membersAt(text, { start, end: skipValue(text, start) }).get('features'));
    return features.flatMap((feature) => {
      const members = membersAt(text, feature);
      const names = [...membersAt(text, members.get('properties'))]
        .filter(([key]) => NAME_KEYS.test(key))
        .map(([, span]) => String(scalarAt(text, span)));
      const name = names.find(lookUpPlate) ?? names.sort((a, b) => b.length - a.length)[0];
      const geometry = membersAt(text, members.get('geometry'));
      const [type, coordinates] = [scalarAt(text, geometry.get('type')), geometry.get('coordinates')];
      const parts = type === 'MultiPolygon' ? itemsAt(text, coordinates) : type === 'Polygon' ? [coordinates] : [];
      return name === undefined
        ? []
        : parts.map((part) => ({ name, rings: itemsAt(text, part).map((ring) => ringAt(text, ring)) }));
    });
  });
  if (polygons.length === 0) {
    throw new TrfkitError(
      'bad_format',
      'It has no polygon with a property PlateName, Code or name. Give a GeoJSON of plates, such as PB2002_plates.json.',
      { file },
    );
  }
  return (lonDeg, latDeg) => {
    const justInside = Math.min(Math.max(latDeg, -89.999), 89.999);
    return polygons.find(({ rings }) => rings.filter((ring) => contains(ring, lonDeg, justInside)).length % 2 === 1)
      ?.name;
  };
}
