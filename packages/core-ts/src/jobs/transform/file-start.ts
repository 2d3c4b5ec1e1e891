// What a file's first bytes tell: its format and encoding, and for chunked text its whole layout.
import { TrfkitError } from '../../errors.js';
import { decode, guessedEncodingNote, hasUtf8Bom } from '../../formats/encoding.js';
import { isJson, isLineDelimited } from '../../formats/geojson.js';
import { rowEnd } from '../../formats/table/boundaries.js';
import { HEAD_BYTES } from '../../formats/table/head.js';
import { MOST_ROW_BYTES } from '../../formats/table/limits.js';
import { chooseEncoding } from '../../formats/text.js';
import type { Settings } from './options.js';
import { tableJob } from './table.js';
import type { FileFormat } from './tally.js';
import type { TextJob } from './text-job.js';

/** Plain data, so that every thread and shard can make the same job from it. */
export interface FileStart {
  bytes: Uint8Array;
  /** Whether the bytes are the whole file. */
  isWhole: boolean;
  format: FileFormat;
  encoding: string;
  notes: string[];
}

/** Formats that trfkit reads in other commands, or not at all, and that could pass for a table. */
const NOT_POINTS: [RegExp, string][] = [
  [
    /^.{60}(C?RINEX VERS|ANTEX VERS)/,
    'RINEX and ANTEX files hold no coordinates to transform. See `trfkit ppp`, `orbits`, `clocks` and `antennas`.',
  ],
  [/DOMES NB\..*\bSOLN\b/, 'An SSC table is not rewritten. Pipe `trfkit stations FILE` into `trfkit transform`.'],
  [/^\s*<[?!a-z]/i, 'This is XML or HTML, which trfkit does not read. Export the points as CSV or GeoJSON.'],
];

/** How many first bytes decide the layout: more where a line is so long that they hold few. */
export function startLength(bytes: Uint8Array): number {
  const hasLateLineEnd = bytes.subarray(HEAD_BYTES / 2, HEAD_BYTES).some((byte) => byte === 10 || byte === 13);
  return bytes.length < HEAD_BYTES || hasLateLineEnd ? HEAD_BYTES : HEAD_BYTES + MOST_ROW_BYTES;
}

function textFormat(text: string): FileFormat {
  if (isJson(text)) return isLineDelimited(text) ? 'geojson-lines' : 'geojson';
  if (/^\s*%=SNX/.test(text)) return 'sinex';
  if (/^\s*#[a-d ]?[PV ] ?\d{4} [ \d]\d [ \d]\d .*\s+##/.test(text)) return 'sp3';
  if (/^\s*HDR /.test(text) && /^(MOD \w|POS CRD )/m.test(text)) return 'csrs-sum';
  const other = NOT_POINTS.find(([pattern]) => pattern.test(text.slice(0, 2000)));
  if (other) throw new TrfkitError('bad_format', other[1]);
  return 'table';
}

export function readStart(bytes: Uint8Array, isWhole: boolean, askedEncoding?: string): FileStart {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === '\xd0\xcf\x11\xe0') {
    throw new TrfkitError(
      'bad_format',
      'This is an old .xls workbook, or one with a password. Save it as xlsx without a password, or as CSV.',
    );
  }
  if (magic === 'PK\x03\x04' || magic === 'PAR1')
    return { bytes, isWhole, format: magic === 'PAR1' ? 'parquet' : 'xlsx', encoding: '', notes: [] };
  const encoding = chooseEncoding(bytes, askedEncoding, !isWhole);
  const notes = askedEncoding === undefined && !encoding.startsWith('utf') ? [guessedEncodingNote(encoding)] : [];
  return { bytes, isWhole, format: textFormat(decode(bytes, encoding)), encoding, notes };
}

export const isChunked = ({ format }: FileStart): boolean => format === 'table' || format === 'geojson-lines';

/** The job for a chunked format in any encoding but UTF-16, and the byte at which its data begins. */
export async function textJobFor(
  { bytes, isWhole, format, encoding, notes }: FileStart,
  settings: Settings,
): Promise<{ job: TextJob; dataStart: number }> {
  const bomLength = hasUtf8Bom(bytes) ? 3 : 0;
  const raw = bytes.subarray(bomLength);
  const inUtf8 = encoding === 'utf-8' ? raw : new TextEncoder().encode(decode(raw, encoding));
  const job =
    format === 'table' ? tableJob(inUtf8, isWhole, settings) : (await import('./geojson.js')).geoJsonLinesJob(settings);
  let dataStart = 0;
  for (let row = 0; row < job.rowsAbove; row++) dataStart = rowEnd(raw, dataStart, job.separator, true);
  // Excel needs the mark to read UTF-8, so a table that had one keeps it.
  const header = (bomLength > 0 && format === 'table' ? '\ufeff' : '') + job.header;
  return { job: { ...job, header, notes: [...notes, ...job.notes] }, dataStart: bomLength + dataStart };
}
