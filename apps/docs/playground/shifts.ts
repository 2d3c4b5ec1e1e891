// The arrows of the map: how far the library moves points, along their own east and north.
import { TrfkitError } from '@trfkit/core-ts/errors';
import { lookUpFrame, WGS84 } from '@trfkit/core-ts/frames/registry';
import { enuBasisAt, geocentricFromGeodetic, geodeticFromGeocentric } from '@trfkit/core-ts/geometry/ellipsoid';
import { apply, subtract } from '@trfkit/core-ts/geometry/vector';
import { geodeticAreaCounter } from '@trfkit/core-ts/transform/area';
import type { State } from '@trfkit/core-ts/transform/plan';
import type { TransformerOptions } from '@trfkit/core-ts/transform/request';
import { createTransformer } from '@trfkit/core-ts/transform/transformer';

export interface Arrow {
  lonDeg: number;
  latDeg: number;
  eastMm: number;
  northMm: number;
  /** Where one of the frames means little. */
  isOutside?: boolean;
}

export interface WorldField {
  arrows: Arrow[];
  epoch?: number;
}

const GRID_STEP_DEG = 15;

/** A point that the library refuses gets no arrow: the result itself says why. */
export function arrowsAt(states: readonly State[], options: TransformerOptions): Arrow[] {
  const transformer = createTransformer(options);
  return states.flatMap((state) => {
    try {
      const shiftM = subtract(transformer.transformState(state).positionM, state.positionM);
      const [eastM, northM] = apply(enuBasisAt(state.positionM), shiftM);
      const [lonDeg, latDeg] = geodeticFromGeocentric(state.positionM);
      return [{ lonDeg, latDeg, eastMm: 1000 * eastM, northMm: 1000 * northM }];
    } catch (error) {
      if (error instanceof TrfkitError) return [];
      throw error;
    }
  });
}

/** The change of frame alone, all over the world. No one plate could move all of these points to another epoch. */
export function worldField(route: readonly string[], pointEpoch: number | undefined, via?: string): WorldField {
  const [from, to] = [route[0], route[route.length - 1]];
  const ends = [from, to].map(lookUpFrame).filter((frame) => frame !== undefined && frame !== WGS84);
  const epoch = ends.find(({ frozen_epoch }) => frozen_epoch)?.frozen_epoch ?? pointEpoch;
  const states: State[] = [];
  for (let latDeg = -60; latDeg <= 75; latDeg += GRID_STEP_DEG) {
    for (let lonDeg = GRID_STEP_DEG / 2 - 180; lonDeg < 180; lonDeg += GRID_STEP_DEG)
      states.push({ positionM: geocentricFromGeodetic([lonDeg, latDeg, 0]), epoch });
  }
  const counters = ends
    .filter(({ area }) => area.east_deg - area.west_deg < 360)
    .map(({ area }) => geodeticAreaCounter(area));
  const arrows = arrowsAt(states, { from, to, via }).map((arrow) => ({
    ...arrow,
    isOutside: counters.some((countOutside) => countOutside(Float64Array.of(arrow.lonDeg, arrow.latDeg, 0), 0, 1) > 0),
  }));
  return { arrows, epoch };
}
