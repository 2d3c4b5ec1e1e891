import { fitStations, type FitStationsOptions, type StationFit } from '../estimate/fit-stations.js';
import { checkRowsCorrespond, readStations } from '../formats/stations.js';
import type { TextFile } from '../formats/text.js';
import { withPsd, type StationFileOptions } from './station-input.js';

/** The options of `fitFiles`. */
export type FitOptions = FitStationsOptions & StationFileOptions;

/** Fits the Helmert transformation from one station file to another: tables, SINEX or SSC. This is `trfkit fit`. */
export function fitFiles(source: TextFile, target: TextFile, options: FitOptions = {}): StationFit {
  const [from, to] = withPsd([readStations(source, options), readStations(target, options)], options.psd);
  checkRowsCorrespond(from, to);
  return fitStations(from, to, options);
}
