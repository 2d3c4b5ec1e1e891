import { TrfkitError } from '../errors.js';
import { isRegional } from '../frames/frame.js';
import { findFrame, FRAMES } from '../frames/registry.js';
import {
  findRoute,
  helmertOfRow,
  routeFrames,
  routeMap,
  stepsFrom,
  treeRoute,
  type Step,
  type Transformation,
} from '../frames/route.js';
import { composeAffine, helmertOfShift, invertAffine, shiftAt } from '../geometry/affine.js';
import { frameDistanceMm, helmertParameters, projHelmertStep, type HelmertParameters } from '../geometry/helmert.js';
import { rounded } from '../geometry/statistics.js';
import type { RouteOptions } from '../transform/request.js';
import { describeRoute, type RouteResult } from './distance.js';

/** A row of the registry, in the direction in which the route takes it. Its parameters are as published. */
export interface ExplainedStep extends Omit<Transformation, 'use'> {
  /** Whether the row is published from `to` to `from`, and is applied backwards. */
  inverse: boolean;
}

export interface OtherRoute {
  route: string[];
  epsg: number[];
  /** The frame distance between its result and the chosen route's. */
  difference_mm: number;
  /** The frame to give as `via` to take it. Missing for a route that the routing rule never takes. */
  via?: string;
}

/** The result of `trfkit explain`. */
export interface Explanation extends RouteResult {
  steps: ExplainedStep[];
  needs_epoch: boolean;
  /** The steps' stated accuracies, added in quadrature. */
  accuracy_m: number;
  /** The epoch of `parameters`, `distance_mm` and `alternatives`: the one asked for, or else 2024.0. */
  evaluated_at: number;
  /** The whole route as one set, in the position vector convention. */
  parameters: HelmertParameters;
  distance_mm: number;
  /** The most different first. */
  alternatives: OtherRoute[];
  /** A pipeline that PROJ's `cct` runs on x y z t. */
  proj: string;
}

/** The epoch of the notice's own comparisons. */
const DEFAULT_EPOCH = 2024;

function alternatives(from: string, to: string, chosen: Step[], epoch: number): OtherRoute[] {
  const areas = [from, to].map((name) => findFrame(name).area.name.slice(0, 6));
  const stops = FRAMES.filter(
    (frame) => frame.frozen_epoch === undefined && (!isRegional(frame) || areas.includes(frame.area.name.slice(0, 6))),
  );
  const candidates: { steps: Step[]; via?: string }[] = [
    ...stops.map(({ name }) => ({ steps: findRoute(from, to, name), via: name })),
    { steps: treeRoute(from, to) },
    ...stepsFrom(from, ['never'])
      .filter((step) => step.to === to)
      .map((step) => ({ steps: [step] })),
  ];
  const back = invertAffine(routeMap(chosen));
  const seen = new Set([chosen.map(({ row }) => row.epsg).join()]);
  const others = candidates.flatMap(({ steps, via }) => {
    const [route, epsg] = [routeFrames(from, steps), steps.map(({ row }) => row.epsg)];
    if (new Set(route).size < route.length || seen.has(epsg.join())) return [];
    seen.add(epsg.join());
    const difference_mm = rounded(
      frameDistanceMm(helmertOfShift(shiftAt(composeAffine(routeMap(steps), back), epoch))),
      3,
    );
    return [{ route, epsg, difference_mm, via }];
  });
  return others.sort((a, b) => b.difference_mm - a.difference_mm || a.route.length - b.route.length);
}

/** The route between two frames: each step with its parameters and source, and how far other routes disagree. */
export function explain(options: RouteOptions): Explanation {
  const { result, leg, needsEpoch } = describeRoute(options);
  if (!leg.from || !leg.to)
    throw new TrfkitError('missing_frame', 'Name both frames, as in --from G2296 --to ITRF2014.');
  const epoch = result.epoch ?? DEFAULT_EPOCH;
  const combined = helmertOfShift(shiftAt(leg.map, epoch));
  const parameters = helmertParameters({
    ...combined,
    perYear: needsEpoch ? helmertOfShift(leg.map.perYear) : undefined,
  });
  const pipeline = leg.steps.map(
    ({ row, inverse }) => `+step ${inverse ? '+inv ' : ''}${projHelmertStep(helmertOfRow(row))}`,
  );
  return {
    ...result,
    steps: leg.steps.map(({ row, from, to, inverse }) => {
      const { epsg, convention, kind, parameters, reference_epoch, accuracy_m, area, source } = row;
      return {
        epsg,
        from,
        to,
        inverse,
        convention,
        kind,
        parameters: { ...parameters },
        reference_epoch,
        accuracy_m,
        area,
        source,
      };
    }),
    needs_epoch: needsEpoch,
    accuracy_m: rounded(Math.hypot(...leg.steps.map(({ row }) => row.accuracy_m)), 4),
    evaluated_at: epoch,
    parameters: Object.fromEntries(
      Object.entries(parameters).map(([key, value]) => [key, rounded(value, 5)]),
    ) as unknown as HelmertParameters,
    distance_mm: rounded(frameDistanceMm(combined), 4),
    alternatives: alternatives(leg.from.name, leg.to.name, leg.steps, epoch),
    proj: `+proj=pipeline ${pipeline.join(' ') || '+step +proj=noop'}`,
  };
}
