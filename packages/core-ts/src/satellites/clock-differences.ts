import { median } from '../geometry/statistics.js';
import type { Prediction } from './antenna-set.js';
import { forSharedEpochs, SAME_EPOCH_S, type Clocks } from './track.js';

/** A minus B for one PRN, while one vehicle sends it. */
export interface ClockDifferences {
  prn: string;
  prediction: Prediction;
  timesS: number[];
  differencesNs: number[];
}

/** Differences two products at the epochs that they share. A clock is too rough to interpolate for this. */
export function clockDifferences(
  a: Clocks,
  b: Clocks,
  predict: (prn: string, timeS: number) => Prediction,
): ClockDifferences[] {
  return [...a].flatMap(([prn, trackA]) => {
    const trackB = b.get(prn);
    const runs: ClockDifferences[] = [];
    if (!trackB) return runs;
    forSharedEpochs(trackA.timesS, trackB.timesS, (i, j) => {
      const prediction = predict(prn, trackA.timesS[i]);
      let run = runs.at(-1);
      if (
        !run ||
        run.prediction.vehicle?.svn !== prediction.vehicle?.svn ||
        run.prediction.shiftS !== prediction.shiftS
      ) {
        run = { prn, prediction, timesS: [], differencesNs: [] };
        runs.push(run);
      }
      run.timesS.push(trackA.timesS[i]);
      run.differencesNs.push((trackA.offsetsS[i] - trackB.offsetsS[j]) * 1e9);
    });
    return runs;
  });
}

/**
 * Takes out what the satellites of one constellation share at each epoch, which is the difference of the two products'
 * reference clocks. It is their median, so that one bad clock does not leak into the rest. Where shifts are predicted,
 * it is the median of what they leave unexplained: otherwise the predicted level would be removed with it.
 * An epoch with a single satellite says nothing, and is dropped.
 */
export function withoutCommonOffset(runs: readonly ClockDifferences[]): ClockDifferences[] {
  const systems = Array.from(new Set(runs.map(({ prn }) => prn[0])));
  const epochOf = (timeS: number): number => Math.round(timeS / SAME_EPOCH_S);
  return systems.flatMap((system) => {
    const members = runs.filter(({ prn }) => prn[0] === system);
    const epochs = new Map<number, { predicted: number[]; unpredicted: number[] }>();
    for (const { prediction, timesS, differencesNs } of members) {
      timesS.forEach((timeS, at) => {
        let epoch = epochs.get(epochOf(timeS));
        if (!epoch) epochs.set(epochOf(timeS), (epoch = { predicted: [], unpredicted: [] }));
        if (prediction.shiftS === undefined) epoch.unpredicted.push(differencesNs[at]);
        else epoch.predicted.push(differencesNs[at] - prediction.shiftS * 1e9);
      });
    }
    const commonNs = new Map<number, number>();
    for (const [key, { predicted, unpredicted }] of epochs) {
      const valuesNs = predicted.length > 1 ? predicted : [...predicted, ...unpredicted];
      if (valuesNs.length > 1) commonNs.set(key, median(valuesNs));
    }
    return members.flatMap((run) => {
      const kept: ClockDifferences = { ...run, timesS: [], differencesNs: [] };
      run.timesS.forEach((timeS, at) => {
        const offsetNs = commonNs.get(epochOf(timeS));
        if (offsetNs === undefined) return;
        kept.timesS.push(timeS);
        kept.differencesNs.push(run.differencesNs[at] - offsetNs);
      });
      return kept.timesS.length > 0 ? [kept] : [];
    });
  });
}
