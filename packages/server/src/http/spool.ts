// Holds a streamed result between the job that writes it and the client that reads it.
//
// A client that reads gets back-pressure: the writer waits for it. But many clients send their whole body first, and
// waiting for them would be a deadlock. So once the reader has stood still for a moment, the result goes to disk.
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { problem } from '../problem.js';
import type { Ticket } from '../work/admission.js';

const MOST_MEMORY_BYTES = 2 ** 21;
const STILL_MS = 250;

/** Bytes in memory, or their place in the file. */
type Entry = Uint8Array | { position: number; length: number };

/** A file without a name, so that nothing is left behind however the process ends. */
async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `trfkit-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

export class Spool {
  /** All that has been written. */
  totalBytes = 0;
  private readonly entries: Entry[] = [];
  private readonly events = new EventEmitter();
  private file?: Promise<FileHandle>;
  private memoryBytes = 0;
  private unreadFileBytes = 0;
  private position = 0;
  private fileBytes = 0;
  private lastReadMs = -Infinity;
  private isEnded = false;

  constructor(private readonly ticket: Ticket) {
    ticket.closed.addEventListener('abort', () => this.file?.then((file) => file.close()).catch(() => undefined));
  }

  /** Keeps `bytes`, so the caller may not use them again. */
  async write(bytes: Uint8Array): Promise<void> {
    while (this.memoryBytes >= MOST_MEMORY_BYTES && performance.now() - this.lastReadMs < STILL_MS) {
      const timer = setTimeout(() => this.events.emit('room'), STILL_MS);
      await once(this.events, 'room');
      clearTimeout(timer);
    }
    this.ticket.closed.throwIfAborted();
    const fits = this.memoryBytes < MOST_MEMORY_BYTES;
    if (fits) this.memoryBytes += bytes.length;
    this.entries.push(fits ? bytes : await this.spill(bytes));
    this.totalBytes += bytes.length;
    this.events.emit('entry');
  }

  end(): void {
    this.isEnded = true;
    this.events.emit('entry');
  }

  async *read(): AsyncGenerator<Uint8Array> {
    while (this.entries.length > 0 || !this.isEnded) {
      const entry = this.entries.shift();
      if (entry) yield await this.take(entry);
      else await once(this.events, 'entry');
    }
  }

  private async take(entry: Entry): Promise<Uint8Array> {
    this.lastReadMs = performance.now();
    if (entry instanceof Uint8Array) {
      this.memoryBytes -= entry.length;
      this.events.emit('room');
      return entry;
    }
    const file = await (this.file as Promise<FileHandle>);
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(entry.length), 0, entry.length, entry.position);
    if (bytesRead !== entry.length) throw new Error('The temporary file is shorter than what was written to it.');
    this.unreadFileBytes -= bytesRead;
    return buffer;
  }

  private async spill(bytes: Uint8Array): Promise<Entry> {
    // Once the reader has caught up, the file is used again from its start.
    if (this.unreadFileBytes === 0) this.position = 0;
    const { position } = this;
    this.position += bytes.length;
    this.unreadFileBytes += bytes.length;
    this.ticket.takeDisk(Math.max(this.position - this.fileBytes, 0));
    this.fileBytes = Math.max(this.fileBytes, this.position);
    try {
      const file = await (this.file ??= namelessFile());
      for (let done = 0; done < bytes.length;)
        done += (await file.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const cure = 'Read the answer while sending, or give the server a TMPDIR with room.';
      throw problem('job_failed', `The result cannot be kept in a temporary file (${code}). ${cure}`);
    }
    return { position, length: bytes.length };
  }
}
