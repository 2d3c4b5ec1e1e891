import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { example, open } from './open.jsx';

// Without Ctrl-R, which would write a file.
const KEYS = [
  ...'up down down left right home pagedown pagedown delete backspace enter enter ^x ^u ^t ^o ?'.split(' '),
  ...' adurvcnps[]+-2é東',
];

test.each([
  ['Convert', undefined, '\x1b1'],
  ['File', 'survey.csv', '\x1b2'],
  ['Frames', undefined, '\x1b3'],
  ['Series', 'network/series.csv', '\x1b5'],
  ['Satellites', undefined, '\x1b6'],
])('no run of keys breaks %s', async (name, file, jump) => {
  const ui = await open(file && example(file));
  ui.press(jump);
  await ui.shows(`[${name}]`);
  await ui.shows(/Geocentric|role|East|Block|Transit/);
  for (const key of fc.sample(fc.constantFrom(...KEYS), 60)) {
    ui.press(key);
    await sleep(1);
    expect(ui.screen()).toContain(`[${name}]`);
    expect(ui.screen()).not.toMatch(/fault in trfkit|undefined|NaN mm/);
  }
});
