// A station's positions with its model, its residuals and their spectrum.
import * as Plot from '@observablehq/plot';
import type { Series } from '../../estimate/series.js';
import { evaluateTrajectory, outlierFlags } from '../../estimate/trajectory/evaluate.js';
import { AXES, type Trajectory, type TrajectoryNoise, type TrajectoryStep } from '../../estimate/trajectory/result.js';
import { noiseSpectrum } from '../../estimate/trajectory/spectrum.js';
import { DAYS_PER_YEAR, epochFromMjd, mjdFromEpoch } from '../../time/calendar.js';
import { html, type Html } from '../page.js';
import { plot, PLOT_WIDTH_PX } from '../plot.js';
import { COLOURS } from '../style.js';

export const STEP_COLOURS: Record<TrajectoryStep['cause'], string> = {
  earthquake: COLOURS.purple,
  equipment: COLOURS.green,
  unknown: COLOURS.ink,
  detected: COLOURS.orange,
};
const OVERVIEW_WIDTH_PX = 270;
const MODEL_POINTS = 700;
const DENSE_POINTS = 1500;

export const componentNames = ({ components }: Trajectory): string[] =>
  components === 1 ? ['Value'] : ['East', 'North', 'Up'];

/** One component against time, in millimetres. */
interface Panel {
  label: string;
  observed: Float64Array;
  /** At the times of `modelEpochs`. */
  modelled?: Float64Array;
  widthPx: number;
  heightPx: number;
}

/** Thousands of dots as one path, with one dot to a pixel: a tenth of the bytes that circles would take. */
function dots(points: [number, number][], colour: string, sizePx: number): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const moves = new Set(points.map(([at, value]) => `M${Math.round(x?.(at))} ${Math.round(y?.(value))}h0`));
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    const attributes = { d: [...moves].join(''), stroke: colour, 'stroke-width': sizePx, 'stroke-linecap': 'round' };
    for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, String(value));
    return path;
  };
}

const row = (panels: Html[]): Html =>
  html`<div style="display:flex">${panels.map((panel) => html`<div>${panel}</div>`)}</div>`;

export class StationPlots {
  private readonly epochs: Float64Array;
  private readonly outliers: Uint8Array;
  private readonly residualsMm: Float64Array[];
  private readonly modelMjd: Float64Array;

  constructor(
    private readonly series: Series,
    private readonly trajectory: Trajectory,
  ) {
    const { mjd, enuM } = series;
    this.epochs = mjd.map(epochFromMjd);
    this.outliers = outlierFlags(trajectory, mjd);
    this.residualsMm = evaluateTrajectory(trajectory, mjd).map((model, axis) =>
      model.map((value, i) => 1000 * (enuM[axis][i] - value)),
    );
    const [first, last] = [mjd[0], mjd[mjd.length - 1]];
    const even = Array.from({ length: MODEL_POINTS + 1 }, (_, k) => first + ((last - first) * k) / MODEL_POINTS);
    // Points on both sides of a step draw it upright, and those after it follow a fast decay.
    const near = trajectory.steps.flatMap(({ epoch }) =>
      [-0.01, 0, 1, 2, 4, 8].map((days) => mjdFromEpoch(epoch) + days),
    );
    this.modelMjd = Float64Array.from([...even, ...near.filter((day) => day > first && day < last)]).sort();
  }

