// MIDAS (Blewitt, Kreemer, Hammond and Gazeaux 2016): the trimmed median of the slopes between observations a year apart.
// Such pairs cancel the seasons, and a step spoils only the year of pairs that straddle it.
import { TrfkitError } from '../../errors.js';
import { median, rms } from '../../geometry/statistics.js';
import { DAYS_PER_YEAR } from '../../time/calendar.js';
import type { Series } from '../series.js';
import { describePosition, describeSeries, roundedEnu } from './describe.js';
import type { Trajectory } from './result.js';
import { firstFrom } from './terms.js';

/** The paper's tolerance of 0.001 years lets 365 days count as a year. */
const YEAR_DAYS = 0.999 * DAYS_PER_YEAR;
const SIGMA_PER_MAD = 1.4826;
const TRIM_SIGMAS = 2;
/** Each observation is in up to four pairs. */
const PAIRS_PER_OBSERVATION = 4;
/** The paper's allowance for correlated noise. */
const SIGMA_FACTOR = 3;
const LEAST_PAIRS = 10;

/**
 * Pairs each observation with the one a year later. Where that is missing, it takes the next one after that which no
 * such relaxed pair has used, so that one observation after a gap does not stand in all of them.
 */
function selectPairs(days: Float64Array, stretch: ArrayLike<number>): [number, number][] {
  const pairs: [number, number][] = [];
  let unused = 0;
  for (let first = 0; first < days.length; first++) {
    const yearLater = firstFrom(days, days[first] + YEAR_DAYS);
    if (stretch[yearLater] !== stretch[first]) continue;
    let second = yearLater;
    if (days[second] - days[first] > DAYS_PER_YEAR + 0.5) {
      second = unused > yearLater && stretch[unused] === stretch[first] ? unused : yearLater;
      unused = second + 1;
    }
    pairs.push([first, second]);
  }
  return pairs;
}

function medianAndSigma(values: Float64Array): [number, number] {
  const middle = median(values);
  return [middle, SIGMA_PER_MAD * median(values.map((value) => Math.abs(value - middle)))];
}

/** No pair straddles one of the steps. */
export function fitMidas(
  series: Series,
  stepsMjd: number[],
  positionMjd: number,
): Omit<Trajectory, 'notes' | 'warnings'> {
  const { mjd, enuM } = series;
  const stretch = new Int32Array(mjd.length);
  stepsMjd.toSorted((a, b) => a - b).forEach((step, k) => stretch.fill(k + 1, firstFrom(mjd, step)));
  const last = mjd.length - 1;
  // Selecting in both directions of time makes the estimate symmetric.
  const backwards = selectPairs(mjd.map((day) => -day).reverse(), stretch.toReversed());
  const pairs = [...selectPairs(mjd, stretch), ...backwards.map(([a, b]) => [last - b, last - a])];
  if (pairs.length < LEAST_PAIRS) {
    const reason = `MIDAS needs ${LEAST_PAIRS} pairs of observations a year apart with no listed step between them, and there are ${pairs.length}. Use --method lsq.`;
    throw new TrfkitError('insufficient_data', reason);
  }

  const components = enuM.map((valuesM) => {
    const slopes = Float64Array.from(
      pairs,
      ([a, b]) => (1000 * DAYS_PER_YEAR * (valuesM[b] - valuesM[a])) / (mjd[b] - mjd[a]),
    );
    const [rough, roughSigma] = medianAndSigma(slopes);
    const kept = slopes.filter((slope) => Math.abs(slope - rough) <= TRIM_SIGMAS * roughSigma);
    const [velocity, scatter] = medianAndSigma(kept);
    const sigma = (SIGMA_FACTOR * Math.sqrt(Math.PI / 2) * scatter) / Math.sqrt(kept.length / PAIRS_PER_OBSERVATION);
    const levels = valuesM.map((value, i) => 1000 * value - (velocity * (mjd[i] - positionMjd)) / DAYS_PER_YEAR);
    const offset = median(levels);
    return { velocity, sigma, offset, rms: rms(levels.map((level) => level - offset)) };
  });
  const all = (key: keyof (typeof components)[0]): number[] => components.map((component) => component[key]);
  return {
    station: series.station,
    velocity_mm_yr: roundedEnu(all('velocity'), 4),
    velocity_sigma_mm_yr: roundedEnu(all('sigma'), 4),
    steps: [],
    seasonal: { annual: null, semiannual: null },
    postseismic: [],
    noise: null,
    outliers: 0,
    position: describePosition(series, positionMjd, all('offset')),
    rms_mm: roundedEnu(all('rms')),
    method: 'midas',
    ...describeSeries(series),
    outlier_epochs: [],
  };
}
