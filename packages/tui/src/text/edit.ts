// Editing one line of text, with the keys of a shell.
import type { Key } from '../ui/keys.js';
import { charactersOf, leading, line, span, type Line } from './line.js';

export interface Editor {
  text: string;
  /** In characters. Undefined while the whole text is selected, so that typing replaces it. */
  cursor?: number;
}

const LONGEST_TEXT = 4096;

/** Undefined for a key that does not edit. */
export function edited({ text, cursor }: Editor, key: Key): Editor | undefined {
  const all = charactersOf(text);
  const at = Math.min(cursor ?? all.length, all.length);
  const [before, after] = [all.slice(0, at).join(''), all.slice(at).join('')];
  const joined = (head: string, tail: string): Editor => ({ text: head + tail, cursor: charactersOf(head).length });
  if (key.text !== undefined) {
    const typed = key.text.slice(0, Math.max(LONGEST_TEXT - text.length, 0));
    return cursor === undefined ? joined(typed, '') : joined(before + typed, after);
  }
  switch (key.name) {
    case 'backspace':
      return joined(all.slice(0, Math.max(at - 1, 0)).join(''), after);
    case 'delete':
      return cursor === undefined ? joined('', '') : joined(before, all.slice(at + 1).join(''));
    case 'ctrl-u':
      return joined('', '');
    case 'ctrl-k':
      return joined(before, '');
    case 'ctrl-w':
      return joined(before.replace(/[^\s/,]*[\s/,]*$/, ''), after);
    case 'left':
      return { text, cursor: Math.max(at - 1, 0) };
    case 'right':
      return { text, cursor: Math.min(at + 1, all.length) };
    case 'home':
    case 'ctrl-a':
      return { text, cursor: 0 };
    case 'end':
    case 'ctrl-e':
      return { text, cursor: all.length };
    default:
      return undefined;
  }
}

/** The text with its cursor, scrolled so that the cursor is in view. */
export function editorLine({ text, cursor }: Editor, width: number): Line {
  if (cursor === undefined) return [span(text || ' ', 'selected')];
  const all = charactersOf(span(text).text);
  const head = leading(all.slice(0, cursor).reverse(), width - 3).reverse();
  const isScrolled = head.length < Math.min(cursor, all.length);
  return line(
    isScrolled && span('…', 'dim'),
    head.join(''),
    span(all[cursor] ?? ' ', 'selected'),
    all.slice(cursor + 1).join(''),
  );
}
