export { trajectoryReport } from '../report/trajectory/network.js';
export { realizationReport } from '../report/trajectory/realization.js';
