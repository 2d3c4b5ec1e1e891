// The page at /: the OpenAPI document as forms. It loads nothing from anywhere.
import { createHash } from 'node:crypto';
import { html, Html, type Content } from '@trfkit/core-ts/report/page';
import type { OpenApiDocument, Operation, Parameter, Schema } from '../openapi.js';
import { STYLE } from './style.js';
import { tryIt } from './try-it.js';

const SCRIPT = `(${tryIt.toString()})();`;
const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

export const PAGE_POLICY = [
  "default-src 'none'",
  `script-src ${hashOf(SCRIPT)}`,
  `style-src ${hashOf(STYLE)}`,
  "connect-src 'self'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MULTIPART = 'multipart/form-data';
/** With more parameters than this, those that the example does without are folded away. */
const MOST_UNFOLDED = 5;

type Schemas = OpenApiDocument['components']['schemas'];

/** Markdown's back quotes, which are all of it that the document uses. */
const prose = (text = ''): Content =>
  text.split('`').map((piece, at) => (at % 2 ? html`<code>${piece}</code>` : piece));

const folded = (title: string, body: Content): Html =>
  html`<details class="more">
    <summary>${title}</summary>
    ${body}
  </details>`;

function field(name: string, control: Html, description?: string, isRequired = false): Html {
  const help = html`<span class="help">${isRequired && 'Required. '}${prose(description)}</span>`;
  return html`<label class="field"><span class="name">${name}</span>${control}${help}</label>`;
}

function parameterField({ name, schema, description, required, example }: Parameter): Html {
  const choices = schema.type === 'boolean' ? ['true', 'false'] : (schema.enum ?? (schema.const && [schema.const]));
  const control = choices
    ? html`<select data-query name="${name}">
        ${['', ...choices].map((each) => html`<option>${String(each)}</option>`)}
      </select>`
    : html`<input data-query name="${name}" value="${example}" autocapitalize="off" spellcheck="false" />`;
  return field(name, control, description, required);
}

function parameterFields(parameters: Parameter[]): Content {
  const isShown = ({ required, example }: Parameter): boolean =>
    parameters.length <= MOST_UNFOLDED || required || example !== undefined;
  const others = parameters.filter((each) => !isShown(each));
  return [
    parameters.filter(isShown).map(parameterField),
    others.length > 0 && folded(`${others.length} options`, others.map(parameterField)),
  ];
}

const propertiesOf = ({ properties = {} }: Schema) => Object.entries(properties as Record<string, Schema>);

function bodyFields({ requestBody }: Operation): Content {
  const forms = Object.entries(requestBody?.content ?? {}).filter(
    ([type, { example }]) => example || type === MULTIPART,
  );
  const controls = forms.map(([type, { schema, example }], at) => {
    const text = typeof example === 'string' ? example : JSON.stringify(example)?.replace(/[:,]/g, '$& ');
    const inputs = text
      ? html`<textarea rows="3" aria-label="Body" spellcheck="false">${text}</textarea>`
      : propertiesOf(schema).map(([name, { type, description }]) => {
          const control = html`<input type="file" name="${name}" ${type === 'array' && 'multiple'} />`;
          return field(name, control, description, schema.required?.includes(name));
        });
    return html`<div data-type="${type}" ${at > 0 && 'hidden'}>${inputs}</div>`;
  });
  const chooser = html`<select class="body-type">
    ${forms.map(([type]) => html`<option>${type}</option>`)}
  </select>`;
  return [forms.length > 1 && field('body', chooser, `To upload a file, choose ${MULTIPART}.`), controls];
}

/** The keys of an object, or of the objects in a list, with their own keys under them. */
function keyList(schema: Schema, schemas: Schemas): Content {
  const inner = schema.$ref ? schemas[schema.$ref.split('/').at(-1) ?? ''] : (schema.anyOf?.[0] ?? schema.items);
  if (inner) return keyList(inner as Schema, schemas);
  const keys = propertiesOf(schema).map(([name, each]) => {
    const below = keyList(each, schemas);
    const line = html`<code>${name}${each.type === 'array' && '[]'}</code>
      <span class="help">${prose(each.description)}</span>`;
    return html`<li>
      ${
        below
          ? html`<details>
              <summary>${line}</summary>
              ${below}
            </details>`
          : line
      }
    </li>`;
  });
  return (
    keys.length > 0 &&
    html`<ul class="keys">
      ${keys}
    </ul>`
  );
}

function operationForm(path: string, method: string, operation: Operation, schemas: Schemas): Html {
  const { operationId, summary, description, parameters, requestBody, responses } = operation;
  const [given, answered] = [requestBody, responses[200]].map((side) =>
    keyList(side?.content['application/json']?.schema ?? {}, schemas),
  );
  const verb = method.toUpperCase();
  return html`<details class="operation" id="${operationId}" ${operationId === 'transform' && 'open'}>
    <summary>
      <code><b class="${method}">${verb}</b> ${path}</code> <span>${summary}</span>
    </summary>
    <form data-path="${path}" data-method="${verb}">
      <p>${prose(description)}</p>
      ${parameterFields(parameters)} ${bodyFields(operation)} ${given && folded('Keys of a JSON body', given)}
      ${answered && folded('Keys of the answer', answered)}
      <button>Send</button>
      <div class="answer" hidden>
        <pre class="curl"></pre>
        <span class="status" role="status"></span><a class="save" download="${operationId}" hidden>Download</a>
        <pre class="output" tabindex="0"></pre>
      </div>
    </form>
  </details>`;
}

export function apiPage(
  { info, tags, paths, components }: OpenApiDocument,
  { needsKey }: { needsKey: boolean },
): string {
  const sections = tags.map(({ name }) => [
    html`<h2>${name}</h2>`,
    Object.entries(paths).map(([path, methods]) =>
      Object.entries(methods).map(
        ([method, operation]) =>
          operation.tags.includes(name) && operationForm(path, method, operation, components.schemas),
      ),
    ),
  ]);
  const key = html`<input id="key" type="password" autocomplete="off" />`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>trfkit API</title>
        ${new Html(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <h1>trfkit API <small>${info.version}</small></h1>
          <p>${prose(info.description)} Tools can read <a href="openapi.json">openapi.json</a>.</p>
          ${needsKey && field('API key', key, 'This server needs one. The page does not store it.')} ${sections}
        </main>
        ${new Html(`<script>${SCRIPT}</script>`)}
      </body>
    </html>`.markup;
}
