import type { Ellipsoid } from '../geometry/ellipsoid.js';

/** An area of use. It crosses the antimeridian when west is greater than east. */
export interface Area {
  name: string;
  south_deg: number;
  west_deg: number;
  north_deg: number;
  east_deg: number;
}

/** A row of data/frames.json. */
export interface Frame {
  name: string;
  family: string;
  aliases: string[];
  epsg: { geocentric: number; geographic_3d: number; geographic_2d: number; datum: number };
  ellipsoid: { name: string; a_m: number; inv_f: number };
  type: 'dynamic' | 'plate_fixed';
  /** The epoch of the station coordinates that define the frame. */
  frame_epoch?: number;
  /** The epoch at which its agency publishes coordinates. */
  anchor_epoch?: number;
  /** The frame is a snapshot: it is tied to the others at this epoch only. */
  frozen_epoch?: number;
  area: Area;
  source: string;
}

export function ellipsoidOf({ ellipsoid }: Frame): Ellipsoid {
  return { semiMajorM: ellipsoid.a_m, inverseFlattening: ellipsoid.inv_f };
}

export const isRegional = ({ area }: Frame): boolean => area.north_deg - area.south_deg < 180;
