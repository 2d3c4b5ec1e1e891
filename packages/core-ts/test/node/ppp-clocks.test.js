import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../../../cli/test/run.js';
import { clocksOf } from '../../src/jobs/ppp/catalog.ts';
import { openEntry } from '../../src/node/ppp/sources.ts';
import { clockFile } from '../positioning/simulate.js';

function outcome(name, engine) {
  try {
    return clocksOf(openEntry({ name }, engine));
  } catch (error) {
    return error.message;
  }
}

test('the kernel reads a day of clocks, over many chunks, to the same bits as the general reader', () => {
  const name = join(scratch({ clk: clockFile({ stepS: 120 }).text }), 'clk');
  const fast = openEntry({ name }, 'wasm').readClocks();
  expect(fast.clocks.get('G01').offsetsS.length).toBeGreaterThan(700);
  expect(fast).toEqual(outcome(name, 'ts'));
});

test('it gives the same clocks or the same error, whatever the records are like', () => {
  const name = join(scratch(), 'clk');
  const header = /^[^]*END OF HEADER.*\n/.exec(clockFile({ stepS: 3600 }).text)[0];
  const usually = (usual, ...odd) => fc.oneof({ weight: 12, arbitrary: usual }, fc.constantFrom(...odd));
  const value = fc
    .tuple(
      fc.constantFrom('0.', '-0.', '1.', '.'),
      fc.stringMatching(/^\d{1,16}$/),
      fc.constantFrom('E-03', 'e-05', 'D-09', 'E-14'),
    )
    .map((parts) => parts.join(''));
  const record = fc.tuple(
    usually(
      fc.constantFrom('AS G01 ', 'AS G02 ', 'AS G32 ', 'AS E01 ', 'AR BRUX'),
      'AS G 2 ',
      'AS G02       ',
      'CR BRUX',
    ),
    usually(fc.constant(' 2024  1  1  0  0  0.000000'), ' 2024  1  1  0  0 30.000000', ' 2024  1  1  0  0  0.0000001'),
    usually(fc.constant('  1   '), '  2 ', ' 3\t'),
    usually(value, '0.000000000000E+00', '+0.1E-03', '0.0001', '0.1E-003', '0.1E-03-0.2E-10', '0.1', '0.1.2E-03'),
    usually(fc.constant(''), '  0.2E-10', '\n 0.1E-11 0.2E-12', '\n'),
  );
  let solved = 0;
  fc.assert(
    fc.property(
      fc.array(record, { maxLength: 20, size: 'max' }),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.boolean(),
      (records, ending, isEnded) => {
        const text = header + records.map((fields) => fields.join('')).join('\n') + (isEnded ? '\n' : '');
        writeFileSync(name, text.replaceAll('\n', ending));
        const expected = outcome(name, 'ts');
        expect(outcome(name, 'wasm')).toEqual(expected);
        solved += Number(expected.clocks?.size > 0);
      },
    ),
    { numRuns: 300 },
  );
  expect(solved).toBeGreaterThan(150);
});
