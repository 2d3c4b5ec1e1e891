#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isUsageError, TrfkitError } from '@trfkit/core-ts/errors';
import { createProgram } from './program.js';
import { say } from './terminal.js';

/** Says what went wrong, without a stack trace, and returns the exit code. */
function explainFailure(error: unknown): number {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof TrfkitError) {
    say('error', error.message);
    return isUsageError(error) ? 2 : 1;
  }
  // The reader has all that it wants, as in `trfkit … | head`.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') return 0;
  if (process.env.TRFKIT_DEBUG) console.error(error);
  say(
    'error',
    `${String(error)}\nThis is a fault in trfkit. Please report it, with the output of a run under TRFKIT_DEBUG=1.`,
  );
  return 1;
}

async function main(): Promise<void> {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
}

// A failed write reaches its caller through its callback; unheard, the event would end the process with a trace.
process.stdout.on('error', () => undefined);
main().catch((error: unknown) => {
  process.exitCode = explainFailure(error);
});
