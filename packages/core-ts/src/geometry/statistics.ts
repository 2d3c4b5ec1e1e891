/** The five figures of the notice's box plots. */
export interface Percentiles {
  p5: number;
  p25: number;
  median: number;
  p75: number;
  p95: number;
}

/** Interpolates linearly between ranks, as NumPy does by default. NaN when empty. */
export function quantileOfSorted(sorted: ArrayLike<number>, fraction: number): number {
  const rank = (sorted.length - 1) * fraction;
  const below = Math.floor(rank);
  return sorted[below] + (sorted[Math.ceil(rank)] - sorted[below]) * (rank - below);
}

export function median(values: ArrayLike<number>): number {
  return quantileOfSorted(Float64Array.from(values).sort(), 0.5);
}

export function percentiles(values: ArrayLike<number>): Percentiles {
  const sorted = Float64Array.from(values).sort();
  const [p5, p25, middle, p75, p95] = [0.05, 0.25, 0.5, 0.75, 0.95].map((at) => quantileOfSorted(sorted, at));
  return { p5, p25, median: middle, p75, p95 };
}

export function rms(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return Math.sqrt(sum / values.length);
}

/** For results: drops digits that mean nothing, and the sign of a zero. */
export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}
