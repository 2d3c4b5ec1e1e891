// What a rewritten SINEX file says of itself: the count in its header, its frame, and a comment.
import { TrfkitError } from '../../errors.js';
import { findBlock, forEachRow, type SinexDocument } from './blocks.js';
import { FRAME_LINE } from './read.js';
import { asciiField, blockLines, frameComment } from './write.js';

/** Where a line of the file goes, or becomes several, it keeps its place in the array until the end. */
export const REMOVED = '';

export function updateHeader({ name }: SinexDocument, lines: string[], count: number): void {
  const at = lines.findIndex((line) => line.startsWith('%=SNX'));
  const words = at < 0 ? [] : lines[at].split(/\s+/);
  const fixed = at >= 0 && /^.{58}[A-Z] [ \d]{5}( |$)/.test(lines[at]);
  if (!fixed && !/^\d+$/.test(words[8] ?? '')) {
    throw new TrfkitError(
      'bad_format',
      'The header line, which begins with %=SNX, is missing or damaged. Restore it.',
      { file: name, line: Math.max(at, 0) + 1 },
    );
  }
  const digits = String(count).padStart(5, '0');
  lines[at] = fixed ? lines[at].slice(0, 60) + digits + lines[at].slice(65) : words.with(8, digits).join(' ');
  lines.fill(REMOVED, 0, at);
}

/** Names the new frame, or none, says in a comment what was done, and gives the text of the file. */
export function recordChange(
  document: SinexDocument,
  lines: string[],
  frame: string | undefined,
  what: string,
): string {
  forEachRow(document, 'FILE/REFERENCE', (text, at) => {
    const label = FRAME_LINE.exec(text)?.[1];
    if (label) lines[at] = frame ? label + asciiField(frame, 60) : REMOVED;
  });
  forEachRow(document, 'FILE/COMMENT', (text, at) => {
    if (text.startsWith(frameComment(''))) lines[at] = REMOVED;
  });
  const wrapped = asciiField(what, 400).match(/\S.{0,77}(?=\s|$)/g) ?? [];
  const comments = [...wrapped.map((line) => ` ${line}`), ...(frame ? [frameComment(frame)] : [])];
  const [existing, reference] = [findBlock(document, 'FILE/COMMENT'), findBlock(document, 'FILE/REFERENCE')];
  const after = existing?.start ?? reference?.end ?? lines.findIndex((line) => line !== REMOVED);
  lines[after] = [lines[after], ...(existing ? comments : blockLines('FILE/COMMENT', comments))].join('\n');
  const kept = lines.filter((line) => line !== REMOVED);
  const last = kept.findIndex((line) => line.startsWith('%ENDSNX'));
  return `${(last < 0 ? kept : kept.slice(0, last)).join('\n')}\n%ENDSNX\n`;
}
