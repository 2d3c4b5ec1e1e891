import { fitStations, type FitStationsOptions, type StationFit } from '@trfkit/core-ts/estimate/fit-stations';
import { checkRowsCorrespond, readStations } from '@trfkit/core-ts/formats/stations';
import { withPsd } from '@trfkit/core-ts/jobs/station-input';
import { keeping, readIfNamed } from './files.js';

const [readSource, readTarget] = [keeping(readStations), keeping(readStations)];

/** `fitFiles`, with the parsed files kept between calls. */
export async function fit({
  source,
  target,
  psd,
  ...options
}: FitStationsOptions & { source: string; target: string; psd?: string }): Promise<StationFit> {
  const [from, to] = withPsd([await readSource(source), await readTarget(target)], await readIfNamed(psd));
  checkRowsCorrespond(from, to);
  return fitStations(from, to, options);
}
