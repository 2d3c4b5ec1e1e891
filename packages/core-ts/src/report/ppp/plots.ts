import * as Plot from '@observablehq/plot';
import { enuBasisAt } from '../../geometry/ellipsoid.js';
import { median } from '../../geometry/statistics.js';
import { apply, RAD_PER_DEG, subtract, type Vec3 } from '../../geometry/vector.js';
import type { PppDay, PppResiduals } from '../../jobs/ppp/types.js';
import type { Html } from '../page.js';
import { plot } from '../plot.js';
import { COLOURS } from '../style.js';

export interface Phase {
  hour: number;
  azimuthDeg: number;
  elevationDeg: number;
  residualMm: number;
  rejected: boolean;
}

/** More dots than this would only hide each other, and swell the page. */
const [MOST_USED, MOST_REJECTED] = [3000, 400];

/** An even sample of whole epochs of the used phases, and then one of the rejected. */
export function samplePhases(residuals: PppResiduals): Phase[] {
  const { time_s: timeS, rejected } = residuals;
  const stride = Math.ceil(timeS.length / MOST_USED);
  const bad = [...timeS.keys()].filter((i) => rejected[i]);
  let epoch = -1;
  const good = [...timeS.keys()].filter(
    (i) => (epoch += Number(timeS[i] !== timeS[i - 1])) % stride === 0 && !rejected[i],
  );
  return [...good, ...bad.filter((_, k) => k % Math.ceil(bad.length / MOST_REJECTED) === 0)].map((i) => ({
    hour: timeS[i] / 3600,
    azimuthDeg: residuals.azimuth_deg[i],
    elevationDeg: residuals.elevation_deg[i],
    residualMm: residuals.residual_mm[i],
    rejected: rejected[i] === 1,
  }));
}

/** Where the colours of the sky plot change. */
export const skyBoundMm = ({ residual_rms_mm: rmsMm }: PppDay): number => Math.max(Math.round(rmsMm), 1);

export const SKY_COLOURS = { short: COLOURS.blue, fitting: '#b8bfc7', long: COLOURS.red, rejected: COLOURS.ink };

/** The zenith is at the centre, and north is up. */
export function skyPlot(phases: readonly Phase[], boundMm: number): Html {
  const at = (azimuthDeg: number, elevationDeg: number): [number, number] => [
    (90 - elevationDeg) * Math.sin(azimuthDeg * RAD_PER_DEG),
    (90 - elevationDeg) * Math.cos(azimuthDeg * RAD_PER_DEG),
  ];
  const place = ({ azimuthDeg, elevationDeg }: Phase): [number, number] => at(azimuthDeg, elevationDeg);
  const dots = (fill: string, keep: (residualMm: number) => boolean): Plot.Markish =>
    Plot.dot(phases.filter((phase) => !phase.rejected && keep(phase.residualMm)).map(place), { fill, r: 2 });
  const ring = (elevationDeg: number): [number, number][] =>
    Array.from({ length: 121 }, (_, k) => at(3 * k, elevationDeg));
  const halo = { fill: COLOURS.ink, stroke: 'white', strokeWidth: 3 };
  return plot('Sky plot of the satellites and their residuals', {
    width: 620,
    height: 620,
    margin: 0,
    style: { maxWidth: '620px', margin: 'auto' },
    x: { domain: [-100, 100], axis: null },
    y: { domain: [-100, 100], axis: null },
    marks: [
      [0, 30, 60].map((elevationDeg) => Plot.line(ring(elevationDeg), { stroke: COLOURS.grey, strokeWidth: 0.7 })),
      [0, 90].map((azimuthDeg) =>
        Plot.line([at(azimuthDeg, 0), at(azimuthDeg + 180, 0)], { stroke: COLOURS.grey, strokeWidth: 0.7 }),
      ),
      dots(SKY_COLOURS.fitting, (mm) => Math.abs(mm) <= boundMm),
      dots(SKY_COLOURS.short, (mm) => mm < -boundMm),
      dots(SKY_COLOURS.long, (mm) => mm > boundMm),
      Plot.dot(phases.filter(({ rejected }) => rejected).map(place), {
        stroke: SKY_COLOURS.rejected,
        symbol: 'times',
        r: 2.5,
        strokeWidth: 1,
      }),
      Plot.text(
        [0, 90, 180, 270].map((azimuthDeg) => at(azimuthDeg, -5)),
        { text: (_, k) => 'NESW'[k], fontSize: 15 },
      ),
      Plot.text([at(0, 30), at(0, 60)], { text: (_, k) => `${30 * (k + 1)}°`, dx: 12, dy: -7, ...halo }),
    ],
  });
}

