// The package `trfkit`. It runs in Node and in a browser. Whatever is exported here is kept in every later release.
export { TrfkitError, type ErrorCode } from './errors.js';
export { decodeText, type TextFile } from './formats/text.js';
export { parseEpoch, type EpochInput } from './time/epoch.js';

// Points and files from one frame to another.
export { allocatePoints } from './engine/allocate.js';
export { readPlates } from './formats/plates.js';
export type { TransformDataOptions } from './jobs/transform/options.js';
export type { Sink } from './jobs/transform/sink.js';
export { transformData, transformStream } from './jobs/transform/stream.js';
export type { TransformSummary } from './jobs/transform/tally.js';
export type { Projection } from './transform/coords.js';
export type { State } from './transform/plan.js';
export { loadProjection } from './transform/projection.js';
export type { RouteOptions, TransformerOptions } from './transform/request.js';
export { createTransformer, type ArrayOptions, type Transformer } from './transform/transformer.js';

// Frames and routes.
export { distance, type FrameDistance } from './jobs/distance.js';
export { explain, type Explanation } from './jobs/explain.js';
export { frames, type FrameList, type FramesOptions } from './jobs/frames.js';

// Stations, fits and comparisons.
export type { Comparison } from './estimate/compare.js';
export { fitHelmert, type FitHelmertOptions, type HelmertFit } from './estimate/fit-helmert.js';
export { fitStations, type FitStationsOptions, type StationFit } from './estimate/fit-stations.js';
export type { Station, StationSet } from './estimate/station.js';
export { helmertFromJson, readHelmert } from './formats/helmert.js';
export { writeSinex, type SinexOptions } from './formats/sinex/write.js';
export { readStations } from './formats/stations.js';
export type { HelmertSet } from './geometry/helmert.js';
export { compareFiles, type CompareOptions } from './jobs/compare.js';
export { fitFiles, type FitOptions } from './jobs/fit.js';
export { listStations, type ListStationsOptions, type StationList } from './jobs/stations.js';

// Trajectories, and frames realized from them.
export type { Series } from './estimate/series.js';
export { evaluateTrajectory } from './estimate/trajectory/evaluate.js';
export type { StationEvent } from './estimate/trajectory/events.js';
export { fitTrajectory, type TrajectoryOptions } from './estimate/trajectory/fit.js';
export type { Trajectory } from './estimate/trajectory/result.js';
export { readEvents } from './formats/events.js';
export { readSeries, type SeriesOptions } from './formats/series/read.js';
export { realize, realizedStations, type Realization, type RealizeOptions } from './jobs/realize.js';
export { fitTrajectories, type TrajectoriesOptions, type TrajectoriesResult } from './jobs/trajectory.js';

// Antennas, clocks, orbits and positioning.
export { compareAntennas, type AntennaComparison, type AntennaOptions } from './jobs/antennas.js';
export { compareClocks, type ClockComparison, type ClockOptions } from './jobs/clocks.js';
export { convertClocks, type ConvertClockOptions, type ConvertedClocks } from './jobs/convert-clocks.js';
export { compareOrbits, type OrbitComparison, type OrbitOptions } from './jobs/orbits.js';
export { ppp } from './jobs/ppp/index.js';
export type { PppDay, PppOptions, PppResult } from './jobs/ppp/types.js';
