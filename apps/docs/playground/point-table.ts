import type { ConvertedPoint, PointForms } from '@trfkit/core-ts/jobs/convert-point';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';

interface Field {
  label: string;
  /** Its heading in the CSV, if it goes there. */
  column?: string;
  text(point: PointForms): string | undefined;
}

const FIELDS: Field[] = [
  { label: 'Epoch', column: 'epoch', text: ({ epoch }) => (epoch === undefined ? undefined : formatEpoch(epoch)) },
  { label: 'Latitude (°)', column: 'lat', text: ({ lat_deg }) => lat_deg.toFixed(10) },
  { label: 'Longitude (°)', column: 'lon', text: ({ lon_deg }) => lon_deg.toFixed(10) },
  { label: 'Height (m)', column: 'h', text: ({ h_m }) => h_m.toFixed(4) },
  { label: 'Latitude', text: ({ lat_dms }) => lat_dms },
  { label: 'Longitude', text: ({ lon_dms }) => lon_dms },
  ...[...'xyz'].map((column, axis): Field => ({
    label: `${column} (m)`,
    column,
    text: ({ xyz_m }) => xyz_m[axis].toFixed(4),
  })),
  { label: 'UTM zone', column: 'zone', text: ({ utm }) => utm?.zone },
  { label: 'Easting (m)', column: 'easting', text: ({ utm }) => utm?.easting_m.toFixed(4) },
  { label: 'Northing (m)', column: 'northing', text: ({ utm }) => utm?.northing_m.toFixed(4) },
];

/** Label, before and after. */
export function pointRows({ source, target }: ConvertedPoint): string[][] {
  return FIELDS.map(({ label, text }) => [label, text(source) ?? '', text(target) ?? '']).filter((row) => row[2]);
}

export function pointCsv({ target }: ConvertedPoint): string {
  const fields = FIELDS.filter(({ column, text }) => column && text(target));
  const rows = [
    ['frame', ...fields.map(({ column }) => column)],
    [target.frame, ...fields.map(({ text }) => text(target))],
  ];
  return `${rows.join('\n')}\n`;
}
