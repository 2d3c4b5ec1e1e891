export { addMoments, removeMap } from './moments';
export { cholesky, dot, forwardSubstitute } from './skyline';
