// Finds JSON values by their place in the text, so that a few can be changed and every other character kept.
// JSON.parse would round long integers, reorder numbered keys and lose the layout.
import { TrfkitError } from '../errors.js';

const MOST_JSON_DEPTH = 200;

export interface Span {
  start: number;
  end: number;
}

const BLANKS = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function malformed(text: string, at: number, wanted: string): TrfkitError {
  const place = { line: lineAt(text, at) };
  if (at >= text.length)
    return new TrfkitError('truncated_file', 'The JSON ends early, so the file is cut short. Get it again.', place);
  return new TrfkitError(
    'bad_format',
    `This is not valid JSON: ${wanted} should come at column ${at - text.lastIndexOf('\n', at - 1)}. Mend it there.`,
    place,
  );
}

export function skipBlanks(text: string, at: number): number {
  if (text.charCodeAt(at) > 32) return at;
  BLANKS.lastIndex = at;
  return BLANKS.test(text) ? BLANKS.lastIndex : at;
}

function skipString(text: string, start: number): number {
  if (text[start] !== '"') throw malformed(text, start, 'a name in double quotes');
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\') at++;
  }
  throw malformed(text, text.length, '');
}

/** Walks an object or array. `visit` gets each value's start, and its name in an object, and returns its end. */
function walk(text: string, start: number, visit: (at: number, name?: Span) => number): number {
  const closer = text[start] === '{' ? '}' : ']';
  let at = skipBlanks(text, start + 1);
  if (text[at] === closer) return at + 1;
  for (;;) {
    const name = closer === '}' ? { start: at, end: skipString(text, at) } : undefined;
    if (name) {
      at = skipBlanks(text, name.end);
      if (text[at] !== ':') throw malformed(text, at, 'a colon');
      at = skipBlanks(text, at + 1);
    }
    at = skipBlanks(text, visit(at, name));
    if (text[at] === closer) return at + 1;
    if (text[at] !== ',') throw malformed(text, at, `a comma or ${closer}`);
    at = skipBlanks(text, at + 1);
  }
}

/** Checks the value that begins at `start`, and returns its end. */
export function skipValue(text: string, start: number, depth = 0): number {
  const first = text[start];
  if (first === '"') return skipString(text, start);
  if (first === '{' || first === '[') {
    if (depth < MOST_JSON_DEPTH) return walk(text, start, (at) => skipValue(text, at, depth + 1));
    const reason = `The JSON is nested deeper than the limit of ${MOST_JSON_DEPTH} levels. Check that it is GeoJSON.`;
    throw new TrfkitError('limit_exceeded', reason, { line: lineAt(text, start) });
  }
  SCALAR.lastIndex = start;
  if (!SCALAR.test(text)) throw malformed(text, start, 'a value');
  return SCALAR.lastIndex;
}

/** A string's or number's value. Undefined for anything else. */
export function scalarAt(text: string, span: Span | undefined): string | number | undefined {
  if (!span || !/["\d-]/.test(text[span.start])) return undefined;
  const source = text.slice(span.start, span.end);
  if (source[0] !== '"') return Number(source);
  try {
    return source.includes('\\') ? (JSON.parse(source) as string) : source.slice(1, -1);
  } catch {
    throw malformed(text, span.start, 'a string with valid escapes');
  }
}

/** The members of an object. Empty for any other value. */
export function membersAt(text: string, span: Span | undefined): Map<string, Span> {
  const members = new Map<string, Span>();
  if (!span || text[span.start] !== '{') return members;
  walk(text, span.start, (start, name) => {
    const end = skipValue(text, start);
    members.set(String(scalarAt(text, name)), { start, end });
    return end;
  });
  return members;
}

/** Visits the items of an array, and nothing for any other value. */
export function forEachItem(text: string, span: Span | undefined, visit: (item: Span) => void): void {
  if (!span || text[span.start] !== '[') return;
  walk(text, span.start, (start) => {
    const end = skipValue(text, start);
    visit({ start, end });
    return end;
  });
}

export function itemsAt(text: string, span: Span | undefined): Span[] {
  const items: Span[] = [];
  forEachItem(text, span, (item) => items.push(item));
  return items;
}

export interface Splice extends Span {
  text: string;
}

/** The text of a span with parts of it replaced. The splices must not overlap. */
export function spliced(text: string, { start, end }: Span, splices: Splice[]): string {
  const pieces: string[] = [];
  for (const splice of splices.sort((a, b) => a.start - b.start)) {
    pieces.push(text.slice(start, splice.start), splice.text);
    start = splice.end;
  }
  return pieces.join('') + text.slice(start, end);
}
