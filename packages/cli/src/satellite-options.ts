// What `antennas`, `clocks` and `orbits` share.
import { Option } from 'commander';
import type { TextFile } from '@trfkit/core-ts/formats/text';
import { readTextFile } from '@trfkit/core-ts/node/input';

export const systemOption = (): Option =>
  new Option('--system <letters>', 'only these constellations: G GPS, R GLONASS, E Galileo, C BeiDou, J QZSS');

export const excludeOption = (): Option =>
  new Option('--exclude <prns>', 'leave out these satellites, such as G04,C05');

export async function readIfGiven(path: string | undefined): Promise<TextFile | undefined> {
  return path === undefined ? undefined : readTextFile(path);
}
