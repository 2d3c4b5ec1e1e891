export * from './public/estimate-report.js';
export * from './public/trajectory-report.js';
export * from './public/satellites-report.js';
export * from './public/positioning-report.js';
