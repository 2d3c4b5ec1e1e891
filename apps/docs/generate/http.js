// The OpenAPI document, as a page.
import { code, prose, sentence, table } from './markdown.js';

const schemaAnchor = (name) => `schema-${name.toLowerCase()}`;
const alternatives = (schema) => schema.anyOf ?? schema.oneOf;

function typeOf(schema) {
  const { $ref, type, items, prefixItems, format } = schema;
  const name = $ref?.split('/').at(-1);
  if (name) return `[${name}](#${schemaAnchor(name)})`;
  if (schema.allOf) return schema.allOf.map(typeOf).join(' and ');
  if (alternatives(schema)) return [...new Set(alternatives(schema).map(typeOf))].join(' or ');
  if (schema.enum || 'const' in schema) return (schema.enum ?? [schema.const]).map(code).join(', ');
  if (prefixItems) return `&#91;${prefixItems.map(typeOf).join(', ')}&#93;`;
  if (items) return `list of ${typeOf(items)}`;
  return format === 'binary' ? 'file' : [type ?? 'any'].flat().join(' or ');
}

const meaning = (description, schema, isRequired) =>
  [sentence(description), 'default' in schema && `Default: ${code(schema.default)}.`, isRequired && '**Required.**']
    .filter(Boolean)
    .join(' ');

/** A row for each key, and for each key of the objects within that have no name of their own. */
function fieldRows(schema, path = '') {
  if (alternatives(schema)) return alternatives(schema).flatMap((one) => fieldRows(one, path));
  if (schema.items) return fieldRows(schema.items, `${path}[]`);
  return Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
    const name = path ? `${path}.${key}` : key;
    const mark = schema.required?.includes(key) ? '' : '?';
    return [[code(name + mark), typeOf(field), meaning(field.description, field)], ...fieldRows(field, name)];
  });
}

const shapeOf = (schema, heading) => table([heading, 'Type', 'Meaning'], fieldRows(schema));

function contentBlocks(lead, content, closing = '') {
  const forms = Object.entries(content);
  const named = forms.map(([type, { schema }]) => code(type) + (schema.$ref ? ` (${typeOf(schema)})` : ''));
  return [
    `**${lead}:** ${named.join(', ')}. ${closing}`,
    forms.map(([type, { schema }]) => shapeOf(schema, type.startsWith('multipart') ? 'Part' : 'JSON key')),
  ];
}

function operationSection({ method, path, description, parameters, requestBody, responses }) {
  const { content, headers = {} } = responses[200];
  return [
    `## ${method} ${path}`,
    prose(description),
    table(
      ['In the URL', 'Type', 'Meaning'],
      parameters.map((one) => [code(one.name), typeOf(one.schema), meaning(one.description, one.schema, one.required)]),
    ),
    requestBody && contentBlocks('Body', requestBody.content),
    contentBlocks('Answer', content),
    table(
      ['Header', 'Meaning'],
      Object.entries(headers).map(([name, header]) => [code(name), prose(header.description)]),
    ),
  ];
}

export function httpPage({ info, paths, components }) {
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
  );
  const anchor = ({ method, path }) => `${method}${path}`.toLowerCase().replace(/\W+/g, '-');
  const faults = Object.entries(Object.assign({}, ...operations.map(({ responses }) => responses))).filter(
    ([status]) => status !== '200',
  );
  return [
    '# HTTP API',
    prose(info.description),
    '[Run a server](../guide/server.md) has examples. The server gives this reference as OpenAPI at `/openapi.json`. A key or part marked `?` may be absent.',
    table(
      ['Route', 'Does'],
      operations.map((one) => [`[${code(`${one.method} ${one.path}`)}](#${anchor(one)})`, sentence(one.summary)]),
    ),
    operations.map(operationSection),
    '## Errors',
    contentBlocks('Answer', faults[0][1].content),
    table(
      ['Status', 'Meaning'],
      faults.map(([status, { description }]) => [status, prose(description)]),
    ),
    '## Schemas',
    Object.entries(components.schemas)
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, schema]) => [
        `### ${name} {#${schemaAnchor(name)}}`,
        prose(schema.description),
        shapeOf(schema, 'JSON key') || typeOf(schema),
      ]),
  ];
}
