import { geocentricFromGeodetic, geodeticFromGeocentric, lonNear, type Ellipsoid } from '../../geometry/ellipsoid.js';
import {
  geodeticFromUtm,
  UTM_FALSE_EASTING_M,
  UTM_REACH_M,
  utmFromGeodetic,
  utmSeries,
  type UtmSeries,
} from '../../geometry/utm.js';
import { RAD_PER_DEG, type Vec3 } from '../../geometry/vector.js';
import { LEAST_HEIGHT_M, MOST_RADIUS_M, type EngineCoords, type PointProgram, type PointRunner } from '../points.js';
import { geocentricRunner } from './geocentric.js';
import { localShift } from './local-shift.js';

/** Undefined refuses the point. */
type Conversion = (point: Vec3) => Vec3 | undefined;

function isOffGrid([eastingM, northingM]: Vec3, { falseNorthingM, radiusM }: UtmSeries): boolean {
  const pastPole = Math.abs(northingM - falseNorthingM) > (radiusM * Math.PI) / 2 + 1;
  return pastPole || Math.abs(eastingM - UTM_FALSE_EASTING_M) > UTM_REACH_M;
}

function toGeocentric(coords: EngineCoords, ellipsoid: Ellipsoid): Conversion {
  if (coords.kind === 'xyz') return (point) => point;
  const series = coords.kind === 'utm' ? utmSeries(coords, ellipsoid) : undefined;
  return (point) => {
    const isOff = series ? isOffGrid(point, series) : Math.abs(point[0]) > 360 || Math.abs(point[1]) > 90;
    if (isOff || point[2] < LEAST_HEIGHT_M || point[2] > MOST_RADIUS_M) return undefined;
    return geocentricFromGeodetic(series ? geodeticFromUtm(point, series) : point, ellipsoid);
  };
}

function fromGeocentric(coords: EngineCoords, ellipsoid: Ellipsoid): Conversion {
  if (coords.kind === 'xyz') return (point) => point;
  if (coords.kind === 'geodetic') return (point) => geodeticFromGeocentric(point, ellipsoid);
  const series = utmSeries(coords, ellipsoid);
  return (point) => {
    const geodetic = geodeticFromGeocentric(point, ellipsoid);
    // Far from the zone the series diverge, and must not wander back into range.
    const across =
      Math.cos(geodetic[1] * RAD_PER_DEG) * Math.sin((geodetic[0] - series.centralMeridianDeg) * RAD_PER_DEG);
    const grid = utmFromGeodetic(geodetic, series);
    return Math.abs(across) > 0.6 || isOffGrid(grid, series) ? undefined : grid;
  };
}

export function tsPointRunner(program: PointProgram): PointRunner {
  const { input, output, map } = program;
  if (input.kind === 'xyz' && output.kind === 'xyz') return geocentricRunner(program);
  const applyMap = geocentricRunner({ map, local: program.local || input.kind !== 'xyz' });
  const decode = toGeocentric(input, program.source);
  const encode = fromGeocentric(output, program.target);
  const shift = input.kind === 'geodetic' && output.kind === 'geodetic' ? localShift(program) : undefined;
  const one = new Float64Array(3);

  return (points, out, epochs, start, end) => {
    for (let i = start, at = 3 * start; i < end; i++, at += 3) {
      const epoch = typeof epochs === 'number' ? epochs : epochs[i];
      if (shift?.(points, out, at, epoch)) continue;
      const first = points[at];
      const position = decode([first, points[at + 1], points[at + 2]]);
      if (!position) return i;
      for (let axis = 0; axis < 3; axis++) one[axis] = position[axis];
      const result = applyMap(one, one, epoch, 0, 1) === 1 ? encode([one[0], one[1], one[2]]) : undefined;
      if (!result) return i;
      // A longitude that came in as 270° goes out as 270°.
      if (shift && Math.abs(first) > 180) result[0] = lonNear(result[0], first);
      for (let axis = 0; axis < 3; axis++) out[at + axis] = result[axis];
    }
    return end;
  };
}
