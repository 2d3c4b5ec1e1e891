export type { Series } from '../estimate/series.js';
export { evaluateTrajectory } from '../estimate/trajectory/evaluate.js';
export type { DecayForm, StationEvent } from '../estimate/trajectory/events.js';
export { fitTrajectory, type TrajectoryOptions } from '../estimate/trajectory/fit.js';
export type {
  Enu,
  PostseismicDecay,
  SeasonalWave,
  Trajectory,
  TrajectoryNoise,
  TrajectoryPosition,
  TrajectoryStep,
} from '../estimate/trajectory/result.js';
export { readSeries } from '../formats/series/read.js';
export type { SeriesOptions } from '../formats/series/read.js';
export { readEvents } from '../formats/events.js';
export { realize, realizedStations, type Realization, type RealizeOptions } from '../jobs/realize.js';
export {
  fitTrajectories,
  type TrajectoriesOptions,
  type TrajectoriesResult,
  type TrajectoryFailure,
} from '../jobs/trajectory.js';
