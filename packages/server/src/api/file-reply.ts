// An answer that is not JSON. What a JSON answer has as keys, it has as headers.
import type { FileFormat, TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';

export interface Reply {
  headers: Record<string, string>;
  body: Uint8Array;
}

export const DOUBLES_TYPE = 'application/octet-stream';

export const FILE_TYPES: Record<FileFormat, string> = {
  table: 'text/csv',
  geojson: 'application/geo+json',
  'geojson-lines': 'application/geo+json-seq',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  parquet: 'application/vnd.apache.parquet',
  sinex: 'text/plain',
  sp3: 'text/plain',
  'csrs-sum': 'text/plain',
};

export const SUMMARY_HEADERS = {
  routes: ['Trfkit-Routes', 'A JSON list of the routes taken, each a list of frames.'],
  warnings: ['Trfkit-Warnings', 'A JSON list of what may make the result wrong.'],
  notes: ['Trfkit-Notes', 'A JSON list of what was assumed.'],
  points: ['Trfkit-Points', 'How many points were transformed. Not counted in SINEX and SP3.'],
  bad_rows: ['Trfkit-Bad-Rows', 'How many rows got NaN, with `strict=false`.'],
  errors: ['Trfkit-Errors', 'A JSON list of the first bad rows, each `{line, code, message}`.'],
} as const;

type SummaryKey = keyof typeof SUMMARY_HEADERS;

/** Four such lists stay within the 8 KiB of headers that proxies commonly allow. */
const MOST_HEADER_CHARACTERS = 1600;

const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** As much of a list as fits. Sentences that are left out are counted in a last one. */
function headerValue(value: number | readonly unknown[]): string {
  if (typeof value === 'number') return String(value);
  for (let kept = value.length; ; kept--) {
    const more = kept < value.length && typeof value[0] === 'string' ? [`${value.length - kept} more.`] : [];
    const text = asciiJson([...value.slice(0, kept), ...more]);
    if (text.length <= MOST_HEADER_CHARACTERS) return text;
  }
}

export function summaryHeaders(summary: Partial<Pick<TransformSummary, SummaryKey>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(SUMMARY_HEADERS).flatMap(([key, [name]]) => {
      const value = summary[key as SummaryKey];
      return value === undefined ? [] : [[name, headerValue(value)]];
    }),
  );
}

export const contentTypeOf = (format: FileFormat): string => FILE_TYPES[format].replace(/^text.*/, '$&; charset=utf-8');

export function fileReply(body: Uint8Array, summary: TransformSummary): Reply {
  const { format, points } = summary;
  const said = { ...summary, points: format === 'sinex' || format === 'sp3' ? undefined : points };
  return { headers: { 'Content-Type': contentTypeOf(format), ...summaryHeaders(said) }, body };
}

export const isReply = (result: object): result is Reply => 'body' in result && result.body instanceof Uint8Array;
