// Makes the README's two pictures from the built product and the examples. Needs tmux, Chromium and ImageMagick.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, onPath } from '../checks/needs.js';
import { openTerminal } from '../checks/tmux.js';

process.chdir(join(import.meta.dirname, '..'));
const FOLDER = 'apps/docs/public';
const [COLUMNS, ROWS] = [104, 32];
const [CELL_WIDTH_PX, CELL_HEIGHT_PX, MARGIN_PX] = [9, 18, 12];
const [PAPER, INK] = ['#14181f', '#d9dee7'];
/** By their codes in an escape sequence. */
const COLOURS = { 31: '#ff6b6b', 32: '#7ddc8c', 33: '#f2c55c', 35: '#ff8ad8', 36: '#56c8e8' };
const SWITCHES = {
  1: { bold: true },
  2: { dim: true },
  7: { inverse: true },
  22: { bold: false, dim: false },
  27: { inverse: false },
  39: { colour: INK },
};

async function captureTui() {
  const terminal = openTerminal({ columns: COLUMNS, rows: ROWS });
  try {
    terminal.enter('trfkit tui examples/network/daily.csv');
    await terminal.shows('a add');
    terminal.press('Home', ']');
    await terminal.shows(/ step e /);
    return terminal.screen('-e');
  } finally {
    terminal.close();
  }
}

/** Each character stands in a cell of its own, as in a terminal, whichever font supplies it. */
function terminalPage(capture) {
  let style = {};
  const cells = capture.split('\n').flatMap((text, row) => {
    let column = 0;
    return text.split('\x1b').flatMap((piece) => {
      const [sequence = '', codes] = /^\[([\d;]*)m/.exec(piece) ?? [];
      for (const code of codes?.split(';').map(Number) ?? [])
        style = code === 0 ? {} : { ...style, ...SWITCHES[code], ...(code in COLOURS && { colour: COLOURS[code] }) };
      const { colour = INK, bold, dim, inverse } = style;
      const look = `${inverse ? `background:${colour};color:${PAPER}` : `color:${colour}`};opacity:${dim ? 0.55 : 1};font-weight:${bold ? 700 : 400}`;
      return Array.from(piece.slice(sequence.length), (character) => {
        const place = `left:${MARGIN_PX + column++ * CELL_WIDTH_PX}px;top:${MARGIN_PX + row * CELL_HEIGHT_PX}px`;
        return `<div style="${place};${look}">&#${character.codePointAt(0)};</div>`;
      });
    });
  });
  return `<style>
    body { background: ${PAPER}; font: 15px/${CELL_HEIGHT_PX}px 'DejaVu Sans Mono', monospace }
    div { position: absolute; width: ${CELL_WIDTH_PX}px; height: ${CELL_HEIGHT_PX}px }
  </style>${cells.join('')}`;
}

function reportPage() {
  const folder = mkdtempSync(join(tmpdir(), 'trfkit-'));
  try {
    const report = join(folder, 'report.html');
    const args = [
      'fit',
      'examples/fit/frame.ssc',
      'examples/fit/week.snx',
      '--psd',
      'examples/fit/frame-psd.dat',
      '--robust',
    ];
    execFileSync(process.execPath, ['dist/cli.cjs', ...args, '--quiet', '--report', report]);
    return readFileSync(report, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function photograph(browser, name, html, width, height) {
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: 4 / 3 });
  await page.setContent(html);
  const path = join(FOLDER, name);
  // A small palette takes a third of the bytes, and looks the same.
  execFileSync(onPath('convert'), ['png:-', '+dither', '-colors', '128', '-strip', `png8:${path}`], {
    input: await page.screenshot(),
  });
  console.log(`${path}: ${Math.round(statSync(path).size / 1000)} kB`);
}

mkdirSync(FOLDER, { recursive: true });
const browser = await launchChromium();
try {
  const size = [COLUMNS * CELL_WIDTH_PX, ROWS * CELL_HEIGHT_PX].map((px) => px + 2 * MARGIN_PX);
  await photograph(browser, 'tui.png', terminalPage(await captureTui()), ...size);
  await photograph(browser, 'report.png', reportPage(), 960, 1196);
} finally {
  await browser.close();
}
