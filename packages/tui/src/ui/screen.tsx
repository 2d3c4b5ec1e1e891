// What all screens do alike: fields, a body with its remarks, dialogs, and the keys that move between them.
import { useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { commandRows, type Command } from '../text/command.js';
import { edited } from '../text/edit.js';
import { bold, dim, filled, hanging, line, span, toned, type Line } from '../text/line.js';
import { Pager, Picker, type Question } from './dialogs.js';
import { formLines, type Field } from './form.js';
import { helpLines, type Help } from './help.js';
import { bindings, useKeys, type Hint, type Key, type KeyHandler } from './keys.js';
import { Page } from './page.js';
import { remarkLines, type Remarks } from './remarks.js';
import { useSession, type ScreenName } from './session.js';

export interface Room {
  width: number;
  height: number;
  isFocused: boolean;
}

/** A part of the body that takes keys. One that it leaves, such as ↑ on its first row, goes to the fields. */
export interface Pane {
  hints: Hint[];
  onKey(key: Key, ask: (question: Question) => void): boolean;
}

interface ScreenProps {
  name: ScreenName;
  help: Help;
  fields: Field[];
  /** Where the focus starts, if the fields before it are filled in already. */
  firstField?: number;
  body(room: Room): Line[];
  /** How many lines the body needs before the remarks get more than two. */
  bodyHeight: number;
  remarks: Remarks;
  command: Command;
  hints?: Hint[];
  onKey?: KeyHandler;
  pane?: Pane;
  /** The focus goes to the pane when this changes to a value, as when a file has been read. */
  paneKey?: string;
  /** Takes every key but those of the app, and hides the other hints. */
  modal?: { hints: Hint[]; onKey: KeyHandler };
  /** Work whose result the body waits for. */
  job?: { isBusy: boolean; cancel(): void; again(): void };
}

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const SPINNER_MS = 150;
/** From this height on, a blank line can be spared. */
const ROOMY_ROWS = 28;

/** Counts up while work goes on. It stays at 0 for work that is over before the eye would see a spinner. */
function useTicks(isBusy: boolean): number {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    if (!isBusy) return undefined;
    const timer = setInterval(() => setTicks((count) => count + 1), SPINNER_MS);
    return () => {
      clearInterval(timer);
      setTicks(0);
    };
  }, [isBusy]);
  return isBusy ? ticks : 0;
}

function KeysOf({ handler }: { handler: KeyHandler }): null {
  useKeys('screen', handler);
  return null;
}

