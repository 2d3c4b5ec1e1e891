// One point, converted on each key.
import { useMemo, type ReactElement } from 'react';
import { ngaStations } from '@trfkit/core-ts/estimate/nga-stations';
import { convertPoint, type ConvertedPoint, type PointForms } from '@trfkit/core-ts/jobs/convert-point';
import { fixed } from '@trfkit/core-ts/report/fit-tables';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import { trfkit, word, type Command } from '../text/command.js';
import { bold, changes, dim, hanging, line, padded, span, type Line, type Part } from '../text/line.js';
import { rule } from '../text/table.js';
import { FRAME, PLATE, shortName } from '../ui/choosers.js';
import { given } from '../ui/form.js';
import type { Help } from '../ui/help.js';
import { bindings } from '../ui/keys.js';
import { Screen, type Room } from '../ui/screen.js';
import { useForm } from '../ui/use-form.js';
import { attempt } from '../work/attempt.js';

const HELP: Help = {
  about:
    'Type or paste a point: x y z in metres, 48.137N 11.576E 520, 48°08\'14"N 11°34\'32"E 520, or UTM as 32N 691650 5334754 520. ' +
    'Heights are above the ellipsoid. To epoch moves the point in time, with its Plate.',
  keys: [['Ctrl-X', 'swaps the frames']],
};

/** The station of the notice's Table 5 that lies in England. */
const OAK2 = ngaStations().stations.filter(({ name }) => name === 'OAK2')[0];
const START = {
  point: `${OAK2.name} ${OAK2.positionM.join(' ')}`,
  from: 'WGS 84 (G2296)',
  to: 'ETRF2000',
  epoch: formatEpoch(OAK2.epoch ?? NaN),
  toEpoch: '',
  plate: '',
};
const LABEL_WIDTH = 14;
/** With the source written out too. */
const TALL_BODY = 15;

const labelled = (label: string, ...parts: Part[]): Line => line(padded(dim(`  ${label}`), LABEL_WIDTH), ...parts);

function formRows({ xyz_m, lat_deg, lon_deg, h_m, lat_dms, lon_dms, utm }: PointForms): [string, string[]][] {
  const height = `h ${fixed(h_m, 4)}`;
  const degrees = (value: number, letters: string): string =>
    `${fixed(Math.abs(value), 10)}°${letters[Number(value < 0)]}`;
  return [
    ['Geocentric', xyz_m.map((value, at) => `${'XYZ'[at]} ${fixed(value, 4)}`)],
    ['Geodetic', [degrees(lat_deg, 'NS'), degrees(lon_deg, 'EW'), height]],
    ['', [lat_dms, lon_dms]],
    utm
      ? [`UTM ${utm.zone}`, [`E ${fixed(utm.easting_m, 4)}`, `N ${fixed(utm.northing_m, 4)}`, height]]
      : ['UTM', ['none so near a pole']],
  ];
}

/** The digits that differ from `source` stand out. */
function block(point: PointForms, source: PointForms, width: number): Line[] {
  const olds = formRows(source);
  const cellWidth = Math.min(Math.floor((width - LABEL_WIDTH) / 3) + 2, 22);
  const title = line(bold(point.frame ?? ''), point.epoch !== undefined && ` at ${formatEpoch(point.epoch)}`);
  const cells = (texts: string[], row: number): Line[] =>
    texts.map((text, at) =>
      line(changes(olds[row][1][at] ?? '', text), ' '.repeat(Math.max(cellWidth - text.length, 1))),
    );
  return [
    rule(width, title),
    ...formRows(point).map(([label, texts], row) =>
      labelled(label, ...cells(texts, row).map((cell, at) => (at === texts.length - 1 ? cell.slice(0, -1) : cell))),
    ),
  ];
}

function shiftLines({ e, n, u }: ConvertedPoint['shift_mm']): Line[] {
  const inMetres = Math.max(...[e, n, u].map(Math.abs)) >= 1000;
  const length = (mm: number): string => (inMetres ? `${fixed(mm / 1000, 4)} m` : `${fixed(mm, 1)} mm`);
  const signed = (name: string, mm: number): Line =>
    line(`${name} `, bold(length(mm).replace(/^(?=\d.*[1-9]|[1-9])/, '+')), '   ');
  const azimuthDeg = Math.round((Math.atan2(e, n) * 180) / Math.PI + 360) % 360;
  const direction = `${'↑↗→↘↓↙←↖'[Math.round(azimuthDeg / 45) % 8]} azimuth ${azimuthDeg}°`;
  return [
    labelled('Shift', signed('east', e), signed('north', n), signed('up', u)),
    labelled('', `${length(Math.hypot(e, n))} horizontally  `, Math.hypot(e, n) >= 0.05 && span(direction, 'accent')),
  ];
}

function body({ source, target, shift_mm, route, input }: ConvertedPoint, { width, height }: Room): Line[] {
  const kind = input.coords === 'xyz' ? 'geocentric' : input.coords.replace('utm:', 'UTM ');
  const reading = labelled(
    'Read as',
    dim(`${kind}, at ${formRows(source)[1][1].join(' ')}`.replace(/(\.\d{5})\d+°/g, '$1°')),
  );
  return [
    ...(height >= TALL_BODY ? [...block(source, source, width), []] : [reading]),
    ...block(target, source, width),
    [],
    ...shiftLines(shift_mm),
    ...hanging(labelled('Route'), route.join(' → '), width),
  ];
}

function commandOf({ point, from, to, ...rest }: typeof START, result?: ConvertedPoint): Command {
  const coords = result?.input.coords ?? 'xyz';
  const [first, second, third] = result?.input.point.map((value) => Number(value.toFixed(12))) ?? [];
  const row = result ? (coords === 'geodetic' ? [second, first, third] : [first, second, third]).join(' ') : point;
  const own = result?.source.epoch;
  const flags = {
    from: shortName(from),
    to: shortName(to),
    epoch: rest.epoch.trim() || (own === undefined ? '' : formatEpoch(own, 6)),
    ...given({ toEpoch: rest.toEpoch, plate: rest.plate }),
    columns: coords === 'geodetic' ? 'lat,lon,h' : coords !== 'xyz' && 'easting,northing,h',
    inputCoords: coords.startsWith('utm') && coords,
  };
  return [`echo ${word(row)} |`, ...trfkit('transform', [], flags)];
}

export function ConvertScreen(): ReactElement {
  const { values, change, field } = useForm(START);
  const { result, error } = useMemo(() => {
    const { point, ...options } = values;
    return attempt(() => convertPoint(point, given(options)));
  }, [values]);
  const { from, to, epoch, toEpoch } = values;
  const swap = (): void => change({ from: to, to: from, ...(toEpoch && epoch && { epoch: toEpoch, toEpoch: epoch }) });
  return (
    <Screen
      name="Convert"
      help={HELP}
      fields={[
        field('point', 'Point', { place: 'wide' }),
        field('from', 'From', { chooser: FRAME }),
        field('to', 'To', { chooser: FRAME }),
        field('epoch', 'Epoch', { empty: "the point's own" }),
        field('toEpoch', 'To epoch', { place: 'right', empty: 'the same' }),
        field('plate', 'Plate', { place: 'right', empty: 'none', chooser: PLATE }),
      ]}
      body={(room) => (result ? body(result, room) : [])}
      bodyHeight={result ? 10 : 0}
      remarks={{ ...result, errors: [error] }}
      command={commandOf(values, result)}
      hints={[['^X', 'swap']]}
      onKey={bindings({ 'ctrl-x': swap })}
    />
  );
}
