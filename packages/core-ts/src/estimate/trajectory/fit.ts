import { noiseEngine } from '../../engine/noise.js';
import { selectEngine, type EngineChoice } from '../../engine/select.js';
import { TrfkitError } from '../../errors.js';
import { epochFromMjd, mjdFromEpoch } from '../../time/calendar.js';
import { parseEpoch, type EpochInput } from '../../time/epoch.js';
import { counted, listed, quoted } from '../../words.js';
import { countOutside, leastIntervalDays, type Series } from '../series.js';
import { buildModel } from './build.js';
import { tuneDecays } from './decays.js';
import { describeModel } from './describe.js';
import { eventsAt, type StationEvent } from './events.js';
import { fitMidas } from './midas.js';
import { indicesOf, Model } from './model.js';
import { LEAST_FOR_INDEX, WHITE_NOISE } from './noise.js';
import { planTerms, type Plan } from './plan.js';
import type { Trajectory } from './result.js';
import { dateOf, isStep } from './terms.js';

const LEAST_OBSERVATIONS = 3;
/** Snow and bad days cost a few per cent. More suggests that the model does not suit the series. */
const MANY_OUTLIERS = 0.1;

/** How a trajectory is fitted. */
export interface TrajectoryOptions {
  /** Known steps. Those of other stations are passed over. */
  events?: readonly StationEvent[];
  /** Whether to search for steps that no event lists. True by default. */
  detect?: boolean;
  /** Uses every observation, for a series that has been cleaned already. */
  keepOutliers?: boolean;
  /** The noise that weights the fit and sets its sigmas. `white` gives sigmas five to ten times too small. */
  noise?: 'powerlaw' | 'white';
  /** `lsq` fits the whole model. `midas` gives only a velocity, by an independent and robust method. */
  method?: 'lsq' | 'midas';
  /** `linear` fits a position and a velocity and nothing else, as NGA did for WGS 84 (G2139). */
  model?: 'full' | 'linear';
  /** The epoch of the result's `position`. By default the middle of the series. */
  epoch?: EpochInput;
  engine?: EngineChoice;
}

export function checkTrajectoryOptions(options: TrajectoryOptions): void {
  const { noise = 'powerlaw', method = 'lsq', model = 'full', epoch, engine } = options;
  const check = (name: string, value: string, choices: string[]): void => {
    if (choices.includes(value)) return;
    throw new TrfkitError(
      'bad_option',
      `There is no ${name} ${quoted(String(value))}. Choose ${listed(choices, 'or')}.`,
    );
  };
  check('noise model', noise, ['powerlaw', 'white']);
  check('method', method, ['lsq', 'midas']);
  check('model', model, ['full', 'linear']);
  if (epoch !== undefined) parseEpoch(epoch);
  selectEngine(engine);
}

function checkSeries({ mjd, enuM, sigmaM = [] }: Series): void {
  if (mjd.length < LEAST_OBSERVATIONS) {
    const reason = `A trajectory needs positions on at least ${LEAST_OBSERVATIONS} days, and the series has ${mjd.length}. Give more days.`;
    throw new TrfkitError('insufficient_data', reason);
  }
  if (![1, 3].includes(enuM.length) || [...enuM, ...sigmaM].some(({ length }) => length !== mjd.length)) {
    throw new TrfkitError('bad_format', 'A series needs one or three components, each as long as its dates.');
  }
  if (!(leastIntervalDays(mjd) > 0) || countOutside(mjd, 15_000, 88_100) > 0) {
    throw new TrfkitError(
      'bad_epoch',
      'The dates of a series must be Modified Julian Dates of 1900 to 2100, ascending.',
    );
  }
  if (
    enuM.some((values) => countOutside(values, -1e8, 1e8)) ||
    sigmaM.some((sigmas) => countOutside(sigmas, 0, Infinity))
  ) {
    const reason = 'A position is not on the Earth, or a sigma is not positive. Check the units, and remove such rows.';
    throw new TrfkitError('bad_coordinate', reason);
  }
}

