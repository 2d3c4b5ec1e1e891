import { expect, test } from 'vitest';
import { createTransformer } from '../../../src/index.ts';
import { expectRejection, transformText } from '../../transform/reference.js';

const OPTIONS = { from: 'ITRF2020', to: 'NAD83(2011)', epoch: 2025 };
const transformer = createTransformer({ ...OPTIONS, coords: 'geodetic' });
const moved = (position, epoch) =>
  transformer
    .transformPoint(position.slice(0, 3), { epoch })
    .slice(0, position.length)
    .map((value, axis) => Number(value.toFixed(axis < 2 ? 10 : 4)))
    .concat(position.slice(3));
const feature = (geometry, properties = {}) => ({ type: 'Feature', id: 7, properties, geometry });

function collection(at) {
  const [a, b, c] = [
    [-77, 39, 10],
    [-76, 39.5, 20],
    [-76.5, 40, 30],
  ].map((position) => at(position));
  const geometries = [
    { type: 'Point', coordinates: at([-77, 39]) },
    { type: 'MultiPoint', coordinates: [a, at([-76.5, 39.2, 15, 99])] },
    { type: 'LineString', coordinates: [a, b], bbox: [a[0], a[1], b[0], b[1]] },
    { type: 'MultiLineString', coordinates: [[a, b], []] },
    { type: 'Polygon', coordinates: [[a, b, c, a]] },
    { type: 'MultiPolygon', coordinates: [[[a, b, c, a]]] },
  ];
  const features = [...geometries, { type: 'GeometryCollection', geometries: geometries.slice(1) }, null];
  return {
    type: 'FeatureCollection',
    title: 'kept',
    features: features.map((geometry) => feature(geometry, { coordinates: [1, 2] })),
  };
}

test('every kind of geometry moves, boxes stay true, and the rest is kept', async () => {
  const { text, format } = await transformText(
    JSON.stringify(
      collection((position) => position),
      null,
      1,
    ),
    OPTIONS,
  );
  expect([format, JSON.parse(text)]).toEqual(['geojson', collection(moved)]);
});

test('numbers and spacing outside the coordinates keep their text', async () => {
  const around = [
    '{ "type":"Feature", "id": 12345678901234567890, "properties": {"v": 1.50},\n "geometry": {"type": "Point", "coordinates": [',
    ']} }',
  ];
  expect((await transformText(around.join('-77, 39'), OPTIONS)).text).toBe(
    around.join(
      moved([-77, 39])
        .map((value) => value.toFixed(10))
        .join(', '),
    ),
  );
});

test('line-delimited features each take their own date, and a bad line is kept and reported', async () => {
  const line = (date, coordinates) => JSON.stringify(feature({ type: 'Point', coordinates }, { date }));
  const input = [
    line('2010-01-01', [-77, 39, 0]),
    '{"type": "Feat',
    line('2030-01-01', [-77, 39, 0]),
    line('2030-01-01', [39, -97]),
    '',
  ];
  const { text, errors, format } = await transformText(input.join('\n'), { ...OPTIONS, epoch: undefined });
  const lines = text.split('\n');
  expect([format, lines[1], errors.map((error) => error.line)]).toEqual(['geojson-lines', input[1], [2, 4]]);
  expect([0, 2, 3].map((at) => JSON.parse(lines[at]).geometry?.coordinates)).toEqual([
    moved([-77, 39, 0], 2010),
    moved([-77, 39, 0], 2030),
    undefined,
  ]);
});

test('a crs member gives the source frame, and names the new one', async () => {
  const crs = (code) => ({ type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } });
  const input = {
    type: 'FeatureCollection',
    crs: crs(9990),
    features: [feature({ type: 'Point', coordinates: [-77, 39] })],
  };
  const { text } = await transformText(JSON.stringify(input), { ...OPTIONS, from: undefined });
  expect(JSON.parse(text)).toMatchObject({
    crs: crs(6318),
    features: [{ geometry: { coordinates: moved([-77, 39]) } }],
  });
});

test('JSON that is not GeoJSON, or is cut short, is refused with its line', async () => {
  await expectRejection(transformText('{"points": []}', OPTIONS), 'bad_format', /not GeoJSON/);
  await expect(transformText('{\n"type": "Point",\n"coordinates": [1, 2', OPTIONS)).rejects.toMatchObject({
    name: 'TrfkitError',
    line: 3,
  });
});
