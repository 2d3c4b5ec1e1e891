import { TrfkitError } from '../errors.js';
import { namedRealization, sp3Frame, withSp3Frame } from '../formats/sp3-frame.js';
import { readSp3Header } from '../formats/sp3-header.js';
import { rewriteSp3 } from '../formats/sp3-rewrite.js';
import type { TextFile } from '../formats/text.js';
import { WGS84 } from '../frames/registry.js';
import { add, scale, subtract, type Vec3 } from '../geometry/vector.js';
import { epochFromGpsSeconds } from '../satellites/gps-time.js';
import { formatEpoch } from '../time/epoch.js';
import { Plan } from '../transform/plan.js';
import { resolveRequest, type Request } from '../transform/request.js';
import { createTransformer, type Transformer } from '../transform/transformer.js';
import { quoted } from '../words.js';
import { sourceFrame, type TransformOptions } from './transform-options.js';

/** The result of `trfkit transform` on an SP3 file. */
export interface TransformedSp3 {
  /** The new file. */
  text: string;
  notes: string[];
  warnings: string[];
}

/** Any place in orbit will do, as the transformation is linear. */
const SOME_POSITION_M: Vec3 = [26_560_000, 0, 0];
const SOME_TIME_S = 100;

/** Turns and scales a velocity. The frames' own drift, under 10 nm/s, is below the file's last digit. */
function transformedVelocityMS(transformer: Transformer, velocityMS: Vec3, epoch: number): Vec3 {
  const [start, end] = [0, SOME_TIME_S].map((elapsedS) =>
    transformer.transformPoint(add(SOME_POSITION_M, scale(velocityMS, elapsedS)), { epoch }),
  );
  return scale(subtract(end, start), 1 / SOME_TIME_S);
}

function checkApplicable(options: TransformOptions, request: Request): void {
  if ([options.coords, options.inputCoords, options.outputCoords].some((coords) => coords && coords !== 'xyz')) {
    throw new TrfkitError(
      'bad_option',
      'An SP3 file holds geocentric coordinates only. Leave out --input-coords and --output-coords.',
    );
  }
  if (request.isTargetFrozen || request.frozenSourceEpoch !== undefined) {
    throw new TrfkitError(
      'bad_option',
      'A frame that is frozen at one epoch cannot hold an orbit of another. Choose a frame that is defined at all times, such as ITRF2020.',
    );
  }
  if (request.toEpoch !== undefined || options.plate) {
    throw new TrfkitError(
      'bad_option',
      'Satellites ride on no plate, so an orbit cannot be moved to another epoch. Leave out --to-epoch, --plate and any @ after --to.',
    );
  }
}

/**
 * Moves the positions and velocities of an SP3 file to another frame, each at its own epoch, and updates the header's
 * label. Everything else is kept. Without `from`, the frame is the one that the file names.
 */
export function transformSp3(file: TextFile, options: TransformOptions): TransformedSp3 {
  const { header } = readSp3Header(file);
  const firstEpoch = epochFromGpsSeconds(header.startS);
  const declared = sp3Frame(header, firstEpoch);
  if (!declared && options.from === undefined && !options.helmert) {
    const reason = `The header's frame ${quoted(header.frameLabel)} names no realization that trfkit knows. Name the frame, as in --from IGS20.`;
    throw new TrfkitError('missing_frame', reason, { file: file.name });
  }
  const source = sourceFrame(options, declared?.source === 'date' ? WGS84 : declared?.frame.name);
  const asked = { ...options, from: source.from };
  const request = resolveRequest(asked);
  checkApplicable(options, request);

  // A file has one label, so bare WGS 84 is settled once, at its first epoch.
  const leg = new Plan(asked).legAt(request.epoch ?? firstEpoch);
  // The transformer's warnings are about areas of use and ground motion, which mean nothing in orbit.
  const transformer = createTransformer({ ...options, from: leg.from?.name, to: leg.to?.name });
  let latest = { timeS: NaN, epoch: NaN };
  const epochAt = (timeS: number): number => {
    if (timeS !== latest.timeS) latest = { timeS, epoch: request.epoch ?? epochFromGpsSeconds(timeS) };
    return latest.epoch;
  };

  const notes = [...source.notes, ...leg.notes.map((note) => note.replace(': {n}', ''))];
  const warnings = [...source.warnings, ...leg.warnings];
  if (request.epoch !== undefined)
    notes.push(`The transformation is taken at ${formatEpoch(request.epoch)}, and not at the file's own dates.`);
  const rewritten = rewriteSp3(file, {
    position: (positionM, timeS) => transformer.transformPoint(positionM, { epoch: epochAt(timeS) }),
    velocity: (velocityMS, timeS) => transformedVelocityMS(transformer, velocityMS, epochAt(timeS)),
    header(text) {
      const relabelled = withSp3Frame(text, leg.to);
      if (!relabelled.named) {
        warnings.push(
          `The new header's label, ${relabelled.label}, does not name the frame in full. Give --from when you transform the file again.`,
        );
      }
      // NGA's comment also tells which antenna offsets the clocks were made with.
      const stated = namedRealization(header.comments);
      if (stated && !header.antennaModel && relabelled.label === 'WGS84' && !relabelled.header.includes(stated)) {
        notes.push(
          `The clocks are unchanged, and still fit the antenna offsets of ${stated}. To change them too, run clocks --convert first.`,
        );
      }
      return relabelled.header;
    },
  });
  return { text: rewritten.text, notes, warnings: [...warnings, ...rewritten.warnings] };
}
