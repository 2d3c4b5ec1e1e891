// Changes the values of an SP3 file in place, so that all else stays byte for byte.
import { rounded } from '../geometry/statistics.js';
import { scale, type Vec3 } from '../geometry/vector.js';
import { firstLineStart } from './gnss-text.js';
import { FRAME_COLUMNS, readSp3Header } from './sp3-header.js';
import { scanSp3, type Sp3Record } from './sp3-records.js';
import { TextEdits } from './text-edits.js';
import type { TextFile } from './text.js';

export interface Sp3Changes {
  position?: (positionM: Vec3, timeS: number) => Vec3;
  velocity?: (velocityMS: Vec3, timeS: number) => Vec3;
  /** Seconds to add to a clock. NaN marks it as missing. */
  clock?: (prn: string, timeS: number) => number;
  /** Edits the header, once the records are done. */
  header?: (header: string) => string;
}

/** Values that the file marks as missing stay so. */
export function rewriteSp3(file: TextFile, changes: Sp3Changes): { text: string; warnings: string[] } {
  const edits = new TextEdits(file.text);
  const put = ({ bounds, decimals }: Sp3Record, field: number, value: number): void => {
    const places = Math.min(Math.max(decimals[field], 6), 20);
    edits.replaceField(bounds[field], bounds[field + 1], rounded(value, places).toFixed(places));
  };

  const { warnings } = scanSp3(file, {}, (record) => {
    const { prn, timeS, values, isVelocity } = record;
    // Velocities are in dm/s, and positions in km.
    const [change, unitSi] = isVelocity ? [changes.velocity, 0.1] : [changes.position, 1000];
    if (change && !Number.isNaN(values[0])) {
      const changed = change(scale([values[0], values[1], values[2]], unitSi), timeS);
      changed.forEach((value, field) => put(record, field, value / unitSi));
    }
    const shiftS = isVelocity || Number.isNaN(values[3]) ? 0 : (changes.clock?.(prn, timeS) ?? 0);
    if (Number.isNaN(shiftS)) edits.replaceField(record.bounds[3], record.bounds[4], '999999.999999');
    else if (shiftS !== 0) put(record, 3, values[3] + shiftS * 1e6);
  });

  const { bodyStart } = readSp3Header(file);
  const header = file.text.slice(firstLineStart(file.text), bodyStart);
  return { text: edits.withHeader(changes.header?.(header) ?? header, bodyStart), warnings };
}

export function withFrameLabel(header: string, label: string): string {
  const [start, end] = FRAME_COLUMNS;
  return header.replace(
    /^.*/,
    (line) => line.slice(0, start).padEnd(start) + label.padEnd(end - start) + line.slice(end),
  );
}

/**
 * Adds a short remark to the comments. Only SP3-d may gain a line; the older versions have exactly four of 60 columns,
 * so the remark goes in an unused one or after the text of another. Undefined if there is no room.
 */
export function withComment(header: string, remark: string): string | undefined {
  const lines = header.split('\n');
  const texts = lines.map((line) =>
    line.startsWith('/*') ? line.replace(/^\/\* *C{10,}\s*$/, '/*').trimEnd() : undefined,
  );
  let at = texts.indexOf('/*');
  if (at < 0 && header[1] === 'd') return `${header}/* ${remark}\n`;
  if (at < 0) at = texts.findLastIndex((text) => text !== undefined && text.length + remark.length < 60);
  if (at < 0) return undefined;
  return lines.with(at, `${texts[at]} ${remark}`.padEnd(lines[at].length)).join('\n');
}

/** Names another antenna model in the ten columns after the `PCV:` of an IGS comment, or adds such a comment. */
export function withAntennaModel(header: string, model: string): string {
  const remark = `PCV:${model.slice(0, 10)}`;
  if (!header.includes('PCV:')) return withComment(header, remark) ?? header;
  return header.replace(/PCV:\S* *?(?= \S|$)/m, (old) => remark.padEnd(old.length));
}
