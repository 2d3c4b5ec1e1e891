export type { AntennaSetInput, ClockAntennaOptions } from '../jobs/antenna-sets.js';
export {
  compareAntennas,
  type AntennaChange,
  type AntennaComparison,
  type AntennaOptions,
  type BodyOffset,
} from '../jobs/antennas.js';
export {
  compareClocks,
  type ClockComparison,
  type ClockFileSummary,
  type ClockGroup,
  type ClockOptions,
  type SatelliteClockDifference,
} from '../jobs/clocks.js';
export { convertClocks, type ConvertClockOptions, type ConvertedClocks } from '../jobs/convert-clocks.js';
export type { OrbitFileSummary } from '../jobs/orbit-products.js';
export type { OrbitComponent, OrbitStatistics } from '../jobs/orbit-statistics.js';
export { compareOrbits, type OrbitComparison, type OrbitOptions } from '../jobs/orbits.js';
export type { SatelliteSelection } from '../jobs/satellite-selection.js';
export { transformSp3, type TransformedSp3 } from '../jobs/transform-sp3.js';
