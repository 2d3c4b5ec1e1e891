// RINEX 2, 3 and 4 observation files, plain or Hatanaka-compressed.
import { TrfkitError } from '../../errors.js';
import type { Observations, Site } from '../../positioning/observations.js';
import { GPS } from '../../positioning/signals.js';
import { counted, listed, printable } from '../../words.js';
import { gpsTimeConverter } from '../gnss-text.js';
import type { TextFile } from '../text.js';
import { Collector } from './collector.js';
import { readCompactBody } from './compact.js';
import { Cursor } from './cursor.js';
import { readHeader, type ObservationHeader } from './header.js';
import { readPlainBody } from './plain.js';

export interface ObservationFile {
  site: Site;
  observations: Observations;
  warnings: string[];
}

/** Needs only the file's beginning. */
export function readObservationHeader(file: TextFile): ObservationHeader {
  return readHeader(new Cursor(file), file.name);
}

function whyEmpty({ present }: Collector, { types }: ObservationHeader): string {
  if (present.every((count) => count === 0)) return `It has no ${GPS.name} observations, and only ${GPS.name} is used.`;
  const signals = GPS.bands.flatMap(({ name }) => [`${name} code`, `${name} phase`]);
  const missing = signals.filter((_, at) => present[at] === 0);
  const lack = missing.length > 0 ? `no ${listed(missing, 'or')}` : 'no record with all four';
  const single =
    (present[1] === 0) !== (present[3] === 0) ? 'This is single-frequency data as far as L1 and L2 go. ' : '';
  return (
    `${single}Precise point positioning needs dual-frequency ${GPS.name} code and phase, on L1 and L2, to remove the ` +
    `ionosphere. The file has ${lack} (its types are ${printable(listed(types))}). Log or convert both bands.`
  );
}

/** The GPS records that have code and phase on both L1 and L2, at most one epoch in 30 s. */
export function readRinexObservations(file: TextFile): ObservationFile {
  const cursor = new Cursor(file);
  const header = readHeader(cursor, file.name);
  if (header.version < 3 && header.types.length === 0)
    throw cursor.error('The header lacks # / TYPES OF OBSERV. Add it.');
  const collector = new Collector(header, gpsTimeConverter(file, header.timeSystem));
  (header.compact ? readCompactBody : readPlainBody)(cursor, header, collector);
  if (collector.count === 0)
    throw new TrfkitError('insufficient_data', whyEmpty(collector, header), { file: file.name });
  const { station, antenna, antennaSerial, eccentricityEnuM } = header;
  const disorder = `${file.name}: left out ${counted(collector.disordered, 'epoch')} out of the order of time.`;
  return {
    site: { station, antenna, antennaSerial, eccentricityEnuM },
    observations: collector.observations(),
    warnings: collector.disordered > 0 ? [disorder] : [],
  };
}
