// One leg, compiled for one pair of coordinate kinds, with the checks that end in warnings.
import type { PointRunner } from '../engine/points.js';
import type { EngineChoice } from '../engine/select.js';
import { isRegional } from '../frames/frame.js';
import { IDENTITY } from '../geometry/affine.js';
import type { Ellipsoid } from '../geometry/ellipsoid.js';
import { UTM_FALSE_EASTING_M } from '../geometry/utm.js';
import { formatEpoch } from '../time/epoch.js';
import { geocentricAreaCounter, geodeticAreaCounter, type AreaCounter } from './area.js';
import { converter, type Conversion } from './converter.js';
import { XYZ, type Coords } from './coords.js';
import type { Leg } from './legs.js';
import type { Remarks } from './remarks.js';

/** A zone is 334 km wide each way at the equator. National grids stretch it, but rarely this far. */
const USUAL_UTM_REACH_M = 500_000;
/** Nearer than this to a frame's published epoch, no station has moved by 0.5 mm within its plate. */
const ANCHOR_SLACK_YEARS = 0.01;

function ellipsoidWarning(coords: Coords, { semiMajorM }: Ellipsoid): string[] {
  if (coords.kind !== 'projected' || Math.abs(coords.projection.semiMajorM - semiMajorM) < 0.01) return [];
  return [
    `The projection's ellipsoid (a = ${coords.projection.semiMajorM} m) is not the frame's. Its datum is ignored, ` +
      "so these are not that datum's grid coordinates, and may differ from them by hundreds of metres.",
  ];
}

function anchorWarning({ to }: Leg): { epoch: number; message: string } | undefined {
  if (to?.anchor_epoch === undefined) return undefined;
  const at = formatEpoch(to.anchor_epoch);
  const message =
    `${to.name} is published at epoch ${at}, but the result keeps another epoch: {n}. Ground that moves within the ` +
    `plate will differ from published coordinates. To match them, add --to-epoch ${at} with velocities.`;
  return { epoch: to.anchor_epoch, message };
}

export class LegRunner {
  /** From the input's coordinates to the output's. */
  readonly run: PointRunner;
  private readonly conversion: Conversion;
  private readonly parts: Partial<Record<'decode' | 'decodeOutput' | 'mapAndEncode', PointRunner>> = {};
  private readonly areas: { message: string; count: AreaCounter }[];
  private readonly warnings: string[];
  private readonly anchor?: { epoch: number; message: string };
  private scratch = new Float64Array(0);

  constructor(
    readonly leg: Leg,
    private readonly engine: EngineChoice,
    input: Coords,
    output: Coords,
  ) {
    this.conversion = { input, output, source: leg.source, target: leg.target, map: leg.map, local: !leg.from };
    this.run = converter(engine, this.conversion);
    this.warnings = [...leg.warnings, ...ellipsoidWarning(input, leg.source), ...ellipsoidWarning(output, leg.target)];
    this.anchor = anchorWarning(leg);
    const counter = output.kind === 'geodetic' ? geodeticAreaCounter : geocentricAreaCounter;
    const regional = [...new Set([leg.from, leg.to])].flatMap((frame) => (frame && isRegional(frame) ? [frame] : []));
    this.areas = regional.map(({ name, area }) => ({
      message: `Outside the area of ${name} (${area.name}): {n}. The frame means little there; check the frame, and the order and signs of the coordinates.`,
      count: counter(area),
    }));
  }

  /** From the input's coordinates to geocentric ones in the source frame. */
  get decode(): PointRunner {
    return (this.parts.decode ??= converter(this.engine, { ...this.conversion, output: XYZ, map: IDENTITY }));
  }

  /** From geocentric coordinates in the source frame to the output's. */
  get mapAndEncode(): PointRunner {
    return (this.parts.mapAndEncode ??= converter(this.engine, { ...this.conversion, input: XYZ }));
  }

  /** Looks over results `start` to `end`. `epochs` is undefined when the results have none. */
  review(
    out: Float64Array,
    epochs: Float64Array | number | undefined,
    start: number,
    end: number,
    remarks: Remarks,
  ): void {
    const { anchor } = this;
    const { output } = this.conversion;
    for (const note of this.leg.notes) remarks.note(note, end - start);
    for (const warning of this.warnings) remarks.warn(warning, end - start);
    if (this.areas.length > 0) this.reviewAreas(out, start, end, remarks);
    if (anchor && epochs !== undefined)
      remarks.warn(anchor.message, countOtherEpochs(epochs, anchor.epoch, start, end));
    if (output.kind === 'utm') {
      let far = 0;
      for (let at = 3 * start; at < 3 * end; at += 3)
        if (Math.abs(out[at] - UTM_FALSE_EASTING_M) > USUAL_UTM_REACH_M) far++;
      if (far > 0) remarks.warn(`Far outside UTM zone ${output.zone}: {n}. Check the zone.`, far);
    }
  }

  private reviewAreas(out: Float64Array, start: number, end: number, remarks: Remarks): void {
    const { output, target } = this.conversion;
    let points = out;
    if (output.kind === 'utm' || output.kind === 'projected') {
      this.parts.decodeOutput ??= converter(this.engine, {
        input: output,
        output: XYZ,
        source: target,
        target,
        map: IDENTITY,
      });
      if (this.scratch.length < out.length) this.scratch = new Float64Array(out.length);
      this.parts.decodeOutput(out, (points = this.scratch), IDENTITY.referenceEpoch, start, end);
    }
    for (const { message, count } of this.areas) remarks.warn(message, count(points, start, end));
  }
}

function countOtherEpochs(epochs: Float64Array | number, epoch: number, start: number, end: number): number {
  if (typeof epochs === 'number') return Math.abs(epochs - epoch) > ANCHOR_SLACK_YEARS ? end - start : 0;
  let others = 0;
  for (let i = start; i < end; i++) if (Math.abs(epochs[i] - epoch) > ANCHOR_SLACK_YEARS) others++;
  return others;
}
