// The realizations of WGS 84 through time, and every frame with its distance from a chosen one.
import { useMemo, useState, type ReactElement } from 'react';
import { wgs84Periods } from '@trfkit/core-ts/frames/wgs84';
import { distance, type FrameDistance } from '@trfkit/core-ts/jobs/distance';
import { frames, type FrameDetails } from '@trfkit/core-ts/jobs/frames';
import { fixed } from '@trfkit/core-ts/report/fit-tables';
import { formatEpoch, parseEpoch } from '@trfkit/core-ts/time/epoch';
import { trfkit } from '../text/command.js';
import {
  bold,
  clamp,
  dim,
  hanging,
  line,
  padded,
  sideBySide,
  span,
  widthOf,
  type Line,
  type Span,
} from '../text/line.js';
import { listRow, rule, windowStart } from '../text/table.js';
import { FRAME, searchFrames, shortName } from '../ui/choosers.js';
import type { Help } from '../ui/help.js';
import { bindings, movedPaneRow } from '../ui/keys.js';
import { Screen, type Pane, type Room } from '../ui/screen.js';
import { useForm } from '../ui/use-form.js';
import { attempt } from '../work/attempt.js';

const HELP: Help = {
  about:
    "The timeline shows which realization of WGS 84 NGA's precise orbits had, and ▲ marks the Epoch. Search takes a name, " +
    'an EPSG code or a country. A distance is the rms shift over the globe between two frames at the Epoch.',
  keys: [['Enter', 'in the list: measures the distances from this frame']],
};

const PERIODS = wgs84Periods();
const LIST_WIDTH = 34;
/** Room at the end of the timeline for the latest realization. */
const YEARS_AFTER_LAST = 3;

/** Labels at their columns. One that would run into the label before it is left out. */
function placed(labels: [column: number, label: Span][], width: number): Line {
  return labels.reduce((row: Line, [column, label]) => {
    const gap = Math.min(column, width - widthOf(label)) - widthOf(row);
    return gap < Number(row.length > 0) ? row : line(row, ' '.repeat(gap), label);
  }, []);
}

function timeline(
  chosen: string | undefined,
  epoch: number | undefined,
  inForce: string | undefined,
  width: number,
): Line[] {
  const first = PERIODS[0].startEpoch;
  const last = Math.max(PERIODS[PERIODS.length - 1].startEpoch + YEARS_AFTER_LAST, epoch ?? 0);
  const columnOf = (year: number): number => clamp(Math.floor(((year - first) / (last - first)) * width), 0, width - 1);
  const parts = PERIODS.map(({ frame, startEpoch }, at) => {
    const start = columnOf(startEpoch);
    const length = (at + 1 < PERIODS.length ? columnOf(PERIODS[at + 1].startEpoch) : width) - start;
    const isChosen = frame.name === chosen;
    return {
      start,
      name: span(shortName(frame.name), isChosen ? 'accent' : undefined),
      stretch: span(
        (isChosen ? '┣' : '├').padEnd(length, isChosen ? '━' : '─').slice(0, length),
        isChosen ? 'accent' : undefined,
      ),
      year: dim(String(Math.floor(startEpoch))),
    };
  });
  // A name that has no room before the next begins ends at its own tick instead.
  const names = parts.map(({ start, name }, at): [number, Span] => [
    Math.min(start, (parts[at + 1]?.start ?? width) - widthOf(name) - 1),
    name,
  ]);
  const said = `${shortName(inForce ?? '')} in force`;
  const mark = columnOf(epoch ?? first);
  const marker =
    mark > said.length
      ? line(padded(dim(`${said} `), mark, 'right'), span('▲', 'warning'))
      : line(' '.repeat(mark), span('▲', 'warning'), dim(` ${said}`));
  return [
    placed(names, width),
    parts.map(({ stretch }) => stretch),
    placed(
      parts.map(({ start, year }) => [start, year]),
      width,
    ),
    inForce ? marker : [],
  ];
}

const lengthText = (mm: number): string => (mm < 1000 ? `${fixed(mm, 1)} mm` : `${fixed(mm / 1000, 3)} m `);

