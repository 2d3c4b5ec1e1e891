import { median } from '../geometry/statistics.js';
import type { Prediction } from './antenna-set.js';
import { Column, forSharedEpochs, indexAtOrBefore, orderSamples, SAME_EPOCH_S, type Clocks } from './track.js';

/** A minus B for one PRN, while one vehicle sends it. */
export interface ClockDifferences {
  prn: string;
  prediction: Prediction;
  timesS: Float64Array;
  differencesNs: Float64Array;
}

const isSameVehicle = (a: Prediction, b: Prediction): boolean =>
  a.vehicle?.svn === b.vehicle?.svn && a.shiftS === b.shiftS;

/** Differences two products at the epochs that they share. A clock is too rough to interpolate for this. */
export function clockDifferences(
  a: Clocks,
  b: Clocks,
  predict: (prn: string, timeS: number) => Prediction,
): ClockDifferences[] {
  return [...a].flatMap(([prn, trackA]) => {
    const trackB = b.get(prn);
    if (!trackB) return [];
    const [timesS, differencesNs] = [0, 1].map(() => new Float64Array(trackA.timesS.length));
    const runs: { start: number; prediction: Prediction }[] = [];
    let count = 0;
    forSharedEpochs(trackA.timesS, trackB.timesS, (i, j) => {
      const prediction = predict(prn, trackA.timesS[i]);
      if (count === 0 || !isSameVehicle(runs[runs.length - 1].prediction, prediction))
        runs.push({ start: count, prediction });
      timesS[count] = trackA.timesS[i];
      differencesNs[count++] = (trackA.offsetsS[i] - trackB.offsetsS[j]) * 1e9;
    });
    return runs.map(({ start, prediction }, at) => {
      const end = runs[at + 1]?.start ?? count;
      return {
        prn,
        prediction,
        timesS: timesS.subarray(start, end),
        differencesNs: differencesNs.subarray(start, end),
      };
    });
  });
}

/** The common offset at each epoch of one constellation. NaN where a single satellite says nothing about it. */
function commonOffsets(runs: readonly ClockDifferences[]): (timeS: number) => number {
  const times = new Set<number>();
  for (const { timesS } of runs) for (const timeS of timesS) times.add(timeS);
  const epochsS = orderSamples([...times], []).timesS;
  const next = new Uint32Array(runs.length);
  const offsetsNs = epochsS.map((epochS) => {
    const predictedNs: number[] = [];
    const othersNs: number[] = [];
    runs.forEach(({ prediction: { shiftS }, timesS, differencesNs }, run) => {
      if (!(timesS[next[run]] <= epochS)) return;
      (shiftS === undefined ? othersNs : predictedNs).push(differencesNs[next[run]++] - (shiftS ?? 0) * 1e9);
    });
    const valuesNs = predictedNs.length > 1 ? predictedNs : [...predictedNs, ...othersNs];
    return valuesNs.length > 1 ? median(valuesNs) : NaN;
  });
  return (timeS) => offsetsNs[indexAtOrBefore(epochsS, timeS + SAME_EPOCH_S)];
}

/**
 * Takes out what the satellites of one constellation share at each epoch, which is the difference of the two products'
 * reference clocks. It is their median, so that one bad clock does not leak into the rest. Where shifts are predicted,
 * it is the median of what they leave unexplained: otherwise the predicted level would be removed with it.
 * An epoch with a single satellite is dropped.
 */
export function withoutCommonOffset(runs: readonly ClockDifferences[]): ClockDifferences[] {
  return [...new Set(runs.map(({ prn }) => prn[0]))].flatMap((system) => {
    const members = runs.filter(({ prn }) => prn[0] === system);
    const commonNsAt = commonOffsets(members);
    return members.flatMap((run) => {
      const [timesS, differencesNs] = [new Column(), new Column()];
      run.timesS.forEach((timeS, at) => {
        const commonNs = commonNsAt(timeS);
        if (Number.isNaN(commonNs)) return;
        timesS.push(timeS);
        differencesNs.push(run.differencesNs[at] - commonNs);
      });
      return timesS.length > 0 ? [{ ...run, timesS: timesS.values(), differencesNs: differencesNs.values() }] : [];
    });
  });
}
