export { fitTrajectoryFiles, type TrajectoryFilesOptions } from '../node/trajectory.js';
