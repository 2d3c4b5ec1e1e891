import { isAscii } from 'node:buffer';
import type { TextFile } from '../formats/text.js';

/** UTF-16, carriage returns and the end mark of DOS, which all need the general decoder. */
const UNUSUAL_BYTES = [0, 13, 26];

/** Plain ASCII with Unix line ends, as most machine-written files are, needs no decoding. Undefined for any other. */
export function plainText(bytes: Buffer, name: string, encoding?: string): TextFile | undefined {
  const isPlain = !encoding && isAscii(bytes) && !UNUSUAL_BYTES.some((byte) => bytes.includes(byte));
  return isPlain ? { name, text: bytes.toString('latin1') } : undefined;
}
