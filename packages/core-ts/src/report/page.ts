// The shell of every report: one HTML file with no script and nothing to fetch.
import { printable } from '../words.js';
import { STYLE } from './style.js';

/** Markup that is safe to put in a page. Anything else is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (content === false || content === null || content === undefined) return '';
  const text = String(content).split('\n').map(printable).join('\n');
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes every value which is not already `Html`. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, at) => part.replace(/\n\s+/g, '\n') + markupOf(values[at])).join(''));
}

export interface PageOptions {
  title: string;
  subtitle?: string;
  /** Shown at the top. */
  warnings?: readonly string[];
  /** Shown at the end. */
  notes?: readonly string[];
}

export function page({ title, subtitle, warnings = [], notes = [] }: PageOptions, ...body: Content[]): string {
  const noteItems = notes.map((note) => html`<li>${note}</li>`);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
        />
        <link rel="icon" href="data:," />
        <title>${title}</title>
        <style>
          ${new Html(STYLE)}
        </style>
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          ${subtitle && html`<p class="subtitle">${subtitle}</p>`}
          ${warnings.map((warning) => html`<p class="warning"><b>Warning.</b> ${warning}</p>`)} ${body}
          ${
            notes.length > 0 &&
            section(
              'Notes',
              html`<ul>
                ${noteItems}
              </ul>`,
            )
          }
          <footer>Made with trfkit</footer>
        </main>
      </body>
    </html> `.markup;
}

export function section(heading: string, ...body: Content[]): Html {
  return html`<section>
    <h2>${heading}</h2>
    ${body}
  </section>`;
}

export function paragraph(...body: Content[]): Html {
  return html`<p>${body}</p>`;
}

export function figure(drawing: Content, caption?: Content): Html {
  return html`<figure>${drawing}${caption && html`<figcaption>${caption}</figcaption>`}</figure>`;
}

/** The headline figures, as a row of cards. */
export function facts(items: readonly (readonly [label: string, value: Content])[]): Html {
  const cards = items.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return html`<dl class="facts">${cards}</dl>`;
}

/** A colour key, for plots that tell things apart by colour. */
export function legend(items: readonly (readonly [label: string, colour: string])[]): Html {
  const keys = items.map(([label, colour]) => html`<span><i style="background:${colour}"></i>${label}</span>`);
  return html`<p class="legend">${keys}</p>`;
}

/** Columns whose cells all begin as numbers do are set to the right. */
export function table(header: readonly Content[], rows: readonly (readonly Content[])[]): Html {
  const isNumber = (cell: Content): boolean => /^(<[^>]*>)?([-+−±]?\s?\.?\d|[-–]?$)/.test(markupOf(cell));
  const kinds = header.map((_, at) => (at > 0 && rows.every((row) => isNumber(row[at])) ? 'number' : 'text'));
  const head = header.map((cell, at) => html`<th scope="col" class="${kinds[at]}">${cell}</th>`);
  const cells = (row: readonly Content[]): Html[] => row.map((cell, at) => html`<td class="${kinds[at]}">${cell}</td>`);
  const body = rows.map(
    (row) =>
      html`<tr>
        ${cells(row)}
      </tr>`,
  );
  return html`<div class="scroll">
    <table>
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}