function remarksOn(model: Model, plan: Plan): { notes: string[]; warnings: string[] } {
  const { outliers, terms, space } = model;
  const [notes, warnings]: string[][] = [[], []];
  const unseen = plan.possible.filter(({ event }) => !terms.some((term) => isStep(term) && term.event === event));
  if (unseen.length > 0)
    notes.push(`${counted(unseen.length, 'possible earthquake')} left no step that the data show.`);
  const lost = plan.terms.filter((term) => !terms.includes(term));
  if (lost.length > 0) {
    const names = lost.map((term) => (isStep(term) ? `the step of ${dateOf(term.mjd)}` : `a ${term.kind} term`));
    warnings.push(`The observations cannot tell ${listed(names)} from the other terms, so the model goes without.`);
  }
  const count = indicesOf(outliers).length;
  if (count > MANY_OUTLIERS * space.count) {
    warnings.push(
      `${Math.round((100 * count) / space.count)}% of the observations are outliers. Look at the series with --report.`,
    );
  }
  const trailing = space.count - 1 - outliers.lastIndexOf(0);
  if (trailing >= 3) {
    warnings.push(
      `The last ${trailing} observations, from ${dateOf(space.mjd[space.count - trailing])} on, are outliers. If the station has moved, list the event.`,
    );
  }
  return { notes, warnings };
}

/**
 * Fits a station's trajectory: position, velocity, seasonal terms, steps and post-seismic decays, with sigmas that allow
 * for coloured noise. To refit with a step added or removed, pass the wanted `events` and `detect: false`.
 */
export function fitTrajectory(series: Series, options: TrajectoryOptions = {}): Trajectory {
  checkTrajectoryOptions(options);
  checkSeries(series);
  const { detect = true, keepOutliers = false, noise = 'powerlaw', method = 'lsq', epoch, engine } = options;
  const { mjd } = series;
  const linear = options.model === 'linear';
  const events = linear ? [] : [...(series.events ?? []), ...eventsAt(series.station, options.events ?? [])];
  const plan = planTerms(mjd, events, { seasonal: !linear });
  const notes = [...(series.notes ?? [])];
  if (series.enuM.length === 1) notes.push('The series has one component. Its values stand under each of e, n and u.');
  const moves = plan.terms.some(({ kind }) => kind === 'velocity');
  const positionMjd =
    epoch !== undefined && moves ? mjdFromEpoch(parseEpoch(epoch)) : (mjd[0] + mjd[mjd.length - 1]) / 2;
  if (method === 'midas') {
    const stepsMjd = plan.terms.filter(isStep).map((step) => step.mjd);
    return { ...fitMidas(series, stepsMjd, positionMjd), notes, warnings: series.warnings ?? [] };
  }

  const model = new Model(series, noiseEngine(engine), keepOutliers);
  const warnings = [...(series.warnings ?? []), ...plan.warnings, ...buildModel(model, plan, detect && !linear)];
  // Under white noise every wander would pass for a step, so the terms are always chosen under the power law.
  if (noise === 'white') {
    for (const component of model.components) component.scaleView().fill(1);
    model.setOutliers(model.outliers, WHITE_NOISE);
    tuneDecays(model);
  } else if (mjd.length < LEAST_FOR_INDEX) {
    warnings.push(
      `With under ${LEAST_FOR_INDEX} observations the spectral index cannot be estimated. The sigmas assume flicker noise.`,
    );
  }
  const lastEpoch = epochFromMjd(mjd[mjd.length - 1]);
  const unseen = events.find(
    (event) => !event.possible && event.epoch > lastEpoch && event.epoch <= epochFromMjd(positionMjd),
  );
  if (unseen) {
    warnings.push(
      `The event of ${dateOf(mjdFromEpoch(unseen.epoch))} comes after the last observation, so the position lacks its step.`,
    );
  }
  const remarks = remarksOn(model, plan);
  return {
    ...describeModel(series, model, positionMjd),
    notes: [...notes, ...remarks.notes],
    warnings: [...warnings, ...remarks.warnings],
  };
}
