export { antennasReport } from '../report/antennas.js';
export { clocksReport } from '../report/clocks.js';
export { orbitsReport } from '../report/orbits.js';
