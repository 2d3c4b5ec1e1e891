// Power-law noise as a sum of six first-order Gauss-Markov processes.
//
// Daily power-law noise of unit driving variance has the spectrum x^-d, where x = 4 sin²(ω/2) and d = -index/2.
// For 0 < d < 1, x^-d = (sin πd / π) ∫ s^-d / (x + s) ds, and 1/(x + s) is the spectrum of a Gauss-Markov process.
// The trapezoidal rule in ln s, with spacing h, turns the integral into a sum whose relative error is about
// 4 exp(-2π²/h): 0.3% for a year of data and 2% for ten. The rule's two infinite tails are geometric series.

export const PROCESSES = 6;
/** The fastest process's s: it forgets in under a day. */
const TOP_POLE = 2;
/** The x at which the tail of still faster processes is matched, in value and slope. */
const MATCHED_AT = 1.5;

/** A noise model up to its scale, which is the variance that drives the power law. */
export interface NoiseShape {
  /** 0 is white noise, -1 flicker noise and -2 a random walk. */
  index: number;
  /** The logarithm of the white variance over the driving variance. Infinity stands for unit white noise alone. */
  logRatio: number;
}

export interface Poles {
  spacing: number;
  /** Each process's s, the slowest last. */
  values: number[];
  /** What is left of each process after a day. */
  decays: number[];
}

/** The slowest process remembers twice as long as the series lasts. */
export function polesFor(spanDays: number): Poles {
  const spacing = Math.log(TOP_POLE * (2 * Math.max(spanDays, 30)) ** 2) / (PROCESSES - 1);
  const values = Array.from({ length: PROCESSES }, (_, k) => TOP_POLE * Math.exp(-k * spacing));
  // The root of s = (1 − φ)²/φ that lies below 1.
  return { spacing, values, decays: values.map((s) => 1 + s / 2 - Math.sqrt(s + (s * s) / 4)) };
}

/**
 * The variances of the processes; of a whole day's noise, which is the unit of a poor day's excess; and of the white noise,
 * with the part of the power law that is too fast to tell from it.
 */
export function variancesOf({ index, logRatio }: NoiseShape, { spacing, values, decays }: Poles): number[] {
  if (logRatio === Infinity) return [...values.map(() => 0), 1, 1];
  const d = -index / 2;
  const weightAt = (s: number): number => ((spacing * Math.sin(Math.PI * d)) / Math.PI) * s ** (1 - d);
  const weights = values.map(weightAt);
  weights[PROCESSES - 1] /= -Math.expm1(-spacing * (1 - d));

  const next = TOP_POLE * Math.exp(spacing);
  const lent = weightAt(next) * ((MATCHED_AT + TOP_POLE) / (MATCHED_AT + next)) ** 2;
  weights[0] += lent;
  const beyond = weightAt(next) / next / Math.expm1(spacing * d);
  const aliased = weightAt(next) / (MATCHED_AT + next) - lent / (MATCHED_AT + TOP_POLE) + beyond;
  const white = Math.exp(logRatio);
  return [...weights.map((weight, k) => (weight * decays[k]) / (1 - decays[k] ** 2)), white + 1, white + aliased];
}

/** The spectrum, scaled so that white noise gives its variance, at `omega` radians a sample, with samples `intervalDays` apart. */
export function spectrumAt(omega: number, variances: number[], { decays }: Poles, intervalDays: number): number {
  const x = 4 * Math.sin(omega / 2) ** 2;
  let power = variances[PROCESSES + 1];
  for (let k = 0; k < PROCESSES; k++) {
    const decay = intervalDays === 1 ? decays[k] : decays[k] ** intervalDays;
    power += (variances[k] * (1 - decay * decay)) / ((1 - decay) ** 2 + decay * x);
  }
  return power;
}
