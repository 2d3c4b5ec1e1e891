import { Option, type Command } from 'commander';
import { epochArgument } from './options.js';

export const wgs84Option = (): Option =>
  new Option(
    '--wgs84 <dates>',
    "which dates resolve bare WGS84: those of NGA's precise orbits (default) or of the broadcast message",
  ).choices(['precise', 'broadcast']);

export function addRouteOptions(command: Command): Command {
  return command
    .option('--from <frame>', 'the source frame, such as G2296, ITRF2020@2025.3 or EPSG:6317')
    .option('--to <frame>', 'the target frame')
    .option(
      '--epoch <epoch>',
      'the epoch of the coordinates: 2024.5, 2024-07-01, 2024:183, gps:2296:0 or mjd:60492',
      epochArgument,
    )
    .option('--via <frame>', 'pass through this frame')
    .addOption(wgs84Option());
}
