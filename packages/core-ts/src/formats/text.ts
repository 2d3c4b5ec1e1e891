import { detectEncoding } from './encoding.js';

/** What every reader takes: decoded text with `\n` line ends and no byte-order mark, and a name for messages. */
export interface TextFile {
  name: string;
  text: string;
}

/** Decodes a file's bytes, in the encoding given or else the one detected. */
export function decodeText(
  bytes: Uint8Array,
  { name = 'input', encoding }: { name?: string; encoding?: string } = {},
): TextFile {
  const text = new TextDecoder(encoding ?? detectEncoding(bytes)).decode(bytes);
  return { name, text: text.includes('\r') ? text.replace(/\r*\n|\r/g, '\n') : text };
}
