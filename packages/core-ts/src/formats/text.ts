import { decode, detectEncoding, encodingName, guessedEncodingNote, utf16Kind } from './encoding.js';

const LF = 10;
const CR = 13;

/** What every reader takes: decoded text with `\n` line ends and no byte-order mark, and a name for messages. */
export interface TextFile {
  name: string;
  text: string;
  /** The code page that was assumed, if the bytes were not Unicode and none was named. */
  guessedEncoding?: string;
}

/** The encoding that was asked for, or else the one detected. A byte-order mark decides the order of UTF-16. */
export function chooseEncoding(bytes: Uint8Array, asked?: string, isCut = false): string {
  if (asked === undefined) return detectEncoding(bytes, { isCut });
  const name = encodingName(asked);
  return name.startsWith('utf-16') ? (utf16Kind(bytes) ?? name) : name;
}

/** Decodes a file's bytes, in the encoding given or else the one detected. */
export function decodeText(
  bytes: Uint8Array,
  { name = 'input', encoding }: { name?: string; encoding?: string } = {},
): TextFile {
  const chosen = chooseEncoding(bytes, encoding);
  // Changing the bytes spares a large file the many pieces that a replacement in its text would make.
  const text = chosen.startsWith('utf-16')
    ? decode(bytes, chosen).replace(/\r{0,2}\n|\r/g, '\n')
    : decode(withLineFeeds(bytes), chosen);
  // DOS programs end a file with Ctrl-Z.
  const file = { name, text: text.endsWith('\x1a') ? text.slice(0, -1) : text };
  return encoding !== undefined || chosen.startsWith('utf') ? file : { ...file, guessedEncoding: chosen };
}

export const encodingNotes = ({ guessedEncoding }: TextFile): string[] =>
  guessedEncoding === undefined ? [] : [guessedEncodingNote(guessedEncoding)];

/** CR LF, a lone CR, and the CR CR LF of a file converted twice all become LF. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CR)) return bytes;
  const result = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CR) result[length++] = bytes[at];
    else if (bytes[at + 1] !== LF && !(bytes[at + 1] === CR && bytes[at + 2] === LF)) result[length++] = LF;
  }
  return result.subarray(0, length);
}
