import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareAntennas, compareClocks, compareOrbits, convertClocks, TrfkitError } from '../../src/index.js';
import { transformSp3 } from '../../src/jobs/transform-sp3.js';
import { antexFile, clockFile, FLEET, navigationFile, sp3File } from '../satellites/synthetic.js';

const prns = ['G01', 'G04', 'G07'];
const sp3 = sp3File({ prns, epochs: 10, velocities: true });
const clock = clockFile({ prns, epochs: 4, values: 3 });
const antex = antexFile(FLEET.filter(({ prn }) => prns.includes(prn)));
const sets = { from: 'G2139', to: 'G2296', antex };

const mutation = fc.record({
  place: fc.noBias(fc.integer({ min: 0, max: 1e6 })),
  removed: fc.constantFrom(0, 1, 1, 1, 2, 5, 14, 61, 500, 1e6),
  inserted: fc.constantFrom('', ' ', '\n', '-', '.', '0', '9', '99999', 'E+99', 'e-', '*', 'G', '\0', 'é', 'EOF\n'),
});

function mutated(text, { place, removed, inserted }) {
  const at = place % (text.length + 1);
  return text.slice(0, at) + inserted + text.slice(at + removed);
}

test.each([
  ['SP3 orbits', sp3, (file) => compareOrbits(file, sp3, { interpolate: true })],
  ['SP3 clocks', sp3, (file) => convertClocks(file, sets)],
  ['an SP3 transformation', sp3, (file) => transformSp3(file, { to: 'ITRF93' })],
  ['RINEX clocks', clock, (file) => compareClocks(file, clock, { ...sets, removeCommon: true })],
  ['a RINEX clock conversion', clock, (file) => convertClocks(file, sets)],
  [
    'RINEX 2 navigation',
    navigationFile({ prns, version: 2, times: [3600] }),
    (file) => compareOrbits(file, sp3, { antex }),
  ],
  ['RINEX 4 navigation', navigationFile({ prns, version: 4, times: [3600] }), (file) => compareOrbits(sp3, file)],
  ['ANTEX', antex, (file) => compareAntennas({ from: 'G2139', to: file })],
])('damage to %s gives finite figures or one of our errors', (_, file, job) => {
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
      try {
        const result = job({ name: file.name, text: mutations.reduce(mutated, file.text) });
        JSON.stringify({ ...result, helmert: result.helmert?.parameters }, (key, value) => {
          if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
          return value;
        });
        expect(result.text ?? '').not.toMatch(/NaN|Infinity|undefined/);
      } catch (error) {
        if (!(error instanceof TrfkitError)) throw error;
      }
    }),
    { numRuns: Number(process.env.TRFKIT_FUZZ_RUNS ?? 200) },
  );
});
