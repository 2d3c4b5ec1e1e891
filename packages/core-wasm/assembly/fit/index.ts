export { addMoments } from './moments';
export { cholesky, dot, forwardSubstitute } from './skyline';
