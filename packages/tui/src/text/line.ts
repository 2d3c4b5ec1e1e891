// A screen is a list of lines, and a line a list of spans. These functions cut, pad and wrap them by display width.
import stringWidth from 'string-width';
import { printable } from '@trfkit/core-ts/words';

export type Tone = 'dim' | 'bold' | 'accent' | 'good' | 'warning' | 'error' | 'model' | 'selected';

export interface Span {
  text: string;
  tone?: Tone;
}

export type Line = Span[];
export type Part = string | Span | Line | false | undefined;

/** Latin letters, dashes, arrows, box drawing, blocks and braille, which all take one column. */
const NARROW = /^[ -~°±·×À-ɏ‐-…›←-↓─-▼⠀-⣿]*$/;
const graphemes = new Intl.Segmenter();

const textWidth = (text: string): number => (NARROW.test(text) ? text.length : stringWidth(text));

export const charactersOf = (text: string): string[] =>
  NARROW.test(text) ? text.split('') : Array.from(graphemes.segment(text), ({ segment }) => segment);

/** Every text becomes a span here, so no control character from a file reaches the terminal. */
export const span = (text: string, tone?: Tone): Span => ({ text: printable(text), tone });
export const dim = (text: string): Span => span(text, 'dim');
export const bold = (text: string): Span => span(text, 'bold');

export const line = (...parts: Part[]): Line =>
  parts.flatMap((part) => (typeof part === 'string' ? span(part) : part || []));

export const widthOf = (part: Part): number => line(part).reduce((sum, { text }) => sum + textWidth(text), 0);

export const toned = (spans: Line, tone: Tone): Line => spans.map(({ text }) => ({ text, tone }));

/** The first characters that fit in `width` columns. */
export function leading(characters: readonly string[], width: number): string[] {
  const end = characters.findIndex((character) => (width -= textWidth(character)) < 0);
  return characters.slice(0, end < 0 ? undefined : end);
}

/** At most `width` columns, with an ellipsis where something is cut. */
export function cut(part: Part, width: number): Line {
  const spans = line(part);
  if (widthOf(spans) <= width) return spans;
  if (width < 1) return [];
  const kept: Line = [];
  for (const { text, tone } of spans) {
    const head = leading(charactersOf(text), width - 1 - widthOf(kept)).join('');
    kept.push({ text: head, tone });
    if (head !== text) break;
  }
  return [...kept, dim('…')];
}

/** Keeps the end, which of a path is the telling part. */
export function cutStart(text: string, width: number): string {
  const safe = printable(text);
  return textWidth(safe) <= width
    ? safe
    : `…${leading(charactersOf(safe).reverse(), width - 1)
        .reverse()
        .join('')}`;
}

/** Exactly `width` columns. */
export function padded(part: Part, width: number, align: 'left' | 'right' = 'left'): Line {
  const spans = cut(part, width);
  const blanks = ' '.repeat(Math.max(width - widthOf(spans), 0));
  return align === 'left' ? line(spans, blanks) : line(blanks, spans);
}

/** Breaks at spaces and line ends, and inside a word only if it is longer than a line. */
export function wrapText(text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const rows: string[] = [];
    for (let word of printable(paragraph).split(' ')) {
      if (rows.length > 0 && textWidth(`${rows.at(-1)} ${word}`) <= width) {
        rows[rows.length - 1] += ` ${word}`;
        continue;
      }
      do {
        const head = leading(charactersOf(word), Math.max(width, 2)).join('') || word;
        rows.push(head);
        word = word.slice(head.length);
      } while (word);
    }
    return rows;
  });
}

/** A label, and beside it a text that wraps under its own start. */
export function hanging(label: Part, text: string, width: number, tone?: Tone): Line[] {
  const indent = widthOf(label);
  return wrapText(text, width - indent).map((row, at) => line(at === 0 ? label : ' '.repeat(indent), span(row, tone)));
}

export function sideBySide(left: readonly Line[], leftWidth: number, right: readonly Line[]): Line[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) =>
    line(padded(left[at], leftWidth), right[at]),
  );
}

/** Exactly `height` lines. */
export const filled = (lines: readonly Line[], height: number): Line[] =>
  Array.from({ length: Math.max(height, 0) }, (_, at) => lines[at] ?? []);

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/** Marks the characters from the first in which `after` differs from `before`, word by word. */
export function changes(before: string, after: string): Line {
  const olds = before.split(/[\s,]+/).filter(Boolean);
  let next = 0;
  return after.split(/([\s,]+)/).flatMap((word) => {
    if (/^[\s,]*$/.test(word)) return span(word);
    const old = olds[next++] ?? '';
    const same = word.split('').findIndex((character, at) => character !== old[at]);
    return same < 0 ? span(word) : [span(word.slice(0, same)), span(word.slice(same), 'good')];
  });
}
