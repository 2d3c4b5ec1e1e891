// Keys, from the terminal to whichever part of the screen wants them.
import { emitKeypressEvents, type Interface, type Key as NodeKey } from 'node:readline';
import { PassThrough } from 'node:stream';
import { useStdin } from 'ink';
import { createContext, useContext, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { clamp } from '../text/line.js';

export interface Key {
  /** A character, `text` for several, or a name such as `up`, `return`, `shift-tab`, `ctrl-r` or `alt-1`. */
  name: string;
  /** What it would type. */
  text?: string;
  isPasted?: boolean;
}

/** Returns whether it took the key. */
export type KeyHandler = (key: Key) => boolean;
export type Hint = [keys: string, action: string];

/** In the order in which they are asked. */
const LAYERS = ['dialog', 'screen', 'app'] as const;
type Handlers = Partial<Record<(typeof LAYERS)[number], KeyHandler>>;

/** How long a lone Esc waits for the rest of a sequence. */
const ESCAPE_MS = 40;
const PAGE_ROWS = 10;

export const HandlersContext = createContext<Handlers>({});

export function useKeys(layer: keyof Handlers, handler: KeyHandler): void {
  const handlers = useContext(HandlersContext);
  useLayoutEffect(() => {
    handlers[layer] = handler;
    return () => void (handlers[layer] = undefined);
  });
}

/** A handler from a table of actions by key name. */
export const bindings =
  (actions: Record<string, (() => unknown) | false | undefined>): KeyHandler =>
  ({ name }) => {
    const action = Object.hasOwn(actions, name) && actions[name];
    if (action) action();
    return !!action;
  };

/** Where a key takes the chosen row of a list. Undefined for any other key. */
export function movedRow({ name }: Key, row: number, count: number): number | undefined {
  const steps: Record<string, number> = {
    up: -1,
    down: 1,
    pageup: -PAGE_ROWS,
    pagedown: PAGE_ROWS,
    home: -count,
    end: count,
  };
  return name in steps ? clamp(row + steps[name], 0, count - 1) : undefined;
}

/** The same for a list under the fields, where ↑ on the first row is left for them. */
export const movedPaneRow = (key: Key, row: number, count: number): number | undefined =>
  key.name === 'up' && row === 0 ? undefined : movedRow(key, row, count);

function keyOf(text: string | undefined, { name = text ?? '', ctrl, meta, shift }: NodeKey): Key {
  if (text !== undefined && !/\p{Cc}/u.test(text)) return { name: text, text };
  if (name === 'escape') return { name };
  return { name: (ctrl ? 'ctrl-' : meta ? 'alt-' : shift ? 'shift-' : '') + (name === 'enter' ? 'return' : name) };
}

/** Node's decoder, since Ink's takes Backspace for Delete, and keys that arrive together for one. */
function decodeKeys(onKey: (key: Key) => void): PassThrough {
  const stream = new PassThrough();
  emitKeypressEvents(stream, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
  let pasted: string | undefined;
  return stream.on('keypress', (text: string | undefined, key: NodeKey) => {
    if (key.name === 'paste-start') pasted = '';
    else if (pasted === undefined || (key.ctrl && key.name === 'c')) onKey(keyOf(text, key));
    else if (key.name !== 'paste-end') pasted += text ?? '';
    else {
      const first = pasted.split(/[\r\n]/).find((row) => row.trim()) ?? '';
      onKey({ name: 'text', text: first.trim().replace(/[^\P{Cc}\t]/gu, ''), isPasted: true });
      pasted = undefined;
    }
  });
}

/** Hands out one key a render, so that each meets the state that the one before it left. Ctrl-C jumps the queue. */
export function useKeyQueue(onInterrupt: () => void): Handlers {
  const { stdin, setRawMode } = useStdin();
  const { current } = useRef({ handlers: {} as Handlers, waiting: [] as Key[], isBusy: false });
  const [handled, setHandled] = useState(0);

  function next(): void {
    const { handlers, waiting } = current;
    const offer = (key: Key): boolean => LAYERS.some((layer) => handlers[layer]?.(key));
    current.isBusy = waiting.length > 0;
    if (!current.isBusy) return;
    // Characters that have piled up go into a text as one, which spares a render for each.
    const other = waiting.findIndex(({ name, text }) => name !== text || name === '?');
    const run = waiting.slice(0, other < 0 ? undefined : other);
    if (run.length > 1 && offer({ name: 'text', text: run.map(({ text }) => text).join('') }))
      waiting.splice(0, run.length);
    else offer(waiting.shift() as Key);
    setHandled((count) => count + 1);
  }

  useEffect(() => {
    const pending = setImmediate(next);
    return () => clearImmediate(pending);
  }, [handled]);

  useLayoutEffect(() => {
    const decoder = decodeKeys((key) => {
      if (key.name === 'ctrl-c') return onInterrupt();
      current.waiting.push(key);
      if (!current.isBusy) setImmediate(next);
      current.isBusy = true;
    });
    const feed = (data: string): void => void decoder.write(data);
    setRawMode(true);
    stdin.on('data', feed);
    return () => {
      stdin.off('data', feed);
      setRawMode(false);
    };
  }, []);
  return current.handlers;
}
