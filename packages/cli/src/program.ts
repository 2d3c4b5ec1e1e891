import { Command } from 'commander';

declare const TRFKIT_VERSION: string;

type Loader = () => Promise<{ register: (program: Command) => void }>;

/** In the order of the help. */
const COMMANDS = new Map<string, Loader>([
  ['transform', () => import('./commands/transform.ts')],
  ['explain', () => import('./commands/explain.ts')],
  ['frames', () => import('./commands/frames.ts')],
  ['distance', () => import('./commands/distance.ts')],
  ['stations', () => import('./commands/stations.ts')],
  ['fit', () => import('./commands/fit.ts')],
  ['compare', () => import('./commands/compare.ts')],
  ['trajectory', () => import('./commands/trajectory.ts')],
  ['realize', () => import('./commands/realize.ts')],
  ['antennas', () => import('./commands/antennas.ts')],
  ['clocks', () => import('./commands/clocks.ts')],
  ['orbits', () => import('./commands/orbits.ts')],
  ['ppp', () => import('./commands/ppp.ts')],
  ['serve', () => import('./commands/serve.ts')],
  ['tui', () => import('./commands/tui.ts')],
  ['slurm', () => import('./commands/slurm.ts')],
  ['completion', () => import('./commands/completion.ts')],
]);

/** Loads only the command that was asked for, if it is one, which keeps start-up short. */
export async function createProgram(asked = ''): Promise<Command> {
  const program = new Command('trfkit')
    .description('Move coordinates between terrestrial reference frames, and build and check such frames.')
    .version(TRFKIT_VERSION)
    .exitOverride();
  const only = COMMANDS.get(asked);
  for (const load of only ? [only] : COMMANDS.values()) (await load()).register(program);
  return program;
}
