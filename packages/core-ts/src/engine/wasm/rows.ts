// The kernel's reader and printer of plain rows of text. The TypeScript engine has none: its rows take the general path.
import * as layout from '@trfkit/core-wasm/transform-layout';
import { startTransformKernel, type TransformKernel } from './transform-kernel.js';

/** Where the numbers stand in a plain row, and what replaces them. */
export interface RowFormat {
  /** One ASCII character. A space stands for any run of blanks. */
  separator: string;
  decimalMark: string;
  width: number;
  /** The columns of a point's coordinates, in their order. Without a third, the height is 0. */
  columns: number[];
  /** For each of those columns, the coordinate of the result that it gets, and with how many decimals. */
  outputs: { axis: number; decimals: number }[];
  epochColumn?: number;
  /** What every epoch is replaced by. */
  epochText?: string;
}

/** Small enough that a block's points, records and text stay in the second-level cache. */
const BLOCK_ROWS = 1024;
export const MOST_TEXT_BYTES = 3 * 2 ** 20;
/** Three numbers of up to 32 bytes, and an epoch. */
const MOST_ROW_GROWTH_BYTES = 96 + layout.MOST_EPOCH_TEXT_BYTES;
const OUT_BYTES = 2 * MOST_TEXT_BYTES;
const DIGIT_TABLE_BYTES = 40_000;
/** The kernel reads and writes whole vectors, a little past both ends. */
const MARGIN_BYTES = 128;
const SIZES = [
  24 * BLOCK_ROWS,
  8 * BLOCK_ROWS,
  4 * layout.ROW_LENGTH * BLOCK_ROWS,
  DIGIT_TABLE_BYTES,
  MOST_TEXT_BYTES,
  OUT_BYTES,
];

const utf8 = new TextEncoder();

export class RowKernel {
  /** The numbers of the rows that were last scanned. */
  readonly points: Float64Array;
  readonly epochs: Float64Array;
  private readonly kernel: TransformKernel;
  private readonly bytes: Uint8Array;
  private readonly records: Uint32Array;
  private readonly textPtr: number;
  private readonly outPtr: number;
  private textEnd = 0;
  private outEnd = 0;
  private spilled: Uint8Array[] = [];

  static canPrint({ epochText = '' }: RowFormat): boolean {
    return utf8.encode(epochText).length <= layout.MOST_EPOCH_TEXT_BYTES;
  }

  constructor(format: RowFormat) {
    const kernel = (this.kernel = startTransformKernel(SIZES.reduce((sum, size) => sum + size + MARGIN_BYTES, 0)));
    let next = kernel.freePtr;
    const [pointPtr, epochPtr, recordPtr, digitPtr, textPtr, outPtr] = SIZES.map(
      (size) => (next += size + MARGIN_BYTES) - size - MARGIN_BYTES,
    );
    this.bytes = new Uint8Array(kernel.buffer);
    this.points = new Float64Array(kernel.buffer, pointPtr, 3 * BLOCK_ROWS);
    this.epochs = new Float64Array(kernel.buffer, epochPtr, BLOCK_ROWS);
    this.records = new Uint32Array(kernel.buffer, recordPtr, layout.ROW_LENGTH * BLOCK_ROWS);
    this.textPtr = textPtr;
    this.outPtr = outPtr;
    kernel.exports.buildDigitTable(digitPtr);
    this.writeFormat(format);
  }

  /** Starts on a new text, and a new output. */
  load(text: Uint8Array): void {
    this.bytes.set(text, this.textPtr);
    this.textEnd = this.textPtr + text.length;
    this.outEnd = this.outPtr;
    this.spilled = [];
  }

  /** Reads the plain rows from a byte offset, up to the first other one, and returns how many. */
  scan(offset: number): number {
    const { points, epochs, records } = this;
    return this.kernel.exports.scanRows(
      this.textPtr + offset,
      this.textEnd,
      records.byteOffset,
      points.byteOffset,
      epochs.byteOffset,
      BLOCK_ROWS,
    );
  }

  /** The byte offset after a scanned row. */
  rowEnd(row: number): number {
    return this.records[row * layout.ROW_LENGTH + layout.ROW_END] - this.textPtr;
  }

  /** Prints scanned rows `first` to `last`, which begin at `offset`, with their points as they are now. */
  print(offset: number, first: number, last: number): void {
    if (first === last) return;
    this.makeRoom(this.rowEnd(last - 1) - offset + (last - first) * MOST_ROW_GROWTH_BYTES);
    const recordPtr = this.records.byteOffset + 4 * layout.ROW_LENGTH * first;
    this.outEnd = this.kernel.exports.printRows(
      this.textPtr + offset,
      recordPtr,
      this.points.byteOffset + 24 * first,
      last - first,
      this.outEnd,
    );
  }

  /** Adds a row that the general path wrote. */
  append(text: string): void {
    this.makeRoom(3 * text.length);
    this.outEnd += utf8.encodeInto(text, this.bytes.subarray(this.outEnd)).written;
  }

  /** All that was printed. The last piece is a view, valid until the next `load`. */
  output(): Uint8Array[] {
    return [...this.spilled, this.bytes.subarray(this.outPtr, this.outEnd)];
  }

  private makeRoom(bytes: number): void {
    if (this.outEnd + bytes <= this.outPtr + OUT_BYTES) return;
    this.spilled.push(this.bytes.slice(this.outPtr, this.outEnd));
    this.outEnd = this.outPtr;
  }

  private writeFormat({
    separator,
    decimalMark,
    width,
    columns,
    outputs,
    epochColumn = -1,
    epochText,
  }: RowFormat): void {
    const words = new Int32Array(this.kernel.buffer, this.kernel.exports.layoutPtr(), layout.LAYOUT_LENGTH);
    words[layout.SEPARATOR] = separator.charCodeAt(0);
    words[layout.DECIMAL_MARK] = decimalMark.charCodeAt(0);
    words[layout.WIDTH] = width;
    words.set([columns[0], columns[1], columns[2] ?? -1, epochColumn], layout.COLUMNS);
    const edits = outputs.map((output, field) => ({ ...output, field, column: columns[field] }));
    if (epochText !== undefined) {
      edits.push({ axis: 3, decimals: 0, field: 3, column: epochColumn });
      words[layout.EPOCH_TEXT_LENGTH] = utf8.encodeInto(
        epochText,
        this.bytes.subarray(words.byteOffset + 4 * layout.EPOCH_TEXT),
      ).written;
    }
    words[layout.EDIT_COUNT] = edits.length;
    edits
      .sort((a, b) => a.column - b.column)
      .forEach(({ field, axis, decimals }, at) => {
        words[layout.EDIT_FIELD + at] = field;
        words[layout.EDIT_VALUE + at] = axis;
        words[layout.EDIT_DECIMALS + at] = decimals;
      });
  }
}
