export { pppReport } from '../report/ppp/index.js';
