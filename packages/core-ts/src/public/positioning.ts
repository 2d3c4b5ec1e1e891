export { ppp } from '../jobs/ppp/index.js';
export type { PppDay, PppFailure, PppOptions, PppResiduals, PppResult, PppSettings } from '../jobs/ppp/types.js';
