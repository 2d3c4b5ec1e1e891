// Types into a real interactive bash, presses Tab, and reads back the words that the line then holds.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, scratch, trfkit } from '../packages/cli/test/run.js';
import { onPath } from './needs.js';

const CASES = [
  ['tran\t', ['transform']],
  // A folder has this name too, and must not earn it a slash.
  ['fi\t', ['fit']],
  ['help dist\t', ['help', 'distance']],
  ['transform --to-e\t', ['transform', '--to-epoch']],
  ['explain --from g22\t', ['explain', '--from', 'G2296']],
  ['explain --to NAD8\t20\t', ['explain', '--to', 'NAD83(2011)']],
  ['explain --to "NAD83(20\t', ['explain', '--to', 'NAD83(2011)']],
  ["explain --via 'wgs 84 (g21\t", ['explain', '--via', 'WGS 84 (G2139)']],
  ['explain --from=SIR\t2\t', ['explain', '--from=SIRGAS 2000']],
  ['frames WGS\\ 84\\ \\(G22\t', ['frames', 'WGS 84 (G2296)']],
  ['fit --convention c\t', ['fit', '--convention', 'coordinate_frame']],
  ['transform --plate eu\tmy\t', ['transform', '--plate', 'EURA', 'my points.csv']],
  ['antennas --from G21\t--to my\t', ['antennas', '--from', 'G2139', '--to', 'my points.csv']],
  ['transform --epoch my\t', ['transform', '--epoch', 'my']],
];

test('Tab in bash completes commands, options, frames and files', () => {
  const home = scratch({ 'my points.csv': '', inputrc: '' });
  for (const folder of ['bin', 'fit']) mkdirSync(join(home, folder));
  symlinkSync(CLI, join(home, 'bin/trfkit'));
  // Ctrl-A goes to the start of the line, where `show` is put before the command.
  const input = [
    'eval "$(trfkit completion bash)"',
    'show() { shift; local IFS="|"; echo "$*"; }',
    ...CASES.map(([keys]) => `trfkit ${keys}\x01show `),
  ].join('\n');
  const PATH = join(home, 'bin') + delimiter + process.env.PATH;
  const env = { PATH, HOME: home, INPUTRC: join(home, 'inputrc'), TERM: 'xterm' };
  const options = { input: `${input}\n`, cwd: home, env, encoding: 'utf8', detached: true };
  const { stdout } = spawnSync(onPath('bash'), ['--norc', '-i'], options);
  const lines = stdout.trimEnd().split('\n');
  expect(lines.map((line) => line.split('|'))).toEqual(CASES.map(([, words]) => words));
});

test('zsh and fish get bare names with descriptions, which they quote themselves', () => {
  const answer = (shell) => trfkit(['completion', shell, '--line=trfkit explain --to=nad83\\(20']).stdout;
  expect(answer('zsh')).toBe('words\nNAD83(2011):USA - CONUS and Alaska; PRVI\n');
  expect(answer('fish')).toBe('words\n--to=NAD83(2011)\tUSA - CONUS and Alaska; PRVI\n');
});

test('another shell is a usage error that names the three', () => {
  expect(trfkit('completion tcsh')).toMatchObject({ status: 2, stderr: expect.stringContaining('bash, zsh, fish') });
});
