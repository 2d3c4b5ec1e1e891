// Counts what became of a session's observations, and objects to a solution that should not be trusted.
import { TrfkitError } from '../../errors.js';
import { RAD_PER_DEG } from '../../geometry/vector.js';
import type { Observations } from '../../positioning/observations.js';
import { BELOW_MASK, MANOEUVRING, NO_ANTENNA, NO_PRODUCTS, REJECTED, USED } from '../../positioning/reduce.js';
import { satelliteName } from '../../positioning/signals.js';
import type { Solution } from '../../positioning/solve.js';
import { listed } from '../../words.js';
import type { PppDay, PppResiduals } from './types.js';

type Tally = Pick<PppDay, 'residual_rms_mm' | 'observations_used' | 'observations_rejected' | 'observations_left_out'>;

export function tally({ reduced: { fate }, residualsM }: Solution): Tally {
  const counts = new Int32Array(MANOEUVRING + 1);
  let squaresM2 = 0;
  for (let i = 0; i < fate.length; i++) {
    counts[fate[i]]++;
    if (fate[i] === USED) squaresM2 += residualsM[i] * residualsM[i];
  }
  return {
    residual_rms_mm: Math.round(1e4 * Math.sqrt(squaresM2 / counts[USED])) / 10,
    observations_used: counts[USED],
    observations_rejected: counts[REJECTED],
    observations_left_out: {
      below_mask: counts[BELOW_MASK],
      no_products: counts[NO_PRODUCTS],
      no_antenna: counts[NO_ANTENNA],
      manoeuvring: counts[MANOEUVRING],
    },
  };
}

/** Good stations have residuals of 0.5 to 1.2 times the size expected, and lose up to 4% of their phases. */
const [DOUBTFUL_NOISE_RATIO, MOST_NOISE_RATIO] = [2.5, 8];
const [DOUBTFUL_SHARE, MOST_REJECTED_SHARE] = [0.2, 0.6];
const GOOD_HOURS = 12;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** Returns warnings, or throws if the position means nothing. */
export function judge({ prn }: Observations, solution: Solution, counts: Tally): string[] {
  const { noiseRatio, hours, reduced } = solution;
  const { observations_used: used, observations_rejected: rejected, observations_left_out: leftOut } = counts;
  const rejectedShare = rejected / (used + rejected);
  const misfit =
    `The phases fit badly: the residuals are ${noiseRatio.toFixed(1)} times the size expected, and ` +
    `${percent(rejectedShare)} are rejected. Check that the antenna stood still under an open sky, and the products.`;
  if (noiseRatio > MOST_NOISE_RATIO || rejectedShare > MOST_REJECTED_SHARE)
    throw new TrfkitError('bad_coordinate', misfit);

  const warnings = noiseRatio > DOUBTFUL_NOISE_RATIO || rejectedShare > DOUBTFUL_SHARE ? [misfit] : [];
  if (hours < GOOD_HOURS - 0.5) {
    warnings.push(
      `With only ${hours.toFixed(1)} hours of data, expect errors of ${hours < 6 ? 'several' : 'a few'} centimetres. A full day is best.`,
    );
  }
  if (leftOut.no_products > DOUBTFUL_SHARE * prn.length) {
    warnings.push(
      `The products cover only ${percent(1 - leftOut.no_products / prn.length)} of the observations. Add those of the other hours.`,
    );
  }
  if (leftOut.no_antenna > 0) {
    const names = [...new Set(prn.filter((_, i) => reduced.fate[i] === NO_ANTENNA))].map(satelliteName).sort();
    warnings.push(
      `The ANTEX file has no antenna of that day for ${listed(names)}, which had to be left out. Give a newer one.`,
    );
  }
  return warnings;
}

/** `midnightS` is where the result's day begins among the observations' times. */
export function residualsOf(
  { timeS, prn }: Observations,
  { reduced, residualsM }: Solution,
  midnightS: number,
): PppResiduals {
  const { fate, east, north, up } = reduced;
  const records = [...fate.keys()].filter((i) => fate[i] === USED || fate[i] === REJECTED);
  const column = (value: (i: number) => number): Float32Array => new Float32Array(records.map(value));
  return {
    time_s: column((i) => timeS[i] - midnightS),
    prn: new Uint8Array(records.map((i) => prn[i])),
    azimuth_deg: column((i) => (Math.atan2(east[i], north[i]) / RAD_PER_DEG + 360) % 360),
    elevation_deg: column((i) => Math.asin(up[i]) / RAD_PER_DEG),
    residual_mm: column((i) => 1000 * residualsM[i]),
    rejected: new Uint8Array(records.map((i) => Number(fate[i] === REJECTED))),
  };
}
