// What `transform` is asked to do with a file, whatever its format.
import { frameName, lookUpFrame, parseFrameSpec, WGS84 } from '../frames/registry.js';
import type { TransformerOptions } from '../transform/request.js';
import { createTransformer, type Transformer } from '../transform/transformer.js';
import { counted, printable } from '../words.js';

export type TransformOptions = Omit<TransformerOptions, 'onWarning'> & {
  /** Decimals of a metre. A degree gets six more, and a velocity one more. By default 4. */
  decimals?: number;
};

export interface SourceFrame {
  from?: string;
  notes: string[];
  warnings: string[];
}

/** Settles the source frame between `--from`, which wins, and the frame that a file names. */
export function sourceFrame(
  { from, helmert }: Pick<TransformOptions, 'from' | 'helmert'>,
  declaredFrame?: string,
): SourceFrame {
  const result: SourceFrame = { from, notes: [], warnings: [] };
  if (declaredFrame === undefined || helmert) return result;
  const declared = lookUpFrame(declaredFrame);
  const said = `The file says that its frame is ${declared ? frameName(declared) : printable(declaredFrame)}`;
  if (from === undefined) {
    // An unknown or family name fails later, with the nearest names.
    return { ...result, from: declaredFrame, notes: [`${said}.`] };
  }
  const given = parseFrameSpec(from).frame;
  if (given === declared) return result;
  // Files say WGS 84 for want of anything better, so naming a realization is no conflict.
  (declared === WGS84 ? result.notes : result.warnings).push(`${said}, but --from ${frameName(given)} is used.`);
  return result;
}

/** A transformer for a file that may name its own frame. Its warnings are added to `warnings` as they arise, once each. */
export function createTransformerForFile(
  options: TransformOptions,
  declaredFrame?: string,
): SourceFrame & { transformer: Transformer } {
  const source = sourceFrame(options, declaredFrame);
  const counts = new Map<string, { at: number; points: number }>();
  const onWarning = (message: string): void => {
    const [phrase = '', digits = '0'] = /([\d,]+) points?/.exec(message) ?? [];
    const key = message.replace(phrase, '');
    const seen = counts.get(key) ?? { at: source.warnings.length, points: 0 };
    counts.set(key, seen);
    seen.points += Number(digits.replaceAll(',', ''));
    source.warnings[seen.at] = phrase ? message.replace(phrase, counted(seen.points, 'point')) : message;
  };
  return { ...source, transformer: createTransformer({ ...options, from: source.from, onWarning }) };
}
