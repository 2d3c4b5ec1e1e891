// The outer structure of SINEX: a header line, blocks between +TITLE and -TITLE, and a last line.
import { TrfkitError, withPlace } from '../../errors.js';
import { quoted } from '../../words.js';
import type { TextFile } from '../text.js';

export interface SinexBlock {
  /** Such as `SOLUTION/MATRIX_ESTIMATE`. */
  title: string;
  /** The words after the title, such as `L` and `COVA`. */
  qualifiers: string[];
  /** Indices into `lines` of the + line and of the - line. */
  start: number;
  end: number;
}

export interface SinexDocument {
  name: string;
  lines: string[];
  blocks: SinexBlock[];
  /** Doubts about the file as a whole. */
  notes: string[];
}

/** By its header line, or by a block's title where an extract has no header. */
export function isSinex({ text }: Pick<TextFile, 'text'>): boolean {
  return /^(%=SNX|\+(SOLUTION|SITE|FILE)\/[A-Z])/m.test(text.slice(0, 4096));
}

export function readSinexBlocks({ name, text }: TextFile): SinexDocument {
  const lines = text.split('\n');
  const blocks: SinexBlock[] = [];
  let open: SinexBlock | undefined;
  let [headers, ended] = [0, false];
  const fault = (reason: string, at: number): TrfkitError =>
    new TrfkitError('bad_format', reason, { file: name, line: at + 1 });
  lines.forEach((line, at) => {
    if (line[0] === '%') {
      if (line.startsWith('%=SNX') && ++headers > 1)
        throw fault('A second SINEX file begins here. Give one at a time.', at);
      ended ||= line.startsWith('%ENDSNX');
    }
    if ((line[0] !== '+' && line[0] !== '-') || !/^.[A-Za-z]+\//.test(line)) return;
    const [title, ...qualifiers] = line.slice(1).trim().toUpperCase().split(/\s+/);
    if (line[0] === '+' && !open) {
      open = { title, qualifiers, start: at, end: at };
    } else if (line[0] === '-' && open?.title.slice(0, 12) === title.slice(0, 12)) {
      // Only the start is compared, as producers spell ACKNOWLEDGEMENTS in two ways, at times in one file.
      blocks.push({ ...open, end: at });
      open = undefined;
    } else {
      const cause = open ? `comes before the end of the block ${quoted(open.title)}` : 'ends a block that never began';
      throw fault(`${quoted(line.trim())} ${cause}. Restore the missing line, or fetch the file again.`, at);
    }
  });
  const hasSolution = blocks.some(({ title }) => /^SOLUTION\/(ESTIMATE|DISCONTINUITY)/.test(title));
  if (open || (headers > 0 && !ended && !hasSolution)) {
    const where = open ? `inside the block ${quoted(open.title)}` : 'without %ENDSNX';
    throw new TrfkitError('truncated_file', `The file ends ${where}, so it was cut short. Fetch it again.`, {
      file: name,
    });
  }
  const notes = headers > 0 && !ended ? [`${name} does not end with %ENDSNX, so its last blocks may be lost.`] : [];
  return { name, lines, blocks, notes };
}

export function findBlock({ blocks }: SinexDocument, title: string): SinexBlock | undefined {
  return blocks.find((block) => block.title === title);
}

/** Calls `read` with each data line of the blocks of a title and its index, and gives its errors their place. */
export function forEachRow(document: SinexDocument, title: string, read: (text: string, at: number) => void): void {
  for (const block of document.blocks.filter((block) => block.title === title)) {
    for (let at = block.start + 1; at < block.end; at++) {
      const text = document.lines[at];
      if (text[0] === '*' || text.trim() === '') continue;
      try {
        read(text, at);
      } catch (error) {
        throw withPlace(error, { file: document.name, line: at + 1 });
      }
    }
  }
}
