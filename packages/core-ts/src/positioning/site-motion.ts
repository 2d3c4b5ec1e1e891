import { enuBasisAt, geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { add, type Vec3 } from '../geometry/vector.js';
import { fromAxes } from '../satellites/attitude.js';
import { sunPositionM } from '../satellites/sun.js';
import { moonPositionM } from './models/moon.js';
import { oceanLoadingEnuM, type OceanLoading } from './models/ocean-loading.js';
import { poleTideEnuM, type PoleMas } from './models/pole-tide.js';
import { solidTideM } from './models/solid-tide.js';
import { utcMjd } from './models/tidal-arguments.js';

/** The tides beyond the solid Earth's, which need data. */
export interface Tides {
  oceanLoading?: OceanLoading;
  pole?: { actualMas: PoleMas; meanMas: PoleMas };
}

export interface Moment {
  /** The antenna, where the tides have moved it. */
  antennaM: Vec3;
  sunM: Vec3;
}

/** A cubic through nodes this far apart follows the tide to 0.03 mm. */
const STEP_S = 1800;

/** A site at any time from `startS` to `endS`, which count from `originS` in GPS seconds. */
export function siteMotion(
  positionM: Vec3,
  [originS, startS, endS]: [number, number, number],
  { oceanLoading, pole }: Tides,
): (timeS: number) => Moment {
  const enu = enuBasisAt(positionM);
  const poleEnuM: Vec3 = pole
    ? poleTideEnuM(geodeticFromGeocentric(positionM), pole.actualMas, pole.meanMas)
    : [0, 0, 0];
  const firstS = (Math.floor(startS / STEP_S) - 1) * STEP_S;
  // Six numbers a node: the antenna, then the Sun.
  const nodes = new Float64Array(6 * (Math.floor((endS - firstS) / STEP_S) + 3));
  for (let at = 0; at < nodes.length; at += 6) {
    const timeS = originS + firstS + (at / 6) * STEP_S;
    const [sunM, mjd] = [sunPositionM(timeS), utcMjd(timeS)];
    const localM = oceanLoading ? add(poleEnuM, oceanLoadingEnuM(oceanLoading, mjd)) : poleEnuM;
    const shiftM = add(solidTideM(positionM, sunM, moonPositionM(timeS), mjd), fromAxes(enu, localM));
    nodes.set([...add(positionM, shiftM), ...sunM], at);
  }

  /** Newton's form, `part` of the way from the node at `at` to the next. */
  function cubic(at: number, part: number): number {
    const first = nodes[at + 6] - nodes[at];
    const second = first - nodes[at] + nodes[at - 6];
    const third = nodes[at + 12] - nodes[at + 6] - first - second;
    return nodes[at] + part * (first + ((part - 1) / 2) * (second + ((part + 1) / 3) * third));
  }

  return (timeS) => {
    const steps = (timeS - firstS) / STEP_S;
    const at = 6 * Math.floor(steps);
    const part = steps % 1;
    return {
      antennaM: [cubic(at, part), cubic(at + 1, part), cubic(at + 2, part)],
      sunM: [cubic(at + 3, part), cubic(at + 4, part), cubic(at + 5, part)],
    };
  };
}
