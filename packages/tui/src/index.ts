import { render } from 'ink';
import { createElement } from 'react';
import { workerPath } from '@trfkit/core-ts/node/threads';
import { App } from './app.js';
import { Terminal } from './terminal.js';
import { pathOf } from './ui/choosers.js';
import { Lanes } from './work/lanes.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs until the user leaves. By then the terminal is as it was, and no half-written file remains. */
export async function runTui(file?: string): Promise<void> {
  const opening = file === undefined ? undefined : await (await import('./opening.js')).openingOf(pathOf(file));
  const terminal = new Terminal(process.stdout);
  const lanes = new Lanes(workerPath('tui'));
  const { copy, repaint } = terminal;
  const view = () =>
    createElement(App, { ...terminal.size, hasColour: !process.env.NO_COLOR, opening, lanes, copy, repaint });
  process.once('exit', terminal.close);
  // With `debug`, Ink writes each frame whole and erases nothing, also where CI is set.
  const ink = render(view(), { stdout: terminal.frames, debug: true, exitOnCtrlC: false, patchConsole: false });
  const leave = (): void => ink.unmount();
  const resize = (): void => {
    ink.rerender(view());
    repaint();
  };
  process.stdout.on('resize', resize);
  process.stdin.on('error', leave);
  for (const signal of SIGNALS) process.on(signal, leave);
  try {
    await ink.waitUntilExit();
  } finally {
    process.stdout.off('resize', resize);
    terminal.close();
    await lanes.close();
    for (const signal of SIGNALS) process.off(signal, leave);
  }
}
