import { Argument, Option, type Command } from 'commander';
import { writeOutput } from '@trfkit/core-ts/node/output';
import { SHELLS } from '../completion/shells.js';
import { splitLine } from '../completion/words.js';
import { createProgram } from '../program.js';

interface Flags {
  output?: string;
  line?: string;
  replacing?: string;
}

async function answer(shell: keyof typeof SHELLS, line: string, replacing = ''): Promise<string> {
  const { suggest } = await import('../completion/suggest.js');
  const suggestions = suggest(await createProgram(), splitLine(line));
  return [suggestions.files ? 'files' : 'words', ...SHELLS[shell].choiceLines(suggestions, line, replacing)].join('\n');
}

export function register(program: Command): void {
  program
    .command('completion')
    .description('print a script that makes Tab complete commands, options and frame names')
    .addArgument(new Argument('<shell>', 'the shell that will run it').choices(Object.keys(SHELLS)))
    .option('-o, --output <file>', 'write the script to a file')
    // The scripts call back with these.
    .addOption(new Option('--line <text>').hideHelp())
    .addOption(new Option('--replacing <text>').hideHelp())
    .addHelpText(
      'after',
      `
Examples:
  eval "$(trfkit completion bash)"    # in ~/.bashrc
  eval "$(trfkit completion zsh)"     # in ~/.zshrc, after compinit
  trfkit completion fish -o ~/.config/fish/completions/trfkit.fish`,
    )
    .action(async (shell: keyof typeof SHELLS, { output, line, replacing }: Flags) => {
      await writeOutput(
        output,
        `${line === undefined ? SHELLS[shell].script : await answer(shell, line, replacing)}\n`,
      );
    });
}
