// The terminal's second screen, on which only the rows that have changed are drawn.
// Ink's own way with a full screen is to erase it, scrollback included, for every frame.
import { Writable } from 'node:stream';
import type { WriteStream } from 'node:tty';

/** The second screen, no cursor, no wrapping at the edge, and marks around pasted text. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const LEAVE = '\x1b[?2004l\x1b[?7h\x1b[0m\x1b[?25h\x1b[?1049l';

export class Terminal {
  private frame: string[] = [];
  private shown: string[] = [];
  private isOpen = true;
  /** Takes whole frames from Ink. */
  readonly frames: NodeJS.WriteStream;

  constructor(private readonly out: WriteStream) {
    const frames = new Writable({
      decodeStrings: false,
      write: (frame: string, _encoding, done) => {
        if (frame !== '') this.paint(frame.split('\n'));
        done();
      },
    });
    this.frames = Object.defineProperty(frames, 'columns', { get: () => this.size.columns }) as NodeJS.WriteStream;
    out.write(ENTER);
  }

  /** A terminal on a serial line, or in a container, may not know its size. */
  get size(): { columns: number; rows: number } {
    return { columns: this.out.columns || 80, rows: this.out.rows || 24 };
  }

  repaint = (): void => {
    this.shown = [];
    this.paint(this.frame);
  };

  /** By OSC 52, which also works through ssh. */
  copy = (text: string): void => {
    this.out.write(`\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
  };

  close = (): void => {
    if (this.isOpen) this.out.write(LEAVE);
    this.isOpen = false;
  };

  private paint(frame: string[]): void {
    const rows = Array.from({ length: this.size.rows }, (_, at) => frame[at] ?? '');
    const changed = rows.map((row, at) => (row === this.shown[at] ? '' : `\x1b[${at + 1};1H${row}\x1b[K`)).join('');
    [this.frame, this.shown] = [frame, rows];
    if (changed && this.isOpen) this.out.write(changed);
  }
}