  private panel({ label, observed, modelled, widthPx, heightPx }: Panel): Html {
    const { epochs, outliers, trajectory } = this;
    const points = (outlying: number): [number, number][] =>
      Array.from(observed, (value, i): [number, number] => [epochs[i], value]).filter(
        (_, i) => outliers[i] === outlying,
      );
    const kept = points(0);
    let [low, high] = [Infinity, -Infinity];
    for (const value of [...kept.map(([, value]) => value), ...(modelled ?? [])])
      [low, high] = [Math.min(low, value), Math.max(high, value)];
    const pad = 0.12 * (high - low) || 1;
    // Outliers have no say in the scale: those beyond it are drawn at its edge.
    const rejected = points(1).map(([at, value]): [number, number] => [
      at,
      Math.max(low - pad, Math.min(value, high + pad)),
    ]);
    const sizePx = (kept.length > DENSE_POINTS ? 2 : 3) * (widthPx > OVERVIEW_WIDTH_PX ? 1 : 0.8);
    const line = Array.from(modelled ?? [], (value, k) => [epochFromMjd(this.modelMjd[k]), value]);
    return plot(`${label} of ${trajectory.station} against time`, {
      width: widthPx,
      height: heightPx,
      marginLeft: 48,
      marginTop: 24,
      marginBottom: 24,
      x: {
        domain: [epochs[0], epochs[epochs.length - 1]],
        inset: 6,
        label: null,
        tickFormat: String,
        tickSpacing: widthPx > OVERVIEW_WIDTH_PX ? 100 : 70,
      },
      y: { domain: [low - pad, high + pad], label, labelArrow: 'none', grid: true, tickSpacing: 28, tickFormat: '~f' },
      color: { type: 'identity' },
      marks: [
        Plot.frame({ stroke: '#c9d0d6' }),
        Plot.ruleX(trajectory.steps, {
          x: 'epoch',
          stroke: ({ cause }: TrajectoryStep) => STEP_COLOURS[cause],
          strokeWidth: 1.3,
          strokeDasharray: '4 3',
          title: ({ date, cause }: TrajectoryStep) => `${date}: ${cause}`,
        }),
        dots(rejected, COLOURS.grey, sizePx + 0.5),
        dots(kept, COLOURS.blue, sizePx),
        // Among thousands of dots, the line needs a pale edge to show.
        kept.length > DENSE_POINTS && widthPx > OVERVIEW_WIDTH_PX
          ? Plot.line(line, { stroke: 'white', strokeWidth: 3, strokeOpacity: 0.7 })
          : null,
        modelled
          ? Plot.line(line, { stroke: COLOURS.red, strokeWidth: 1.5 })
          : Plot.ruleY([0], { stroke: COLOURS.red }),
      ],
    });
  }

  /** Each component as it is, and beside it without its linear term, which would hide everything else. */
  positions(): Html[] {
    const { series, trajectory, modelMjd } = this;
    const models = evaluateTrajectory(trajectory, modelMjd);
    return componentNames(trajectory).map((name, axis) => {
      const panel = (label: string, rateMmYr: number, widthPx: number): Html => {
        const shifted = (valuesM: Float64Array, mjd: Float64Array): Float64Array =>
          valuesM.map(
            (value, i) => 1000 * (value - models[axis][0]) - (rateMmYr * (mjd[i] - modelMjd[0])) / DAYS_PER_YEAR,
          );
        const [observed, modelled] = [shifted(series.enuM[axis], series.mjd), shifted(models[axis], modelMjd)];
        return this.panel({ label, observed, modelled, widthPx, heightPx: 190 });
      };
      const rateMmYr = trajectory.velocity_mm_yr?.[AXES[axis]];
      if (rateMmYr === undefined) return panel(`${name} (mm)`, 0, PLOT_WIDTH_PX);
      return row([
        panel(`${name} (mm)`, 0, OVERVIEW_WIDTH_PX),
        panel(
          `${name} (mm), less a trend of ${rateMmYr.toFixed(2).replace('-', '−')} mm/yr`,
          rateMmYr,
          PLOT_WIDTH_PX - OVERVIEW_WIDTH_PX,
        ),
      ]);
    });
  }

  residuals(): Html[] {
    return componentNames(this.trajectory).map((name, axis) => {
      const label = `${name} residual (mm), rms ${this.trajectory.rms_mm[AXES[axis]].toFixed(1)}`;
      return this.panel({ label, observed: this.residualsMm[axis], widthPx: PLOT_WIDTH_PX, heightPx: 140 });
    });
  }

  spectra(noise: TrajectoryNoise): Html {
    const used = (values: Float64Array): Float64Array => values.filter((_, i) => !this.outliers[i]);
    const plain = (value: number): string =>
      Number.isInteger(Math.round(Math.log10(value) * 1e6) / 1e6) ? String(Number(value.toPrecision(1))) : '';
    return row(
      componentNames(this.trajectory).map((name, axis) => {
        const bands = noiseSpectrum(used(this.series.mjd), used(this.residualsMm[axis]), noise, axis).filter(
          ({ observed }) => observed > 0,
        );
        return plot(`Power spectrum of the ${name.toLowerCase()} residuals`, {
          width: PLOT_WIDTH_PX / 3,
          height: 240,
          marginLeft: 48,
          marginTop: 24,
          marginBottom: 44,
          x: { type: 'log', label: 'Cycles a year', labelArrow: 'none', tickFormat: plain },
          y: { type: 'log', label: `${name} (mm² yr)`, labelArrow: 'none', tickFormat: plain },
          marks: [
            Plot.frame({ stroke: '#c9d0d6' }),
            Plot.line(bands, { x: 'cyclesPerYear', y: 'observed', stroke: COLOURS.blue, strokeWidth: 1 }),
            Plot.line(bands, { x: 'cyclesPerYear', y: 'modelled', stroke: COLOURS.red }),
          ],
        });
      }),
    );
  }
}
