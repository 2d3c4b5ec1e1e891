import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ngaStations } from '../../../core-ts/src/estimate/nga-stations.js';
import { scratch } from '../../../cli/test/run.js';
import { open } from '../open.jsx';

/** The target is 12 mm farther along x, and has a blunder of 300 mm at BHR4. */
async function fitted(count = 9) {
  const csv = (offsetOf) =>
    ngaStations()
      .stations.slice(0, count)
      .reduce(
        (text, { name, positionM: [x, y, z] }) => `${text}${name},${x + offsetOf(name)},${y},${z}\n`,
        'station,x,y,z\n',
      );
  const folder = scratch({ 'a.csv': csv(() => 0), 'b.csv': csv((name) => (name === 'BHR4' ? 0.312 : 0.012)) });
  const ui = await open(join(folder, 'a.csv'));
  ui.press('tab', 'tab');
  ui.paste(join(folder, 'b.csv'));
  ui.press('enter');
  await ui.shows(`${count} of ${count} stations`);
  return ui;
}

test('the largest residual comes first, and switching its station off refits', async () => {
  const ui = await fitted();
  const lengths = Array.from(ui.screen().matchAll(/\[x\] \w+ +\S+ +\S+ +\S+ +(\S+)/g), ([, mm]) => Number(mm));
  expect(lengths).toHaveLength(9);
  expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
  ui.press('pagedown', ' ');
  expect(await ui.shows('8 of 9 stations')).toMatch(/tx +12\.00 .*\[ \] BHR4 .* 300\.0/);
  expect(JSON.parse(await ui.runCommand('--json'))).toMatchObject({
    rejected: ['BHR4'],
    parameters: { tx_mm: expect.closeTo(12, 3) },
  });
  ui.press(' ');
  await ui.shows('9 of 9 stations');
});

test('a robust fit switches the blunder off, and it can be switched on again', async () => {
  const ui = await fitted();
  ui.press('down', 'down', 'down', 'down', 'down', 'right');
  expect(await ui.shows('8 of 9 stations')).toContain('[ ] BHR4');
  ui.press('down', ' ');
  expect(await ui.shows('9 of 9 stations')).toMatch(/Robust +no/);
});

test('a switch that leaves too few stations can be undone', async () => {
  const ui = await fitted(3);
  ui.press('pagedown', ' ');
  expect(await ui.shows('error:')).not.toContain('tx');
  ui.press(' ');
  await ui.shows('3 of 3 stations');
});
