// The commands that tell about frames and routes.
import { expect, test } from 'vitest';
import { trfkit } from '../run.js';

test('distance gives the notice’s figure', () => {
  expect(JSON.parse(trfkit('distance --from G2139 --to G2296 --epoch 2024 --json').stdout).distance_mm).toBeCloseTo(
    6.33,
    2,
  );
});

test('explain shows a step’s parameters, convention, source, accuracy and area, and other routes', () => {
  const { stdout } = trfkit('explain --from G2139 --to G2296');
  for (const part of [/2\.6 +5\.4 +-0\.9/, /coordinate.frame/, /10607/, /accuracy/i, /World/, /ITRF2014/])
    expect(stdout).toMatch(part);
  expect(trfkit('explain --from G2139 --to G2296 --proj').stdout).toMatch(
    /^\+proj=pipeline [^\n]*\+convention=coordinate_frame[^\n]*\n$/,
  );
});

test('frames names the realization of a date, and suggests names', () => {
  expect(trfkit('frames --on 2022-06-01').stdout).toContain('G2139');
  expect(trfkit('frames ITRF2041')).toMatchObject({ status: 2, stderr: expect.stringContaining('ITRF2014') });
});
