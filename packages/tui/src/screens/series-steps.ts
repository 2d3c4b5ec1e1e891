// The steps of a series once the user has taken them in hand, as the table that `--events` reads.
import type { StationEvent } from '@trfkit/core-ts/estimate/trajectory/events';
import type { Trajectory } from '@trfkit/core-ts/estimate/trajectory/result';
import { csvLine } from '@trfkit/core-ts/formats/csv';
import { isoTimeFromMjd, mjdFromEpoch } from '@trfkit/core-ts/time/calendar';
import { parseEpoch } from '@trfkit/core-ts/time/epoch';
import type { Chooser } from '../ui/form.js';
import { attempt } from '../work/attempt.js';

export interface Step {
  mjd: number;
  kind: StationEvent['kind'];
}

const KINDS: Record<Step['kind'], string> = {
  equipment: 'a step alone',
  earthquake: 'a step, and a decay if the data show one',
  unknown: 'as an earthquake',
};
/** A trajectory's epochs are rounded, by less than this many days. */
const ROUNDING_DAYS = 0.0005;

function dateText(mjd: number): string {
  const isMidnight = Math.abs(mjd - Math.round(mjd)) < ROUNDING_DAYS;
  return isMidnight ? isoTimeFromMjd(Math.round(mjd)).slice(0, 10) : isoTimeFromMjd(mjd);
}

/** Earthquakes before the series began are among them, since their decays reach into it. */
export function stepsOf({ steps, postseismic, first_epoch }: Trajectory): Step[] {
  const earlier = new Set(postseismic.map(({ epoch }) => epoch).filter((epoch) => epoch < first_epoch));
  return [
    ...Array.from(earlier, (epoch): Step => ({ mjd: mjdFromEpoch(epoch), kind: 'earthquake' })),
    ...steps.map(({ epoch, cause }): Step => ({
      mjd: mjdFromEpoch(epoch),
      kind: cause === 'detected' ? 'unknown' : cause,
    })),
  ];
}

export const stepRows = (steps: readonly Step[]): string[] =>
  steps.length === 0
    ? []
    : [
        'date,kind',
        ...steps.toSorted((a, b) => a.mjd - b.mjd).map(({ mjd, kind }) => csvLine([dateText(mjd), kind]).trimEnd()),
      ];

/** Offers each kind of step at the date that is typed, if that lies within the series. */
export function stepChooser(firstMjd: number, lastMjd: number): Chooser {
  return {
    choices(query) {
      const mjd = attempt(() => mjdFromEpoch(parseEpoch(query))).result ?? NaN;
      if (!(mjd > firstMjd && mjd <= lastMjd)) return [];
      return Object.entries(KINDS).map(([kind, detail]) => ({ value: `${dateText(mjd)} ${kind}`, detail }));
    },
    none: `Give a date after ${dateText(Math.floor(firstMjd))}, and no later than ${dateText(Math.floor(lastMjd))}.`,
  };
}

export function chosenStep(value: string): Step {
  const [date, kind] = value.split(' ');
  return { mjd: mjdFromEpoch(parseEpoch(date)), kind: kind as Step['kind'] };
}
