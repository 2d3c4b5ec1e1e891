import * as Plot from '@observablehq/plot';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/land-110m.json' with { type: 'json' };
import { quantileOfSorted } from '../geometry/statistics.js';
import { RAD_PER_DEG } from '../geometry/vector.js';
import type { Html } from './page.js';
import { plot, PLOT_WIDTH_PX, shortLabel } from './plot.js';
import { COLOURS } from './style.js';

export interface Arrow {
  label: string;
  /** Longitude and latitude in degrees, or with `local`, x and y in metres. */
  at: readonly [number, number];
  east: number;
  north: number;
  colour?: string;
  /** Has no say in the scale of the arrows. */
  outlier?: boolean;
}

export interface ArrowMapOptions {
  /** Of `east` and `north`, such as `mm` or `mm/yr`. */
  unit: string;
  local?: boolean;
}

const HEIGHT_PX = 500;
const LONGEST_ARROW_PX = 90;
const WORLD_MARGIN_PX = 45;
const MOST_LABELS = 40;
const LABEL_OFFSET_PX = 11;
/** Closer in than this, the coastline is too coarse to be of use. */
const LEAST_COAST_SPAN_DEG = 4;

const lengthOf = ({ east, north }: Arrow): number => Math.hypot(east, north);

/** Plot's own arrowhead grows with the arrow, and hides its neighbours. */
const ARROW: Plot.VectorShapeImplementation = {
  draw(path, lengthPx) {
    const headPx = Math.min(lengthPx / 3, 6);
    path.moveTo(0, 0);
    path.lineTo(0, -lengthPx);
    path.moveTo(-headPx / 2, headPx - lengthPx);
    path.lineTo(0, -lengthPx);
    path.lineTo(headPx / 2, headPx - lengthPx);
  },
};

/** 1, 2 or 5 times a power of ten, no longer than most of the long arrows. */
function keyLength(arrows: readonly Arrow[]): number {
  const lengths = Float64Array.from(arrows.filter((arrow) => !arrow.outlier).map(lengthOf)).sort();
  const long = Math.max(quantileOfSorted(lengths, 0.9) || 0, 0.01);
  const power = 10 ** Math.floor(Math.log10(long));
  return Number((power * ([5, 2].find((step) => step * power <= long) ?? 1)).toPrecision(1));
}

