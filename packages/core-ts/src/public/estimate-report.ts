export { compareReport } from '../report/compare.js';
export { fitReport } from '../report/fit.js';
