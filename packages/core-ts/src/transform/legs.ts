// The route between two realizations. Bare WGS 84 has one for each period of Table 1.
import { ellipsoidOf, type Frame } from '../frames/frame.js';
import { WGS84, type FrameChoice } from '../frames/registry.js';
import { findRoute, routeFrames, routeMap, type Step } from '../frames/route.js';
import { periodAt, wgs84Periods, type Wgs84Period } from '../frames/wgs84.js';
import { affineFromHelmert, IDENTITY, invertAffine, type AffineMap } from '../geometry/affine.js';
import { GRS80, type Ellipsoid } from '../geometry/ellipsoid.js';
import { formatEpoch } from '../time/epoch.js';
import type { Request, TransformerOptions } from './request.js';

export interface Leg {
  /** Both are undefined with the user's own parameters. */
  from?: Frame;
  to?: Frame;
  source: Ellipsoid;
  target: Ellipsoid;
  steps: Step[];
  /** The names of the frames passed, ends included. */
  route: string[];
  map: AffineMap;
  /** What to tell the user about the points that take this leg. */
  notes: string[];
  warnings: string[];
}

/** The leg for coordinates of one epoch whose result is wanted at another. */
export type LegFinder = (fromEpoch: number, toEpoch: number) => Leg;

export function legFinder({ from, to, via }: Request, { helmert, inverse, wgs84 }: TransformerOptions): LegFinder {
  if (!from || !to) {
    const forward = helmert ? affineFromHelmert(helmert) : IDENTITY;
    const map = inverse ? invertAffine(forward) : forward;
    const leg: Leg = { source: GRS80, target: GRS80, steps: [], route: [], map, notes: [], warnings: [] };
    return () => leg;
  }
  const periods = from === WGS84 || to === WGS84 || wgs84 ? wgs84Periods(wgs84) : [];
  const resolver = (choice: FrameChoice): ((epoch: number) => Wgs84Period) => {
    if (choice === WGS84) return (epoch) => periodAt(periods, epoch);
    const always = { frame: choice, startEpoch: -Infinity };
    return () => always;
  };
  const [resolveFrom, resolveTo] = [resolver(from), resolver(to)];
  const inForce = wgs84 === 'broadcast' ? 'the GPS broadcast message' : "NGA's precise orbits";

  function build(start: Wgs84Period, end: Wgs84Period): Leg {
    const steps = findRoute(start.frame.name, end.frame.name, via?.name);
    const resolved = [...new Set([start, end])].filter((period) => periods.includes(period));
    const isFrozen = (name: string): boolean =>
      [start, end].some(({ frame }) => frame.name === name && frame.frozen_epoch);
    const definedOnce = steps.filter(
      ({ row }) => row.kind === 'time_specific' && Object.values(row.parameters).some(Boolean) && !isFrozen(row.from),
    );
    return {
      from: start.frame,
      to: end.frame,
      source: ellipsoidOf(start.frame),
      target: ellipsoidOf(end.frame),
      steps,
      route: routeFrames(start.frame.name, steps),
      map: routeMap(steps),
      notes: [
        ...resolved.map(({ frame }) => `WGS 84 is taken as ${frame.name}, then in force in ${inForce}: {n}.`),
        ...definedOnce.map(
          ({ row }) =>
            `${row.from} to ${row.to} was defined at ${formatEpoch(row.reference_epoch ?? NaN)} and has no rates. It is applied unchanged at any epoch.`,
        ),
      ],
      warnings: resolved.flatMap(({ caveat }) => caveat ?? []),
    };
  }

  const legs: { start: Wgs84Period; end: Wgs84Period; leg: Leg }[] = [];
  return (fromEpoch, toEpoch) => {
    const start = resolveFrom(fromEpoch);
    const end = resolveTo(toEpoch);
    for (const known of legs) if (known.start === start && known.end === end) return known.leg;
    const leg = build(start, end);
    legs.push({ start, end, leg });
    return leg;
  };
}
