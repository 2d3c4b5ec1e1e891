// A station's positions against time, with the model over them.
import type { Series } from '@trfkit/core-ts/estimate/series';
import { evaluateTrajectory, outlierFlags } from '@trfkit/core-ts/estimate/trajectory/evaluate';
import { AXES, type Trajectory, type TrajectoryStep } from '@trfkit/core-ts/estimate/trajectory/result';
import { fixed } from '@trfkit/core-ts/report/fit-tables';
import { DAYS_PER_YEAR, epochFromMjd, isoDateFromMjd, mjdFromDate, mjdFromEpoch } from '@trfkit/core-ts/time/calendar';
import { Canvas } from '../text/canvas.js';
import { bold, clamp, dim, line, padded, span, type Line, type Span } from '../text/line.js';

export type View = 'detrended' | 'positions' | 'residuals';

export interface PlotSettings {
  view: View;
  /** The components to draw, from 0 for east. */
  axes: number[];
  /** The first and the last day in view. */
  window: [number, number];
  cursorMjd?: number;
}

const [LEFT_WIDTH, RIGHT_WIDTH] = [14, 7];
const STEP_MARKS: Record<TrajectoryStep['cause'], string> = {
  earthquake: 'Q',
  equipment: 'E',
  detected: 'D',
  unknown: 'U',
};

export const plotColumns = (width: number): number => width - LEFT_WIDTH - RIGHT_WIDTH;

/** Years, months or days, whichever stand about twelve columns apart. */
function ticks([first, last]: [number, number], columns: number): [mjd: number, label: string][] {
  const leastDays = ((last - first) / columns) * 12;
  const months =
    [1, 2, 3, 6, 12, 24, 60, 120, 240].find(
      (count) => (count * DAYS_PER_YEAR) / 12 >= leastDays * (count < 12 ? 0.8 : 0.55),
    ) ?? 600;
  const found: [number, string][] = [];
  if (leastDays < 12) {
    for (let mjd = Math.ceil(first); mjd <= last; mjd += Math.ceil(leastDays)) found.push([mjd, isoDateFromMjd(mjd)]);
    return found;
  }
  for (let month = Math.floor((12 * epochFromMjd(first)) / months) * months; ; month += months) {
    const mjd = mjdFromDate(Math.floor(month / 12), (month % 12) + 1, 1);
    if (mjd > last) return found;
    if (mjd >= first) found.push([mjd, isoDateFromMjd(mjd).slice(0, months < 12 ? 7 : 4)]);
  }
}

function axisLines(
  window: [number, number],
  columns: number,
  columnOf: (mjd: number) => number,
  marks: Map<number, Span>,
): Line[] {
  const labelled = new Map(ticks(window, columns).map(([mjd, label]) => [columnOf(mjd), label]));
  let labels = '';
  for (const [column, label] of labelled)
    if (column > labels.length || labels === '') labels = labels.padEnd(column) + label;
  const axis = Array.from({ length: columns }, (_, at) => marks.get(at) ?? dim(labelled.has(at) ? '┬' : '─'));
  const indent = ' '.repeat(LEFT_WIDTH - 1);
  return [line(indent, ' ', axis), line(indent, dim(` ${labels.slice(0, columns + RIGHT_WIDTH)}`))];
}

/** The drawn values of one fit, in millimetres. */
export class SeriesPlot {
  private readonly outliers: Uint8Array;
  private readonly modelM: Float64Array[];

  constructor(
    private readonly series: Series,
    private readonly trajectory: Trajectory,
  ) {
    this.outliers = outlierFlags(trajectory, series.mjd);
    this.modelM = evaluateTrajectory(trajectory, series.mjd);
  }

