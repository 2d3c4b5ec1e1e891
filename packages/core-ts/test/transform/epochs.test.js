// Moving points in time, and what goes with a position: velocities and uncertainties.
import { describe, expect, test } from 'vitest';
import { createTransformer } from '../../src/index.ts';
import {
  BRUSSELS,
  csvRows,
  ENGINES,
  expectRefusal,
  expectRejection,
  gapMm,
  geocentric,
  local,
  minus,
  transformText,
} from './reference.js';

const PLACE = [4.36, 50.8, 150];
const SANTIAGO_DEL_ESTERO = [-64.26, -27.79, 200];

/** ω × X plus the origin rate bias, east and north, from the poles of Altamimi et al. (2023). */
function plateVelocity(poleMasYr, place) {
  const [[a, b, c], [x, y, z]] = [poleMasYr.map((mas) => (mas * Math.PI) / 648e6), geocentric(place)];
  const [east, north] = local([b * z - c * y + 0.00037, c * x - a * z + 0.00035, a * y - b * x + 0.00074], place);
  return [east, north, 0];
}
const EURASIA = [-0.085, -0.519, 0.753];
const SOUTH_AMERICA = [-0.261, -0.282, -0.157];

const square = (Code, west, south) => ({
  type: 'Feature',
  properties: { Code },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [40, 0],
        [40, 40],
        [0, 40],
        [0, 0],
      ].map(([x, y]) => [west + x, south + y]),
    ],
  },
});

