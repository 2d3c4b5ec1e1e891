// The routing rule: the row that joins two frames directly, or else the one path through the tree.
import { affineFromHelmert, composeAffine, IDENTITY, invertAffine, type AffineMap } from '../geometry/affine.js';
import { helmertFromValues, PARAMETER_KEYS, RATE_KEYS } from '../geometry/helmert.js';
import type { Convention, HelmertParameters, HelmertSet } from '../geometry/helmert.js';
import rows from './data/transformations.json' with { type: 'json' };

/** A row of data/transformations.json. */
export interface Transformation {
  epsg: number;
  from: string;
  to: string;
  /** `tree` rows reach every frame in exactly one way; `direct` rows serve only their own two frames. */
  use: 'tree' | 'direct' | 'never';
  convention: Convention;
  /** `time_specific` rows have no rates, and were defined at `reference_epoch` only. */
  kind: 'static' | 'time_dependent' | 'time_specific';
  parameters: HelmertParameters;
  reference_epoch?: number;
  /** As stated by the source. 0 means "by definition", not free of error. */
  accuracy_m: number;
  area: string;
  source: string;
}

export interface Step {
  row: Transformation;
  from: string;
  to: string;
  inverse: boolean;
}

const TRANSFORMATIONS = rows as readonly Transformation[];

/** Routes are expanded about this epoch, which keeps the dropped terms in t² under 0.003 mm from 1970 to 2050. */
const EXPANSION_EPOCH = 2010;

/** The steps that lead out of a frame, tree rows first. */
export function stepsFrom(frame: string, uses: readonly Transformation['use'][]): Step[] {
  return uses.flatMap((use) =>
    TRANSFORMATIONS.filter((row) => row.use === use && (row.from === frame || row.to === frame)).map((row) => {
      const inverse = row.to === frame;
      return { row, from: frame, to: inverse ? row.from : row.to, inverse };
    }),
  );
}

export function treeRoute(from: string, to: string): Step[] {
  const routes = new Map<string, Step[]>([[from, []]]);
  for (const [frame, route] of routes) {
    if (frame === to) return route;
    for (const step of stepsFrom(frame, ['tree'])) if (!routes.has(step.to)) routes.set(step.to, [...route, step]);
  }
  throw new Error(`The registry's tree does not join ${from} to ${to}.`);
}

/** Frames go by their registry names. */
export function findRoute(from: string, to: string, via?: string): Step[] {
  if (via !== undefined) return [...findRoute(from, via), ...findRoute(via, to)];
  const direct = stepsFrom(from, ['tree', 'direct']).find((step) => step.to === to);
  return direct ? [direct] : treeRoute(from, to);
}

export function helmertOfRow({ parameters, convention, kind, reference_epoch }: Transformation): HelmertSet {
  const pick = (keys: readonly (keyof HelmertParameters)[]) =>
    helmertFromValues(keys.map((key) => parameters[key] ?? 0));
  const rates = kind === 'time_dependent' ? { perYear: pick(RATE_KEYS), referenceEpoch: reference_epoch } : {};
  return { ...pick(PARAMETER_KEYS), convention, ...rates };
}

export function routeMap(steps: readonly Step[]): AffineMap {
  return steps.reduce(
    (map, { row, inverse }) => {
      const forward = affineFromHelmert(helmertOfRow(row), EXPANSION_EPOCH);
      return composeAffine(map, inverse ? invertAffine(forward) : forward);
    },
    { ...IDENTITY, referenceEpoch: EXPANSION_EPOCH },
  );
}

/** The frames that a route passes, ends included. */
export const routeFrames = (from: string, steps: readonly Step[]): string[] => [from, ...steps.map((step) => step.to)];
