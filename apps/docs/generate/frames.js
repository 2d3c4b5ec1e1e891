import { code, prose, table } from './markdown.js';

const year = (epoch) => (epoch ? epoch.toFixed(1) : '');

function familySection(family, members) {
  const rows = members.map(({ name, aliases, epsg, type, frozen_epoch, anchor_epoch, frame_epoch, area }) => [
    `**${prose(name)}**`,
    prose(aliases.join(', ')),
    [epsg.geocentric, epsg.geographic_3d, epsg.geographic_2d].join(', '),
    frozen_epoch ? 'frozen' : type.replace('_', '‑'),
    year(frozen_epoch ?? anchor_epoch ?? frame_epoch),
    prose(area.name),
  ]);
  const ellipsoids = [...new Set(members.map(({ ellipsoid }) => ellipsoid.name))];
  return [
    `## ${family}`,
    `Ellipsoid: ${ellipsoids.join('; ')}.`,
    table(['Frame', 'Also called', 'EPSG', 'Kind', 'Epoch', 'Area'], rows),
  ];
}

export function framesPage(frames, plates) {
  const families = [...new Set(frames.map(({ family }) => family))];
  return [
    '# Frames',
    `trfkit knows ${frames.length} frames. Name one in any letter case and spacing, by another of its names, or by any of its three EPSG codes: geocentric, geographic 3D and geographic 2D. \`trfkit frames NAME\` describes it, and \`trfkit explain\` shows the route between two.`,
    'A frame is [dynamic or plate-fixed](../concepts.md#epoch), or else frozen: tied to the others at its epoch only. For the first two kinds, the epoch listed is that at which the agency publishes coordinates, or else that of the defining stations.',
    families.map((name) =>
      familySection(
        name,
        frames.filter(({ family }) => family === name),
      ),
    ),
    '## Plates',
    '`--plate` takes these, by code or name. They are the ITRF2020 plate motion model (Altamimi et al. 2023, doi:10.1029/2023GL106373).',
    table(
      ['Code', 'Plate', 'Rotation about x, y, z (mas a year)'],
      plates.map((plate) => [code(plate.code), plate.name, plate.rotation_mas_yr.map((w) => w.toFixed(3)).join(', ')]),
    ),
    '## Source and terms',
    'The frames and their transformations are from the EPSG Geodetic Parameter Dataset, which the International Association of Oil and Gas Producers (IOGP) owns. Only units were changed. The [EPSG terms of use](https://epsg.org/terms-of-use.html) apply.',
  ];
}
