import type { Vec3 } from '../../geometry/vector.js';
import type { DecayForm } from './events.js';

/** A value for east, north and up. A one-component series has its value under all three, so that any key finds it. */
export interface Enu<T = number> {
  e: T;
  n: T;
  u: T;
}

export const AXES = ['e', 'n', 'u'] as const;

export function enuOf<T>(values: readonly T[]): Enu<T> {
  return { e: values[0], n: values[1] ?? values[0], u: values[2] ?? values[0] };
}

/** A jump in position. */
export interface TrajectoryStep {
  /** A decimal year. Observations from this instant on lie after the step. */
  epoch: number;
  date: string;
  size_mm: Enu;
  sigma_mm: Enu;
  /** `detected` if no list had it, and `unknown` if a list had it without a cause. */
  cause: 'equipment' | 'earthquake' | 'unknown' | 'detected';
  description?: string;
}

/** `cos_mm`·cos θ + `sin_mm`·sin θ, where θ is 0 on 2000-01-01 and turns once or twice in 365.25 days. */
export interface SeasonalWave {
  amplitude_mm: Enu;
  cos_mm: Enu;
  sin_mm: Enu;
  /** Of the cosine and sine terms, as a root mean square. */
  sigma_mm: Enu;
}

/** The amplitude times ln(1 + t/τ) or 1 − exp(−t/τ), where t is the time since the epoch. */
export interface PostseismicDecay {
  epoch: number;
  date: string;
  form: DecayForm;
  tau_days: number;
  amplitude_mm: Enu;
  sigma_mm: Enu;
}

/** White noise plus power-law noise, in the convention of Williams (2003) and Hector. */
export interface TrajectoryNoise {
  model: 'powerlaw' | 'white';
  /** For an ordinary observation in an ordinary year. */
  white_mm: Enu;
  /** In mm/yr^(−index/4). Zero for the white model. */
  powerlaw_amplitude: Enu;
  /** −1 is flicker noise and −2 a random walk. */
  spectral_index: Enu;
}

/** Where the model puts the station at one epoch: with the steps and decays up to then, and no seasonal term. */
export interface TrajectoryPosition {
  epoch: number;
  /** From the series' origin. */
  offset_mm: Enu;
  /** Null for MIDAS. */
  sigma_mm: Enu | null;
  /** Null when the series holds only displacements. */
  xyz_m: Vec3 | null;
}

/** One station's fitted motion: a line of `trfkit trajectory`. Sigmas are one standard deviation. */
export interface Trajectory {
  station: string;
  /** Null when the series is too short for one. */
  velocity_mm_yr: Enu | null;
  velocity_sigma_mm_yr: Enu | null;
  steps: TrajectoryStep[];
  /** A wave that the data cannot support is null. */
  seasonal: { annual: SeasonalWave | null; semiannual: SeasonalWave | null };
  postseismic: PostseismicDecay[];
  /** Null for MIDAS. */
  noise: TrajectoryNoise | null;
  /** How many observations were left out. */
  outliers: number;
  position: TrajectoryPosition;
  /** Of the residuals that are not outliers. */
  rms_mm: Enu;
  /** Of this object's layout. */
  version: 1;
  method: 'lsq' | 'midas';
  components: 1 | 3;
  /** Counting the outliers. */
  observations: number;
  first_epoch: number;
  last_epoch: number;
  frame: string | null;
  source: string | null;
  outlier_epochs: number[];
  notes: string[];
  warnings: string[];
}
