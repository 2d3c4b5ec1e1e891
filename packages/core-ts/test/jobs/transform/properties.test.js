import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { RowKernel } from '../../../src/engine/wasm/rows.ts';
import { transformData, transformStream, TrfkitError } from '../../../src/index.ts';
import { between, BRUSSELS } from '../../transform/reference.js';
import { workbook } from './workbook.js';

const OPTIONS = { from: 'WGS84', to: 'ETRF2000' };

/** The whole result or our own error, as text. Any other error fails the test. */
async function outcome(run) {
  try {
    const { output, ...summary } = await run();
    return { text: Buffer.from(output).toString(), ...summary };
  } catch (error) {
    if (!(error instanceof TrfkitError)) throw error;
    return { refusal: error.message };
  }
}

const written = (min, max) =>
  fc.tuple(between(min, max), fc.nat(17)).map(([value, decimals]) => value.toFixed(decimals));
const odd = fc.constantFrom(
  ...[
    '',
    ' ',
    '-',
    '.',
    '-.5',
    '5.',
    '1e3',
    '+7',
    '0',
    '-0',
    'NaN',
    '1.2.3',
    '−5',
    '0x10',
    '00012.50',
    '"',
    '""',
    '" 5"',
    '#',
    '%',
    'é',
  ],
  ...[
    '12345678901234567890',
    '1,5',
    '\t',
    '\r',
    '\0',
    '2023-02-29',
    '2024-02-29T23:59:60Z',
    '1980-01-01',
    '2024-1-5',
    '//',
  ],
);
const mostly = (usual) =>
  fc.oneof(
    { weight: 30, arbitrary: usual },
    { weight: 1, arbitrary: odd },
    { weight: 1, arbitrary: usual.map((text) => `"${text}"`) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.nat(3), usual, fc.nat(1))
        .map(([left, text, right]) => ' '.repeat(left) + text + ' '.repeat(right)),
    },
  );
const name = fc.oneof(
  fc.stringMatching(/^[A-Z]\w{0,40}$/),
  fc.constantFrom('"a,b;c"', '"x\ny"', '"say ""hi"""', '#7', '5" nail'),
);
const date = fc
  .tuple(fc.date({ min: new Date('1995'), max: new Date('2035'), noInvalidDate: true }), fc.constantFrom(10, 19, 24))
  .map(([day, length]) => day.toISOString().slice(0, length));
const KINDS = {
  'x y z': [written(3.7e6, 4.1e6), written(-1e4, 1e6), written(4.8e6, 5e6)],
  'lat lon h': [written(-91, 91), written(-181, 181), written(-50, 3000)],
};

const table = fc
  .record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    separator: fc.constantFrom(',', ';', '\t', ' ', '   '),
    ending: fc.constantFrom('\n', '\r\n', '\r'),
    hasDecimalCommas: fc.boolean(),
  })
  .chain(({ kind, separator, ending, hasDecimalCommas }) => {
    const mark = (text) => (hasDecimalCommas && separator === ';' ? text.replace('.', ',') : text);
    const cells = [
      name,
      ...KINDS[kind].map((number) => number.map(mark)),
      fc.oneof(date, written(1990, 2040).map(mark)),
    ];
    const row = fc.tuple(...cells.map(mostly)).map((list) => list.join(separator));
    return fc
      .array(fc.oneof({ weight: 20, arbitrary: row }, { weight: 1, arbitrary: odd }), { maxLength: 25, size: 'max' })
      .map((rows) => [`name ${kind} epoch`.replaceAll(' ', separator), ...rows].join(ending));
  });

test('the kernel’s text path and the general one agree on every input', async () => {
  const printed = vi.spyOn(RowKernel.prototype, 'print');
  await fc.assert(
    fc.asyncProperty(table, fc.nat(9), async (text, decimals) => {
      const run = () => outcome(() => transformData(text, { ...OPTIONS, engine: 'wasm', decimals }));
      const fast = await run();
      const switchedOff = vi.spyOn(RowKernel, 'canPrint').mockReturnValue(false);
      const general = await run().finally(() => switchedOff.mockRestore());
      expect({ ...fast, warnings: fast.warnings?.sort() }).toEqual({ ...general, warnings: general.warnings?.sort() });
    }),
    { numRuns: Number(process.env.TRFKIT_RUNS ?? 250) },
  );
  expect(printed.mock.calls.length).toBeGreaterThan(250);
});

test('the result does not depend on how the stream is cut', async () => {
  const bytes = Buffer.from(
    `name,x,y,z,date\r\n${`"é,\r\n""q""",${BRUSSELS},2020-01-01\r\nB,${BRUSSELS},2025.5\r\n`.repeat(6000)}`,
  );
  const whole = await outcome(() => transformData(bytes, OPTIONS));
  expect(whole.points).toBe(12_000);
  for (const size of [4099, 65_537]) {
    async function* pieces() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const parts = [];
    await transformStream(pieces(), { write: (part) => void parts.push(Buffer.from(part)) }, OPTIONS);
    expect(Buffer.concat(parts).toString() === whole.text).toBe(true);
  }
});

const point = {
  type: 'Feature',
  properties: { date: '2020-01-01' },
  geometry: { type: 'Point', coordinates: [4.3, 50.7, 1] },
};
const SAMPLES = {
  csv: `# title\nname,x,y,z,vx,vy,vz,sx,sy,sz,epoch,frame\n"A",${BRUSSELS},0.01,0,0,1,1,1,2020.5,IGS20\nB,${BRUSSELS},,,,,,,3 May 2021,IGS20\n`,
  angles: `Punkt;Breite;Länge;Höhe [m];Datum\n1;50°47'52,1"N;4°21'33,2"E;149,6;15.03.2023\n2;50 47 52;4 21 33;1;16.03.2023\n`,
  rtklib:
    '% program\n%  GPST  latitude(d\'")  longitude(d\'")  height(m)  Q  ns\n2200 345600.0  50 47 52.1  4 21 33.2  149.6  1  9\n',
  geojson: JSON.stringify({ type: 'FeatureCollection', bbox: [0, 0, 9, 60], features: [point, point] }, null, 1),
  lines: `${JSON.stringify(point)}\n`.repeat(2),
  xlsx: workbook([
    ['name', 'x', 'y', 'z', 'date'],
    ['A', ...BRUSSELS, { xml: 's="1"><v>44000</v>' }],
  ]),
};
const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n\r\t .-e09[]{}:<>/')));
const mutation = fc.record({
  at: between(0, 1),
  cut: fc.constantFrom(0, 1, 1, 1, 9, 1e4),
  put: fc.array(byte, { maxLength: 2 }),
});
const extras = fc.constantFrom({}, { outputCoords: 'utm:31N' }, { toEpoch: 2010, plate: 'EURA' });

test.each(Object.entries(SAMPLES))('a mutated %s file gives a result or our own error', async (kind, sample) => {
  expect((await transformData(sample, OPTIONS)).points).toBeGreaterThan(0);
  await fc.assert(
    fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 4 }), extras, async (mutations, more) => {
      const bytes = [...Buffer.from(sample)];
      // A zip archive that changes its length is only ever refused.
      for (const { at, cut, put } of mutations)
        bytes.splice(Math.floor(at * bytes.length), kind === 'xlsx' ? put.length : cut, ...put);
      const { refusal, format } = await outcome(() => transformData(Uint8Array.from(bytes), { ...OPTIONS, ...more }));
      expect(refusal ?? format).toMatch(/\w/);
    }),
    { numRuns: Number(process.env.TRFKIT_RUNS ?? 150) },
  );
});
