import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { compareAntennas, compareClocks, compareOrbits } from '../../src/index.js';
import { antennasReport, clocksReport, orbitsReport } from '../../src/report.js';
import { antexFile, clockFile, FLEET, oldClock, sp3File } from '../satellites/synthetic.js';

const name = '<script>alert(1)</script>';
const texts = (root, selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);

test('the clock report draws Block III apart from the rest', () => {
  const sets = { from: 'G2139', to: 'G2296', antex: antexFile(FLEET) };
  const { document } = parseHTML(clocksReport(compareClocks(clockFile({ clock: oldClock }), clockFile(), sets)));
  const panels = [...document.querySelectorAll('section')].slice(0, 2);
  expect(
    panels.map((panel) => [...texts(panel, 'h2'), ...texts(panel, 'svg text').filter((text) => /^G0/.test(text))]),
  ).toEqual([
    ['GPS Block III', 'G01', 'G02', 'G03'],
    ['Other GPS blocks', 'G04', 'G05', 'G06', 'G07', 'G08'],
  ]);
});

test.each([
  [
    'antennas',
    () =>
      antennasReport(compareAntennas({ from: 'G2296', to: antexFile([{ ...FLEET[0], block: '<script>' }], { name }) })),
  ],
  ['clocks', () => clocksReport(compareClocks(clockFile({ name }), clockFile()))],
  ['orbits', () => orbitsReport(compareOrbits(sp3File({ name }), sp3File()))],
  [
    'one-point orbits',
    () => orbitsReport(compareOrbits(sp3File({ name, prns: ['G01'], epochs: 1 }), sp3File({ epochs: 1 }))),
  ],
])("the %s report keeps users' text as text, and copes with no difference at all", (_, render) => {
  const page = render();
  expect(page).not.toMatch(/<script|NaN|undefined/);
  expect(parseHTML(page).document.body.textContent).toContain(name);
});
