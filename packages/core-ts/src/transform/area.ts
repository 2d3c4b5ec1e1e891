import type { Area } from '../frames/frame.js';
import { eccentricitySquared, GRS80 } from '../geometry/ellipsoid.js';
import { RAD_PER_DEG } from '../geometry/vector.js';

/** Counts the points `start` to `end` that lie outside an area. Missing points do not count. */
export type AreaCounter = (points: Float64Array, start: number, end: number) => number;

const spanDeg = ({ west_deg, east_deg }: Area): number => (east_deg - west_deg + 360) % 360;

export function geodeticAreaCounter(area: Area): AreaCounter {
  const { south_deg: south, north_deg: north, west_deg: west } = area;
  const span = spanDeg(area);
  return (points, start, end) => {
    let outside = 0;
    for (let at = 3 * start; at < 3 * end; at += 3) {
      const east = points[at] - west;
      const lat = points[at + 1];
      if (lat < south || lat > north || east - 360 * Math.floor(east / 360) > span) outside++;
    }
    return outside;
  };
}

/** Needs no trigonometry a point: it compares with two cones and two planes. Exact on the ellipsoid's surface. */
export function geocentricAreaCounter(area: Area): AreaCounter {
  const cone = (latDeg: number): number => {
    const slope = (1 - eccentricitySquared(GRS80)) * Math.tan(latDeg * RAD_PER_DEG);
    return slope * Math.abs(slope);
  };
  const [south, north] = [cone(area.south_deg), cone(area.north_deg)];
  const [westSin, westCos] = [Math.sin(area.west_deg * RAD_PER_DEG), Math.cos(area.west_deg * RAD_PER_DEG)];
  const [eastSin, eastCos] = [Math.sin(area.east_deg * RAD_PER_DEG), Math.cos(area.east_deg * RAD_PER_DEG)];
  // An area wider than a hemisphere is left only by passing both planes.
  const planesToPass = spanDeg(area) > 180 ? 2 : 1;
  return (points, start, end) => {
    let outside = 0;
    for (let at = 3 * start; at < 3 * end; at += 3) {
      const x = points[at];
      const y = points[at + 1];
      const rise = points[at + 2] * Math.abs(points[at + 2]);
      const fromAxis = x * x + y * y;
      const passed = (westCos * y < westSin * x ? 1 : 0) + (eastCos * y > eastSin * x ? 1 : 0);
      if (rise < south * fromAxis || rise > north * fromAxis || passed >= planesToPass) outside++;
    }
    return outside;
  };
}
