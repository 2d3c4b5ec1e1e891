import type { Command } from 'commander';
import { distance } from '@trfkit/core-ts/jobs/distance';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import type { RouteOptions } from '@trfkit/core-ts/transform/request';
import { addCommonOptions, type CommonOptions } from '../options.js';
import { printResult } from '../print.js';
import { addRouteOptions } from '../route-options.js';

export function register(program: Command): void {
  const command = program.command('distance').description('how far apart two frames are: the rms shift over the globe');
  addCommonOptions(addRouteOptions(command), [
    'distance --from G2139 --to G2296',
    'distance --from ITRF2014 --to ITRF2020 --epoch 2024.0 --json',
  ]);
  command.action((options: RouteOptions & CommonOptions) =>
    printResult(distance(options), options, ({ from, to, epoch, distance_mm }) => {
      return `${distance_mm.toFixed(2)} mm between ${from} and ${to}${epoch === undefined ? '' : ` at ${formatEpoch(epoch)}`}`;
    }),
  );
}
