import { noticeSetNamed, type AntennaSetInput } from '@trfkit/core-ts/jobs/antenna-sets';
import { compareAntennas, type AntennaComparison } from '@trfkit/core-ts/jobs/antennas';
import { compareOrbits, type OrbitComparison } from '@trfkit/core-ts/jobs/orbits';
import { keeping, readIfNamed } from './files.js';

const [readFirst, readSecond] = [keeping((file) => file), keeping((file) => file)];

export async function antennas({
  from,
  to,
  antex,
  ...options
}: {
  from: string;
  to: string;
  on?: string;
  system?: string;
  antex?: string;
}): Promise<AntennaComparison> {
  const setOf = async (name: string, read: typeof readFirst): Promise<AntennaSetInput> =>
    noticeSetNamed(name) ? name : read(name);
  return compareAntennas({
    ...options,
    from: await setOf(from, readFirst),
    to: await setOf(to, readSecond),
    antex: await readIfNamed(antex),
  });
}

export async function orbits({
  a,
  b,
  antex,
  ...options
}: {
  a: string;
  b: string;
  antex?: string;
  system?: string;
  exclude?: string;
}): Promise<OrbitComparison> {
  return compareOrbits(await readFirst(a), await readSecond(b), { ...options, antex: await readIfNamed(antex) });
}
