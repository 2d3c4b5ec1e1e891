// Files on disk as sources that are opened only when a session needs them.
import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync, type Stats } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { selectEngine, type EngineChoice } from '../../engine/select.js';
import { sieveClocks, sieveObservations, type Fill } from '../../engine/wasm/sieve.js';
import { TrfkitError } from '../../errors.js';
import { MOST_WHOLE_FILE_BYTES } from '../../formats/bytes.js';
import { isRinexClock, readSievedClock, type RinexClock } from '../../formats/rinex-clock.js';
import { decodeText, type TextFile } from '../../formats/text.js';
import type { ProductSource } from '../../jobs/ppp/catalog.js';
import { HEAD_LENGTH, sourceOf } from '../../jobs/ppp/types.js';
import { GPS } from '../../positioning/signals.js';
import { fileError } from '../file-error.js';
import { isGzip, isStdin, readTextFile } from '../input.js';
import { plainText } from '../plain-text.js';

/** What a thread needs to open a file. Standard input and pipes can be read only once, and so come with their text. */
export interface FileEntry {
  name: string;
  text?: string;
  /** It lay in a folder that was named. */
  found?: boolean;
}

/** These lie beside products, often by the thousand, and are not worth opening. */
const NOT_PRODUCTS = /\.(crx|rnx|\d\d[odngm]|obs|nav|atx|blq|snx|bia|tro|sum|csv|html)(\.gz|\.Z)?$/i;
const OBSERVATION_NAME = /(\.(crx|obs|\d\d[od])|_[A-Z]O\.rnx)(\.gz|\.Z)?$/i;

function guarded<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(name);
    throw fileError(error, name, 'read');
  }
}

function tooLarge(file: string): TrfkitError {
  const reason = `It is read whole, up to ${MOST_WHOLE_FILE_BYTES / 2 ** 20} MiB unpacked, and it is larger. Thin it to 30 s, or split it into hours.`;
  return new TrfkitError('limit_exceeded', reason, { file });
}

function unpack(bytes: Buffer, whole: boolean): Buffer {
  if (!isGzip(bytes)) return bytes;
  const { gunzipSync, constants } = createRequire(process.execPath)('node:zlib') as typeof import('node:zlib');
  const finishFlush = whole ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  // The trailer gives the unpacked size, and one buffer of that size spares a copy.
  const expected = whole && bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) + 1 : 0;
  const chunkSize = Math.max(Math.min(expected, 20 * bytes.length, MOST_WHOLE_FILE_BYTES), HEAD_LENGTH);
  return gunzipSync(bytes, { finishFlush, chunkSize, maxOutputLength: MOST_WHOLE_FILE_BYTES });
}

const decoded = (bytes: Buffer, name: string): TextFile => plainText(bytes, name) ?? decodeText(bytes, { name });

