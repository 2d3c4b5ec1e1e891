// Station velocities by name: a table, SINEX or SSC, or the lists of NGL (MIDAS) and PBO.
import { atPlace, TrfkitError } from '../errors.js';
import { groupedBy, isSameStation, stationCode, type Station } from '../estimate/station.js';
import { enuBasisAt } from '../geometry/ellipsoid.js';
import { diagonal, type Mat3, type Vec3 } from '../geometry/vector.js';
import { quoted } from '../words.js';
import { isSinex } from './sinex/blocks.js';
import { readSinex } from './sinex/read.js';
import { isSsc, readSsc } from './ssc.js';
import { readTable } from './table/read-table.js';
import type { TextFile } from './text.js';

export interface KnownVelocity {
  velocityMYr: Vec3;
  velocityCovariance?: Mat3;
}

export interface VelocityList {
  /** The frame, as the file names it. */
  frame?: string;
  /** The position turns east, north and up into geocentric axes. The epoch chooses among a station's solutions. */
  find(station: string, positionM: Vec3, epoch?: number): KnownVelocity | undefined;
}

interface Entry extends Pick<Station, 'name' | 'validFrom' | 'validTo'> {
  line?: number;
  at(basis: () => Mat3): KnownVelocity | undefined;
}

/** A producer's fixed columns as a table with a header, on the same lines. `cells` picks a line's, or gives undefined. */
function asTable(
  { name, text }: TextFile,
  columns: string,
  pick: (cells: string[]) => string[] | undefined,
): [TextFile, { columns: string }] {
  const lines = text.split('\n').map((line) => pick(line.trim().split(/\s+/))?.join(' ') ?? '');
  return [{ name, text: lines.join('\n') }, { columns }];
}

function tableEntries(file: TextFile, options: { columns?: string } = {}, { keepsLast = false } = {}): Entry[] {
  const { layout, rows } = readTable(file, options);
  const { station, velocities, velocityCovariance } = layout;
  if (station === undefined || velocities.length === 0) {
    throw new TrfkitError('bad_format', 'A table of velocities needs the columns station and vx,vy,vz or ve,vn,vu.', {
      file: file.name,
    });
  }
  const kept = keepsLast ? [...new Map(rows.map((row) => [row.cells[station], row])).values()] : rows;
  return kept.map(({ line, cells }) => ({
    name: cells[station] ?? '',
    line,
    at: (basis) =>
      atPlace({ file: file.name, line }, () => {
        const velocityMYr = velocities[0].read(cells, basis);
        return velocityMYr && { velocityMYr, velocityCovariance: velocityCovariance?.read(cells, basis) };
      }),
  }));
}

function readEntries(file: TextFile): { entries: Entry[]; frame?: string } {
  if (isSinex(file) || isSsc(file)) {
    const { stations, frame } = isSinex(file) ? readSinex(file) : readSsc(file);
    const entries = stations.map(({ velocityMYr, velocityCovariance, ...rest }) => ({
      ...rest,
      at: () => velocityMYr && { velocityMYr, velocityCovariance },
    }));
    return { entries, frame };
  }
  const local = 'station,ve_m_yr,vn_m_yr,vu_m_yr,sve,svn,svu';
  if (/^\s*\S+ MIDAS\d/.test(file.text))
    return { entries: tableEntries(...asTable(file, local, (cells) => [cells[0], ...cells.slice(8, 14)])) };
  if (!file.text.startsWith('PBO Velocity file')) return { entries: tableEntries(file) };
  // Its rows are a station's segments in order of time. The name may hold spaces, so columns count from the end.
  const pick = (cells: string[]): string[] | undefined =>
    /^\d{14}$/.test(cells.at(-1) ?? '') && cells.length >= 29
      ? [cells[0], ...[-10, -11, -9, -7, -8, -6].map((at) => cells.at(at) ?? '')]
      : undefined;
  return {
    entries: tableEntries(...asTable(file, local, pick), { keepsLast: true }),
    frame: /Reference Frame *: *(\S+)/.exec(file.text)?.[1],
  };
}

export function readVelocities(file: TextFile): VelocityList {
  const { entries, frame } = readEntries(file);
  const byCode = groupedBy(entries, ({ name }) => stationCode(name));
  return {
    frame,
    find(station, positionM, epoch = Infinity) {
      const named = byCode.get(stationCode(station))?.filter(({ name }) => isSameStation(name, station)) ?? [];
      const begun = named.filter(({ validFrom = -Infinity }) => validFrom <= epoch);
      const entry = (begun.length > 0 ? begun : named.slice(0, 1)).reduce<Entry | undefined>(
        (latest, next) => (!latest || (next.validFrom ?? -Infinity) > (latest.validFrom ?? -Infinity) ? next : latest),
        undefined,
      );
      const flat = (candidate: Entry): string => String(candidate.at(() => diagonal([1, 1, 1]))?.velocityMYr);
      const rival = entry?.line === undefined ? undefined : named.find((other) => flat(other) !== flat(entry));
      if (rival) {
        const reason = `The station ${quoted(station)} has another velocity on line ${entry?.line}. Keep one of them.`;
        throw new TrfkitError('ambiguous_input', reason, { file: file.name, line: rival.line });
      }
      return entry?.at(() => enuBasisAt(positionM));
    },
  };
}
