// The velocity of a point that has none of its own.
import { TrfkitError } from '../errors.js';
import { findPlate, lookUpPlate, plateVelocityMYr, type Plate } from '../frames/plates.js';
import { findRoute, routeMap } from '../frames/route.js';
import { displacement, type AffineMap } from '../geometry/affine.js';
import { enuBasis, geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { add, type Vec3 } from '../geometry/vector.js';
import { quoted } from '../words.js';
import type { Remarks } from './remarks.js';

/** Gives the name or code of the plate at a place, or undefined where it knows none. `readPlates` makes one from polygons. */
export type PlateLookup = (lonDeg: number, latDeg: number) => string | undefined;

/** The velocity in the frame of that name. */
export type PlateMotion = (positionM: Vec3, frame: string | undefined, remarks?: Remarks) => Vec3;

const LIMITS =
  'A plate model gives no vertical motion, and fails in deforming zones (near plate boundaries, after earthquakes) ' +
  'by centimetres a year. Use measured velocities there.';

export function plateMotion(choice: string | PlateLookup): PlateMotion {
  const plates = new Map<string, { plate: Plate; note: string }>();
  const routes = new Map<string, AffineMap>();
  if (typeof choice === 'string') findPlate(choice);

  function plateAt(lonDeg: number, latDeg: number): { plate: Plate; note: string } {
    const name = typeof choice === 'string' ? choice : choice(lonDeg, latDeg);
    const known = name === undefined ? undefined : plates.get(name);
    if (known) return known;
    const plate = name === undefined ? undefined : lookUpPlate(name);
    if (name === undefined || !plate) {
      const where =
        name === undefined
          ? 'in none of the plate polygons'
          : `on the plate ${quoted(name)}, which the ITRF2020 model lacks`;
      const place = `Latitude ${latDeg.toFixed(3)}°, longitude ${lonDeg.toFixed(3)}°`;
      throw new TrfkitError('missing_model', `${place} lies ${where}. Give the point a velocity of its own.`);
    }
    const found = { plate, note: `Moved with the ${plate.name} plate of the ITRF2020 plate motion model: {n}.` };
    plates.set(name, found);
    return found;
  }

  return (positionM, frame, remarks) => {
    const [lonDeg, latDeg] = geodeticFromGeocentric(positionM);
    const { plate, note } = plateAt(lonDeg, latDeg);
    remarks?.note(note);
    remarks?.warn(LIMITS);
    const velocity = plateVelocityMYr(plate, positionM, enuBasis(lonDeg, latDeg)[2]);
    if (frame === undefined) return velocity;
    let route = routes.get(frame);
    if (!route) routes.set(frame, (route = routeMap(findRoute(plate.frame, frame))));
    return add(velocity, displacement(route.perYear, positionM));
  };
}
