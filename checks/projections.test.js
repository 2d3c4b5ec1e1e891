// A sample of every kind of projected system in PROJ's database, in each way of writing it, against PROJ's own answer.
import { expect, test } from 'vitest';
import { loadProjection } from '../dist/index.js';
import { gapMm, geocentric } from '../packages/core-ts/test/transform/reference.js';
import { python } from './needs.js';

const SAMPLE = `
import collections, json, warnings, pyproj
warnings.simplefilter('ignore')
seen, cases = collections.Counter(), []
for info in pyproj.database.query_crs_info('EPSG', 'PROJECTED_CRS'):
    area = info.area_of_use
    kind = (info.projection_method_name, area.south > 0, '(ft' in info.name, '(Paris)' in info.name)
    seen[kind] += 1
    # PROJ 9.1 has only the spherical form of the equidistant cylindrical projection, and proj4js has EPSG's.
    if seen[kind] > 4 or kind[0] == 'Equidistant Cylindrical': continue
    crs = pyproj.CRS(int(info.code))
    if not crs.to_proj4(): continue
    east = area.east + 360 * (area.east < area.west)
    place = [(0.3 * area.west + 0.7 * east + 180) % 360 - 180, 0.6 * area.south + 0.4 * area.north]
    for dialect in ['PROJ', 'WKT1_GDAL', 'WKT1_ESRI', 'WKT2_2019']:
        try:
            # Given that datum, PROJ would first change the ellipsoid from WGS 84's.
            grid = pyproj.Proj(crs.to_proj4().replace('datum=NAD83', 'ellps=GRS80'))(*place, errcheck=True)
            definition = crs.to_proj4() if dialect == 'PROJ' else crs.to_wkt(dialect)
        except pyproj.exceptions.ProjError: continue
        if definition: cases.append(dict(name=f'{info.code} {dialect}', definition=definition, place=place, grid=grid))
print(json.dumps(cases))`;

test('a projection is within 0.01 mm of PROJ both ways, or else refused', async () => {
  const cases = python(SAMPLE);
  const [wrong, refused] = [[], []];
  for (const { name, definition, place, grid } of cases) {
    try {
      const { forward, inverse } = await loadProjection(definition);
      const mm = Math.max(
        gapMm([...forward(...place), 0], [...grid, 0]),
        gapMm(geocentric([...inverse(...grid), 0]), geocentric([...place, 0])),
      );
      if (!(mm < 0.01)) wrong.push(`${name}: ${mm} mm`);
    } catch (error) {
      expect(error.code).toBe('bad_option');
      refused.push(name);
    }
  }
  expect(wrong).toEqual([]);
  expect(cases.length - refused.length).toBeGreaterThan(0.75 * cases.length);
});

test.each([
  ['+proj=tmerc +lon_0=9 +ellps=besel', /unknown ellipsoid/],
  ['+proj=tmerc +lon_0=9 +ellps=GRS80 +units=furlong', /unknown unit/],
  ['GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]]]', /use geodetic/],
  [
    'PROJCS["cut",GEOGCS["a",DATUM["b",SPHEROID["c",6378137,298.25]]],PROJECTION["Transverse_Mercator"],PARAM',
    /cut short/,
  ],
])('%s is refused', async (definition, message) => {
  await expect(loadProjection(definition)).rejects.toThrow(message);
});
