import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../cli/test/run.js';
import { example, open } from '../open.jsx';

/** Four years that move 10 mm a year east, with a step of 50 mm north on 2022-01-01, and a millimetre of noise. */
function planted() {
  let state = 1;
  const noiseM = () => ((state = (state * 16807) % 2147483647) / 2147483647 - 0.5) * 0.003;
  const rows = Array.from({ length: 1461 }, (_, day) => {
    const date = new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10);
    return ['ABCD', date, (0.01 * day) / 365.25 + noiseM(), (date >= '2022' ? 0.05 : 0) + noiseM(), noiseM()].join();
  });
  return join(scratch({ 'abcd.csv': `station,date,e,n,u\n${rows.join('\n')}\n` }), 'abcd.csv');
}

test('plots east, north and up, with the step where it is', async () => {
  const ui = await open(planted());
  const screen = await ui.shows('1 step');
  expect(screen).toMatch(/East .*\n (9\.9|10\.0)\d mm\/yr[^]*North [^]*Up /);
  // Before the step north lies along the bottom of its panel, and after it along the top.
  const rows = screen.split('\n');
  const top = rows.findIndex((row) => row.startsWith(' North'));
  const bottom = rows.findIndex((row, at) => at > top && row.includes('└'));
  const dots = (row, from, to) => rows[row].slice(from, to).match(/[⠁-⣿]/g)?.length ?? 0;
  expect([dots(top, 16, 41), dots(top, 46, 71), dots(bottom, 16, 41), dots(bottom, 46, 71)]).toEqual([0, 25, 25, 0]);
  ui.press('home', ']');
  await ui.shows(/2022-01-01 +detected step e \S+ n (49|50)\.\d /);
});

test('a step is removed, added and undone, and the command gives the same fit', async () => {
  const ui = await open(planted());
  await ui.shows('1 step');
  ui.press('home', ']', 'd');
  await ui.shows('0 steps (edited)');
  expect(JSON.parse(await ui.runCommand()).steps).toEqual([]);
  ui.press('a', '^u', '2022-01-01', 'enter');
  await ui.shows(/equipment step e \S+ n (49|50)\.\d /);
  ui.press('a', '^u', '2021-03-04T10:30:00Z', 'down', 'enter');
  const screen = await ui.shows('2 steps (edited)');
  const { steps, velocity_mm_yr } = JSON.parse(await ui.runCommand());
  expect(steps.map(({ cause }) => cause)).toEqual(['earthquake', 'equipment']);
  expect(Number(/(\S+) mm\/yr/.exec(screen)[1])).toBeCloseTo(velocity_mm_yr.e, 1);
  ui.press('u');
  await ui.shows('1 step (edited)');
  ui.press('a', '^u', '2030');
  await ui.shows('no later than 2023-12-31');
});

test('zooms down to days, and shows one component', async () => {
  const ui = await open(planted());
  await ui.shows('1 step');
  ui.press(...'++++++++c');
  await ui.shows(/zoom[^]*2021-12-\d\d +202\d-/);
  await ui.shows(/^(?![^]*North)[^]*East/);
});

test('a file of many stations is leafed through, and the command fits only the one in view', async () => {
  const ui = await open(example('network/series.csv'));
  await ui.shows('─ SY01');
  ui.press('n', 'n');
  await ui.shows('─ SY03');
  expect(JSON.parse(await ui.runCommand()).station).toBe('SY03');
});
