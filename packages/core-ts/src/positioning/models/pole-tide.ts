// The Earth's deformation by the wobble of its axis: IERS Conventions (2010), section 7.1.4.
import { RAD_PER_DEG, type Vec3 } from '../../geometry/vector.js';

/** Polar motion x and y, in milliarcseconds. */
export type PoleMas = [number, number];

/** The secular pole of the Conventions' 2018 update, which ITRF2020 uses. */
export function secularPoleMas(epoch: number): PoleMas {
  return [55 + 1.677 * (epoch - 2000), 320.5 + 3.46 * (epoch - 2000)];
}

/** The mean pole of Table 7.7, which ITRF2014 uses. By 2020 the two give heights up to 3 mm apart. */
export function meanPole2010Mas(epoch: number): PoleMas {
  const t = epoch - 2000;
  if (t >= 10) return [23.513 + 7.6141 * t, 358.891 - 0.6287 * t];
  return [55.974 + t * (1.8243 + t * (0.18413 + t * 0.007024)), 346.346 + t * (1.7896 - t * (0.10729 + t * 0.000908))];
}

/** Equation 7.26: the displacement east, north and up at `[lon, lat]`. */
export function poleTideEnuM([lonDeg, latDeg]: Vec3, pole: PoleMas, meanPole: PoleMas): Vec3 {
  const [lon, colatitude] = [lonDeg * RAD_PER_DEG, (90 - latDeg) * RAD_PER_DEG];
  const [m1, m2] = [(pole[0] - meanPole[0]) / 1000, (meanPole[1] - pole[1]) / 1000];
  const towards = m1 * Math.cos(lon) + m2 * Math.sin(lon);
  const across = m1 * Math.sin(lon) - m2 * Math.cos(lon);
  return [
    0.009 * Math.cos(colatitude) * across,
    0.009 * Math.cos(2 * colatitude) * towards,
    -0.033 * Math.sin(2 * colatitude) * towards,
  ];
}
