// The Helmert transformation between two station files, with stations that can be switched off.
import { useMemo, useState, type ReactElement } from 'react';
import type { FitStationsOptions, StationFit } from '@trfkit/core-ts/estimate/fit-stations';
import {
  fixed,
  isSiteGrid,
  parameterCells,
  residualCells,
  residualLengthMm,
  verdict,
} from '@trfkit/core-ts/report/fit-tables';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import { trfkit } from '../text/command.js';
import { bold, hanging, line, sideBySide, span, widthOf, type Line } from '../text/line.js';
import { barTable, rule, table } from '../text/table.js';
import { FILE, oneOf } from '../ui/choosers.js';
import { given } from '../ui/form.js';
import type { Help } from '../ui/help.js';
import { bindings, movedPaneRow } from '../ui/keys.js';
import { Screen, type Pane, type Room } from '../ui/screen.js';
import { useForm } from '../ui/use-form.js';
import { useJob } from '../work/use-job.js';

const HELP: Help = {
  about:
    'Estimates the transformation from Source to Target: tables, SINEX or SSC files whose stations match by name. ' +
    'Residuals are target minus transformed source, the largest first. A station that is off keeps its residual.',
  keys: [
    ['Space', 'in the list: switches a station off or on, and refits'],
    ['r', 'in the list: switches all stations on'],
    ['Ctrl-X', 'swaps the files'],
  ],
};

const PARAMS = oneOf(
  Object.entries({
    3: 'shift',
    4: 'shift and scale',
    6: 'shift and rotation',
    7: 'shift, scale and rotation',
    14: 'and their rates',
  }).map(([value, detail]) => ({ value, detail })),
);
/** Keeps the rounding errors of a perfect fit from looking like residuals. */
const LEAST_FULL_BAR_MM = 1;
const CONVENTIONS = oneOf(['position_vector', 'coordinate_frame']);
const ROBUST = oneOf([{ value: 'no' }, { value: 'yes', detail: 'finds blunders and leaves them out' }]);

/** With 14 parameters, each rate stands beside its parameter. */
function parameterLines(fit: StationFit): Line[] {
  const rows = parameterCells(fit).rows.map(([name, value, sigma, unit]) => [name, value, `±${sigma}`, unit]);
  if (fit.params !== 14) return table(['', 'value', 'sigma', ''], rows);
  return table(
    ['', 'value', 'sigma', '', 'a year', 'sigma'],
    rows.slice(0, 7).map((cells, at) => [...cells, ...rows[at + 7].slice(1, 3)]),
  );
}

function summaryLines(fit: StationFit, width: number): Line[] {
  const { e, n, u } = fit.rms_enu_mm;
  const axes = isSiteGrid(fit) ? 'xyz' : 'enu';
  const facts = `${fit.used} of ${fit.residuals.length} stations, rms ${fixed(fit.rms_mm)} mm (${[e, n, u].map((mm, at) => `${axes[at]} ${fixed(mm, 1)}`).join(', ')})`;
  return [
    rule(width, line(bold(facts), fit.epoch !== null && ` at ${formatEpoch(fit.epoch)}`)),
    line(`  The frames are ${fixed(fit.distance_mm)} mm apart, `, span(verdict(fit), fit.aligned ? 'good' : 'warning')),
  ];
}

