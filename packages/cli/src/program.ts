import { Command } from 'commander';

declare const TRFKIT_VERSION: string;

const COMMANDS =
  'transform explain frames distance stations fit compare trajectory realize antennas clocks orbits ppp serve tui slurm completion'.split(
    ' ',
  );

/** Loads only the command that was asked for, if it is one, which keeps start-up short. */
export async function createProgram(asked?: string): Promise<Command> {
  const program = new Command('trfkit')
    .description('Move coordinates between terrestrial reference frames, and build and check such frames.')
    .version(TRFKIT_VERSION)
    .exitOverride();
  for (const name of COMMANDS.includes(asked ?? '') ? [asked] : COMMANDS) {
    try {
      const { register } = (await import(`./commands/${name}.ts`)) as { register(program: Command): void };
      register(program);
    } catch (error) {
      if (!String(error).includes('Module not found in bundle')) throw error;
    }
  }
  return program;
}
