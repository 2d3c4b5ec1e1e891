export type { Comparison, StationDifferences } from '../estimate/compare.js';
export { fitHelmert, type FitHelmertOptions, type HelmertFit } from '../estimate/fit-helmert.js';
export {
  fitStations,
  type FitStationsOptions,
  type StationFit,
  type StationResidual,
} from '../estimate/fit-stations.js';
export type { HelmertOptions, HelmertResult } from '../estimate/helmert/result.js';
export type { LeftOut } from '../estimate/station-pairs.js';
export type { Station, StationSet } from '../estimate/station.js';
export { helmertFromJson, readHelmert } from '../formats/helmert.js';
export { writeSinex, type SinexOptions } from '../formats/sinex/write.js';
export type { StationRow } from '../formats/station-csv.js';
export { readStations } from '../formats/stations.js';
export { compareFiles, type CompareOptions } from '../jobs/compare.js';
export { fitFiles, type FitOptions } from '../jobs/fit.js';
export { listStations, type ListStationsOptions, type StationList } from '../jobs/stations.js';
export { transformSinex } from '../jobs/transform-sinex.js';
