// The power spectrum of a fit's residuals, beside that of its noise model.
import { DAYS_PER_YEAR } from '../../time/calendar.js';
import { polesFor, spectrumAt, variancesOf } from './power-law.js';
import { AXES, type TrajectoryNoise } from './result.js';
import { usualIntervalDays } from './workspace.js';

const BANDS_PER_DECADE = 20;
/** Frequencies that are tried in one band. Their mean scatters by under a third. */
const MOST_PER_BAND = 12;
const LONGEST_BRIDGE = 10;

/** One-sided power densities in mm² a cycle a year. */
export interface SpectrumBand {
  cyclesPerYear: number;
  observed: number;
  modelled: number;
}

function periodogram(mjd: Float64Array, residualsMm: Float64Array, radiansPerDay: number): number {
  let [real, imaginary] = [0, 0];
  for (let i = 0; i < mjd.length; i++) {
    real += residualsMm[i] * Math.cos(radiansPerDay * (mjd[i] - mjd[0]));
    imaginary += residualsMm[i] * Math.sin(radiansPerDay * (mjd[i] - mjd[0]));
  }
  return (real * real + imaginary * imaginary) / mjd.length;
}

/** Short gaps are bridged by straight lines. Left open, they would spread the slow wander's power over all frequencies. */
function bridged(mjd: Float64Array, values: Float64Array, intervalDays: number): [Float64Array, Float64Array] {
  const [times, filled] = [[mjd[0]], [values[0]]];
  for (let i = 1; i < mjd.length; i++) {
    const intervals = Math.max(1, Math.round((mjd[i] - mjd[i - 1]) / intervalDays));
    for (let k = intervals > LONGEST_BRIDGE ? intervals : 1; k <= intervals; k++) {
      times.push(mjd[i - 1] + ((mjd[i] - mjd[i - 1]) * k) / intervals);
      filled.push(values[i - 1] + ((values[i] - values[i - 1]) * k) / intervals);
    }
  }
  return [Float64Array.from(times), Float64Array.from(filled)];
}

/** Averaged in bands of equal width on a logarithmic axis. */
export function noiseSpectrum(
  mjd: Float64Array,
  residualsMm: Float64Array,
  noise: TrajectoryNoise,
  axis: number,
): SpectrumBand[] {
  const spanDays = mjd[mjd.length - 1] - mjd[0];
  const [poles, intervalDays] = [polesFor(spanDays), usualIntervalDays(mjd)];
  const [index, amplitude, whiteMm] = [noise.spectral_index, noise.powerlaw_amplitude, noise.white_mm].map(
    (each) => each[AXES[axis]],
  );
  const drivingMm2 = amplitude ** 2 * DAYS_PER_YEAR ** (index / 2);
  const coloured = variancesOf({ index: index || -1, logRatio: -Infinity }, poles);
  const toDensity = (2 * intervalDays) / DAYS_PER_YEAR;

  const [times, filled] = bridged(mjd, residualsMm, intervalDays);
  const bands: SpectrumBand[] = [];
  const highest = spanDays / (2 * intervalDays);
  for (let cycles = 1; cycles < highest;) {
    const width = Math.ceil(Math.min(cycles * (10 ** (1 / BANDS_PER_DECADE) - 1), highest - cycles));
    const count = Math.min(width, MOST_PER_BAND);
    let sum = 0;
    for (let k = 0; k < count; k++)
      sum += periodogram(times, filled, (2 * Math.PI * (cycles + Math.floor((k * width) / count))) / spanDays);
    const cyclesPerDay = (cycles + (width - 1) / 2) / spanDays;
    const power =
      whiteMm ** 2 + drivingMm2 * spectrumAt(2 * Math.PI * cyclesPerDay * intervalDays, coloured, poles, intervalDays);
    bands.push({
      cyclesPerYear: cyclesPerDay * DAYS_PER_YEAR,
      observed: (toDensity * sum) / count,
      modelled: toDensity * power,
    });
    cycles += width;
  }
  return bands;
}