function detailLines(frame: FrameDetails, apart: FrameDistance | undefined, width: number): Line[] {
  const { epsg, ellipsoid, wgs84, frozen_epoch, anchor_epoch, frame_epoch } = frame;
  const epochs = Object.entries({ frame: frame_epoch, published: anchor_epoch, frozen: frozen_epoch }).flatMap(
    ([kind, epoch]) => (epoch === undefined ? [] : `${kind} at ${formatEpoch(epoch)}`),
  );
  const facts = {
    Kind: [frame.type.replace('_', '-'), ...epochs].join(', '),
    Area: frame.area.name,
    Orbits: wgs84 && `since ${wgs84.precise}`,
    Broadcast: wgs84?.broadcast && `since ${wgs84.broadcast}`,
    Accuracy: wgs84?.accuracy,
    EPSG: `${epsg.geocentric} xyz, ${epsg.geographic_3d} 3D, ${epsg.geographic_2d} 2D`,
    Distance: apart && `${fixed(apart.distance_mm)} mm from ${apart.from}`,
    Route: apart && apart.route.length > 1 && apart.route.map(shortName).join(' → '),
    Ellipsoid: `${ellipsoid.name}, 1/f = ${ellipsoid.inv_f}`,
    Aliases: frame.aliases.join(', '),
    Source: frame.source,
  };
  return Object.entries(facts).flatMap(([label, text]) => (text ? hanging(padded(dim(label), 10), text, width) : []));
}

export function FramesScreen(): ReactElement {
  const { values, change, field } = useForm({
    query: '',
    epoch: new Date().toISOString().slice(0, 10),
    from: 'WGS 84 (G2296)',
  });
  const { query, from } = values;
  const epoch = values.epoch.trim() || undefined;
  const [chosenName, setChosenName] = useState<string | undefined>('WGS 84 (G2139)');
  const list = useMemo(() => searchFrames(query), [query]);
  const row = Math.max(
    list.findIndex(({ name }) => name === chosenName),
    0,
  );
  const chosen: FrameDetails | undefined = list[row];
  const distanceTo = (to: string) => attempt(() => distance({ from, to, epoch }));

  function body({ width, height, isFocused }: Room): Line[] {
    const inForce = epoch && attempt(() => ({ at: parseEpoch(epoch), name: frames({ on: epoch }).in_force })).result;
    const head = timeline(chosen?.name, inForce ? inForce.at : undefined, inForce ? inForce.name : undefined, width);
    const count = height - head.length - 1;
    const first = windowStart(row, list.length, count);
    const rows = list.slice(first, first + count).map(({ name }, at) => {
      const mm = distanceTo(name).result?.distance_mm;
      return listRow(
        line(padded(name, LIST_WIDTH - 13), padded(mm === undefined ? '' : lengthText(mm), 9, 'right')),
        first + at === row,
        isFocused,
      );
    });
    const left = [
      rule(LIST_WIDTH - 2, `${Math.min(row + 1, list.length)} of ${list.length}`, 'distance'),
      ...(chosen ? rows : [line(dim('  Nothing matches.'))]),
    ];
    const right = chosen
      ? [rule(width - LIST_WIDTH, bold(chosen.name)), ...detailLines(chosen, apart?.result, width - LIST_WIDTH)]
      : [];
    return [...head, ...sideBySide(left, LIST_WIDTH, right)];
  }

  const apart = chosen && distanceTo(chosen.name);
  const pane: Pane = {
    hints: [
      ['↑↓', 'frames'],
      ['Enter', 'measure from here'],
    ],
    onKey(key) {
      const next = movedPaneRow(key, row, list.length);
      if (next !== undefined) setChosenName(list[next].name);
      return next !== undefined || bindings({ return: () => change({ from: list[row].name }) })(key);
    },
  };
  const to = shortName(chosen?.name ?? '');
  function search(text: string): void {
    change({ query: text });
    setChosenName(undefined);
  }
  return (
    <Screen
      name="Frames"
      help={HELP}
      fields={[
        field('query', 'Search', { empty: 'all frames', set: search }),
        field('epoch', 'Epoch'),
        field('from', 'Distance from', { place: 'right', chooser: FRAME }),
      ]}
      body={body}
      bodyHeight={14}
      remarks={{ ...apart?.result, errors: [apart?.error] }}
      command={
        to
          ? [...trfkit('frames', [to]), '&&', ...trfkit('distance', [], { from: shortName(from), to, epoch })]
          : trfkit('frames', [])
      }
      hints={[['PgDn', 'list']]}
      pane={chosen && pane}
    />
  );
}