function withFile<T>(name: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(name, 'r');
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function firstBytes(name: string): Buffer {
  const bytes = Buffer.allocUnsafe(HEAD_LENGTH);
  return bytes.subarray(
    0,
    withFile(name, (descriptor) => readSync(descriptor, bytes)),
  );
}

function readHead(name: string): Buffer {
  const head = firstBytes(name);
  return isGzip(head) ? unpack(head.subarray(0, HEAD_LENGTH / 4), false) : head;
}

/** Lets `use` read the file piece by piece, unpacked. */
function withFill<T>(name: string, use: (fill: Fill) => T): T {
  if (!isGzip(firstBytes(name))) return withFile(name, (descriptor) => use((buffer) => readSync(descriptor, buffer)));
  const whole = unpack(readFileSync(name), true);
  let at = 0;
  return use((buffer) => {
    const count = whole.copy(buffer, 0, at);
    at += count;
    return count;
  });
}

/** Where the header ends, if the file is to be sieved and its first line is of the right kind. */
function sievedFrom(
  name: string,
  engine: EngineChoice | undefined,
  isKind: (text: string) => boolean,
): number | undefined {
  if (statSync(name).size > MOST_WHOLE_FILE_BYTES) throw tooLarge(name);
  if (selectEngine(engine) !== 'wasm') return undefined;
  const head = readHead(name);
  const headerEnd = head.indexOf('END OF HEADER');
  return headerEnd >= 0 && isKind(head.toString('latin1', 0, 200)) ? headerEnd : undefined;
}

const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer => Buffer.from(buffer, byteOffset, length);

function readWhole(name: string, engine?: EngineChoice): TextFile {
  const from = sievedFrom(name, engine, (text) => /^ +[34]\.\d+ +OBS.*RINEX VERSION/.test(text));
  if (from === undefined) return decoded(unpack(readFileSync(name), true), name);
  return decoded(asBuffer(withFill(name, (fill) => sieveObservations(fill, from, GPS.system))), name);
}

function readClocks(name: string, engine?: EngineChoice): RinexClock | undefined {
  const from = sievedFrom(name, engine, isRinexClock);
  if (from === undefined) return undefined;
  const { bytes, pairs } = withFill(name, (fill) => sieveClocks(fill, from, GPS.system));
  // The kernel knows no line that ends in a carriage return alone.
  if (/\r(?!\n)/.test(asBuffer(bytes).toString('latin1'))) return undefined;
  try {
    return readSievedClock(decoded(asBuffer(bytes), name), pairs, GPS.system);
  } catch (error) {
    // The whole text has the same fault, and tells its line.
    if (error instanceof TrfkitError) return undefined;
    throw error;
  }
}

export function openEntry({ name, text, found }: FileEntry, engine?: EngineChoice): ProductSource {
  if (text !== undefined) return sourceOf({ name, text });
  return {
    name,
    found,
    head: () => guarded(name, () => decoded(readHead(name), name)),
    read: () => guarded(name, () => readWhole(name, engine)),
    readClocks: () => guarded(name, () => readClocks(name, engine)),
  };
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // Whoever reads the file says what is wrong with it.
    return undefined;
  }
}

export async function fileEntry(path: string): Promise<FileEntry> {
  const stats = isStdin(path) ? undefined : statOf(path);
  return isStdin(path) || (stats && !stats.isFile() && !stats.isDirectory()) ? readTextFile(path) : { name: path };
}

function filesUnder(folder: string): string[] {
  const entries = guarded(folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const name = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(name);
      return entry.isFile() || statOf(name)?.isFile() ? [name] : [];
    });
}

/** The files that are named, and those in the folders that are named and below them. */
export async function productEntries(paths: readonly string[]): Promise<FileEntry[]> {
  const entries: FileEntry[][] = [];
  for (const path of paths) {
    const isFolder = !isStdin(path) && guarded(path, () => statSync(path)).isDirectory();
    const names = isFolder ? filesUnder(path).filter((name) => !NOT_PRODUCTS.test(name)) : undefined;
    entries.push(names?.map((name) => ({ name, found: true })) ?? [await fileEntry(path)]);
  }
  return entries.flat();
}

/** A file with the name of one is taken unread, so that a damaged day is reported and not passed over. */
function isObservations(name: string): boolean {
  if (OBSERVATION_NAME.test(name)) return true;
  try {
    return /^.{9} +O.*RINEX VERSION|^.*CRINEX VERS/.test(decoded(readHead(name), name).text.slice(0, 200));
  } catch {
    return false;
  }
}

/** The files that are named, and the observation files in the folders that are named and below them. */
export async function observationEntries(paths: readonly string[]): Promise<FileEntry[]> {
  const entries: FileEntry[][] = [];
  for (const path of paths) {
    const names = !isStdin(path) && statOf(path)?.isDirectory() ? filesUnder(path).filter(isObservations) : undefined;
    if (names?.length === 0)
      throw new TrfkitError('file_error', 'The folder holds no RINEX observations. Give one that does.', {
        file: path,
      });
    entries.push(names?.map((name) => ({ name, found: true })) ?? [await fileEntry(path)]);
  }
  return entries.flat();
}
