import { TrfkitError } from '../../errors.js';
import { covarianceBetween } from '../../estimate/station-epoch.js';
import { groupedBy, stationCode, stationKey, type Station, type StationSet } from '../../estimate/station.js';
import { geodeticFromGeocentric } from '../../geometry/ellipsoid.js';
import { elementAt, fill, symmetricMatrix, type SymmetricMatrix } from '../../geometry/symmetric.js';
import type { Vec3 } from '../../geometry/vector.js';
import { parseEpoch, type EpochInput } from '../../time/epoch.js';
import { quoted } from '../../words.js';
import { sinexDate } from './fields.js';
import { matrixLines } from './matrix.js';
import { parameterLine, POSITION_TYPES, VELOCITY_TYPES } from './parameters.js';

export interface SinexOptions {
  /** Three characters that name the producer. The default is `---`. */
  agency?: string;
  /** The time of writing, for the header. The default is now. */
  created?: EpochInput;
  description?: string;
}

/** SINEX is ASCII in fixed columns. */
export const asciiField = (text: string, width: number): string => text.replace(/[^ -~]/g, '?').slice(0, width);

export const frameComment = (frame: string): string => ` Reference frame: ${asciiField(frame, 60)}`;

export function blockLines(title: string, rows: readonly string[]): string[] {
  return [`+${title}`, ...rows, `-${title}`];
}

/** The last three fields of a line of SITE/ID. */
export function approximatePosition(positionM: Vec3): string {
  const [lonDeg, latDeg, heightM] = geodeticFromGeocentric(positionM);
  const sexagesimal = (degrees: number): string => {
    const tenths = Math.round(Math.abs(degrees) * 36_000) % (360 * 36_000);
    const whole = `${degrees < 0 ? '-' : ''}${Math.floor(tenths / 36_000)}`;
    return `${whole.padStart(3)} ${String(Math.floor(tenths / 600) % 60).padStart(2)} ${((tenths % 600) / 10).toFixed(1).padStart(4)}`;
  };
  const height = Math.abs(heightM) < 9999 ? heightM : 0;
  return `${sexagesimal((lonDeg + 360) % 360)} ${sexagesimal(latDeg)} ${height.toFixed(1).padStart(7)}`;
}

/** The solutions of each site, under its four-character code. */
function sitesOf(stations: readonly Station[]): Map<string, Station[]> {
  const sites = groupedBy(stations, ({ name }) => stationCode(name));
  for (const [code, [first, ...others]] of sites) {
    if (!/^[!-~]{1,4}$/.test(code) || others.some(({ name }) => stationKey(name) !== stationKey(first.name))) {
      const reason = `SINEX gives a station a code of its own, of up to four ASCII characters, and ${quoted(first.name)} has none. Rename it, or write a table.`;
      throw new TrfkitError('bad_format', reason);
    }
  }
  return sites;
}

interface Component {
  station: Station;
  /** 0 to 2 for the position, 3 to 5 for the velocity. */
  at: number;
}

function covarianceOf(components: readonly Component[], full: SymmetricMatrix | undefined): SymmetricMatrix {
  const matrix = symmetricMatrix(components.length, (row) => (full ? 0 : row - (components[row].at % 3)));
  return fill(matrix, (i, j) =>
    covarianceBetween(full, components[i].station, components[i].at, components[j].station, components[j].at),
  );
}

/** Writes stations as SINEX 2.02, with whatever velocities and covariances they have. Each needs an epoch. */
export function writeSinex(set: Omit<StationSet, 'name'>, options: SinexOptions = {}): string {
  const sites = sitesOf(set.stations);
  const solutions = [...sites].flatMap(([code, stations]) =>
    stations.map((station, at) => {
      const { epoch, validFrom, validTo } = station;
      if (epoch === undefined) {
        throw new TrfkitError('missing_epoch', `SINEX needs an epoch, and station ${quoted(code)} has none. Add one.`);
      }
      return { code, station, epoch, solution: asciiField(station.solution ?? String(at + 1), 4), validFrom, validTo };
    }),
  );
  const components = solutions.flatMap((solution) =>
    [...solution.station.positionM, ...(solution.station.velocityMYr ?? [])].map((value, at) => ({
      ...solution,
      value,
      at,
    })),
  );
  if (components.length === 0 || components.length > 99_999) {
    throw new TrfkitError(
      'limit_exceeded',
      `SINEX holds 1 to 99,999 parameters, not ${components.length}. Write a table.`,
    );
  }
  const matrix = covarianceOf(components, set.covariance);
  const estimates = components.map((component, row) => {
    const type = [...POSITION_TYPES, ...VELOCITY_TYPES][component.at];
    const [unit, sigma] = [component.at < 3 ? 'm' : 'm/y', Math.sqrt(elementAt(matrix, row, row))];
    return parameterLine({ ...component, index: row + 1, type, point: 'A', unit, constraint: '2', sigma });
  });
  const siteLines = [...sites].map(([code, [{ name, domes = '---------', positionM }]]) => {
    return ` ${code.padEnd(4)}  A ${asciiField(domes, 9).padEnd(9)} P ${asciiField(name, 22).padEnd(22)} ${approximatePosition(positionM)}`;
  });
  const spanLines = solutions.map(({ code, solution, epoch, validFrom, validTo }) => {
    const mean = validFrom === undefined || validTo === undefined ? epoch : (validFrom + validTo) / 2;
    return ` ${code.padEnd(4)}  A ${solution.padStart(4)} P ${[validFrom, validTo, mean].map(sinexDate).join(' ')}`;
  });

  const agency = asciiField(options.agency ?? '', 3).padEnd(3, '-');
  const created = sinexDate(parseEpoch(options.created ?? new Date()));
  const start = sinexDate(Math.min(...solutions.map(({ validFrom, epoch }) => validFrom ?? epoch)));
  const end = sinexDate(
    Math.max(...solutions.map(({ validTo, validFrom = 0, epoch }) => validTo ?? Math.max(validFrom, epoch))),
  );
  return [
    `%=SNX 2.02 ${agency} ${created} ${agency} ${start} ${end} P ${String(components.length).padStart(5, '0')} 2 S`,
    ...blockLines('FILE/REFERENCE', [
      ` DESCRIPTION        ${asciiField(options.description ?? 'Station coordinates', 60)}`,
      ' SOFTWARE           trfkit',
    ]),
    ...(set.frame ? blockLines('FILE/COMMENT', [frameComment(set.frame)]) : []),
    ...blockLines('SITE/ID', [
      '*CODE PT __DOMES__ T _STATION DESCRIPTION__ APPROX_LON_ APPROX_LAT_ _APP_H_',
      ...siteLines,
    ]),
    ...blockLines('SOLUTION/EPOCHS', ['*CODE PT SOLN T _DATA_START_ __DATA_END__ _MEAN_EPOCH_', ...spanLines]),
    ...blockLines('SOLUTION/ESTIMATE', [
      '*INDEX TYPE__ CODE PT SOLN _REF_EPOCH__ UNIT S __ESTIMATED VALUE____ _STD_DEV___',
      ...estimates,
    ]),
    ...blockLines('SOLUTION/MATRIX_ESTIMATE L COVA', matrixLines({ triangle: 'L', kind: 'COVA', matrix })),
    '%ENDSNX\n',
  ].join('\n');
}
