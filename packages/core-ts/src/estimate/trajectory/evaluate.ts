// A trajectory's values, from nothing but its result.
import { mjdFromEpoch } from '../../time/calendar.js';
import { AXES, type Enu, type Trajectory } from './result.js';
import { fillTerm, firstFrom, type Term } from './terms.js';

function sum(parts: [Term, Enu][], mjd: Float64Array): Float64Array[] {
  const values = new Float64Array(mjd.length);
  const totals = AXES.map(() => new Float64Array(mjd.length));
  for (const [term, coefficient] of parts) {
    fillTerm(term, mjd, values);
    AXES.forEach((key, axis) => values.forEach((value, i) => (totals[axis][i] += coefficient[key] * value)));
  }
  return totals;
}

/**
 * The model's values at the given Modified Julian Dates, in the shape of the series' `enuM`: metres from its origin.
 * With `seasonal: false` they are the positions that a realized frame would have.
 */
export function evaluateTrajectory(
  trajectory: Trajectory,
  mjd: ArrayLike<number>,
  { seasonal = true } = {},
): Float64Array[] {
  const { position, velocity_mm_yr: velocity, steps, postseismic, components } = trajectory;
  const positionMjd = mjdFromEpoch(position.epoch);
  const parts: [Term, Enu][] = velocity ? [[{ kind: 'velocity', mjd: positionMjd }, velocity]] : [];
  for (const { epoch, size_mm } of steps) parts.push([{ kind: 'step', mjd: mjdFromEpoch(epoch) }, size_mm]);
  for (const { epoch, form, tau_days, amplitude_mm } of postseismic) {
    parts.push([{ kind: 'decay', mjd: mjdFromEpoch(epoch), form, tauDays: tau_days }, amplitude_mm]);
  }
  const atPosition = sum(parts, Float64Array.of(positionMjd));
  [trajectory.seasonal.annual, trajectory.seasonal.semiannual].forEach((wave, at) => {
    if (!wave || !seasonal) return;
    parts.push(
      [{ kind: 'cos', cyclesPerYear: at + 1 }, wave.cos_mm],
      [{ kind: 'sin', cyclesPerYear: at + 1 }, wave.sin_mm],
    );
  });

  const order = Array.from(mjd, (_, i) => i).sort((a, b) => mjd[a] - mjd[b]);
  const totals = sum(
    parts,
    Float64Array.from(order, (i) => mjd[i]),
  );
  return AXES.slice(0, components).map((key, axis) => {
    const valuesM = new Float64Array(mjd.length);
    order.forEach(
      (i, rank) => (valuesM[i] = (position.offset_mm[key] + totals[axis][rank] - atPosition[axis][0]) / 1000),
    );
    return valuesM;
  });
}

/** 1 for each of a series' observations that the fit left out, and 0 for the rest. */
export function outlierFlags({ outlier_epochs: epochs }: Trajectory, mjd: Float64Array): Uint8Array {
  const flags = new Uint8Array(mjd.length);
  // The epochs are rounded to 0.02 days.
  for (const epoch of epochs) flags[firstFrom(mjd, mjdFromEpoch(epoch) - 0.02)] = 1;
  return flags;
}
