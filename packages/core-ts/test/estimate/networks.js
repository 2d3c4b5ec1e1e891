// Networks with a planted truth. The formulas here are written out on their own, apart from the code under test.
export const KEYS = ['tx_mm', 'ty_mm', 'tz_mm', 's_ppb', 'rx_mas', 'ry_mas', 'rz_mas'];
export const RATES = KEYS.map((key) => `d${key}_yr`);
export const RAD_PER_MAS = Math.PI / 648e6;
export const MAS_PER_DEG = 3.6e6;

/** Mulberry32, with a normal deviate beside it. */
export function seeded(seed) {
  const uniform = () => {
    let t = (seed = (seed + 0x6d2b79f5) | 0);
    t = Math.imul(t ^ (t >>> 15), t | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

export function globe(count, { normal }) {
  return Array.from({ length: count }, () => {
    const direction = [normal(), normal(), normal()];
    return direction.map((part) => (6.371e6 * part) / Math.hypot(...direction));
  });
}

export function cluster(count, centre, sizeM, { uniform }) {
  return Array.from({ length: count }, () => centre.map((part) => part + sizeM * (uniform() - 0.5)));
}

/** X′ = T + (1 + s)·R·X in the position vector convention: small-angle, or turned about z, then y, then x. */
export function moved([tx, ty, tz, s, ...anglesMas], [x, y, z], exact = false) {
  const [a, b, c] = anglesMas.map((mas) => mas * RAD_PER_MAS);
  if (exact) {
    [x, y] = [x * Math.cos(c) - y * Math.sin(c), x * Math.sin(c) + y * Math.cos(c)];
    [z, x] = [z * Math.cos(b) - x * Math.sin(b), z * Math.sin(b) + x * Math.cos(b)];
    [y, z] = [y * Math.cos(a) - z * Math.sin(a), y * Math.sin(a) + z * Math.cos(a)];
  } else [x, y, z] = [x - c * y + b * z, y + c * x - a * z, z - b * x + a * y];
  return [x, y, z].map((part, axis) => part + s * 1e-9 * part + [tx, ty, tz][axis] / 1000);
}

export const flat = (points) => Float64Array.from(points.flat());
export const plus = (a, b, factor = 1) => a.map((part, axis) => part + factor * b[axis]);
export const noisy = (point, sigmaM, { normal }) => point.map((part) => part + sigmaM * normal());
export const diagonalOf = (...sigmas) =>
  [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? (sigmas[i] ?? sigmas[0]) ** 2 : 0)));

/** A station set named S0, S1, …; `more` gives each station's other fields. */
export function setOf(name, points, more = () => ({})) {
  return { name, stations: points.map((positionM, at) => ({ name: `S${at}`, positionM, ...more(at) })) };
}

/** The error that an action throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
