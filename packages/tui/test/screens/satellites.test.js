import { expect, test } from 'vitest';
import { example, open } from '../open.jsx';

// The notice gives 2.85 ns for Block III.
test("starts with the notice's antenna offsets and clock shifts", async () => {
  const ui = await open();
  ui.press('backtab');
  await ui.shows('Block III: 2.85');
  ui.press('pagedown', 's');
  await ui.shows(/› \d+ +III/);
  ui.press('^x');
  await ui.shows('Block III: -2.85');
});

test('compares two orbit files, with a satellite left out, as its command does', async () => {
  const ui = await open(example('orbits/g2139.sp3'));
  ui.paste(example('orbits/g2296.sp3'));
  ui.press('enter');
  const [, first] = /› (G\d\d)/.exec(await ui.shows('A to B'));
  ui.press('pagedown', ' ');
  const screen = await ui.shows(new RegExp(`without ${first}[^]*› (?!${first})G`));
  const { rms_3d_mm, satellites } = JSON.parse(await ui.runCommand('--json'));
  expect(screen).toContain(`3D rms ${rms_3d_mm.toFixed(1)} mm`);
  expect(satellites.map(({ prn }) => prn)).not.toContain(first);
});

test('a file of the wrong kind is an error in place', async () => {
  const ui = await open(example('orbits/g2139.sp3'));
  ui.paste(example('survey.csv'));
  ui.press('enter');
  await ui.shows(/error: [^]*SP3/);
});
