import { counted } from '../words.js';

/** `{n}` in a message stands for the number of points that it concerns, and `{lines}` for as many lines. */
export type RemarkCounts = { notes: Record<string, number>; warnings: Record<string, number> };

/** Collects what the user should be told, so that each thing is said once, with its count. */
export class Remarks {
  readonly counts: RemarkCounts = { notes: {}, warnings: {} };

  note(message: string, points = 1): void {
    this.add('notes', message, points);
  }

  warn(message: string, points = 1): void {
    this.add('warnings', message, points);
  }

  merge(other: RemarkCounts): void {
    for (const kind of ['notes', 'warnings'] as const) {
      for (const [message, points] of Object.entries(other[kind])) this.add(kind, message, points);
    }
  }

  list(): { notes: string[]; warnings: string[] } {
    const sentences = (counts: Record<string, number>): string[] =>
      Object.entries(counts).map(([message, points]) =>
        message.replace('{n}', counted(points, 'point')).replace('{lines}', counted(points, 'line')),
      );
    return { notes: sentences(this.counts.notes), warnings: sentences(this.counts.warnings) };
  }

  private add(kind: keyof RemarkCounts, message: string, points: number): void {
    if (points > 0) this.counts[kind][message] = (this.counts[kind][message] ?? 0) + points;
  }
}
