// The terms that a station's model starts with: those that its data can support, and its listed events.
import { TrfkitError } from '../../errors.js';
import { DAYS_PER_YEAR, mjdFromEpoch } from '../../time/calendar.js';
import { counted } from '../../words.js';
import type { StationEvent } from './events.js';
import type { PossibleStep } from './steps.js';
import { dateOf, firstFrom, type Term } from './terms.js';

const LEAST_VELOCITY_DAYS = 30;
/** Below this span the seasons bias a velocity, fitted or not (Blewitt and Lavallée 2002). */
const RELIABLE_YEARS = 2.5;
/** A wave needs observations in this many months of the year: the annual one, and the semi-annual one. */
const LEAST_MONTHS = [6, 9];
const LEAST_SEASONAL_OBSERVATIONS = 20;
/** Bounds the fit's memory at about 250 MB. */
const MAX_TERMS_TIMES_DAYS = 4e6;
const MAX_LISTED_TERMS = 500;
/** An earthquake before the series begins is tested for a decay if it was this recent and, as far as is known, this large. */
const [EARLIER_YEARS, EARLIER_MAGNITUDE] = [10, 7];

export interface Plan {
  terms: Term[];
  possible: PossibleStep[];
  /** Instants without a step at which a decay may start. */
  earlierQuakesMjd: number[];
  warnings: string[];
}

function steadyTerms(mjd: Float64Array, seasonal: boolean, warnings: string[]): Term[] {
  const spanDays = mjd[mjd.length - 1] - mjd[0];
  const terms: Term[] = [{ kind: 'position' }];
  const extent = `${counted(mjd.length, 'observation')} in ${counted(Math.round(spanDays) + 1, 'day')}`;
  if (spanDays < LEAST_VELOCITY_DAYS || mjd.length < 4) {
    warnings.push(
      `With ${extent}, the series is too short for a velocity or seasonal terms. Only its position is estimated.`,
    );
    return terms;
  }
  terms.push({ kind: 'velocity', mjd: mjd[0] + spanDays / 2 });
  if (!seasonal) return terms;

  const months = new Set<number>();
  for (let i = 0; i < mjd.length && months.size < 12; i++) months.add(Math.floor((12 * mjd[i]) / DAYS_PER_YEAR) % 12);
  const enough = spanDays >= DAYS_PER_YEAR && mjd.length >= LEAST_SEASONAL_OBSERVATIONS;
  const waves = enough ? LEAST_MONTHS.filter((least) => months.size >= least).length : 0;
  for (let cyclesPerYear = 1; cyclesPerYear <= waves; cyclesPerYear++) {
    terms.push({ kind: 'cos', cyclesPerYear }, { kind: 'sin', cyclesPerYear });
  }
  if (waves < 2) {
    const cause = enough
      ? `With observations in only ${counted(months.size, 'month')} of the year, the series is too sparse`
      : `With ${extent}, the series is too short`;
    warnings.push(
      `${cause} for ${waves === 0 ? 'seasonal terms, which are' : 'a semi-annual term, which is'} dropped. The seasons may bias the velocity.`,
    );
  } else if (spanDays < RELIABLE_YEARS * DAYS_PER_YEAR) {
    warnings.push(`The series is shorter than ${RELIABLE_YEARS} years, so its velocity and seasonal terms are weak.`);
  }
  return terms;
}

/** Of events with no observation between them, one has the step: a certain one, an earthquake, the larger. */
function rank({ possible, kind, magnitude = 0 }: StationEvent): number {
  return (possible ? 0 : 100) + (kind === 'earthquake' ? 20 + magnitude : Number(kind === 'equipment'));
}

export function planTerms(mjd: Float64Array, events: readonly StationEvent[], { seasonal = true } = {}): Plan {
  const plan: Plan = { terms: [], possible: [], earlierQuakesMjd: [], warnings: [] };
  plan.terms = steadyTerms(mjd, seasonal, plan.warnings);
  const listed: Term[] = [];
  const byObservation = new Map<number, PossibleStep[]>();
  for (const event of events.toSorted((a, b) => a.epoch - b.epoch)) {
    const instant = mjdFromEpoch(event.epoch);
    const index = firstFrom(mjd, instant);
    if (index === mjd.length) continue;
    if (event.decay) listed.push({ kind: 'decay', mjd: instant, ...event.decay });
    else byObservation.set(index, [...(byObservation.get(index) ?? []), { mjd: instant, event }]);
  }
  for (const [index, group] of byObservation) {
    const ranked = group.toSorted((a, b) => rank(b.event) - rank(a.event));
    const quakes = ranked.filter(({ event }) => event.kind === 'earthquake');
    if (index === 0) {
      const felt = quakes.filter(
        (quake) =>
          mjd[0] - quake.mjd < EARLIER_YEARS * DAYS_PER_YEAR && !((quake.event.magnitude ?? 9) < EARLIER_MAGNITUDE),
      );
      plan.earlierQuakesMjd.push(...felt.slice(0, 2).map((quake) => quake.mjd));
    } else if (ranked[0].event.possible) plan.possible.push(ranked[0]);
    else {
      listed.push({ kind: 'step', ...ranked[0] });
      // An antenna is often changed in the outage that an earthquake caused.
      if (ranked[0].event.kind === 'equipment' && quakes.length > 0) plan.earlierQuakesMjd.push(quakes[0].mjd);
    }
  }

  if (listed.length > MAX_LISTED_TERMS || listed.length * mjd.length > MAX_TERMS_TIMES_DAYS) {
    const most = Math.min(MAX_LISTED_TERMS, Math.floor(MAX_TERMS_TIMES_DAYS / mjd.length));
    throw new TrfkitError(
      'limit_exceeded',
      `${counted(listed.length, 'event')} fall within the series, and at its length the limit is ${most}. List only those that moved the station.`,
    );
  }
  const dropped = listed.splice(Math.max(0, mjd.length - plan.terms.length - 2));
  if (dropped.length > 0) {
    const from = dateOf((dropped[0] as { mjd: number }).mjd);
    plan.warnings.push(
      `There are too few observations for all the events. ${counted(dropped.length, 'event')} from ${from} on had to be dropped.`,
    );
  }
  plan.terms.push(...listed);
  return plan;
}
