// Observable Plot, drawn to static SVG without a browser.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Percentiles } from '../geometry/statistics.js';
import { printable } from '../words.js';
import { html, Html } from './page.js';
import { COLOURS } from './style.js';

/** The width of the page's text. */
export const PLOT_WIDTH_PX = 960;

/** The serializer escapes text, but leaves markup characters in attributes, where Plot puts labels too. */
function serialized(node: Node): Html {
  if (node.nodeType !== node.ELEMENT_NODE) return html`${node.textContent}`;
  const { localName, attributes, childNodes } = node as Element;
  if (localName === 'style') return new Html(`<style>${node.textContent}</style>`);
  const pairs = Array.from(attributes, ({ name, value }) => {
    // A hundredth of a pixel is enough, and halves the size of the page.
    const isGeometry = /^(d|transform|c?[xy][12]?|width|height)$/.test(name);
    return html` ${name}="${isGeometry ? value.replace(/(\.\d\d)\d+/g, '$1') : value}"`;
  });
  return html`${new Html(`<${localName}`)}${pairs}${new Html('>')}${Array.from(childNodes, serialized)}${new Html(`</${localName}>`)}`;
}

/** Draws a plot. `description` is what a screen reader says. For a colour key, use `legend` of page.ts. */
export function plot(description: string, options: Plot.PlotOptions): Html {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  const svg = Plot.plot({ width: PLOT_WIDTH_PX, ...options, document, ariaLabel: description });
  svg.setAttribute('role', 'img');
  return serialized(svg);
}

/** A name cut to fit beside an axis or a point. */
export function shortLabel(name: string): string {
  return printable(name.length > 14 ? `${name.slice(0, 13)}…` : name);
}

export interface Box extends Percentiles {
  label: string;
  colour?: string;
  /** Drawn as a grey bar across this box alone. */
  expected?: number;
}

export interface BoxPlotOptions {
  /** With its unit, such as `Up (mm)`. */
  axisLabel: string;
  /** Drawn as a grey line across all boxes. */
  reference?: number;
  heightPx?: number;
}

/** The gap between boxes and at each end, as a share of the distance from one to the next. */
const BOX_PADDING = 0.3;

/** Boxes as the NGA notice draws them: the quartiles, a black median, and whiskers to the 5th and 95th percentiles. */
export function boxPlot(boxes: readonly Box[], { axisLabel, reference, heightPx = 260 }: BoxPlotOptions): Html {
  const x = (_: Box, at: number): number => at;
  const slotPx = (PLOT_WIDTH_PX - 70) / (boxes.length + BOX_PADDING);
  const labelPx = 7.5 * boxes.reduce((longest, { label }) => Math.max(longest, shortLabel(label).length), 0);
  const upright = labelPx > slotPx - 4;
  const marginBottom = upright ? labelPx + 16 : 30;
  const inset = Math.max(0, (slotPx * (1 - BOX_PADDING) - 44) / 2);
  const sides = { insetLeft: inset, insetRight: inset };
  const places = boxes.map(x);
  const title = ({ label, p5, median, p95 }: Box): string =>
    `${label}: median ${median.toFixed(2)}, 5% to 95% ${p5.toFixed(2)} to ${p95.toFixed(2)}`;
  return plot(`Box plots of ${axisLabel}`, {
    height: heightPx + marginBottom - 30,
    marginLeft: 50,
    marginTop: 28,
    marginBottom,
    x: {
      type: 'band',
      domain: places,
      padding: BOX_PADDING,
      round: false,
      label: null,
      ticks: places.filter((at) => at % Math.ceil(13 / slotPx) === 0),
      tickFormat: (at: number) => shortLabel(boxes[at].label),
      tickRotate: upright ? -90 : 0,
    },
    y: { label: axisLabel, grid: true, nice: true },
    color: { type: 'identity' },
    marks: [
      reference === undefined ? null : Plot.ruleY([reference], { stroke: COLOURS.grey, strokeWidth: 2 }),
      Plot.ruleX(boxes, { x, y1: 'p5', y2: 'p95' }),
      Plot.barY(boxes, { x, y1: 'p25', y2: 'p75', fill: (box: Box) => box.colour ?? COLOURS.sky, title, ...sides }),
      Plot.tickY(boxes, { x, y: 'expected', stroke: COLOURS.grey, strokeWidth: 3, inset: inset - slotPx * 0.12 }),
      Plot.tickY(boxes, { x, y: 'median', stroke: 'black', strokeWidth: 2, ...sides }),
    ],
  });
}
