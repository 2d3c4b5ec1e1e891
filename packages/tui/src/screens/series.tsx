// One station's series with its trajectory, whose steps can be added and removed.
import { useMemo, useState, type ReactElement } from 'react';
import { dayOf } from '@trfkit/core-ts/estimate/series';
import { AXES, type Trajectory } from '@trfkit/core-ts/estimate/trajectory/result';
import { fixed } from '@trfkit/core-ts/report/fit-tables';
import { isoDateFromMjd, mjdFromEpoch } from '@trfkit/core-ts/time/calendar';
import { counted } from '@trfkit/core-ts/words';
import { trfkit, word, type Command } from '../text/command.js';
import { bold, clamp, dim, hanging, line, span, type Line } from '../text/line.js';
import { rule } from '../text/table.js';
import { FILE, oneOf } from '../ui/choosers.js';
import type { Help } from '../ui/help.js';
import { bindings } from '../ui/keys.js';
import { Screen, type Pane, type Room } from '../ui/screen.js';
import { useSession } from '../ui/session.js';
import { useForm } from '../ui/use-form.js';
import type { SeriesFit, SeriesRequest } from '../work/series.js';
import { useJob } from '../work/use-job.js';
import { plotColumns, SeriesPlot, type View } from './series-plot.js';
import { chosenStep, stepChooser, stepRows, stepsOf, type Step } from './series-steps.js';

const HELP: Help = {
  about:
    'Positions in millimetres, with the fitted model as a line and outliers faint. On the axis, Q is an earthquake, E a change ' +
    'of equipment, D a detected step and U one of unknown cause. Once you add or remove a step, no others are searched for.',
  keys: [
    ['← →', 'move the cursor; with Shift, by a day'],
    ['[ ]', 'go to the previous or the next step'],
    ['a  d', 'add a step at the cursor; delete the one under it'],
    ['u  r', 'undo a change of the steps; reset them all'],
    ['+ -', 'zoom in and out around the cursor'],
    ['v  c', 'change the view; show one component large'],
    ['n  p', 'the next or the previous station'],
  ],
};

const VIEWS: Record<View, string> = {
  detrended: 'without the velocity',
  positions: 'as observed',
  residuals: 'observed minus model',
};
const VIEW = oneOf(Object.entries(VIEWS).map(([value, detail]) => ({ value, detail })));
const LEAST_WINDOW_DAYS = 20;

function commandOf({ file, events, steps }: SeriesRequest, found?: SeriesFit): Command {
  const { stations = [], station = '' } = found ?? {};
  // With as many shards as stations, each is one station.
  const shard = stations.length > 1 && `${stations.indexOf(station) + 1}/${stations.length}`;
  const flags = { shard, events: steps === undefined ? events : steps && '-', noDetect: steps !== undefined };
  const input = steps ? ["printf '%s\\n'", ...steps.trimEnd().split('\n').map(word), '|'] : [];
  return [...input, ...trfkit('trajectory', [file || 'FILE'], flags)];
}

function stepLine({ steps, postseismic, components }: Trajectory, at: number): Line {
  const { date, epoch, cause, description, size_mm } = steps[at];
  const sizes = AXES.slice(0, components).map((key) => `${components > 1 ? `${key} ` : ''}${fixed(size_mm[key], 1)}`);
  const decays = postseismic
    .filter((decay) => decay.epoch === epoch)
    .map(({ form, tau_days }) => `, ${form} decay of ${fixed(tau_days, 0)} days`);
  return line(
    `  ${date.slice(0, 10)}  `,
    span(`${cause} step`, 'warning'),
    ` ${sizes.join(' ')} mm${decays.join('')}`,
    description && dim(`  ${description}`),
  );
}