export function FitScreen({ source: opened }: { source: string }): ReactElement {
  const { values, change, field } = useForm({
    source: opened,
    target: '',
    epoch: '',
    psd: '',
    params: '7',
    convention: 'position_vector',
    robust: 'no',
  });
  const [exclude, setExclude] = useState<string[]>([]);
  const [chosenName, setChosenName] = useState<string>();
  const { source, target, epoch, psd, params, convention } = values;
  const robust = values.robust === 'yes';
  const model = { params: Number(params), convention, robust, exclude } as FitStationsOptions;
  const job = useJob(
    'Fit',
    'fit',
    source && target ? { source, target, ...given({ epoch, psd }), ...model } : undefined,
  );
  // A switch that leaves too few stations fails, and the list must stay for it to be undone.
  const [last, setLast] = useState<{ fit: StationFit; values: typeof values }>();
  if (job.result && job.result !== last?.fit) setLast({ fit: job.result, values });
  const listed = job.result ?? (last?.values === values && (job.isBusy || exclude.length > 0) ? last.fit : undefined);
  const residuals = useMemo(
    () => listed?.residuals.toSorted((a, b) => residualLengthMm(b) - residualLengthMm(a)) ?? [],
    [listed],
  );
  const row = Math.max(
    residuals.findIndex(({ station }) => station === chosenName),
    0,
  );
  const off = robust ? [...new Set([...exclude, ...(listed?.rejected ?? [])])] : exclude;

  function toggle(): void {
    const { station } = residuals[row];
    setChosenName(station);
    if (!off.includes(station)) return setExclude([...exclude, station]);
    // The robust search would only reject it again, so its other finds are kept by name.
    const isFound = !exclude.includes(station);
    if (isFound) change({ robust: 'no' });
    setExclude((isFound ? off : exclude).filter((name) => name !== station));
  }

  function allOn(): void {
    if (robust) change({ robust: 'no' });
    setExclude([]);
  }

  function changeFiles(files: Partial<typeof values>): void {
    change(files);
    setExclude([]);
    setChosenName(undefined);
  }

  function residualLines(fit: StationFit, room: Room): Line[] {
    const axes = residualCells(fit, [])
      .header.slice(1, room.width > 64 ? -1 : 4)
      .map((heading) => heading.replace(' (mm)', '').replace(/(.*) \(mm\/yr\)/, '$1/yr'));
    return barTable({
      ...room,
      header: [`    ${row + 1}/${residuals.length}`, ...axes, 'mm'],
      count: residuals.length,
      chosen: row,
      rowAt(at) {
        const [station, ...cells] = residualCells(fit, [residuals[at]]).rows[0];
        const [lengthMm, isOff] = [residualLengthMm(residuals[at]), off.includes(station)];
        const { e_mm, n_mm, u_mm } = residuals[at];
        const numbers = [...[e_mm, n_mm, u_mm].map((mm) => fixed(mm, 1)), ...cells.slice(3, axes.length)];
        return {
          cells: [`[${isOff ? ' ' : 'x'}] ${station}`, ...numbers, fixed(lengthMm, 1)],
          fraction: lengthMm / Math.max(residualLengthMm(residuals[0]), LEAST_FULL_BAR_MM),
          isOff,
        };
      },
    });
  }

  function body(room: Room): Line[] {
    const { width } = room;
    if (!listed)
      return [
        rule(width),
        ...(source && target ? [] : hanging('  ', 'Choose two files that hold the same stations.', width, 'dim')),
      ];
    const head = job.result ? summaryLines(job.result, width) : [rule(width)];
    const parameters = job.result ? parameterLines(job.result).map((cells) => line('  ', cells)) : [];
    const [leftWidth, height] = [widthOf(parameters[0]) + 2, room.height - head.length];
    if (width - leftWidth >= 42)
      return [
        ...head,
        ...sideBySide(parameters, leftWidth, residualLines(listed, { ...room, width: width - leftWidth, height })),
      ];
    // Too narrow for both: the list gets what the parameters leave, or all while it has the keys.
    const above = room.isFocused && height - parameters.length < 5 ? [] : parameters;
    return [...head, ...above, ...residualLines(listed, { ...room, height: height - above.length })];
  }

  const pane: Pane = {
    hints: [
      ['↑↓', 'stations'],
      ['Space', 'off/on'],
      ['r', 'all on'],
    ],
    onKey(key) {
      const next = movedPaneRow(key, row, residuals.length);
      if (next !== undefined) setChosenName(residuals[next].station);
      return next !== undefined || bindings({ ' ': toggle, return: toggle, r: allOn })(key);
    },
  };
  const flags = {
    ...given({ epoch, psd }),
    params: params !== '7' && params,
    convention: convention !== 'position_vector' && convention,
    robust,
    exclude: exclude.join(),
  };
  return (
    <Screen
      name="Fit"
      help={HELP}
      firstField={opened ? 1 : 0}
      fields={[
        field('source', 'Source', { chooser: FILE, set: (path) => changeFiles({ source: path }) }),
        field('target', 'Target', { chooser: FILE, set: (path) => changeFiles({ target: path }) }),
        field('epoch', 'Epoch', { empty: 'as the files say' }),
        field('psd', 'PSD', { chooser: FILE, empty: 'no post-seismic models' }),
        field('params', 'Params', { place: 'right', chooser: PARAMS }),
        field('convention', 'Convention', { place: 'right', chooser: CONVENTIONS }),
        field('robust', 'Robust', { place: 'right', chooser: ROBUST }),
      ]}
      body={body}
      bodyHeight={listed ? 12 : 1}
      remarks={{ ...job.result, errors: [job.error] }}
      command={trfkit('fit', [source || 'SOURCE', target || 'TARGET'], flags)}
      hints={[['PgDn', 'stations']]}
      onKey={bindings({ 'ctrl-x': () => changeFiles({ source: target, target: source }) })}
      pane={listed && pane}
      job={job}
    />
  );
}
