// Picks a session's orbits and clocks. They must come from one solution, since the errors of each cancel the other's.
import { groupedBy } from '../../estimate/station.js';
import { baseName, type Product } from './catalog.js';

export type Span = [startS: number, endS: number];

export interface Choice {
  orbits: Product[];
  /** Empty if the orbit files' own clocks must do. */
  clocks: Product[];
}

export function overlapS([startS, endS]: Span, [fromS, toS]: Span): number {
  return Math.max(0, Math.min(endS, toS) - Math.max(startS, fromS));
}

const spanOfProduct = ({ startS, endS }: Product): Span => [startS, endS];
const byName = (a: Product, b: Product): number => (baseName(a.source.name) < baseName(b.source.name) ? -1 : 1);

export const isUltraRapid = ({ series }: Product): boolean => /ULT$|^IGU$/.test(series);

/** 0 for final products, and more for hastier ones. */
const haste = (product: Product): number => (isUltraRapid(product) ? 2 : Number(/RAP$|^IGR$/.test(product.series)));

/** The fewest files of one series that cover the span: of copies and overlapping files, one is enough. */
function cover(products: Product[], span: Span): Product[] {
  const ranked = products.toSorted(
    (a, b) => a.stepS - b.stepS || overlapS(spanOfProduct(b), span) - overlapS(spanOfProduct(a), span) || byName(a, b),
  );
  const taken: Product[] = [];
  for (const product of ranked) {
    const own: Span = [Math.max(product.startS, span[0]), Math.min(product.endS, span[1])];
    const repeats = (other: Product): boolean =>
      product.kind === 'clock'
        ? other.startS === product.startS
        : overlapS(own, spanOfProduct(other)) >= own[1] - own[0] - 1800;
    if (!taken.some((other) => overlapS(own, spanOfProduct(other)) > 0 && repeats(other))) taken.push(product);
  }
  return taken.sort((a, b) => a.startS - b.startS);
}

/** The share of the span that is covered, in tenths, so that a last missing quarter of an hour decides nothing. */
function coverage(products: Product[], span: Span): number {
  const coveredS = products.reduce((sum, product) => sum + overlapS(spanOfProduct(product), span), 0);
  return Math.round(10 * Math.min(1, coveredS / (span[1] - span[0])));
}

/** Larger is better, and an earlier figure outranks all later ones. */
function merits({ orbits, clocks }: Choice, span: Span): number[] {
  const [orbit, clock] = [orbits[0], clocks.at(0)];
  const kinship = !clock ? 0 : clock.series === orbit.series ? 2 : clock.agency === orbit.agency ? 1 : 0;
  return [
    coverage(orbits, span),
    -Number(isUltraRapid(orbit)),
    kinship,
    clock ? 1 : 0,
    -(clock ?? orbit).stepS,
    -haste(orbit),
  ];
}

/** Undefined if no orbits reach into the span. The days before and after are not needed, and are never taken. */
export function chooseProducts(products: readonly Product[], span: Span): Choice | undefined {
  const seriesOf = (kind: Product['kind']): Product[][] => {
    const reaching = products.filter((product) => product.kind === kind && overlapS(spanOfProduct(product), span) > 1);
    return [...groupedBy(reaching.sort(byName), ({ series }) => series).values()].map((files) => cover(files, span));
  };
  const clockSeries = [...seriesOf('clock'), []];
  const choices = seriesOf('orbit').flatMap((orbits) => clockSeries.map((clocks) => ({ orbits, clocks })));
  return choices.sort((a, b) => {
    const [first, second] = [merits(a, span), merits(b, span)];
    return second.map((merit, at) => merit - first[at]).find((lead) => lead !== 0) ?? 0;
  })[0];
}