export function SeriesScreen({ file: opened }: { file: string }): ReactElement {
  const { columns } = useSession();
  const { values, change, field } = useForm({ file: opened, events: '', station: '', view: 'detrended' });
  /** Each change of the steps, the latest last. */
  const [edits, setEdits] = useState<Step[][]>([]);
  const [sight, setSight] = useState<{ cursorMjd?: number; zoom: number; fromMjd?: number }>({ zoom: 1 });
  const [component, setComponent] = useState<number>();
  const { file, events, station } = values;
  const edited = edits.at(-1);
  const request = {
    file,
    station,
    events,
    steps:
      edited &&
      stepRows(edited)
        .map((row) => `${row}\n`)
        .join(''),
  };
  const job = useJob('Series', 'series', file ? request : undefined);
  const { fitted, stations = [] } = job.result ?? {};
  const plot = useMemo(() => fitted && new SeriesPlot(fitted.series, fitted.trajectory), [fitted]);

  function open(some: Partial<typeof values>): void {
    change(some);
    setEdits([]);
    setSight({ zoom: 1 });
  }

  const [firstMjd = 0, lastMjd = 1] = [fitted?.series.mjd[0], fitted?.series.mjd.at(-1)];
  const cursorMjd = clamp(sight.cursorMjd ?? (firstMjd + lastMjd) / 2, firstMjd, lastMjd);
  const cursorDate = isoDateFromMjd(dayOf(cursorMjd));
  const windowDays = (lastMjd - firstMjd) / sight.zoom;
  const following = (mjd: number, from = mjd - windowDays / 2): number =>
    clamp(clamp(from, mjd - windowDays, mjd), firstMjd, lastMjd - windowDays);
  const fromMjd = following(cursorMjd, sight.fromMjd);
  const columnDays = windowDays / plotColumns(columns - 2);
  const stepsMjd = fitted?.trajectory.steps.map(({ epoch }) => mjdFromEpoch(epoch)) ?? [];
  const daysOff = stepsMjd.map((mjd) => Math.abs(mjd - cursorMjd));
  const under = daysOff.findIndex((days) => days <= Math.max(columnDays, 0.5) && days === Math.min(...daysOff));
  const moveTo = (mjd = cursorMjd): void => setSight({ ...sight, cursorMjd: mjd, fromMjd: following(mjd, fromMjd) });
  const zoomBy = (factor: number): void =>
    setSight({ cursorMjd, zoom: clamp(sight.zoom * factor, 1, (lastMjd - firstMjd) / LEAST_WINDOW_DAYS) });
  const stationBy = (by: number): void =>
    open({ station: stations.at((stations.indexOf(station || stations[0]) + by) % stations.length) });
  const without = (mjd: number): Step[] =>
    (edited ?? (fitted ? stepsOf(fitted.trajectory) : [])).filter((step) => Math.abs(step.mjd - mjd) > 0.1);

  function add(value: string): void {
    const step = chosenStep(value);
    setEdits([...edits, [...without(step.mjd), step]]);
    moveTo(step.mjd);
  }

  const views = Object.keys(VIEWS);
  const pane: Pane = {
    hints: [
      ['←→', 'move'],
      ['[ ]', 'steps'],
      ['a', 'add'],
      ['d', 'delete'],
      edited ? ['u', 'undo'] : ['+ -', 'zoom'],
      ['v', 'view'],
      ['c', 'component'],
    ],
    onKey: (key, ask) =>
      bindings({
        left: () => moveTo(cursorMjd - Math.max(columnDays, 1)),
        right: () => moveTo(cursorMjd + Math.max(columnDays, 1)),
        'shift-left': () => moveTo(cursorMjd - 1),
        'shift-right': () => moveTo(cursorMjd + 1),
        home: () => moveTo(firstMjd),
        end: () => moveTo(lastMjd),
        '[': () => moveTo(stepsMjd.findLast((mjd) => mjd < cursorMjd - 0.1)),
        ']': () => moveTo(stepsMjd.find((mjd) => mjd > cursorMjd + 0.1)),
        '+': () => zoomBy(2),
        '=': () => zoomBy(2),
        '-': () => zoomBy(0.5),
        a:
          fitted &&
          (() =>
            ask({
              title: 'Add a step on',
              query: cursorDate,
              chooser: stepChooser(firstMjd, lastMjd),
              answer: add,
            })),
        d: under >= 0 && (() => setEdits([...edits, without(stepsMjd[under])])),
        u: () => setEdits(edits.slice(0, -1)),
        r: () => setEdits([]),
        v: () => change({ view: views[(views.indexOf(values.view) + 1) % views.length] }),
        c: () => setComponent(component === 2 ? undefined : (component ?? -1) + 1),
        n: stations.length > 1 && (() => stationBy(1)),
        p: stations.length > 1 && (() => stationBy(-1)),
      })(key),
  };

  function body({ width, height, isFocused }: Room): Line[] {
    if (!fitted || !plot)
      return [
        rule(width),
        ...(file
          ? []
          : hanging(
              '  ',
              'Choose a series: a table with dates, or a file of NGL, JPL, IGS, PBO, SOPAC, SPOTGINS or Hector.',
              width,
              'dim',
            )),
      ];
    const { trajectory } = fitted;
    const counts = [
      counted(trajectory.observations, 'position'),
      counted(trajectory.outliers, 'outlier'),
      counted(trajectory.steps.length, 'step'),
    ];
    const title = rule(
      width,
      line(bold(trajectory.station), ` ${counts.join(', ')}`, edited && span(' (edited)', 'warning')),
      sight.zoom > 1 ? `zoom ×${Math.round(sight.zoom)}` : '',
    );
    const axes = trajectory.components === 1 ? [0] : component === undefined ? [0, 1, 2] : [component];
    const settings = {
      view: values.view as View,
      axes,
      window: [fromMjd, fromMjd + windowDays] as [number, number],
      cursorMjd: isFocused ? cursorMjd : undefined,
    };
    const readout = under >= 0 ? stepLine(trajectory, under) : line(`  ${cursorDate}`);
    return [
      title,
      ...plot.lines(settings, width, height - 2),
      isFocused ? readout : line(dim('  PgDn goes to the plot, to zoom and to add or remove steps.')),
    ];
  }

  const isOwn = edited && fitted?.series.events?.length;
  return (
    <Screen
      name="Series"
      help={HELP}
      fields={[
        field('file', 'File', { chooser: FILE, set: (path) => open({ file: path, station: '' }) }),
        field('events', 'Events', { chooser: FILE, empty: 'none', set: (path) => open({ events: path }) }),
        field('station', 'Station', {
          place: 'right',
          chooser: oneOf(stations),
          value: station || (job.result?.station ?? ''),
          set: (name) => open({ station: name }),
        }),
        field('view', 'View', { place: 'right', chooser: VIEW }),
      ]}
      body={body}
      bodyHeight={fitted ? 16 : 1}
      remarks={{
        errors: [job.error ?? job.result?.error],
        warnings: fitted?.trajectory.warnings,
        notes: [
          ...(isOwn ? ['The steps that the file itself lists cannot be removed.'] : []),
          ...(fitted?.trajectory.notes ?? []),
        ],
      }}
      command={commandOf(request, job.result)}
      pane={job.result && pane}
      paneKey={job.result?.file}
      job={job}
    />
  );
}
