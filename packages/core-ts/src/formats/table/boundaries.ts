// Where rows end, in bytes of UTF-8 or any other extension of ASCII.
//
// A quote opens a field only at the field's start, and only if a quote later closes it right before a separator or a
// line end. Any other quote is plain text, as in 12°34'56". So a stray quote cannot swallow the rows after it.
import { MOST_ROW_BYTES } from './limits.js';
import { isSpaced, type Separator } from './record.js';

const [TAB, LF, CR, SPACE, QUOTE, HASH] = [9, 10, 13, 32, 34, 35];
/** More bytes are needed to tell. */
export const UNDECIDED = -1;

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

/** Where scanning goes on after the quote at `at`: past its field if it opens one, else past the quote itself. */
function afterQuote(bytes: Uint8Array, at: number, separator: number, isLast: boolean): number {
  const isPadding = (byte: number): boolean => byte === SPACE || (byte === TAB && separator !== TAB);
  let before = at - 1;
  while (isPadding(bytes[before])) before--;
  if (before >= 0 && bytes[before] !== separator && !isLineEnd(bytes[before])) return at + 1;
  const reach = at + MOST_ROW_BYTES;
  const undecided = isLast || bytes.length > reach ? at + 1 : UNDECIDED;
  let spansLines = false;
  for (let next = at + 1, stop = Math.min(bytes.length, reach); next < stop; next++) {
    spansLines ||= isLineEnd(bytes[next]);
    if (bytes[next] !== QUOTE || bytes[++next] === QUOTE) continue;
    while (isPadding(bytes[next])) next++;
    if (next >= bytes.length) return isLast ? next : undecided;
    const closes = bytes[next] === separator || isLineEnd(bytes[next]);
    return closes && !(spansLines && isInComment(bytes, at)) ? next : at + 1;
  }
  return undecided;
}

function isInComment(bytes: Uint8Array, at: number): boolean {
  while (at > 0 && !isLineEnd(bytes[at - 1])) at--;
  return bytes[at] === HASH && bytes[at + 1] === SPACE;
}

/** The end of the row that begins at `start`, after its line end. `isLast` says that no more bytes will come. */
export function rowEnd(bytes: Uint8Array, start: number, separator: Separator, isLast: boolean): number {
  const code = isSpaced(separator) ? undefined : separator.charCodeAt(0);
  for (let at = start; at < bytes.length;) {
    const byte = bytes[at++];
    if (byte > QUOTE) continue;
    if (byte === LF) return at;
    if (byte === CR) return at < bytes.length ? at + Number(bytes[at] === LF) : isLast ? at : UNDECIDED;
    if (byte === QUOTE && code !== undefined && (at = afterQuote(bytes, at - 1, code, isLast)) === UNDECIDED) return at;
  }
  return isLast ? bytes.length : UNDECIDED;
}

/** The end of the last whole row, or 0 if there is none yet. The bytes begin with a row. */
export function lastRowEnd(bytes: Uint8Array, separator: Separator): number {
  let end = 0;
  if (isSpaced(separator) || !bytes.includes(QUOTE)) {
    // A final CR may be half of a CR LF.
    for (end = bytes.length - Number(bytes.at(-1) === CR); end > 0 && !isLineEnd(bytes[end - 1]);) end--;
    return end;
  }
  for (let next = 0; next !== UNDECIDED; next = rowEnd(bytes, end, separator, false)) end = next;
  return end;
}

/** How many lines a row's text takes, as an editor counts them. */
export function lineCount(row: string): number {
  return row.includes('"') ? Math.max(1, row.match(/\r\n|\r|\n/g)?.length ?? 0) : 1;
}
