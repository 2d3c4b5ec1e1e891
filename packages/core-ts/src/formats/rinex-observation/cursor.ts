import { TrfkitError, type ErrorCode } from '../../errors.js';
import type { TextFile } from '../text.js';

/** Walks a file's lines without copying them, so that a line of no interest costs one search for its end. */
export class Cursor {
  readonly text: string;
  /** The current line is `text.slice(start, end)`. */
  start = 0;
  end = -1;
  number = 0;

  constructor(private readonly file: TextFile) {
    this.text = file.text;
  }

  /** Moves to the next line, if there is one. */
  next(): boolean {
    if (this.end + 1 >= this.text.length) return false;
    this.start = this.end + 1;
    const end = this.text.indexOf('\n', this.start);
    this.end = end < 0 ? this.text.length : end;
    this.number++;
    return true;
  }

  /** Moves to a line that the format promises. */
  advance(): void {
    if (!this.next()) throw this.truncated();
  }

  line(): string {
    return this.text.slice(this.start, this.end);
  }

  error(reason: string, code: ErrorCode = 'bad_format'): TrfkitError {
    return new TrfkitError(code, reason, { file: this.file.name, line: this.number || undefined });
  }

  truncated(): TrfkitError {
    const cure = 'Download it again, or remove its last, incomplete epoch.';
    return this.error(`The file ends in the middle of an epoch, so it is truncated. ${cure}`, 'truncated_file');
  }

  /** For a line that cannot be read, which is no surprise if the file stops within it. */
  damaged(fault: string): TrfkitError {
    if (this.end === this.text.length) return this.truncated();
    return this.error(`${fault} The file is damaged here. Download or convert it again.`);
  }
}
