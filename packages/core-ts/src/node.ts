// `trfkit/node`: the jobs that need files, gzip or threads.
export { readTextFile } from './node/input.js';
export { pppFiles, type PppFileOptions } from './node/ppp/files.js';
export { fitTrajectoryFiles, type TrajectoryFilesOptions } from './node/trajectory.js';
export { transformFile, type TransformFileOptions } from './node/transform-file.js';
