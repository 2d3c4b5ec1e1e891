// The library's exports, and every type that they mention, as the compiler sees them.
import { join } from 'node:path';
import ts from 'typescript';
import { code, fence, literal, prose, table } from './markdown.js';

const ENTRIES = [
  ['trfkit', 'index', 'Runs in Node and in a browser. It touches no file and no network.'],
  ['trfkit/node', 'node', 'Files, gzip and threads.'],
  ['trfkit/report', 'report', 'Each turns a result into one HTML page that needs no network.'],
];
const { Alias, Class, Interface, Optional, TypeAlias } = ts.SymbolFlags;
const TYPE_FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const isOurs = (symbol) =>
  symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
const byName = (a, b) => a.name.localeCompare(b.name);

class Reference {
  /** The anchor of each type met so far. Two modules may use one name. */
  anchors = new Map();

  constructor(checker) {
    this.checker = checker;
  }

  resolve = (symbol) => (symbol?.flags & Alias ? this.checker.getAliasedSymbol(symbol) : symbol);

  doc = (symbol) => prose(ts.displayPartsToString(symbol.getDocumentationComment(this.checker)));

  link(symbol) {
    if (!this.anchors.has(symbol)) {
      const namesakes = [...this.anchors.keys()].filter(({ name }) => name === symbol.name).length;
      this.anchors.set(symbol, `type-${symbol.name.toLowerCase()}${namesakes || ''}`);
    }
    return `[${code(symbol.name)}](#${this.anchors.get(symbol)})`;
  }

  /** Links to our types among these nodes, by name. */
  links(...nodes) {
    const found = new Map();
    const visit = (node) => {
      const symbol = ts.isTypeReferenceNode(node) && this.resolve(this.checker.getSymbolAtLocation(node.typeName));
      if (symbol && isOurs(symbol) && symbol.flags & (Class | Interface | TypeAlias))
        found.set(symbol.name, this.link(symbol));
      ts.forEachChild(node, visit);
    };
    for (const node of nodes) if (node) visit(node);
    return found;
  }

  /** A type as code, in which our names are links. */
  linked(text, links) {
    const bare = text.replace(/\/\*.*?\*\/|\/\/.*?\n/gs, '').replace(/\s+/g, ' ');
    const linked = bare.replace(/\w+|[^ ]/g, (token) => links.get(token)?.replaceAll('`', '') ?? literal(token));
    return `<code>${linked}</code>`;
  }

  /** The type as it was written, which keeps its names, or else as inferred. */
  typeText = (node, type) => node?.getText() ?? this.checker.typeToString(type, undefined, TYPE_FORMAT);

  signature(declaration) {
    const parameters = declaration.parameters.map((parameter) => {
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
      const mark = parameter.questionToken || parameter.initializer ? '?' : '';
      const type = this.typeText(parameter.type, this.checker.getTypeAtLocation(parameter));
      return `${parameter.dotDotDotToken ? '...' : ''}${name}${mark}: ${type}`;
    });
    const result = this.typeText(
      declaration.type,
      this.checker.getSignatureFromDeclaration(declaration).getReturnType(),
    );
    const links = this.links(...declaration.parameters.map(({ type }) => type), declaration.type);
    return { parameters, result, links };
  }

  functionSection(symbol) {
    const [call] = this.checker.getTypeOfSymbol(symbol).getCallSignatures();
    const heading = [`### ${symbol.name}`, this.doc(symbol)];
    if (!call) return heading;
    const { parameters, result, links } = this.signature(call.declaration);
    const short = `function ${symbol.name}(${parameters.join(', ')}): ${result}`;
    const long = `function ${symbol.name}(\n${parameters.map((text) => `  ${text},\n`).join('')}): ${result}`;
    return [
      heading,
      fence('ts', short.length <= 90 ? short : long),
      links.size > 0 && `See ${[...links.values()].join(', ')}.`,
    ];
  }

  fieldRow(field) {
    const [node] = field.declarations ?? [];
    const name = code(field.name + (field.flags & Optional ? '?' : ''));
    if (node && ts.isFunctionLike(node)) {
      const { parameters, result, links } = this.signature(node);
      return [name, this.linked(`(${parameters.join(', ')}) => ${result}`, links), this.doc(field)];
    }
    const type = this.typeText(node?.type, this.checker.getTypeOfSymbol(field));
    return [name, this.linked(type, this.links(node?.type)), this.doc(field)];
  }

  typeSection(symbol) {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const generic = symbol.declarations[0].typeParameters?.map(({ name }) => name.text).join(', ');
    const heading = [
      `### ${symbol.name}${generic ? literal(`<${generic}>`) : ''} {#${this.anchors.get(symbol)}}`,
      this.doc(symbol),
    ];
    const isRecord =
      type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !this.checker.isArrayLikeType(type);
    const isPublic = (field) =>
      !field.valueDeclaration || !(ts.getCombinedModifierFlags(field.valueDeclaration) & ts.ModifierFlags.Private);
    const fields = isRecord
      ? type.getProperties().filter((field) => (!field.declarations || isOurs(field)) && isPublic(field))
      : [];
    if (fields.length > 0)
      return [
        heading,
        table(
          ['Field', 'Type', 'Meaning'],
          fields.map((field) => this.fieldRow(field)),
        ),
      ];
    if (type.isUnion() && type.types.every((one) => one.isLiteral()))
      return [heading, `One of ${type.types.map(({ value }) => code(value)).join(', ')}.`];
    const written = symbol.declarations[0].type;
    return [heading, written && this.linked(written.getText(), this.links(written))];
  }
}

export function libraryPage(root) {
  const paths = ENTRIES.map(([, file]) => join(root, `packages/core-ts/src/${file}.ts`));
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options);
  const checker = program.getTypeChecker();
  const reference = new Reference(checker);
  const entries = ENTRIES.map(([name, , about], at) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(paths[at]));
    const symbols = checker.getExportsOfModule(module).map(reference.resolve).sort(byName);
    const isType = ({ flags }) => flags & (Class | Interface | TypeAlias);
    for (const symbol of symbols.filter(isType)) reference.link(symbol);
    const values = symbols.filter((symbol) => !isType(symbol));
    const index = values.map((symbol) => `[${code(symbol.name)}](#${symbol.name.toLowerCase()})`).join(', ');
    return [`## ${name}`, about, index, values.map((symbol) => reference.functionSection(symbol))];
  });
  // Describing one type may bring up others, which the loop then reaches too.
  const types = [];
  for (const symbol of reference.anchors.keys())
    types.push({ name: symbol.name, blocks: reference.typeSection(symbol) });
  return [
    '# Library',
    'The package has three entries, each as an ES module and as CommonJS, with types. A job returns the plain object that its command prints with `--json`. Anything that a user can get wrong throws a [`TrfkitError`](#type-trfkiterror) with a stable `code`.',
    entries,
    '## Types',
    types.sort(byName).map(({ blocks }) => blocks),
  ];
}
