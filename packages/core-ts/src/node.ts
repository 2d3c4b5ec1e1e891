export { readTextFile } from './node/input.js';
export * from './public/estimate-node.js';
export * from './public/trajectory-node.js';
export * from './public/satellites-node.js';
export * from './public/positioning-node.js';
export { transformFile, type TransformFileOptions } from './node/transform-file.js';
