// `trfkit/report`: a job's result as one self-contained HTML page.
export { antennasReport } from './report/antennas.js';
export { clocksReport } from './report/clocks.js';
export { compareReport } from './report/compare.js';
export { fitReport } from './report/fit.js';
export { orbitsReport } from './report/orbits.js';
export { pppReport } from './report/ppp/index.js';
export { trajectoryReport } from './report/trajectory/network.js';
export { realizationReport } from './report/trajectory/realization.js';
