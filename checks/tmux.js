// A real terminal for the terminal UI: a shell in a tmux server of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from './needs.js';

const ROOT = join(import.meta.dirname, '..');
const PATIENCE_MS = 60_000;

/** In its shell, `trfkit` is the built command. Call `close` when done. */
export function openTerminal({ columns = 80, rows = 24, cwd = ROOT, env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trfkit-tmux-'));
  const environment = {
    PATH: process.env.PATH,
    HOME: folder,
    // Else the dying shell writes its history into the folder while that is being removed.
    HISTFILE: '',
    LANG: 'C.UTF-8',
    PS1: 'ready$ ',
    NODE: process.execPath,
    CLI: join(ROOT, 'dist/cli.cjs'),
    ...env,
  };
  const tmux = (...args) =>
    execFileSync(onPath('tmux'), ['-u', '-S', join(folder, 'socket'), '-f', '/dev/null', ...args], {
      encoding: 'utf8',
      env: environment,
    });
  tmux('new-session', '-d', '-x', `${columns}`, '-y', `${rows}`, '-c', cwd, 'bash', '--norc', '--noprofile');
  tmux('set', 'status', 'off', ';', 'set', 'escape-time', '0', ';', 'set', 'set-clipboard', 'on');
  const terminal = {
    tmux,
    press: (...keys) => void tmux('send-keys', ...keys),
    type: (text) => void tmux('send-keys', '-l', '--', text),
    enter(text) {
      terminal.type(text);
      terminal.press('Enter');
    },
    /** With `-e`, styles come as escape sequences. */
    screen: (...flags) => tmux('capture-pane', '-p', ...flags),
    /** Waits until the screen holds a text or a pattern, and returns the screen. */
    async shows(wanted) {
      for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(40)) {
        const screen = terminal.screen();
        if (typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen)) return screen;
      }
      throw new Error(`The screen never showed ${wanted}:\n${terminal.screen()}`);
    },
    close() {
      tmux('kill-server');
      rmSync(folder, { recursive: true, force: true });
    },
  };
  terminal.enter('trfkit() { "$NODE" "$CLI" "$@"; }; clear');
  return terminal;
}
