// A plot in braille: each character is two dots wide and four high.
import { span, type Line, type Tone } from './line.js';

/** The bit of each dot in its character, by column and then by row. */
const DOT_BITS = [
  [0x01, 0x02, 0x04, 0x40],
  [0x08, 0x10, 0x20, 0x80],
];
const BRAILLE = 0x2800;

export class Canvas {
  private readonly layers = new Map<Tone, Uint8Array>();
  private curveTone?: Tone;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {}

  /** `x` runs from 0 at the left to 1, and `y` from 0 at the bottom to 1. What lies outside is not drawn. */
  dot(x: number, y: number, tone: Tone): void {
    if (!(x >= 0 && x <= 1 && y >= 0 && y <= 1)) return;
    const [across, down] = [
      Math.min(Math.floor(x * 2 * this.columns), 2 * this.columns - 1),
      Math.round((1 - y) * (4 * this.rows - 1)),
    ];
    let cells = this.layers.get(tone);
    if (!cells) this.layers.set(tone, (cells = new Uint8Array(this.columns * this.rows)));
    cells[(down >> 2) * this.columns + (across >> 1)] |= DOT_BITS[across & 1][down & 3];
  }

  /** Joins values that are evenly spaced, one to a column of dots. */
  curve(ys: readonly number[], tone: Tone): void {
    this.curveTone = tone;
    ys.forEach((y, at) => {
      const [low, high] = [Math.min(y, ys[at - 1] ?? y), Math.max(y, ys[at - 1] ?? y)];
      const step = 1 / (4 * this.rows);
      this.dot((at + 0.5) / ys.length, y, tone);
      for (let between = Math.max(low + step, 0); between < Math.min(high - step / 2, 1); between += step)
        this.dot((at + 0.5) / ys.length, between, tone);
    });
  }

  /**
   * A character has one colour, so where layers meet it shows the one that was drawn on last. In every third column a
   * curve gives way, or it would hide all that lies close to it. `background` fills a column's empty characters.
   */
  lines(background: (column: number) => readonly [character: string, tone: Tone] | undefined): Line[] {
    const onTop = [...this.layers].reverse();
    const beneath = onTop.toSorted(([a], [b]) => Number(a === this.curveTone) - Number(b === this.curveTone));
    return Array.from({ length: this.rows }, (_, row) => {
      const spans: Line = [];
      for (let column = 0; column < this.columns; column++) {
        const at = row * this.columns + column;
        const top = (column % 3 === 1 ? beneath : onTop).find(([, cells]) => cells[at] > 0);
        const last = spans.at(-1);
        const [text, tone] = top
          ? [String.fromCharCode(BRAILLE + top[1][at]), top[0]]
          : (background(column) ?? [' ', last?.tone]);
        if (last && last.tone === tone) last.text += text;
        else spans.push(span(text, tone));
      }
      return spans;
    });
  }
}
