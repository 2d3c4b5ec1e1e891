import type { Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';

async function run(file: string | undefined): Promise<void> {
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
    throw new TrfkitError(
      'bad_option',
      'trfkit tui needs an interactive terminal for both its input and its output. In a script or a pipe, use the other commands: `trfkit --help` lists them.',
    );
  }
  // React's development build is several times slower, and keeps a record of every render.
  process.env.NODE_ENV = 'production';
  const { runTui } = await import('@trfkit/tui');
  await runTui(file);
}

export function register(program: Command): void {
  program
    .command('tui')
    .description('open the workbench in the terminal: points, files, frames, fits, series and satellites')
    .argument('[file]', 'a file to open, on the screen that suits it')
    .addHelpText(
      'after',
      '\nExamples:\n  trfkit tui\n  trfkit tui examples/survey.csv\n  trfkit tui examples/network/daily.csv',
    )
    .action(run);
}
