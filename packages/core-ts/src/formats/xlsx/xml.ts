// The little of XML that a workbook's parts need. Their elements are found by place, so the rest is kept as it is.
import { TrfkitError } from '../../errors.js';
import type { Span } from '../json-spans.js';

export interface Element extends Span {
  /** The namespace prefix with its colon, or nothing. */
  prefix: string;
  attributes: string;
  content: string;
  contentStart: number;
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const openings = new Map<string, RegExp>();

export const damaged = (what: string): TrfkitError =>
  new TrfkitError(
    'bad_format',
    `The workbook is damaged: ${what}. Open it in a spreadsheet program and save it again as xlsx.`,
  );

/** The elements of a name, which must not nest. */
export function* elements(xml: string, name: string): Generator<Element> {
  const opening = openings.get(name) ?? new RegExp(`<(\\w{1,16}:)?${name}(?=[\\s/>])`, 'g');
  openings.set(name, opening);
  for (let at = 0; ;) {
    opening.lastIndex = at;
    const match = opening.exec(xml);
    if (!match) return;
    const [opener, prefix = ''] = match;
    const contentStart = xml.indexOf('>', match.index) + 1;
    const isEmpty = xml[contentStart - 2] === '/';
    const closer = isEmpty ? '' : `</${prefix}${name}>`;
    const contentEnd = isEmpty ? contentStart : xml.indexOf(closer, contentStart);
    if (contentStart === 0 || contentEnd < 0) throw damaged(`an element <${name}> is not closed`);
    const attributes = xml.slice(match.index + opener.length, contentStart - (isEmpty ? 2 : 1));
    at = contentEnd + closer.length;
    yield {
      start: match.index,
      end: at,
      prefix,
      attributes,
      content: xml.slice(contentStart, contentEnd),
      contentStart,
    };
  }
}

export function unescaped(text: string): string {
  return text.replace(/&(?:#(x?)([\da-f]{1,6})|(\w{2,4}));/gi, (whole, hex, digits, name) => {
    const code = parseInt(digits, hex ? 16 : 10);
    return name ? (ENTITIES[name] ?? whole) : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export const escaped = (text: string): string =>
  text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

const attributePatterns = new Map<string, RegExp>();

export function attribute({ attributes }: Element, name: string): string | undefined {
  const pattern = attributePatterns.get(name) ?? new RegExp(`\\s(?:\\w{1,16}:)?${name}=(?:"([^"]*)"|'([^']*)')`);
  attributePatterns.set(name, pattern);
  const match = pattern.exec(attributes);
  return match ? unescaped(match[1] ?? match[2]) : undefined;
}

export function firstElement(xml: string, name: string): Element | undefined {
  return elements(xml, name).next().value as Element | undefined;
}
