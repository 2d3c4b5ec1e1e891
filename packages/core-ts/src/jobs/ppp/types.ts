import type { EngineChoice } from '../../engine/select.js';
import type { ErrorCode } from '../../errors.js';
import type { TextFile } from '../../formats/text.js';
import type { EpochInput } from '../../time/epoch.js';

/** How station-days are solved. Each option is named as the flag of `trfkit ppp`. */
export interface PppSettings {
  /** The receiver antenna, such as `TRM59800.00 SCIS`, whatever the header says; `none` for no calibration. */
  antenna?: string;
  /** Like `antenna`, but only for files whose own antenna the ANTEX file lacks. Without it those are refused. */
  fallbackAntenna?: string;
  /** Metres straight up from the marker to the antenna's reference point, whatever the header says. */
  antennaHeight?: number;
  /** Degrees. The default is 7. */
  elevationMask?: number;
  /** The frame of the products, whatever they say. */
  from?: string;
  /** The frame of the results, optionally with an epoch as in `NAD83(2011)@2010`. The default is the products' own. */
  to?: string;
  /** The epoch to move the results to, by the motion of `plate`. */
  toEpoch?: EpochInput;
  plate?: string;
  /** Adds each day's `residuals`, which the report draws. */
  residuals?: boolean;
  engine?: EngineChoice;
}

/** The options of `ppp`. */
export interface PppOptions extends PppSettings {
  /** SP3, RINEX clock and ERP files of any days. Each station-day takes those that it needs. */
  products: readonly TextFile[];
  antex: TextFile;
  /** Ocean loading coefficients. */
  blq?: TextFile;
}

/** The phases that were used or rejected, an entry each. */
export interface PppResiduals {
  /** Since the midnight that begins `date`, in GPS time. */
  time_s: Float32Array;
  prn: Uint8Array;
  azimuth_deg: Float32Array;
  elevation_deg: Float32Array;
  /** NaN for a phase that was rejected before the fit. */
  residual_mm: Float32Array;
  /** 1 or 0. */
  rejected: Uint8Array;
}

/** One station-day: a line of `trfkit ppp --json`. An observation is one satellite's ionosphere-free phase at one epoch. */
export interface PppDay {
  station: string;
  /** The day of the session's middle, in GPS time. */
  date: string;
  /** The marker, in metres. */
  x: number;
  y: number;
  z: number;
  /** Formal sigmas, in metres. */
  sx: number;
  sy: number;
  sz: number;
  /** With `@` and the epoch if the position has been moved in time. */
  frame: string;
  /** The decimal year that the position holds for. */
  epoch: number;
  lat: number;
  lon: number;
  h: number;
  sigma_mm: { e: number; n: number; u: number };
  /** The first and last epoch used, in GPS time. */
  start: string;
  end: string;
  hours: number;
  residual_rms_mm: number;
  observations_used: number;
  observations_rejected: number;
  observations_left_out: { below_mask: number; no_products: number; no_antenna: number; manoeuvring: number };
  ambiguities: number;
  cycle_slips: number;
  cycle_slips_repaired: number;
  clock_jumps: number;
  /** The mean total delay at the antenna. */
  zenith_delay_m: number;
  /** Every ten minutes. */
  zenith_delays: { time: string; delay_m: number }[];
  /** The calibration that was applied, or `none`. */
  antenna: string;
  antenna_height_m: number;
  clock_interval_s: number;
  files: string[];
  products: string[];
  residuals?: PppResiduals;
  notes: string[];
  warnings: string[];
}

/** A station-day that could not be solved. */
export interface PppFailure {
  files: string[];
  code: ErrorCode;
  /** Names the file, the cause and the cure. */
  message: string;
}

/** What `ppp` returns. Notes and warnings are with their days. */
export interface PppResult {
  days: PppDay[];
  failures: PppFailure[];
}

export interface Remarks {
  notes: string[];
  warnings: string[];
}

/** A file that is read only if it is needed. */
export interface Source {
  name: string;
  /** At least some tens of kilobytes from its start. */
  head(): TextFile;
  read(): TextFile;
}

export const HEAD_LENGTH = 2 ** 17;

export function sourceOf(file: TextFile): Source {
  return { name: file.name, head: () => ({ ...file, text: file.text.slice(0, HEAD_LENGTH) }), read: () => file };
}
