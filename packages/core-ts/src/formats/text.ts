import { decode, detectEncoding, encodingName, utf16Kind } from './encoding.js';

/** What every reader takes: decoded text with `\n` line ends and no byte-order mark, and a name for messages. */
export interface TextFile {
  name: string;
  text: string;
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
  const text = decode(bytes, chooseEncoding(bytes, encoding));
  // DOS programs end a file with Ctrl-Z.
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return { name, text: (text.includes('\r') ? text.replace(/\r{0,2}\n|\r/g, '\n') : text).slice(0, end) };
}
