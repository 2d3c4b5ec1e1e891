import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { trfkit } from '../../cli/test/run.js';
import { openingOf } from '../src/opening.js';
import { commandRows, word } from '../src/text/command.js';
import { cut, padded, wrapText } from '../src/text/line.js';
import { SCREENS } from '../src/ui/session.js';
import { example, open } from './open.jsx';

test.each([
  [72, 20],
  [80, 24],
  [100, 40],
])('at %i × %i every screen fills the window, with its command, keys and help', async (columns, rows) => {
  const ui = await open(undefined, { columns, rows });
  for (const name of SCREENS) {
    const lines = (await ui.shows(`[${name}]`)).split('\n');
    expect(lines).toHaveLength(rows);
    expect(Math.max(...lines.map((row) => stringWidth(row)))).toBeLessThan(columns);
    expect(lines.join('\n')).toMatch(/^ \$ .*trfkit|^ \$ echo .*\n.*trfkit/m);
    expect(lines.at(-1)).toMatch(/Tab screens +\^C quit +\? help$/);
    ui.press('?');
    await ui.shows(new RegExp(`^ ${name}  \\w`, 'm'));
    ui.press('?', 'tab');
  }
});

test('a screen keeps its state while another is in view', async () => {
  const ui = await open();
  ui.press('10N 20E 30', '\x1b4');
  await ui.shows('[Fit]');
  ui.press('\x1b1');
  await ui.shows('10N 20E 30');
});

test('a window that is too small says so', async () => {
  expect((await open(undefined, { columns: 40, rows: 10 })).screen()).toContain('needs 72 × 20');
});

test.each([
  ['survey.csv', 'points'],
  ['fit/week.snx', 'points'],
  ['fit/frame.ssc', 'stations'],
  ['network/daily.csv', 'series'],
  ['network/series.csv', 'series'],
  ['orbits/gps.atx', 'antennas'],
  ['orbits/g2139.sp3', 'orbits'],
  ['orbits/broadcast.rnx', 'orbits'],
])('%s opens as %s', async (path, kind) => {
  expect((await openingOf(example(path))).kind).toBe(kind);
});

test('without a terminal the command says so', () => {
  expect(trfkit('tui')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('needs an interactive terminal'),
  });
});

const anyText = fc.string({ unit: fc.constantFrom(...'a b\'"\\$`*;é東🛰\n\t\x1b\x9b\u0301\u202e'), maxLength: 30 });

test('a shell reads back any word of a command, however its rows are broken', () => {
  const words = fc.sample(anyText, 200);
  const rows = commandRows(["printf '%s\\0'", ...words.map(word)], 40);
  expect(rows.join('')).not.toMatch(/\p{Cc}/u);
  expect(
    execFileSync('bash', ['-c', rows.join('\n')], { encoding: 'utf8' })
      .split('\0')
      .slice(0, -1),
  ).toEqual(words);
});

test('any text is cut, padded and wrapped to its width, without control characters', () => {
  const textOf = (spans) => spans.map(({ text }) => text).join('');
  fc.assert(
    fc.property(anyText, fc.integer({ min: 2, max: 20 }), (text, width) => {
      expect(stringWidth(textOf(padded(text, width)))).toBe(width);
      for (const row of [textOf(cut(text, width)), ...wrapText(text, width)]) {
        expect(stringWidth(row)).toBeLessThanOrEqual(width);
        expect(row).not.toMatch(/[\p{Cc}\u202e]/u);
      }
    }),
  );
});
