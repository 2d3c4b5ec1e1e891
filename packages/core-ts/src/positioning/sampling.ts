// How often the receiver and the satellites' clocks are sampled, and what is lost between a clock's samples.
import { median } from '../geometry/statistics.js';
import { SPEED_OF_LIGHT_M_S } from '../satellites/constants.js';
import { followsOn, indexAtOrBefore, type Clocks } from '../satellites/track.js';
import { SECONDS_PER_DAY } from '../time/calendar.js';
import { PRN_LIMIT, satelliteName } from './signals.js';

export interface Sampling {
  intervalS: number;
  clockStepS: number;
  /** By satellite number. All are 0 if every epoch has a clock sample of its own. */
  clockNoiseM2S: Float64Array;
}

/** The usual time from one epoch to the next. */
export function samplingIntervalS(timeS: Float64Array): number {
  // A hundred steps from all along the session settle the median.
  const stepsS = Array.from({ length: 101 }, (_, k) => {
    const atS = timeS[Math.floor((k * timeS.length) / 101)];
    return timeS[indexAtOrBefore(timeS, atS) + 1] - atS;
  }).filter(Number.isFinite);
  return stepsS.length > 0 ? Math.max(Math.round(median(stepsS)), 1) : 0;
}

/** For a clock with too few samples to tell: that of an old caesium clock, 5 cm midway between 15-minute samples. */
const UNKNOWN_NOISE_M2_S = 1e-5;
const MOST_SAMPLES = 200;
/** The median of the square of a standard normal variable. */
const MEDIAN_CHI_SQUARE = 0.455;

/**
 * Each clock's noise as a random walk, in m²/s, by satellite number. A walk's second difference over steps of T has
 * the variance 2 q T. What all satellites share is the reference clock's noise, which harms no position.
 */
function clockNoiseM2S(clocks: Clocks): Float64Array {
  const byTime = new Map<number, { name: string; bendM: number }[]>();
  for (const [name, track] of clocks) {
    const { timesS, offsetsS, stepS } = track;
    const stride = Math.ceil(SECONDS_PER_DAY / MOST_SAMPLES / stepS);
    for (let i = 1; i + 1 < timesS.length; i++) {
      if (Math.round(timesS[i] / stepS) % stride !== 0 || !followsOn(track, i) || !followsOn(track, i + 1)) continue;
      const bendM = (offsetsS[i - 1] - 2 * offsetsS[i] + offsetsS[i + 1]) * SPEED_OF_LIGHT_M_S;
      if (!byTime.has(timesS[i])) byTime.set(timesS[i], []);
      byTime.get(timesS[i])?.push({ name, bendM });
    }
  }
  const squares = new Map([...clocks.keys()].map((name): [string, number[]] => [name, []]));
  for (const bends of byTime.values()) {
    const sharedM = bends.length > 4 ? median(bends.map(({ bendM }) => bendM)) : 0;
    for (const { name, bendM } of bends) squares.get(name)?.push((bendM - sharedM) ** 2);
  }
  return Float64Array.from({ length: PRN_LIMIT }, (_, prn) => {
    const [own = [], track] = [squares.get(satelliteName(prn)), clocks.get(satelliteName(prn))];
    return track && own.length >= 8 ? median(own) / MEDIAN_CHI_SQUARE / (2 * track.stepS) : UNKNOWN_NOISE_M2_S;
  });
}

export function clockStepS(clocks: Clocks): number {
  return median([...clocks.values()].map(({ stepS }) => stepS));
}

export function describeSampling(intervalS: number, clocks: Clocks, interpolated: boolean): Sampling {
  const noiseM2S = interpolated ? clockNoiseM2S(clocks) : new Float64Array(PRN_LIMIT);
  return { intervalS, clockStepS: clockStepS(clocks), clockNoiseM2S: noiseM2S };
}
