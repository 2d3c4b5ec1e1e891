// An SP3 header has five columns for its frame, so realizations go by short labels, or are named in a comment.
import type { Frame } from '../frames/frame.js';
import { lookUpFrame, WGS84 } from '../frames/registry.js';
import { realizationAt, wgs84Periods } from '../frames/wgs84.js';
import type { Sp3Header } from './sp3-header.js';
import { withComment, withFrameLabel } from './sp3-rewrite.js';

export interface Sp3Frame {
  frame: Frame;
  /** What settled it. */
  source: 'label' | 'comment' | 'date';
}

/** NGA writes it as a word of its own: `G2296 IERS2010 SATIGS SATCOM`. */
const REALIZATION = /(?<![\w:])G\d{3,4}\b/g;
/** Ours, for a frame that five columns cannot name. */
const FRAME_COMMENT = /FRAME:(\S+)/;
const SHORT_LABELS = new Map([
  ['GDA2020', 'GDA20'],
  ['PZ-90.02', 'PZ902'],
  ['PZ-90.11', 'PZ911'],
]);

function realizationNamed(name: string | undefined): Frame | undefined {
  const frame = name ? lookUpFrame(name) : undefined;
  return frame === WGS84 ? undefined : frame;
}

function frameOfLabel(label: string): Frame | undefined {
  // Producers write PZ-90 for any of its realizations, and a bare number is no EPSG code here.
  if (/^(PZ.?90|\d+)$/i.test(label)) return undefined;
  const name = [...SHORT_LABELS].find(([, short]) => short === label)?.[0];
  return realizationNamed(name ?? label.replace(/^([IE]TR)(?=\d\d$)/i, '$1F'));
}

/** The realization of WGS 84 that the comments name, such as `G2296`. */
export function namedRealization(comments: readonly string[]): string | undefined {
  return comments.join('\n').match(REALIZATION)?.find(realizationNamed);
}

/** The frame of a file whose first epoch is `epoch`. Undefined if the file does not say. */
export function sp3Frame({ frameLabel, comments }: Sp3Header, epoch: number): Sp3Frame | undefined {
  const labelled = frameOfLabel(frameLabel);
  if (labelled) return { frame: labelled, source: 'label' };
  const isWgs84 = lookUpFrame(frameLabel) === WGS84;
  const text = comments.join('\n');
  const named = realizationNamed(FRAME_COMMENT.exec(text)?.[1] ?? (isWgs84 ? namedRealization(comments) : undefined));
  if (named) return { frame: named, source: 'comment' };
  if (!isWgs84 || epoch < wgs84Periods()[0].startEpoch) return undefined;
  // A realization that is named but that we do not know is newer than our table, so the date would give a wrong one.
  const isNewer = text.match(REALIZATION)?.some((word) => word.length === 5) ?? false;
  return isNewer ? undefined : { frame: realizationAt(epoch), source: 'date' };
}

function labelOf({ name }: Frame): string {
  const [, series, year] = /^([IE]TR)F\d*(\d\d)$/.exec(name) ?? [];
  if (series) return series + year;
  return SHORT_LABELS.get(name) ?? name.match(REALIZATION)?.[0] ?? name.replace(/\W/g, '').slice(0, 5);
}

/** Relabels a header, as `UNDEF` if there is no frame. `named` is false if it now gives only the frame's family, for lack of room for a comment. */
export function withSp3Frame(original: string, frame?: Frame): { header: string; label: string; named: boolean } {
  const header = original.replace(FRAME_COMMENT, (old) => ' '.repeat(old.length));
  if (!frame) return { header: withFrameLabel(header, 'UNDEF'), label: 'UNDEF', named: false };
  const label = labelOf(frame);
  const comments = header.match(/^\/\*.*/gm) ?? [];
  const stated = namedRealization(comments);
  if (stated && frame.name.match(REALIZATION)) {
    // Keep to NGA's own way in its files.
    const renamed = header.replace(/^\/\*.*/gm, (line) =>
      line.replace(REALIZATION, (word) => (word === stated ? label.padEnd(word.length) : word)),
    );
    return { header: withFrameLabel(renamed, 'WGS84'), label: 'WGS84', named: true };
  }
  const labelled = withFrameLabel(header, label);
  if (frameOfLabel(label) === frame) return { header: labelled, label, named: true };
  const commented = withComment(labelled, `FRAME:${frame.name.replaceAll(' ', '')}`);
  return { header: commented ?? labelled, label, named: commented !== undefined };
}
