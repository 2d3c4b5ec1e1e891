// Shortens RINEX files in place, as they are read.
export { pairsEnd, sieveClocks, startClocks } from './clocks';
export { restPtr } from './lines';
export { sieveObservations } from './observations';
