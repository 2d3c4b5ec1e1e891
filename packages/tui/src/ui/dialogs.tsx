// What takes the keys for a moment: a list to choose from, a question, or a long text.
import { useMemo, useState, type ReactElement } from 'react';
import { edited, editorLine, type Editor } from '../text/edit.js';
import { bold, charactersOf, clamp, dim, line, padded, span, widthOf, type Line } from '../text/line.js';
import { listRow, rule, windowStart } from '../text/table.js';
import type { Choice, Chooser } from './form.js';
import { movedRow, useKeys } from './keys.js';
import { Page } from './page.js';

export interface Question {
  title: string;
  chooser: Chooser;
  query?: string;
  /** The choice to start on. */
  value?: string;
  answer(value: string): void;
}

interface PickerProps extends Question {
  /** What stays in view above the list. */
  above(width: number): Line[];
  close(): void;
}

const atEnd = (text: string): Editor => ({ text, cursor: charactersOf(text).length });

export function Picker({ title, chooser, query = '', value, answer, above, close }: PickerProps): ReactElement {
  const [editor, setEditor] = useState(atEnd(query));
  const choices = useMemo(() => chooser.choices(editor.text), [chooser, editor.text]);
  const [row, setRow] = useState(() =>
    Math.max(
      choices.findIndex((choice) => choice.value === value),
      0,
    ),
  );
  const chosen: Choice | undefined = choices[row];

  function type(next: Editor): void {
    if (next.text !== editor.text) setRow(0);
    setEditor(next);
  }

  useKeys('dialog', (key) => {
    // A path from the root or from home stands by itself, whichever folder is listed.
    const isRooted = chooser.start && /^'?~?\//.test(key.text ?? '') && /(^|\/)$/.test(editor.text);
    const next = edited(isRooted ? { text: '' } : editor, key);
    if (next) type(next);
    else if (key.name === 'escape') close();
    else if (chosen && (key.name === 'tab' || (key.name === 'return' && chosen.isFolder))) type(atEnd(chosen.value));
    else if (chosen && key.name === 'return') {
      close();
      answer(chosen.value);
    } else setRow(movedRow(key, row, choices.length) ?? row);
    return true;
  });

  function content(width: number, height: number): Line[] {
    const head = [
      ...above(width),
      rule(width, bold(title), choices.length > 1 ? `${row + 1} of ${choices.length}` : ''),
      line(span('> ', 'accent'), editorLine(editor, width - 2), !editor.text && dim('type to search')),
    ];
    const first = windowStart(row, choices.length, height - head.length);
    const shown = choices.slice(first, first + height - head.length);
    const labelWidth = Math.max(0, ...shown.map(({ label, value }) => widthOf(label ?? value)));
    const rows = shown.map(({ label, value, detail, isFolder }, at) => {
      const name = padded(span(label ?? value, isFolder ? 'accent' : undefined), Math.min(labelWidth, width - 14));
      return listRow(line(name, detail && dim(`  ${detail}`)), first + at === row);
    });
    return [...head, ...(rows.length > 0 ? rows : [line(dim(`  ${chooser.none ?? 'Nothing matches.'}`))])];
  }
  return (
    <Page
      content={content}
      hints={[
        ['↑↓', 'move'],
        ['Enter', 'pick'],
        ['Tab', 'complete'],
        ['^U', 'clear'],
        ['Esc', 'back'],
      ]}
    />
  );
}

export function Pager({ text, close }: { text(width: number): Line[]; close(): void }): ReactElement {
  const [top, setTop] = useState(0);
  let positions = 1;
  useKeys('dialog', (key) => {
    if (['escape', 'return', 'q', '?', 'f1', 'ctrl-o'].includes(key.name)) close();
    else setTop(movedRow(key, top, positions) ?? top);
    return true;
  });
  function content(width: number, height: number): Line[] {
    const lines = text(width);
    positions = Math.max(lines.length - height + 1, 1);
    const first = clamp(top, 0, positions - 1);
    const shown = lines.slice(first, first + height);
    return first < positions - 1 ? shown.with(-1, line(dim('↓ more'))) : shown;
  }
  return (
    <Page
      content={content}
      hints={[
        ['↑↓', 'scroll'],
        ['Esc', 'back'],
      ]}
    />
  );
}
