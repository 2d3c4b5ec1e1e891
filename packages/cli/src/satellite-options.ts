// What `antennas`, `clocks` and `orbits` share.
import { Option } from 'commander';

export const systemOption = (): Option =>
  new Option('--system <letters>', 'only these constellations: G GPS, R GLONASS, E Galileo, C BeiDou, J QZSS');

export const excludeOption = (): Option =>
  new Option('--exclude <prns>', 'leave out these satellites, such as G04,C05');
