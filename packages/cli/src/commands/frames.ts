import type { Command } from 'commander';
import { frames, type FrameDetails, type FrameList, type FramesOptions } from '@trfkit/core-ts/jobs/frames';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import { addCommonOptions, epochArgument, type CommonOptions } from '../options.js';
import { printResult, textTable } from '../print.js';
import { wgs84Option } from '../route-options.js';

const NOT_GIVEN = 'not given';

const year = (epoch: number | null | undefined): string =>
  epoch === undefined || epoch === null ? '' : formatEpoch(epoch);
const kindOf = ({ type, frozen_epoch }: FrameDetails): string => (frozen_epoch ? 'frozen' : type.replace('_', '-'));

function renderOne(frame: FrameDetails): string {
  const { epsg, ellipsoid, area, wgs84 } = frame;
  const facts = [
    ['Also called', frame.aliases.join(', ')],
    ['Kind', kindOf(frame)],
    ['EPSG codes', `${epsg.geocentric} (geocentric), ${epsg.geographic_3d} (3D), ${epsg.geographic_2d} (2D)`],
    ['Ellipsoid', `${ellipsoid.name}: a = ${ellipsoid.a_m} m, 1/f = ${ellipsoid.inv_f}`],
    ['Frame epoch', year(frame.frame_epoch)],
    ['Published at', year(frame.anchor_epoch)],
    ['Frozen at', year(frame.frozen_epoch)],
    [
      'Area',
      `${area.name} (${area.south_deg}° to ${area.north_deg}° north, ${area.west_deg}° to ${area.east_deg}° east)`,
    ],
    ['Precise orbits', wgs84 && `from ${wgs84.precise}`],
    ['Broadcast', wgs84 && (wgs84.broadcast ? `from ${wgs84.broadcast}` : NOT_GIVEN)],
    ['Accuracy', wgs84?.accuracy],
    ['Source', [frame.source, wgs84?.source].filter(Boolean).join('; ')],
  ];
  return [
    frame.name,
    ...facts.filter(([, value]) => value).map(([label, value]) => `  ${label?.padEnd(15)} ${value}`),
  ].join('\n');
}

function render({ frames: list }: FrameList): string {
  if (list.length === 1) return renderOne(list[0]);
  if (list.every(({ wgs84 }) => wgs84)) {
    const rows = list.map(({ name, wgs84 }) => [
      name,
      wgs84?.broadcast ?? NOT_GIVEN,
      wgs84?.precise ?? '',
      year(wgs84?.epoch),
      wgs84?.accuracy ?? NOT_GIVEN,
    ]);
    return textTable(['realization', 'broadcast', 'precise orbits', 'epoch', 'accuracy'], rows);
  }
  const rows = list.map((frame) => [
    frame.name,
    String(frame.epsg.geocentric),
    kindOf(frame),
    year(frame.frozen_epoch ?? frame.anchor_epoch ?? frame.frame_epoch),
    frame.area.name,
  ]);
  return textTable(['frame', 'EPSG', 'kind', 'epoch', 'area'], rows);
}

export function register(program: Command): void {
  const command = program
    .command('frames')
    .description('list the frames, or describe one')
    .argument('[name]', 'a frame, or a family such as WGS84, ETRS89 or NAD83')
    .option('--on <date>', 'the realization of WGS 84 that was in force on this date', epochArgument)
    .addOption(wgs84Option());
  addCommonOptions(command, ['frames', 'frames WGS84', 'frames WGS84 --on 2019-11-02', 'frames "NAD83(2011)" --json']);
  command.action((name: string | undefined, options: FramesOptions & CommonOptions) =>
    printResult(frames({ ...options, name }), options, render),
  );
}
