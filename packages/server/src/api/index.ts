import type { Endpoint } from './endpoint.js';
import { FRAME_ENDPOINTS } from './frames.js';
import { SATELLITE_ENDPOINTS } from './satellites.js';
import { SERIES_ENDPOINTS } from './series.js';
import { STATION_ENDPOINTS } from './stations.js';
import { TRANSFORM } from './transform.js';

export const ENDPOINT_GROUPS: Record<string, Endpoint[]> = {
  Transform: [TRANSFORM, ...FRAME_ENDPOINTS],
  Estimate: [...STATION_ENDPOINTS, ...SERIES_ENDPOINTS],
  Satellites: SATELLITE_ENDPOINTS,
};

export const ENDPOINTS = Object.values(ENDPOINT_GROUPS).flat();
