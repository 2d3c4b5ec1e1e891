import * as Plot from '@observablehq/plot';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/land-110m.json' with { type: 'json' };
import { RAD_PER_DEG } from '@trfkit/core-ts/geometry/vector';
import type { Arrow } from './shifts.js';

const topology = atlas as unknown as Parameters<typeof feature>[0];
const LAND = feature(topology, topology.objects.land);
/** Under this, a shift is rounding, and has no direction. */
const LEAST_SHIFT_MM = 0.005;

const lengthMm = ({ eastMm, northMm }: Arrow): number => Math.hypot(eastMm, northMm);

/** The projection keeps north up and east to the right everywhere, so an arrow's direction on the page is true. */
export function drawMap(world: readonly Arrow[], own: readonly Arrow[], widthPx: number): Element {
  const longestMm = Math.max(LEAST_SHIFT_MM, ...[...world, ...own].map(lengthMm));
  const pxPerMm = Math.max(widthPx / 26, 16) / longestMm;
  const power = 10 ** Math.floor(Math.log10(longestMm));
  const keyMm = Number((power * ([5, 2].find((step) => step * power <= longestMm) ?? 1)).toPrecision(1));
  const place = { x: 'lonDeg', y: 'latDeg' };
  const vectors = (arrows: readonly Arrow[], style: Plot.VectorOptions): Plot.Markish =>
    Plot.vector(
      arrows.filter((arrow) => lengthMm(arrow) > LEAST_SHIFT_MM),
      {
        ...place,
        anchor: 'start',
        length: (arrow: Arrow) => lengthMm(arrow) * pxPerMm,
        rotate: ({ eastMm, northMm }: Arrow) => Math.atan2(eastMm, northMm) / RAD_PER_DEG,
        title: ({ eastMm, northMm }: Arrow) => `east ${eastMm.toFixed(1)} mm, north ${northMm.toFixed(1)} mm`,
        ...style,
      },
    );
  const field = { stroke: 'var(--vp-c-brand-1)', strokeWidth: widthPx < 500 ? 0.8 : 1.2 };
  const corner = { frameAnchor: 'bottom-left', dy: -9 } as const;
  const key = [
    Plot.vector([0], { ...corner, dx: 10, length: keyMm * pxPerMm, rotate: 90, anchor: 'start' }),
    Plot.text([keyMm < 1000 ? `${keyMm} mm` : `${keyMm / 1000} m`], {
      ...corner,
      dx: 16 + keyMm * pxPerMm,
      lineAnchor: 'middle',
      fontSize: 12,
    }),
  ];
  return Plot.plot({
    width: widthPx,
    height: widthPx / 2,
    ariaLabel: 'World map with the horizontal shift as arrows',
    projection: 'equirectangular',
    length: { domain: [0, 1], range: [0, 1] },
    marks: [
      Plot.geo(LAND, { fill: 'var(--vp-c-default-2)' }),
      vectors(
        world.filter(({ isOutside }) => isOutside),
        { ...field, strokeOpacity: 0.35 },
      ),
      vectors(
        world.filter(({ isOutside }) => !isOutside),
        field,
      ),
      vectors(own, { stroke: 'var(--trf-accent)', strokeWidth: 2 }),
      Plot.dot(own, { ...place, r: own.length > 50 ? 2 : 3.5, fill: 'var(--trf-accent)', className: 'own' }),
      longestMm > LEAST_SHIFT_MM ? key : Plot.text(['No horizontal shift'], { ...corner, dx: 10, fontSize: 12 }),
    ],
  });
}
