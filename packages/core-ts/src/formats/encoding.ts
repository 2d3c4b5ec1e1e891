// Tells how text is encoded, and decodes it.
import { TrfkitError } from '../errors.js';
import { quoted } from '../words.js';

/** The standard name of an encoding, from any of its labels. */
export function encodingName(label: string): string {
  const spelled = label.trim().toLowerCase();
  const usual = spelled
    .replace(/^(cp932|ms-?932|shiftjis)$/, 'shift_jis')
    .replace(/^cp949$/, 'euc-kr')
    .replace(/^cp936$/, 'gbk')
    .replace(/^cp950$/, 'big5')
    .replace(/^latin-1$/, 'latin1')
    .replace(/^utf-?16-?([lb]e)?$/, (_, order = 'le') => `utf-16${order}`);
  try {
    return new TextDecoder(usual).encoding;
  } catch {
    throw new TrfkitError(
      'bad_option',
      `There is no encoding ${quoted(label)}. Try utf-8, utf-16le, windows-1252 or shift_jis.`,
    );
  }
}

/** Decodes to the end. Node 20 reads Windows-1252 as Latin-1, losing € and curly quotes, unless it is asked to stream. */
export function decode(bytes: Uint8Array, encoding: string, { keepsBom = false } = {}): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: keepsBom });
  return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

/** The text, if the bytes are valid in that encoding. With `isCut`, they may end inside a character. */
function strictly(bytes: Uint8Array, encoding: string, isCut: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: isCut });
  } catch {
    return undefined;
  }
}

export const isUtf8 = (bytes: Uint8Array): boolean => strictly(bytes, 'utf-8', false) !== undefined;

/** UTF-16 shows by its byte-order mark, or by the zero half of every digit. */
export function utf16Kind(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const length = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) zeros[at & 1] += Number(bytes[at] === 0);
  if (zeros[1] > length / 4 && zeros[0] < length / 20) return 'utf-16le';
  return zeros[0] > length / 4 && zeros[1] < length / 20 ? 'utf-16be' : undefined;
}

/**
 * Much Western text is valid Shift-JIS too, but then an accented letter swallows its neighbour inside a Latin word.
 * Japanese shows as kana, full-width signs, or kanji that touch no Latin letter.
 */
function looksJapanese(bytes: Uint8Array, isCut: boolean): boolean {
  const text = strictly(bytes, 'shift_jis', isCut);
  if (text === undefined || /[\ue000-\uf8ff]/.test(text)) return false;
  const hasHighPair = bytes.some((byte, at) => byte >= 0x81 && byte <= 0x9f && bytes[at + 1] >= 0x80);
  return (
    /[\u3000-\u30ff\uff01-\uff5e°′″−]/.test(text) ||
    /(?<![a-z])[\u4e00-\u9fff]{2,}(?![a-z])/i.test(text) ||
    (hasHighPair && !/[a-z][\u4e00-\u9fff]/i.test(text))
  );
}

export function detectEncoding(bytes: Uint8Array, { isCut = false } = {}): string {
  const wide = utf16Kind(bytes);
  if (wide) return wide;
  if (hasUtf8Bom(bytes) || strictly(bytes, 'utf-8', isCut) !== undefined) return 'utf-8';
  return looksJapanese(bytes, isCut) ? 'shift_jis' : 'windows-1252';
}

export const hasUtf8Bom = (bytes: Uint8Array): boolean => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

export const guessedEncodingNote = (encoding: string): string =>
  `The text is not UTF-8, and is read as ${encoding}. If names look wrong, give --encoding.`;
