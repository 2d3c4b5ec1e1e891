// A whole file: its columns, a preview, and the run.
import { useState, type ReactElement } from 'react';
import type { TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { trfkit } from '../text/command.js';
import { clamp, dim, hanging, type Line } from '../text/line.js';
import { rule } from '../text/table.js';
import { FILE, FRAME, oneOf, pathOf, PLATE, shortName } from '../ui/choosers.js';
import { given, type Chooser } from '../ui/form.js';
import type { Help } from '../ui/help.js';
import { bindings, type Hint } from '../ui/keys.js';
import { Screen, type Pane, type Room } from '../ui/screen.js';
import { useForm } from '../ui/use-form.js';
import type { FileRequest } from '../work/transform.js';
import { useJob } from '../work/use-job.js';
import { previewLines } from './file-preview.js';
import { runLines, useRun } from './file-run.js';

const HELP: Help = {
  about:
    'Transforms a table, workbook, Parquet, GeoJSON, RTKLIB, CSRS-PPP, SINEX or SP3 file, and keeps the rest of it. ' +
    'From and Epoch may stay empty if the file gives them. The output appears only once it is whole.',
  keys: [
    ['Ctrl-R', 'runs, and asks before it overwrites a file'],
    ['Ctrl-X', 'swaps the frames'],
    ['← → Enter', 'in the preview: pick a column, and set its role'],
    ['Backspace', 'in the preview: goes back to the detected roles'],
  ],
};

const described = (details: Record<string, string>) =>
  Object.entries(details).map(([value, detail]) => ({ value, detail }));

const ROLES = oneOf([
  ...described({
    _: 'none: the column is copied',
    station: "the point's name",
    lat: 'latitude',
    lon: 'longitude',
    h: 'height above the ellipsoid',
    x: 'geocentric',
    y: 'geocentric',
    z: 'geocentric',
    easting: 'on the grid of Input coords',
    northing: 'on the grid of Input coords',
    epoch: 'a date or a decimal year',
    time: 'the time of day',
    minutes: 'of the angle before it',
    seconds: 'of the angle before it',
    hemisphere: 'N, S, E or W, of the angle before it',
  }),
  ...['vx', 'vy', 'vz', 've', 'vn', 'vu'].map((value) => ({ value, detail: 'velocity' })),
  ...['sx', 'sy', 'sz', 'se', 'sn', 'su'].map((value) => ({ value, detail: 'sigma' })),
]);
const KINDS = oneOf([
  ...described({ xyz: 'geocentric', geodetic: 'latitude, longitude and height' }),
  ...Array.from({ length: 120 }, (_, at) => `utm:${(at >> 1) + 1}${'NS'[at % 2]}`),
]);
/** A PROJ string or WKT is taken as it is typed. */
const COORDS: Chooser = {
  choices: (query) => (/[+=[]/.test(query) ? [{ value: query, detail: 'a map projection' }] : KINDS.choices(query)),
};
const DATE_ORDERS = oneOf(
  described({ dmy: '02/07/2024 is in July', mdy: '02/07/2024 is in February', ymd: '24/07/02 is in July' }),
);
const ANGLES = oneOf(described({ packed: 'DD.MMSSsss' }));
const REPEATED_ROLES = ['_', 'minutes', 'seconds', 'hemisphere'];

/** `survey-ETRF2000.csv.gz` for `survey.csv.gz`. */
function outputFor(file: string, to: string): string {
  const frame = shortName(to).replace(/\W+/g, '-').replace(/-$/, '');
  return file && file.replace(/(?<=[^/])(\.\w+(\.gz)?)?$/, (ending) => `-${frame}${ending}`);
}

/** A role that only one column can have is taken from the one that had it. */
function columnsWith(roles: readonly string[], column: number, role: string): string {
  const all = roles.map((old, at) =>
    at === column ? role : old === role && !REPEATED_ROLES.includes(role) ? '_' : old,
  );
  // Past the end of the list a heading would count again, so the list covers every column that had a role.
  return all
    .slice(
      0,
      Math.max(
        column,
        roles.findLastIndex((old) => old !== '_'),
      ) + 1,
    )
    .join();
}

const badRows = ({ errors, format }: TransformSummary): string[] =>
  errors.map(
    ({ line, message }) => `${format === 'xlsx' || format === 'parquet' ? 'Row' : 'Line'} ${line}: ${message}`,
  );

export function FileScreen({ file: opened }: { file: string }): ReactElement {
  const { values, change, field } = useForm({
    ...{ file: opened, from: '', to: 'ITRF2020', epoch: '', toEpoch: '', plate: '', velocities: '' },
    ...{ inputCoords: '', outputCoords: '', columns: '', dateOrder: '', angles: '', output: '' },
  });
  const [chosenColumn, setColumn] = useState(0);
  const { file, output: named, ...rest } = values;
  const options = given({ ...rest, from: shortName(rest.from), to: shortName(rest.to) });
  const request = { file, options: options as FileRequest['options'] };
  const output = pathOf(named.trim()) || outputFor(file, rest.to);
  const preview = useJob('File', 'preview', file ? request : undefined);
  // The run may have replaced its own input.
  const runner = useRun(preview.again);
  // How a run ended is shown only while the fields still say what ran.
  const run = JSON.stringify(runner.run?.request) === JSON.stringify({ ...request, output }) ? runner.run : undefined;

  // The preview may lag behind the last correction.
  const corrected = rest.columns.split(',');
  const roles = preview.result?.roles?.map((role, at) => corrected[at] || role) ?? [];
  const column = clamp(chosenColumn, 0, roles.length - 1);
  const pane: Pane = {
    hints: [
      ['←→', 'column'],
      ['Enter', 'set role'],
    ],
    onKey(key, ask) {
      const answer = (role: string): void => change({ columns: columnsWith(roles, column, role) });
      const choose = (): void =>
        ask({
          title: `Column ${column + 1}  ${preview.result?.before.headings[column] ?? ''}`.trim(),
          chooser: ROLES,
          query: key.text,
          value: key.text === undefined ? roles[column] : undefined,
          answer,
        });
      const [left, right] = [-1, 1].map((by) => () => setColumn(column + by));
      const [home, end] = [0, roles.length].map((at) => () => setColumn(at));
      if (key.text === undefined)
        return bindings({ left, right, home, end, return: choose, backspace: () => change({ columns: '' }) })(key);
      choose();
      return true;
    },
  };

  const { cancel } = runner;
  const modals = {
    asking: {
      hints: [
        ['y', 'overwrite'],
        ['n', 'keep it'],
      ] as Hint[],
      onKey: bindings({ y: () => run && runner.start(run.request, true), n: cancel, escape: cancel, return: cancel }),
    },
    running: {
      hints: [['Esc', 'cancel']] as Hint[],
      onKey: bindings({ escape: cancel }),
    },
  };

  function body(room: Room): Line[] {
    const status = run && run.stage !== 'failed' ? [rule(room.width), ...runLines(run, room.width)] : [];
    const intro = file
      ? []
      : hanging('  ', 'Press Enter to browse for a file, or type or paste its path.', room.width, 'dim');
    const height = room.height - status.length;
    const lines = preview.result
      ? previewLines(preview.result, column, { ...room, height })
      : [rule(room.width, dim('Preview')), ...intro];
    return [...lines.slice(0, Math.max(height, 0)), ...status];
  }

  const summary = run?.stage === 'done' ? run.summary : preview.result?.summary;
  const isPart = run?.stage !== 'done' && preview.result?.isWhole === false && summary;
  const error = run?.stage === 'failed' ? run.error : (preview.error ?? preview.result?.error);
  return (
    <Screen
      name="File"
      help={HELP}
      firstField={opened ? 1 : 0}
      fields={[
        field('file', 'File', { chooser: FILE, set: (path) => change({ file: path, columns: '', output: '' }) }),
        field('from', 'From', { chooser: FRAME, empty: 'as the file says' }),
        field('to', 'To', { chooser: FRAME }),
        field('epoch', 'Epoch', { empty: 'as the file says' }),
        field('output', 'Output', { empty: outputFor(file, rest.to) }),
        field('velocities', 'Velocities', { chooser: FILE, empty: 'as the file says' }),
        field('toEpoch', 'To epoch', { place: 'right', empty: 'the same' }),
        field('plate', 'Plate', { place: 'right', chooser: PLATE, empty: 'none' }),
        field('inputCoords', 'Input coords', { place: 'right', chooser: COORDS, empty: 'detected' }),
        field('outputCoords', 'Output coords', { place: 'right', chooser: COORDS, empty: 'as the input' }),
        field('dateOrder', 'Date order', { place: 'right', chooser: DATE_ORDERS, empty: 'detected' }),
        field('angles', 'Angles', { place: 'right', chooser: ANGLES, empty: 'detected' }),
      ]}
      body={body}
      bodyHeight={run ? 9 : 7}
      remarks={{
        errors: [error, ...(summary ? badRows(summary) : [])],
        warnings: summary?.warnings,
        notes: [...(summary?.notes ?? []), ...(isPart ? ['The preview covers only the start of the file.'] : [])],
      }}
      command={trfkit('transform', [file || 'FILE'], { ...options, output })}
      hints={
        file
          ? [
              ['^R', 'run'],
              ['PgDn', 'columns'],
            ]
          : []
      }
      onKey={bindings({
        'ctrl-r': file !== '' && (() => runner.start({ ...request, output })),
        'ctrl-x': rest.from !== '' && (() => change({ from: rest.to, to: rest.from })),
      })}
      pane={roles.length > 0 ? pane : undefined}
      modal={run?.stage === 'asking' || run?.stage === 'running' ? modals[run.stage] : undefined}
      job={preview}
    />
  );
}