describe.each(ENGINES)('%s', (engine) => {
  const SAME = { from: 'ITRF2020', to: 'ITRF2020', engine };
  const rowsOf = async (table, options) =>
    csvRows((await transformText(table, { ...SAME, decimals: 6, ...options })).text);

  test('a point is never returned unmoved', async () => {
    const options = { ...SAME, epoch: 2025, toEpoch: 2010 };
    expectRefusal(() => createTransformer(options).transformPoint(BRUSSELS), 'missing_velocity', /--plate/);
    await expectRejection(transformText(`x,y,z\n${BRUSSELS}\n`, options), 'missing_velocity', /--velocities/);
  });

  test('a plate moves a point horizontally, with the origin rate bias', () => {
    const moved = createTransformer({ ...SAME, epoch: 2025, toEpoch: 2015, plate: 'EURA' }).transformPoint(
      geocentric(PLACE),
    );
    const expected = plateVelocity(EURASIA, PLACE).map((speed) => -10 * speed);
    expect(gapMm(local(minus(moved, geocentric(PLACE)), PLACE), expected)).toBeLessThan(0.01);
  });

  test('the plate’s motion is carried into the source frame, so Europe stands nearly still in ETRF2020', () => {
    const options = { from: 'ETRF2020@2025', to: 'ETRF2020@2015', plate: 'Eurasia', engine };
    expect(gapMm(createTransformer(options).transformPoint(BRUSSELS), BRUSSELS)).toBeLessThan(10);
  });

  test('polygons give each point its own plate, and a point outside them is a bad row', async () => {
    const features = [square('EU', -10, 30), square('SA', -80, -40)];
    const plates = { name: 'plates.json', text: JSON.stringify({ type: 'FeatureCollection', features }) };
    const places = [PLACE, SANTIAGO_DEL_ESTERO, [140, -25, 0]];
    const table = `x,y,z\n${places.map((place) => geocentric(place)).join('\n')}\n`;
    const { text, errors, warnings } = await transformText(table, {
      ...SAME,
      epoch: 2020,
      toEpoch: 2030,
      plates,
      decimals: 6,
    });
    [EURASIA, SOUTH_AMERICA].forEach((pole, at) => {
      const shift = local(minus(Object.values(csvRows(text)[at]), geocentric(places[at])), places[at]);
      expect(
        gapMm(
          shift,
          plateVelocity(pole, places[at]).map((speed) => 10 * speed),
        ),
      ).toBeLessThan(0.01);
    });
    expect(errors).toMatchObject([{ line: 4, message: expect.stringMatching(/none of the plate polygons/) }]);
    expect(warnings.join()).toMatch(/fails in deforming zones/);
  });

  test('east, north and up velocities move a point along those axes, and its date is rewritten', async () => {
    const table = 'lat,lon,h,ve (mm/yr),vn (mm/yr),vu (mm/yr),date\n50.8,4.36,150,18,16,-2,2020-01-01\n';
    const [{ lat, lon, h, date }] = await rowsOf(table, { toEpoch: 2030 });
    expect(gapMm(local(minus(geocentric([lon, lat, h]), geocentric(PLACE)), PLACE), [0.18, 0.16, -0.02])).toBeLessThan(
      0.01,
    );
    expect(date).toBe('2030-01-01');
  });

  test('local velocities get the frames’ rates as geocentric ones do', async () => {
    const velocity = [-0.01361, 0.01686, 0.01024];
    const brussels = [4.3592, 50.7978];
    const table = `x,y,z,ve,vn,vu\n${BRUSSELS},${local(velocity, brussels)}\n`;
    const [{ ve, vn, vu }] = await rowsOf(table, { to: 'ETRF2000', epoch: 2010 });
    // EUREF Technical Note 1, appendix B.
    expect(gapMm([ve, vn, vu], local([-0.0002, -0.0005, -0.00036], brussels))).toBeLessThan(0.02);
  });

  test('a file of velocities is matched by station', async () => {
    const velocities = { name: 'v.csv', text: 'station,vx,vy,vz\nbrux00bel,-0.01,0.02,0.03\n' };
    const table = `station,x,y,z,epoch\nBRUX,${BRUSSELS},2020\nLOST,${BRUSSELS},2020\n`;
    const { text, errors } = await transformText(table, { ...SAME, toEpoch: 2022, velocities });
    expect(text.split('\n')[1]).toBe('BRUX,4027893.6550,307045.9469,4919475.2321,2022.0');
    expect(errors).toMatchObject([{ line: 3, message: expect.stringMatching(/none for "LOST"/) }]);
  });

  test('sigmas grow by the velocity’s over a change of epoch', async () => {
    const table = `x,y,z,vx,vy,vz,sx,sy,sz,svx,svy,svz\n${BRUSSELS},0,0,0,0.003,0.005,0.008,0.0004,0.0012,0.0015\n`;
    expect(await rowsOf(table, { epoch: 2020, toEpoch: 2030 })).toMatchObject([{ sx: 0.005, sy: 0.013, sz: 0.017 }]);
  });

  test('a covariance turns with the axes', () => {
    const helmert = {
      convention: 'position_vector',
      translationMm: [0, 0, 0],
      scalePpb: 0,
      rotationMas: [0, 0, 648e6 / Math.PI / 1000],
    };
    const covarianceM2 = [
      [4, 0, 0],
      [0, 1, 0],
      [0, 0, 9],
    ];
    const turned = createTransformer({ helmert, engine }).transformState({
      positionM: BRUSSELS,
      covarianceM2,
    }).covarianceM2;
    // Turning by a small angle θ about z gives a covariance of θ(σx² − σy²).
    expect(turned[0][1]).toBeCloseTo(0.003, 6);
  });

  test('velocities too fast to be metres a year are a doubt, not a guess', async () => {
    const table = `x,y,z,vx,vy,vz\n${BRUSSELS},-13.6,16.9,10.2\n`;
    await expectRejection(transformText(table, { ...SAME, epoch: 2020, toEpoch: 2030 }), 'ambiguous_input', /vx_mm_yr/);
  });

  test('a frozen frame is reached by moving to its epoch, and refused without a motion', () => {
    const point = geocentric(SANTIAGO_DEL_ESTERO);
    const options = { from: 'ITRF2000@2020.4', to: 'SIRGAS 2000', engine };
    expectRefusal(() => createTransformer(options).transformPoint(point), 'missing_velocity', /frozen at 2000\.4/);
    const moved = createTransformer(options).transformArray(point, { velocities: [0.001, -0.004, 0.01] });
    expect(gapMm(minus(moved, point), [-0.02, 0.08, -0.2])).toBeLessThan(0.01);
    const byPlate = createTransformer({ ...options, plate: 'SOAM' });
    expect(gapMm(byPlate.inverse().transformPoint(byPlate.transformPoint(point)), point)).toBeLessThan(0.01);
  });
});
