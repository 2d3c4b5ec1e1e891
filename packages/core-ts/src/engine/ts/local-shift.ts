// Geodetic in and out without the round trip through geocentric coordinates.
//
// With p the distance from the axis, and the shift split into east e, outward q and polar dz:
//   Δlon = e / (p + q)                            drops (e/p)²/3 of the shift: under 2e-8 of it for 10 m up to 89.5°
//   Δp   = q + e·Δlon / 2
//   n, u = Δp and dz turned into the meridian's north and up, plus the terms for a change of ellipsoid
//   Δlat = n / (M + h + u),  Δh = u + n·Δlat / 2  drop under 1e-7 m
// The shift is at most 10 m, so seven digits of it are enough and single precision will do. Its roundings add up to
// 4e-7 of the shift at most, as measured against the exact method: about 0.001 mm for NAD83.
// Every step is rounded to single precision as the kernel's is, so that both engines print the same digits.
import * as layout from '@trfkit/core-wasm/transform-layout';
import { flattenShift } from '../../geometry/affine.js';
import { localTerms } from '../local-terms.js';
import type { PointProgram } from '../points.js';

const f = Math.fround;
const plusTimes = (a: number, b: number, c: number): number => f(a + f(b * c));

/** For ±90°: the polynomial through five Chebyshev nodes of sin(x)/x in x², good to 7e-9. */
function sine(deg: number): number {
  const squared = f(deg * deg);
  const inner = plusTimes(
    f(1.3495557643487355e-11),
    squared,
    plusTimes(f(-9.772473620781937e-17), squared, f(3.914911781139421e-22)),
  );
  return f(deg * plusTimes(f(0.017453292444873352), squared, plusTimes(f(-8.8609569215849e-7), squared, inner)));
}

/** Shifts the point at offset `at`. Returns false, and does nothing, for one outside the method's domain. */
export type LocalShift = (points: Float64Array, out: Float64Array, at: number, epoch: number) => boolean;

export function localShift(program: PointProgram): LocalShift {
  const [a, e2, northTerm, northTermS2, upTerm, upTermS2, upTermS4, mostYears] = Float32Array.from(localTerms(program));
  const shifts = Float32Array.from(flattenShift(program.map.shift));
  const rates = Float32Array.from(flattenShift(program.map.perYear));
  const { referenceEpoch } = program.map;

  function shift(row: number, years: number, x: number, y: number, z: number): number {
    const first = plusTimes(
      plusTimes(shifts[row], years, rates[row]),
      plusTimes(shifts[row + 1], years, rates[row + 1]),
      x,
    );
    const second = plusTimes(first, plusTimes(shifts[row + 2], years, rates[row + 2]), y);
    return plusTimes(second, plusTimes(shifts[row + 3], years, rates[row + 3]), z);
  }

  return (points, out, at, epoch) => {
    const lon = f(points[at]);
    const lat = f(points[at + 1]);
    const height = f(points[at + 2]);
    const years = f(epoch - referenceEpoch);
    const inside =
      Math.abs(f(Math.abs(lon) - 180)) > f(layout.LOCAL_ANTIMERIDIAN_DEG) &&
      Math.abs(lon) <= 360 &&
      Math.abs(lat) <= layout.LOCAL_MOST_LAT_DEG &&
      Math.abs(height) <= layout.LOCAL_MOST_HEIGHT_M &&
      Math.abs(years) <= mostYears;
    if (!inside) return false;

    // Adding and removing 1.5·2^23 rounds half to even, as the kernel does.
    const halfTurns = f(f(lon * f(1 / 180)) + 12_582_912) - 12_582_912;
    const reduced = f(lon - halfTurns * 180);
    const sign = 1 - 2 * (halfTurns & 1);
    const sinLon = sign * sine(reduced);
    const cosLon = sign * sine(f(90 - Math.abs(reduced)));
    const sinLat = sine(lat);
    // Subtracting in double precision keeps the cosine's relative accuracy near the poles.
    const cosLat = sine(f(90 - Math.abs(points[at + 1])));

    const s2 = f(sinLat * sinLat);
    const w = f(e2 * s2);
    const stretch = plusTimes(1, w, plusTimes(0.5, w, 0.375));
    const normal = f(a * stretch);
    const polar = f(normal - f(normal * e2));
    const fromAxis = f(f(normal + height) * cosLat);
    const meridian = plusTimes(height, polar, f(stretch * stretch));
    const x = f(fromAxis * cosLon);
    const y = f(fromAxis * sinLon);
    const z = f(f(polar + height) * sinLat);
    const dx = shift(0, years, x, y, z);
    const dy = shift(4, years, x, y, z);
    const dz = shift(8, years, x, y, z);

    const east = f(f(cosLon * dy) - f(sinLon * dx));
    const radial = plusTimes(f(cosLon * dx), sinLon, dy);
    const dLon = f(east / f(fromAxis + radial));
    const outward = plusTimes(radial, f(0.5 * east), dLon);
    const north = plusTimes(
      f(f(cosLat * dz) - f(sinLat * outward)),
      f(sinLat * cosLat),
      plusTimes(northTerm, s2, northTermS2),
    );
    const up = f(plusTimes(f(cosLat * outward), sinLat, dz) + plusTimes(upTerm, s2, plusTimes(upTermS2, s2, upTermS4)));
    const dLat = f(north / f(meridian + up));

    out[at] = points[at] + f(dLon * f(180 / Math.PI));
    out[at + 1] = points[at + 1] + f(dLat * f(180 / Math.PI));
    out[at + 2] = points[at + 2] + plusTimes(up, f(0.5 * north), dLat);
    return true;
  };
}
