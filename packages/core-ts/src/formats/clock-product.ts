import type { Clocks } from '../satellites/track.js';
import { wrongFormat, type SystemFilter } from './gnss-text.js';
import { isRinexClock, readRinexClock } from './rinex-clock.js';
import { namedRealization } from './sp3-frame.js';
import { isSp3, readSp3 } from './sp3.js';
import type { TextFile } from './text.js';

export interface ClockProduct {
  format: 'sp3' | 'rinex_clock';
  agency: string;
  /** The antenna model that the file says it was made with. For NGA's files, that is their realization of WGS 84. */
  antennaModel?: string;
  clocks: Clocks;
  warnings: string[];
}

/** The satellite clocks of an SP3 or a RINEX clock file. */
export function readClockProduct(file: TextFile, filter: SystemFilter = {}): ClockProduct {
  if (isRinexClock(file.text)) return { format: 'rinex_clock', ...readRinexClock(file, filter) };
  if (!isSp3(file.text)) throw wrongFormat(file, 'an SP3 or a RINEX clock file');
  const { agency, antennaModel, comments, clocks, warnings } = readSp3(file, filter);
  return { format: 'sp3', agency, antennaModel: antennaModel ?? namedRealization(comments), clocks, warnings };
}
