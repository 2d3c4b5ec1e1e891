const PARTS_A_CHUNK = 4096;

/** Copies a text with some stretches replaced. They must be given in order. */
export class TextEdits {
  private readonly chunks: string[] = [];
  private parts: string[] = [];
  private copied = 0;

  constructor(private readonly text: string) {}

  replace(start: number, end: number, replacement: string): void {
    this.parts.push(this.text.slice(this.copied, start), replacement);
    this.copied = end;
    // A day of clocks has 700,000 parts, which would take more memory than their text.
    if (this.parts.length < PARTS_A_CHUNK) return;
    this.chunks.push(this.parts.join(''));
    this.parts = [];
  }

  /** Puts a number at the right of a field that includes the blanks before it, which it widens only if it must. */
  replaceField(start: number, end: number, number: string): void {
    const wouldTouch = number.length >= end - start && number[0] !== '-' && !/\d/.test(this.text[start]);
    this.replace(start, end, wouldTouch ? ` ${number}` : number.padStart(end - start));
  }

  /** The edited text, with another header in place of the first `headerLength` characters, which no edit touched. */
  withHeader(header: string, headerLength: number): string {
    const [first, ...rest] = [...this.chunks, ...this.parts, this.text.slice(this.copied)];
    return [header, first.slice(headerLength), ...rest].join('');
  }
}
