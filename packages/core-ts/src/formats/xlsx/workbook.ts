// An xlsx workbook (ECMA-376) as its unpacked parts. Only the parts that change are touched, so styles, charts and
// other sheets come through.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { TrfkitError } from '../../errors.js';
import { spliced } from '../json-spans.js';
import { attribute, damaged, elements, escaped, firstElement, unescaped } from './xml.js';

const MOST_UNPACKED_BYTES = 256 * 2 ** 20;
const MOST_PARTS = 10_000;
/** The built-in number formats that show a date or a time (ECMA-376 part 1, 18.8.30). */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const total = { bytes: 0, parts: 0 };
  try {
    // The sizes are checked before anything is unpacked, and a part is never unpacked past its stated size.
    unzipSync(bytes, {
      filter({ originalSize, size }) {
        if ((total.bytes += Math.max(originalSize, size)) <= MOST_UNPACKED_BYTES && ++total.parts <= MOST_PARTS)
          return false;
        const limit = `${MOST_UNPACKED_BYTES / 2 ** 20} MiB in ${MOST_PARTS} parts`;
        throw new TrfkitError(
          'limit_exceeded',
          `The workbook unpacks to more than the limit of ${limit}. Save the points as CSV, which has no limit.`,
        );
      },
    });
    return unzipSync(bytes);
  } catch (error) {
    throw error instanceof TrfkitError ? error : damaged('its zip archive is cut short or cannot be unpacked');
  }
}

/** The text of a string item, without any phonetic guide. */
export function richText(xml: string): string {
  const plain = spliced(
    xml,
    { start: 0, end: xml.length },
    [...elements(xml, 'rPh')].map((guide) => ({ ...guide, text: '' })),
  );
  return unescaped([...elements(plain, 't')].map(({ content }) => content).join(''));
}

export class Workbook {
  readonly sheets: { name: string; path: string }[];
  readonly strings: string[];
  /** By style number. */
  readonly isDateStyle: boolean[];
  /** The moment that a date cell's 0 stands for. */
  readonly dayZeroMs: number;
  private readonly parts: Record<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    this.parts = unpack(bytes);
    const book = this.read('xl/workbook.xml');
    if (!book)
      throw new TrfkitError(
        'bad_format',
        'This zip archive is not an xlsx workbook. Unpack it, or save the table as xlsx or CSV.',
      );
    const links = [...elements(this.read('xl/_rels/workbook.xml.rels'), 'Relationship')];
    const linked = (name: 'Id' | 'Type', value: string): string => {
      const link = links.find((candidate) => attribute(candidate, name)?.replace(/.*\//, '') === value);
      const target = (link && attribute(link, 'Target')) ?? '';
      return target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    };
    this.sheets = [...elements(book, 'sheet')].map((sheet) => ({
      name: attribute(sheet, 'name') ?? '',
      path: linked('Id', attribute(sheet, 'id') ?? ''),
    }));
    this.strings = [
      ...elements(this.read(linked('Type', 'sharedStrings')) || this.read('xl/sharedStrings.xml'), 'si'),
    ].map(({ content }) => richText(content));
    const styles = this.read(linked('Type', 'styles')) || this.read('xl/styles.xml');
    const codes = new Map(
      [...elements(styles, 'numFmt')].map((format) => [
        Number(attribute(format, 'numFmtId')),
        attribute(format, 'formatCode') ?? '',
      ]),
    );
    this.isDateStyle = [...elements(firstElement(styles, 'cellXfs')?.content ?? '', 'xf')].map((style) => {
      const id = Number(attribute(style, 'numFmtId'));
      const code = codes.get(id)?.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
      return code === undefined ? isBuiltInDate(id) : /[ydh]/i.test(code);
    });
    this.dayZeroMs = /date1904=["'](1|true)/.test(book) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  }

  /** Empty if there is no such part. */
  read(path: string): string {
    return Object.hasOwn(this.parts, path) ? strFromU8(this.parts[path]) : '';
  }

  write(path: string, xml: string): void {
    this.parts[path] = strToU8(xml);
  }

  /** A formatted table repeats its headings in a part of its own, and Excel refuses a file where they differ. */
  renameTableColumns(sheetPath: string, names: ReadonlyMap<string, string>): void {
    const links = this.read(sheetPath.replace(/[^/]*$/, '_rels/$&.rels'));
    for (const [, table] of links.matchAll(/(tables\/[\w.]+\.xml)/g)) {
      const xml = this.read(`xl/${table}`);
      const renamed = (whole: string, before: string, old: string): string =>
        names.has(unescaped(old)) ? `${before}${escaped(names.get(unescaped(old)) ?? '')}"` : whole;
      if (xml) this.write(`xl/${table}`, xml.replace(/(<tableColumn [^<>]*?\bname=")([^"]*)"/g, renamed));
    }
  }

  /** Formulas that use the coordinates are marked for working out again when the workbook opens. */
  pack(): Uint8Array {
    const book = this.read('xl/workbook.xml');
    const calculation = firstElement(book, 'calcPr');
    if (calculation && !attribute(calculation, 'fullCalcOnLoad'))
      this.write('xl/workbook.xml', book.replace(/<(\w+:)?calcPr/, '$& fullCalcOnLoad="1"'));
    // The chain lists cells with formulas, of which some may be gone. It is optional.
    const { 'xl/calcChain.xml': chain, ...kept } = this.parts;
    for (const path of chain ? ['[Content_Types].xml', 'xl/_rels/workbook.xml.rels'] : []) {
      kept[path] = strToU8(this.read(path).replace(/<[^<>]*calcChain[^<>]*\/>/g, ''));
    }
    return zipSync(kept, { level: 4, mtime: new Date(2000, 0, 1) });
  }
}
