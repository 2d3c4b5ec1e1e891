import { expect, test } from 'vitest';
import { parseEpoch } from '../../src/index.ts';
import { expectRefusal } from '../transform/reference.js';

// 2024 has 366 days, and 1 July is its 183rd. GPS week 2296 began on 7 January 2024.
test.each([
  ['2024.5', 2024.5],
  ['2024-07-01', 2024 + 182 / 366],
  ['2024-07-01T12:00:00Z', 2024 + 182.5 / 366],
  ['2024-07-01T14:00:00+02:00', 2024 + 182.5 / 366],
  ['2024:183', 2024 + 182 / 366],
  ['gps:2296:0', 2024 + 6 / 366],
  ['mjd:60492', 2024 + 182 / 366],
  ['20240701', 2024 + 182 / 366],
  ['1 Jul 2024', 2024 + 182 / 366],
  ['July 1, 2024', 2024 + 182 / 366],
  ['2024/07/01', 2024 + 182 / 366],
  ['31.12.2023', 2023 + 364 / 365],
  [new Date('2023-01-02T00:00:00Z'), 2023 + 1 / 365],
])('%s is the decimal year %f', (text, year) => {
  expect(parseEpoch(text)).toBeCloseTo(year, 10);
});

test('a date that could be read two ways needs its order', () => {
  expectRefusal(() => parseEpoch('02/07/2024'), 'ambiguous_input', /--date-order/);
  expect(parseEpoch('02/07/2024', 'dmy')).toBe(parseEpoch('2024-07-02'));
  expect(parseEpoch('02/07/2024', 'mdy')).toBe(parseEpoch('2024-02-07'));
});

test.each([
  ['2023-02-29', /not in the calendar/],
  ['2023:366', /not a date/],
  ['60492', /mjd:60492/],
  ['24.5', /outside the years 1900 to 2100/],
  ['soon', /not a date/],
  [NaN, /not a date/],
])('the epoch %s is refused', (text, message) => {
  expectRefusal(() => parseEpoch(text), 'bad_epoch', message);
});
