export { trajectoryReport } from '../report/trajectory/network.js';
