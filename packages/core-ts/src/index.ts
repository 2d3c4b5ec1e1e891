export { TrfkitError, type ErrorCode } from './errors.js';
export { parseEpoch, type EpochInput } from './time/epoch.js';
export { decodeText, type TextFile } from './formats/text.js';
export * from './public/estimate.js';
export * from './public/trajectory.js';
export * from './public/satellites.js';
export * from './public/positioning.js';