  lines({ view, axes, window, cursorMjd }: PlotSettings, width: number, height: number): Line[] {
    const { series, trajectory } = this;
    const [first, last] = window;
    const columns = plotColumns(width);
    const across = (mjd: number): number => (mjd - first) / (last - first);
    const columnOf = (mjd: number): number => clamp(Math.floor(across(mjd) * columns), 0, columns - 1);
    const marks = new Map<number, Span>();
    for (const { epoch, cause } of trajectory.steps) {
      const mjd = mjdFromEpoch(epoch);
      if (mjd >= first && mjd <= last) marks.set(columnOf(mjd), span(STEP_MARKS[cause], 'warning'));
    }
    const cursor = cursorMjd === undefined ? undefined : columnOf(cursorMjd);
    const background = (column: number) =>
      column === cursor ? (['│', 'bold'] as const) : marks.has(column) ? (['┊', 'dim'] as const) : undefined;
    const curveMjd = Array.from(
      { length: 2 * columns },
      (_, at) => first + ((at + 0.5) / (2 * columns)) * (last - first),
    );
    const curvesM = evaluateTrajectory(trajectory, curveMjd);
    const inView = [...series.mjd.keys()].filter((at) => series.mjd[at] >= first && series.mjd[at] <= last);

    const panels = axes.flatMap((axis, place) => {
      const rows = Math.max(Math.floor((height - 2 + place) / axes.length), 1);
      const rateMmYr = view === 'detrended' ? (trajectory.velocity_mm_yr?.[AXES[axis]] ?? 0) : 0;
      const drawn = (valueM: number, modelM: number, mjd: number): number =>
        1000 * (view === 'residuals' ? valueM - modelM : valueM) -
        rateMmYr * (epochFromMjd(mjd) - trajectory.position.epoch);
      const points = inView.map((at) => ({
        at,
        mm: drawn(series.enuM[axis][at], this.modelM[axis][at], series.mjd[at]),
      }));
      const curve = curveMjd.map((mjd, at) => drawn(curvesM[axis][at], curvesM[axis][at], mjd));
      // Outliers do not set the scale. Those beyond it are drawn at its edge.
      const scaled = [...curve, ...points.flatMap(({ at, mm }) => (this.outliers[at] ? [] : mm))];
      const [low, high] = [
        Math.floor(scaled.reduce((a, b) => Math.min(a, b)) - 0.01),
        Math.ceil(scaled.reduce((a, b) => Math.max(a, b)) + 0.01),
      ];
      const up = (mm: number): number => clamp((mm - low) / (high - low), 0, 1);
      const canvas = new Canvas(columns, rows);
      for (const { at, mm } of points) if (this.outliers[at]) canvas.dot(across(series.mjd[at]), up(mm), 'dim');
      for (const { at, mm } of points) if (!this.outliers[at]) canvas.dot(across(series.mjd[at]), up(mm), 'accent');
      if (view !== 'residuals') canvas.curve(curve.map(up), 'model');
      const legend = this.legend(axis);
      const sides = (at: number): string[] =>
        at === 0 ? ['┌', `┐${high}`] : at === rows - 1 ? ['└', `┘${low}`] : ['│', at === 1 ? '│mm' : '│'];
      return canvas
        .lines(background)
        .map((row, at) => line(padded(legend[at], LEFT_WIDTH - 1), dim(sides(at)[0]), row, dim(sides(at)[1])));
    });
    if (cursor !== undefined) marks.set(cursor, span(marks.get(cursor)?.text ?? '▲', 'selected'));
    return [...panels, ...axisLines(window, columns, columnOf, marks)];
  }

  private legend(axis: number): Span[] {
    const { components, velocity_mm_yr: velocity, velocity_sigma_mm_yr: sigma, rms_mm } = this.trajectory;
    const key = AXES[axis];
    const name = components === 1 ? 'Value' : ['East', 'North', 'Up'][axis];
    const rate = velocity ? [span(`${fixed(velocity[key])} mm/yr`), dim(`±${fixed(sigma?.[key])}`)] : [];
    return [bold(name), ...rate, dim(`rms ${fixed(rms_mm[key], 1)} mm`)];
  }
}
