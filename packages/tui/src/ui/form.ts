// The fields at the top of a screen.
import { editorLine } from '../text/edit.js';
import { cutStart, dim, line, padded, sideBySide, span, type Line } from '../text/line.js';

export interface Choice {
  value: string;
  /** By default the value. */
  label?: string;
  detail?: string;
  /** Choosing it does not end the search, but goes on from its value. */
  isFolder?: boolean;
}

/** What a list offers for a query, best first. */
export interface Chooser {
  choices(query: string): Choice[];
  /** What the query starts as, given the field's value. */
  start?(value: string): string;
  /** What to say when nothing is offered. */
  none?: string;
}

export interface Field {
  label: string;
  value: string;
  set(value: string): void;
  /** What an empty field means. A field that has one can be cleared. */
  empty?: string;
  /** By default on the left. */
  place?: 'wide' | 'right';
  /** Without one, the field is typed into. */
  chooser?: Chooser;
}

const RIGHT_VALUE_WIDTH = 17;

function column(fields: readonly Field[], labelWidth: number, width: number, focused?: Field, cursor?: number): Line[] {
  const room = width - labelWidth - 3;
  return fields.map((field) => {
    const { label, value, empty = '', chooser } = field;
    const meaning = cutStart(empty, room - 1);
    const text = chooser ? cutStart(value, room) : value;
    if (field !== focused) return line('  ', padded(dim(label), labelWidth), value ? text : dim(meaning));
    const shown = chooser
      ? span(text || empty || ' ', 'selected')
      : line(editorLine({ text, cursor }, room), !value && dim(meaning));
    return line(padded(span(`› ${label}`, 'accent'), labelWidth + 2), shown);
  });
}

/** The wide fields, and under them two columns. The keys walk the fields in their order, so list them in that one. */
export function formLines(fields: readonly Field[], width: number, focused?: Field, cursor?: number): Line[] {
  const [wide, left, right] = (['wide', undefined, 'right'] as const).map((at) =>
    fields.filter(({ place }) => place === at),
  );
  const [leftLabel, rightLabel] = [[...wide, ...left], right].map((some) =>
    Math.max(0, ...some.map(({ label }) => label.length + 2)),
  );
  const leftWidth =
    right.length > 0
      ? Math.min(width - rightLabel - RIGHT_VALUE_WIDTH - 3, Math.max(50, Math.floor(0.6 * width)))
      : width;
  return [
    ...column(wide, leftLabel, width, focused, cursor),
    ...sideBySide(
      column(left, leftLabel, leftWidth, focused, cursor),
      leftWidth,
      column(right, rightLabel, width - leftWidth, focused, cursor),
    ),
  ];
}

/** Options for the library: an empty field gives none. */
export function given<T extends Record<string, string>>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim() !== '')) as Partial<T>;
}
