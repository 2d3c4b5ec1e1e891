/**
 * The median of the first `count` values, which it sorts in place. For the dozen values of an epoch, many thousand
 * times over, sorting by insertion and allocating nothing is ten times as fast as the general median.
 */
export function shortMedian(values: Float64Array, count: number): number {
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return (values[(count - 1) >> 1] + values[count >> 1]) / 2;
}

/** The standard deviation of normal errors, over the median of their sizes. */
export const SIGMA_PER_MEDIAN = 1.4826;

/** The spread of the first `count` values about `centre`, robustly, as a standard deviation. It overwrites them. */
export function shortSpread(values: Float64Array, count: number, centre: number): number {
  for (let i = 0; i < count; i++) values[i] = Math.abs(values[i] - centre);
  return SIGMA_PER_MEDIAN * shortMedian(values, count);
}
