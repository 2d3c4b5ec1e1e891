import { Command } from 'commander';

declare const TRFKIT_VERSION: string;

type Loader = () => Promise<{ register: (program: Command) => void }>;

/** In the order of the help. */
const COMMANDS = new Map<string, Loader>([
  ['transform', () => import('./commands/transform.js')],
  ['explain', () => import('./commands/explain.js')],
  ['frames', () => import('./commands/frames.js')],
  ['distance', () => import('./commands/distance.js')],
  ['stations', () => import('./commands/stations.js')],
  ['fit', () => import('./commands/fit.js')],
  ['compare', () => import('./commands/compare.js')],
  ['trajectory', () => import('./commands/trajectory.js')],
  ['realize', () => import('./commands/realize.js')],
  ['antennas', () => import('./commands/antennas.js')],
  ['clocks', () => import('./commands/clocks.js')],
  ['orbits', () => import('./commands/orbits.js')],
  ['ppp', () => import('./commands/ppp.js')],
  ['serve', () => import('./commands/serve.js')],
  ['tui', () => import('./commands/tui.js')],
  ['slurm', () => import('./commands/slurm.js')],
  ['completion', () => import('./commands/completion.js')],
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
