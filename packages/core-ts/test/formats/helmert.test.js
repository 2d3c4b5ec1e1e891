import { expect, test } from 'vitest';
import { fitHelmert } from '../../src/estimate/fit-helmert.ts';
import { readHelmert } from '../../src/formats/helmert.ts';
import { createTransformer } from '../../src/transform/transformer.ts';
import { cluster, errorOf, flat, moved, seeded } from '../estimate/networks.js';

const read = (json) => readHelmert({ name: 'p.json', text: JSON.stringify(json) });
const BASE = { convention: 'coordinate_frame', parameters: { tx_mm: 2.6 } };

test('parameters written by hand need only a convention, and those left out are zero', () => {
  const set = {
    translationMm: [2.6, 0, 0],
    scalePpb: 0,
    rotationMas: [0, 0, 0],
    convention: 'coordinate_frame',
    exact: false,
  };
  expect(read(BASE)).toEqual(set);
  expect(read({ stations: [], alignment: BASE })).toEqual(set);
  expect(read({ ...BASE, epoch: '2020-01-01', parameters: { ds_ppb_yr: 3 } })).toMatchObject({
    referenceEpoch: 2020,
    perYear: { scalePpb: 3 },
  });
});

test.each([
  [{ convention: undefined }, 'convention is missing'],
  [{ convention: 'iers' }, 'no convention "iers"'],
  [{ version: 2 }, 'version "2"'],
  [{ parameters: { tx: 1 } }, 'no parameter "tx"'],
  [{ parameters: { tx_mm: '1' } }, 'not a usable number'],
  [{ parameters: { dtx_mm_yr: 1 } }, 'need the epoch'],
  [{ parameters: { rz_mas: 1e8 } }, '"exact"'],
  [{ parameters: undefined }, 'no "parameters"'],
  [{ rates: { tx_mm: 1 } }, 'outside "parameters"'],
])('%j is refused', (change, cause) => {
  expect(errorOf(() => read({ ...BASE, ...change })).message).toMatch(new RegExp(`^p.json: .*${cause}`));
});

test.each(['position_vector', 'coordinate_frame'])('a saved %s fit of a site grid applies both ways', (convention) => {
  const source = cluster(5, [1000, 2000, 30], 400, seeded(1));
  const target = source.map((point) => moved([4202777e3, 171368e3, 4778660e3, 4e5, 1e8, -2e8, 5e8], point, true));
  const transformer = createTransformer({ helmert: read(fitHelmert(flat(source), flat(target), { convention })) });
  expect(transformer.transformPoint(source[2])).toEqual(target[2].map((value) => expect.closeTo(value, 6)));
  expect(transformer.inverse().transformPoint(target[2])).toEqual(source[2].map((value) => expect.closeTo(value, 6)));
});