const HOURS = { label: 'GPS time (hours)', tickFormat: (hour: number) => String(((hour % 24) + 24) % 24) };

/** Rejected phases beyond the plot are drawn at its edge. */
export function residualPlot(phases: readonly Phase[], against: 'hour' | 'elevationDeg'): Html {
  const used = phases.filter(({ rejected }) => !rejected);
  const rejected = phases.filter((phase) => phase.rejected && Number.isFinite(phase.residualMm));
  const reachMm = 1.2 * Math.max(1, ...used.map(({ residualMm }) => Math.abs(residualMm)));
  return plot(`Phase residuals against ${against === 'hour' ? 'time' : 'elevation'}`, {
    height: 250,
    marginLeft: 50,
    marginTop: 28,
    marginBottom: 40,
    x: against === 'hour' ? HOURS : { label: 'Elevation (°)', domain: [0, 90] },
    y: { label: 'Residual (mm)', domain: [-reachMm, reachMm], clamp: true, grid: true },
    marks: [
      Plot.ruleY([0], { stroke: COLOURS.grey }),
      Plot.dot(used, { x: against, y: 'residualMm', r: 1.4, fill: COLOURS.blue, fillOpacity: 0.55 }),
      Plot.dot(rejected, {
        x: against,
        y: 'residualMm',
        stroke: SKY_COLOURS.rejected,
        symbol: 'times',
        r: 2.5,
        strokeWidth: 1,
      }),
    ],
  });
}

export function zenithPlot({ date, zenith_delays: delays }: PppDay): Html {
  const nodes = delays.map(({ time, delay_m }) => [(Date.parse(`${time}Z`) - Date.parse(date)) / 3.6e6, delay_m]);
  // The line stops where there were no data.
  const broken = nodes.flatMap((node, k) => (k > 0 && node[0] - nodes[k - 1][0] > 0.3 ? [[NaN, NaN], node] : [node]));
  return plot('Zenith delay against time', {
    height: 220,
    marginLeft: 50,
    marginTop: 28,
    marginBottom: 40,
    x: HOURS,
    y: { label: 'Total zenith delay (m)', grid: true, nice: true },
    marks: [Plot.line(broken, { stroke: COLOURS.green, strokeWidth: 2 })],
  });
}

/** One station's days about their median, east, north and up. */
export function seriesPlot(days: readonly PppDay[]): Html {
  const centreM = (['x', 'y', 'z'] as const).map((axis) => median(days.map((day) => day[axis]))) as Vec3;
  const names = ['East', 'North', 'Up'];
  const points = days.flatMap(({ date, x, y, z, sigma_mm: { e, n, u } }) =>
    apply(enuBasisAt(centreM), subtract([x, y, z], centreM)).map((metres, k) => ({
      date: new Date(date),
      component: names[k],
      mm: 1000 * metres,
      low: 1000 * metres - [e, n, u][k],
      high: 1000 * metres + [e, n, u][k],
    })),
  );
  return plot('Daily positions about their median', {
    height: 380,
    marginLeft: 50,
    marginRight: 50,
    marginTop: 28,
    marginBottom: 40,
    x: { type: 'utc', inset: 20, ticks: days.length < 8 ? 'day' : undefined },
    y: { label: 'mm', grid: true, nice: true },
    fy: { domain: names, label: null, padding: 0.15 },
    marks: [
      Plot.ruleX(points, { x: 'date', y1: 'low', y2: 'high', fy: 'component', stroke: COLOURS.grey }),
      Plot.dot(points, { x: 'date', y: 'mm', fy: 'component', r: 2.5, fill: COLOURS.blue }),
    ],
  });
}