function range(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** The shortest run of longitudes that holds every point, which may cross the antimeridian. */
function longitudeSpan(arrows: readonly Arrow[]): { centreDeg: number; spanDeg: number } {
  const sorted = arrows.map(({ at }) => (at[0] + 360) % 360).sort((a, b) => a - b);
  const spans = sorted.map((west, at) => (at === 0 ? sorted[sorted.length - 1] : sorted[at - 1] + 360) - west);
  const [spanDeg] = range(spans);
  return { centreDeg: sorted[spans.indexOf(spanDeg)] + spanDeg / 2, spanDeg };
}

/** Both projections keep north up and east to the right everywhere, so an arrow's direction on the page is true. */
function geographicView(arrows: readonly Arrow[]): Plot.PlotOptions {
  const topology = atlas as unknown as Parameters<typeof feature>[0];
  const land = Plot.geo(feature(topology, topology.objects.land), { fill: '#e8ecef', stroke: '#c9d0d6' });
  const graticule = Plot.graticule({ strokeOpacity: 0.06 });
  const { centreDeg, spanDeg } = longitudeSpan(arrows);
  const [south, north] = range(arrows.map(({ at }) => at[1]));
  if (!(spanDeg < 140 && north - south < 100 && north < 84 && south > -84)) {
    // Cut at the Bering Strait. The margins leave room for the arrows of New Zealand, Fiji and Hawaii.
    return {
      height: (PLOT_WIDTH_PX - 2 * WORLD_MARGIN_PX) / 2,
      projection: {
        type: 'equirectangular',
        rotate: [-11, 0],
        insetLeft: WORLD_MARGIN_PX,
        insetRight: WORLD_MARGIN_PX,
        clip: false,
      },
      marks: [land, graticule],
    };
  }
  const reachDeg = Math.max(spanDeg * Math.cos(((north + south) / 2) * RAD_PER_DEG), north - south) || 20;
  const padDeg = reachDeg * 0.02;
  const coordinates = [
    [centreDeg - spanDeg / 2 - padDeg, south - padDeg],
    [centreDeg + spanDeg / 2 + padDeg, north + padDeg],
  ];
  const domain = { type: 'MultiPoint', coordinates } as const;
  return {
    projection: { type: 'mercator', rotate: [-centreDeg, 0], domain, inset: 60, clip: false },
    marks: reachDeg < LEAST_COAST_SPAN_DEG ? [] : [land, graticule],
  };
}

/** Plain axes, with a metre as long on one as on the other. */
function localView(arrows: readonly Arrow[]): Plot.PlotOptions {
  const margin = 60;
  const sizesPx = [PLOT_WIDTH_PX - 2 * margin, HEIGHT_PX - 2 * margin];
  const ranges = [0, 1].map((axis) => range(arrows.map(({ at }) => at[axis])));
  const metresPerPx = 1.4 * Math.max(...ranges.map(([least, most], axis) => (most - least) / sizesPx[axis])) || 1;
  const [x, y] = ranges.map(([least, most], axis) => ({
    label: `${'xy'[axis]} (m)`,
    grid: true,
    domain: [-1, 1].map((side) => (least + most + side * metresPerPx * sizesPx[axis]) / 2),
  }));
  return { margin, x, y, marks: [] };
}

/** Drops each name that would be printed over an earlier one, judging by the spread of the points. */
function uncrowded(candidates: readonly Arrow[], all: readonly Arrow[], local: boolean): Arrow[] {
  const [[west, east], [south, north]] = [0, 1].map((axis) => range(all.map(({ at }) => at[axis])));
  const perPx = Math.max((local ? east - west : longitudeSpan(all).spanDeg) / 800, (north - south) / 380);
  const kept: Arrow[] = [];
  for (const arrow of candidates) {
    const collides = (other: Arrow): boolean =>
      Math.abs(arrow.at[0] - other.at[0]) < perPx * 4 * (shortLabel(arrow.label) + shortLabel(other.label)).length &&
      Math.abs(labelY(arrow, perPx) - labelY(other, perPx)) < perPx * 12;
    if (kept.length < MOST_LABELS && !kept.some(collides)) kept.push(arrow);
  }
  return kept;
}

/** A name goes on the side that its arrow leaves free: 1 is below the point. */
const labelSide = ({ north }: Arrow): number => (north >= 0 ? 1 : -1);
const labelY = (arrow: Arrow, perPx: number): number => arrow.at[1] - LABEL_OFFSET_PX * perPx * labelSide(arrow);

/** Horizontal vectors on a map of the world, of a region or of a site, whichever holds them, with a key for their size. */
export function arrowMap(arrows: readonly Arrow[], { unit, local = false }: ArrowMapOptions): Html {
  const view = local ? localView(arrows) : geographicView(arrows);
  const key = keyLength(arrows);
  const keyPx = arrows.length > 100 ? 12 : 26;
  const place = { x: ({ at }: Arrow) => at[0], y: ({ at }: Arrow) => at[1] };
  const colour = (arrow: Arrow): string => arrow.colour ?? COLOURS.blue;
  const title = ({ label, east, north }: Arrow): string => `${label}: ${east.toFixed(2)}, ${north.toFixed(2)} ${unit}`;
  const isCut = (arrow: Arrow): boolean => (lengthOf(arrow) / key) * keyPx > LONGEST_ARROW_PX;
  const vectors = (cut: boolean): Plot.Markish =>
    Plot.vector(
      arrows.filter((arrow) => isCut(arrow) === cut),
      {
        ...place,
        anchor: 'start',
        shape: ARROW,
        length: (arrow: Arrow) => (cut ? LONGEST_ARROW_PX : (lengthOf(arrow) / key) * keyPx),
        rotate: ({ east, north }: Arrow) => Math.atan2(east, north) / RAD_PER_DEG,
        stroke: colour,
        strokeWidth: 1.3,
        strokeDasharray: cut ? '4 3' : undefined,
      },
    );
  const named = uncrowded(
    arrows.length <= MOST_LABELS ? arrows : arrows.filter((arrow) => arrow.outlier),
    arrows,
    local,
  );
  const names = (side: number): Plot.Markish =>
    Plot.text(
      named.filter((arrow) => labelSide(arrow) === side),
      {
        ...place,
        text: ({ label }: Arrow) => shortLabel(label),
        dy: LABEL_OFFSET_PX * side,
        fontSize: 11,
        fill: COLOURS.ink,
        stroke: 'white',
      },
    );
  const corner = { frameAnchor: 'bottom-left', dy: -16 } as const;
  const keyText = `${key} ${unit}${arrows.some(isCut) ? '; dashed arrows are cut short' : ''}`;
  return plot(`Map of horizontal vectors in ${unit}`, {
    height: HEIGHT_PX,
    ...view,
    length: { domain: [0, 1], range: [0, 1] },
    color: { type: 'identity' },
    marks: [
      view.marks,
      Plot.frame({ stroke: '#c9d0d6' }),
      vectors(false),
      vectors(true),
      Plot.dot(arrows, { ...place, r: arrows.length > 100 ? 1.6 : 2.6, fill: colour, title }),
      names(1),
      names(-1),
      Plot.vector([0], { ...corner, dx: 14, length: keyPx, rotate: 90, anchor: 'start', shape: ARROW }),
      Plot.text([keyText], { ...corner, dx: 22 + keyPx, lineAnchor: 'middle' }),
    ],
  });
}
