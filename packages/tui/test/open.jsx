// The whole app under ink-testing-library, with the built worker behind it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { onTestFinished, vi } from 'vitest';
import { CLI, ROOT } from '../../cli/test/run.js';
import { App } from '../src/app.js';
import { openingOf } from '../src/opening.js';
import { Lanes } from '../src/work/lanes.js';

const KEYS = {
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  pagedown: '\x1b[6~',
  delete: '\x1b[3~',
  backspace: '\x7f',
  enter: '\r',
  tab: '\t',
  backtab: '\x1b[Z',
};

export const example = (path) => join(ROOT, 'examples', path);

export async function open(file, { columns = 80, rows = 24 } = {}) {
  const lanes = new Lanes(join(ROOT, 'dist/tui.worker.js'));
  const copied = [];
  const session = { columns, rows, lanes, hasColour: true, copy: (text) => copied.push(text), repaint() {} };
  const { stdin, lastFrame, unmount } = render(<App {...session} opening={file && (await openingOf(file))} />);
  onTestFinished(async () => {
    unmount();
    await lanes.close();
  });
  await nextTurn();
  const ui = {
    screen: () => stripVTControlCharacters(lastFrame()),
    raw: lastFrame,
    /** A name from KEYS, `^x` for a control key, or text to type. */
    press(...keys) {
      for (const key of keys)
        stdin.write(KEYS[key] ?? (/^\^.$/.test(key) ? String.fromCharCode(key.charCodeAt(1) % 32) : key));
    },
    paste: (text) => stdin.write(`\x1b[200~${text}\x1b[201~`),
    /** Waits until the screen holds a text or a pattern, and returns the screen. */
    shows: (wanted) =>
      vi.waitFor(
        () => {
          const screen = ui.screen();
          if (typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen)) return screen;
          throw new Error(`The screen does not show ${wanted}:\n${screen}`);
        },
        { timeout: 30_000, interval: 15 },
      ),
    /** Copies the screen's command, runs it in a shell, and returns its output. */
    async runCommand(more = '') {
      ui.press('^y');
      const command = await vi.waitUntil(() => copied.pop(), { timeout: 30_000, interval: 15 });
      const env = { ...process.env, NODE: process.execPath, CLI };
      return execFileSync('bash', ['-c', `trfkit() { "$NODE" "$CLI" "$@" --quiet; }; ${command} ${more}`], {
        env,
        encoding: 'utf8',
      });
    },
  };
  return ui;
}
