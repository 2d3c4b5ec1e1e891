import { expect, test } from 'vitest';
import { open } from '../open.jsx';

async function frames() {
  const ui = await open();
  ui.press('tab', 'tab');
  return ui;
}

test("the timeline has each realization of the notice's Table 1, and marks the one in force", async () => {
  const ui = await frames();
  ui.press('down', '2019-11-02');
  expect(await ui.shows('G1762 in force ▲')).toMatch(/Transit +G730 +G873 +G1150 +G1674 +G1762 +G2139 +G2296/);
});

test('a search shows the details of a frame, and its command gives the same distance', async () => {
  const ui = await frames();
  ui.press('1150', 'down', '2024');
  const screen = await ui.shows(/Epoch +2024[^]*Orbits +since 2002-01-20/);
  const [, distance] = /Distance +([\d.]+ mm) from WGS 84 \(G2296\)/.exec(screen);
  expect(await ui.runCommand()).toContain(`${distance} between WGS 84 (G2296) and WGS 84 (G1150) at 2024.0`);
});

test('Enter measures from the chosen frame, and a search may find nothing', async () => {
  const ui = await frames();
  ui.press('itrf2014', 'pagedown', 'enter');
  await ui.shows('0.00 mm from ITRF2014');
  ui.press('up', 'up', 'up', 'qqq');
  await ui.shows('Nothing matches');
});
