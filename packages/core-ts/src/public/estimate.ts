export { fitHelmert, type FitHelmertOptions, type HelmertFit } from '../estimate/fit-helmert.js';
export {
  fitStations,
  type FitStationsOptions,
  type StationFit,
  type StationResidual,
} from '../estimate/fit-stations.js';
export type { HelmertOptions, HelmertResult } from '../estimate/helmert/result.js';
export type { Station, StationSet } from '../estimate/station.js';
export { readSinex } from '../formats/sinex/read.js';
export { writeSinex, type SinexOptions } from '../formats/sinex/write.js';