export function Screen(props: ScreenProps): ReactElement | null {
  const { name, fields, remarks, command, pane, paneKey, modal, job } = props;
  const { shown, rows, copy } = useSession();
  const [focus, setFocus] = useState<{ at: number | 'pane'; cursor?: number }>({ at: props.firstField ?? 0 });
  const [dialog, setDialog] = useState<Question | 'help' | 'details'>();
  const [isCopied, setCopied] = useState(false);
  const ticks = useTicks(shown === name && !!job?.isBusy);
  useLayoutEffect(() => {
    if (paneKey !== undefined) setFocus((old) => (old.at === 'pane' || fields[old.at]?.chooser ? { at: 'pane' } : old));
  }, [paneKey]);
  if (shown !== name) return null;

  const isInPane = focus.at === 'pane' && pane !== undefined;
  const at = isInPane ? fields.length : focus.at === 'pane' ? 0 : Math.min(focus.at, fields.length - 1);
  const field: Field | undefined = fields[at];
  const moveTo = (index: number): void =>
    setFocus({ at: index >= fields.length && pane ? 'pane' : Math.max(0, Math.min(index, fields.length - 1)) });

  function fieldKey(key: Key, { label, value, set, empty, chooser }: Field): boolean {
    if (!chooser) {
      // A pasted point is a whole one, so in a wide field it takes the place of the last.
      const isWhole = key.isPasted && field?.place === 'wide';
      const next = edited({ text: value, cursor: isWhole ? undefined : focus.cursor }, key);
      if (next && next.text !== value) set(next.text);
      if (next) setFocus({ at, cursor: next.cursor });
      return next !== undefined;
    }
    if (key.name === 'return' || key.text !== undefined) {
      const start = key.text === undefined ? { value, query: chooser.start?.(value) } : { query: key.text.trimStart() };
      setDialog({ title: label, chooser, answer: set, ...start });
      return true;
    }
    const step = (by: number): void => {
      const values = [...(empty === undefined ? [] : ['']), ...chooser.choices('').map((choice) => choice.value)];
      set(values[(values.indexOf(value) + by + values.length) % values.length] ?? value);
    };
    const clear = empty !== undefined && (() => set(''));
    const [left, right] = [-1, 1].map((by) => !chooser.start && (() => step(by)));
    return bindings({ left, right, backspace: clear, delete: clear, 'ctrl-u': clear })(key);
  }

  function onKey(key: Key): boolean {
    setCopied(key.name === 'ctrl-y');
    const help = (): void => setDialog('help');
    const always = {
      '?': help,
      f1: help,
      'ctrl-o': () => setDialog('details'),
      'ctrl-y': () => copy(command.join(' ')),
    };
    if (bindings(always)(key)) return true;
    if (modal) return modal.onKey(key);
    if (props.onKey?.(key) || (field ? fieldKey(key, field) : pane?.onKey(key, setDialog))) return true;
    return bindings({
      up: () => moveTo(at - 1),
      down: () => moveTo(at + 1),
      return: () => moveTo(at + 1),
      pagedown: () => moveTo(fields.length),
      escape: () => (job?.isBusy ? job.cancel() : moveTo(0)),
      'ctrl-r': job?.again,
    })(key);
  }

  const form = (width: number): Line[] => [
    ...formLines(fields, width, modal ? undefined : field, focus.cursor),
    ...(rows >= ROOMY_ROWS ? [[]] : []),
  ];

  function content(width: number, height: number): Line[] {
    const head = form(width);
    const room = height - head.length;
    const isFailed = remarks.errors?.some(Boolean);
    const said = remarkLines(remarks, width, Math.max(room - props.bodyHeight, isFailed ? Math.min(4, room) : 1));
    const body = props.body({ width, height: room - said.length, isFocused: isInPane }).slice(0, room - said.length);
    // Numbers that no longer match the fields must not pass for the result.
    const current = ticks > 0 ? body.map((row) => toned(row, 'dim')) : body;
    return [...head, ...filled(current, Math.min(body.length + 1, room - said.length)), ...said];
  }

  const close = (): void => setDialog(undefined);
  const details = (width: number): Line[] => [
    line(bold('The same from a shell')),
    ...commandRows(command, width).flatMap((row) => hanging('', row, width)),
    [],
    ...remarkLines(remarks, width),
  ];
  if (dialog === 'help') return <Pager text={(width) => helpLines(name, props.help, width)} close={close} />;
  if (dialog === 'details') return <Pager text={details} close={close} />;
  if (dialog) return <Picker {...dialog} above={form} close={close} />;

  const fieldHints: Hint[] = [['↑↓', 'field'], ...(field?.chooser ? [['Enter', 'pick'] as Hint] : [])];
  const hints: Hint[] = modal?.hints ?? [
    ...(ticks > 0 ? [['Esc', 'cancel'] as Hint] : []),
    ...(isInPane ? pane.hints : fieldHints),
    ...(props.hints ?? []).filter(([keys]) => keys !== 'PgDn' || (pane && !isInPane)),
    ...(isInPane && ticks === 0 ? [['Esc', 'fields'] as Hint] : []),
    ['^Y', 'copy'],
  ];
  const status =
    ticks > 0
      ? span(`${SPINNER[ticks % SPINNER.length]} working`, 'warning')
      : isCopied && dim('sent to the clipboard');
  return (
    <>
      <KeysOf handler={onKey} />
      <Page
        content={content}
        command={command}
        hints={[...hints, ['Tab', 'screens'], ['^C', 'quit'], ['?', 'help']]}
        status={status}
      />
    </>
  );
}
