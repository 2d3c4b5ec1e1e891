// The terminal UI in a real terminal, on real files.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { shared } from './needs.js';
import { openTerminal } from './tmux.js';

const folder = mkdtempSync(join(tmpdir(), 'trfkit-'));
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

async function start(file = '', options = {}) {
  const terminal = openTerminal({ cwd: folder, ...options });
  onTestFinished(terminal.close);
  terminal.enter(
    `echo earlier-$((6 * 7)); before=$(stty -g); trfkit tui ${file}; echo "exit $?"; [ "$before" = "$(stty -g)" ] && echo modes-$((1))-kept`,
  );
  await terminal.shows('? help');
  return terminal;
}

async function expectRestored(terminal) {
  expect(await terminal.shows('modes-1-kept')).toMatch(/earlier-42\nexit 0\n/);
  expect(terminal.tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}').trim()).toBe('0 1 1');
}

const hasColour = (terminal) =>
  terminal
    .screen('-e')
    .split('\x1b')
    .some((piece) => /^\[([\d;]*;)?[349][0-8][;m]/.test(piece));

test('a pasted point is converted, the window is followed, and Ctrl-C restores the terminal', async () => {
  // Ink by itself draws nothing where CI is set.
  const terminal = await start('', { env: { CI: 'true', FORCE_COLOR: '1' } });
  expect(hasColour(terminal)).toBe(true);
  terminal.tmux('set-buffer', `50°47'52"N\t4°21'33"E\t149.7\n`, ';', 'paste-buffer', '-p');
  expect(await terminal.shows('UTM 31N')).toContain('[Convert]');
  terminal.press('C-y');
  await vi.waitFor(
    () => expect(terminal.tmux('show-buffer')).toMatch(/^echo '50\.7977.*' \| trfkit transform /),
    20_000,
  );
  for (const [columns, rows] of [
    [132, 43],
    [80, 24],
  ]) {
    terminal.tmux('resize-window', '-x', `${columns}`, '-y', `${rows}`);
    await terminal.shows(new RegExp(`^ trfkit .*\n ─{${columns - 2}}\n(.*\n){${rows - 3}}.*\\? help\n$`));
  }
  terminal.press('C-c');
  await expectRestored(terminal);
});

test('NO_COLOR leaves no colour in a real series, whose earthquake is found', async () => {
  const terminal = await start(shared('data/timeseries/G103.llh.txt.gz'), { env: { NO_COLOR: '1' } });
  await terminal.shows('a add');
  expect(hasColour(terminal)).toBe(false);
  terminal.press('Home');
  // The Tohoku earthquake was on 2011-03-11.
  await vi.waitFor(
    async () => {
      const [, date] = /^ {3}(\d{4}-\d\d-\d\d)/m.exec(terminal.screen());
      if (date < '2011') terminal.press(']');
      else if (date > '2012') terminal.press('[');
      expect(terminal.screen()).toMatch(/2011-03-1[12] +detected step/);
    },
    { timeout: 30_000, interval: 300 },
  );
});

test('a long run shows its rate, leaves the keys live, and is cancelled or left without a trace', async () => {
  writeFileSync(
    join(folder, 'long.csv'),
    `station,lat,lon,h,epoch\n${`A,50°10'10.5"N,4°20'10.5"E,100.5,2024\n`.repeat(2_000_000)}`,
  );
  writeFileSync(join(folder, 'long-ITRF2020.csv'), 'old');
  const expectUntouched = () => {
    expect(readdirSync(folder).sort()).toEqual(['long-ITRF2020.csv', 'long.csv']);
    expect(readFileSync(join(folder, 'long-ITRF2020.csv'), 'utf8')).toBe('old');
  };
  const terminal = await start('long.csv');
  terminal.enter('g1150');
  terminal.press('C-r', 'y');
  await terminal.shows(/\d+% .*\n.* points a second/);
  terminal.press('BTab');
  await terminal.shows('[Convert]');
  terminal.press('Tab');
  await terminal.shows('Esc cancel');
  terminal.press('Escape');
  await terminal.shows('Cancelled. Nothing was written');
  expectUntouched();
  terminal.press('C-r', 'y');
  await terminal.shows('points a second');
  expect(readdirSync(folder)).toHaveLength(3);
  terminal.press('C-c');
  await expectRestored(terminal);
  expectUntouched();
});

// The shared data's README gives the difference between these two products as computed apart from trfkit.
test('real station files are fitted and real orbits compared', async () => {
  const terminal = await start(shared('data/orbits/IGS0OPSFIN_20230010000_01D_15M_ORB.SP3.gz'));
  terminal.enter(shared('data/orbits/COD0OPSFIN_20230010000_01D_05M_ORB.SP3.gz'));
  await terminal.shows('3D rms 16.1 mm');
  terminal.press('M-4');
  terminal.enter(shared('data/sinex/ITRF2014_GNSS.SSC.txt.gz'));
  terminal.press('Down');
  terminal.enter(shared('data/sinex/igs20P2131_wocov.snx.gz'));
  // Mizusawa has crept a metre since the Tohoku earthquake, which the linear frame leaves out.
  const [, count] = /(\d+) of \1 stations/.exec(await terminal.shows('› [x] MIZU'));
  terminal.press('NPage', 'Space');
  await terminal.shows(new RegExp(`${count - 1} of ${count} stations[^]*\\[ \\] MIZU`));
});

test('a missing file and a redirected output are refused before the screen is taken', async () => {
  const terminal = openTerminal({ cwd: folder });
  onTestFinished(terminal.close);
  terminal.enter('trfkit tui nothing.csv; echo "first $?"; trfkit tui > /dev/null; echo "second $?"');
  expect(await terminal.shows(/second \d/)).toMatch(/no such file[^]*first 1[^]*interactive terminal[^]*second 2/);
});
