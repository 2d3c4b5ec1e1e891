import { TrfkitError } from '../errors.js';
import { compareSeriesSets, type SeriesSet } from '../estimate/compare-series.js';
import { compareStationSets, type Comparison, type FrameChange } from '../estimate/compare.js';
import type { StationSet } from '../estimate/station.js';
import { readSeries } from '../formats/series/read.js';
import { checkRowsCorrespond, isSeries, readStations } from '../formats/stations.js';
import type { TextFile } from '../formats/text.js';
import { frameName, lookUpFrame } from '../frames/registry.js';
import { parseEpoch } from '../time/epoch.js';
import type { RouteOptions, TransformerOptions } from '../transform/request.js';
import { counted, printable } from '../words.js';
import { withPsd, type StationFileOptions } from './station-input.js';
import { createTransformerForFile } from './transform-options.js';

/** The options of `compareFiles`. `from` names the frame of A, `to` that of B, and `epoch` is where station files meet. */
export type CompareOptions = RouteOptions & Pick<TransformerOptions, 'engine'> & StationFileOptions;

type Side = StationSet | SeriesSet;

function readSide(input: TextFile | readonly TextFile[], options: CompareOptions): Side {
  const files = [input].flat();
  if (files.length === 0)
    throw new TrfkitError('bad_option', 'One side of the comparison has no file. Give each at least one.');
  if (files.length === 1 && !isSeries(files[0], options)) return readStations(files[0], options);
  const series = readSeries(files, options);
  const frames = new Set(series.map(({ frame }) => frame));
  const name = files.length === 1 ? files[0].name : `${files[0].name} and ${counted(files.length - 1, 'other file')}`;
  return { name, series, frame: frames.size === 1 ? series[0].frame : undefined };
}

function knownName(frame: string): string {
  const found = lookUpFrame(frame);
  return found ? frameName(found) : printable(frame);
}

function frameChange(
  a: Side,
  b: Side,
  { from, to, via, wgs84, engine }: CompareOptions,
): { change?: FrameChange; notes: string[]; warnings: string[] } {
  if (from === undefined && to === undefined) {
    const [inA, inB] = [a.frame, b.frame].map((frame) => frame && knownName(frame));
    if (!inA || !inB || inA === inB) return { notes: [], warnings: [] };
    const warning = `${a.name} is in ${inA} and ${b.name} in ${inB}, so the differences include that between the frames. --from and --to remove it.`;
    return { notes: [], warnings: [warning] };
  }
  const target = to ?? b.frame;
  if (target === undefined || (from ?? a.frame) === undefined) {
    throw new TrfkitError('missing_frame', `Name both frames: --from for ${a.name}, and --to for ${b.name}.`);
  }
  if (`${from}${to}`.includes('@')) {
    throw new TrfkitError(
      'bad_option',
      'Here --from and --to take no @epoch. Use --epoch to say where two station files meet.',
    );
  }
  const { transformer, notes, warnings } = createTransformerForFile({ from, to: target, via, wgs84, engine }, a.frame);
  if (b.frame !== undefined && knownName(b.frame) !== knownName(target)) {
    warnings.push(`${b.name} says that its frame is ${knownName(b.frame)}, but --to ${knownName(target)} is used.`);
  }
  notes.push(`${a.name} was transformed from ${knownName(from ?? a.frame ?? '')} to ${knownName(target)}.`);
  return { change: (positionM, epoch) => transformer.transformPoint(positionM, { epoch }), notes, warnings };
}

/**
 * A minus B in east, north and up: two station files at a common epoch, or series by station and day. A series may
 * also be set against a station file, and either side may be several series files. This is `trfkit compare`.
 */
export function compareFiles(
  a: TextFile | readonly TextFile[],
  b: TextFile | readonly TextFile[],
  options: CompareOptions = {},
): Comparison {
  const epoch = options.epoch === undefined ? undefined : parseEpoch(options.epoch);
  const sides = [readSide(a, options), readSide(b, options)];
  const sets = withPsd(
    sides.filter((side) => 'stations' in side),
    options.psd,
  );
  const [first, second] = sides.map((side, at) => ('series' in side ? side : sets[Math.min(at, sets.length - 1)]));
  const { change, notes, warnings } = frameChange(first, second, options);
  let result: Comparison;
  if ('stations' in first && 'stations' in second) {
    checkRowsCorrespond(first, second);
    result = compareStationSets(first, second, epoch, change);
  } else {
    if (epoch !== undefined) notes.push('Series are compared day by day, so --epoch has no effect.');
    result = compareSeriesSets(first, second, change);
  }
  return { ...result, notes: [...notes, ...result.notes], warnings: [...warnings, ...result.warnings] };
}
