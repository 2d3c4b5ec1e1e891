// Writes down all that a program can depend on: the library, the commands and the routes.
import { join } from 'node:path';
import ts from 'typescript';

const TYPES = join(import.meta.dirname, '../dist/types/esm');
const ENTRIES = { trfkit: 'index', 'trfkit/node': 'node', 'trfkit/report': 'report' };

/** Each entry's exports, and every type that they reach. */
export function libraryReport() {
  const paths = Object.values(ENTRIES).map((name) => join(TYPES, `${name}.d.ts`));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isOurs = (symbol) => symbol.declarations?.[0].getSourceFile().fileName.startsWith(TYPES);
  const isNamed = (symbol) => !(symbol.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable));

  const entries = paths.map((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map(resolved),
  );
  const reached = new Set(entries.flat());
  const exportCount = reached.size;
  function visit(node) {
    const name =
      node.typeName ?? node.exprName ?? node.qualifier ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol && isOurs(resolved(symbol)) && isNamed(symbol)) reached.add(resolved(symbol));
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) symbol.declarations.forEach(visit);

  const text = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, '');
  const section = (title, symbols) =>
    [
      `// ${title}`,
      ...symbols
        .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
        .flatMap(({ declarations }) => declarations.map(text)),
    ].join('\n');
  const sections = Object.keys(ENTRIES).map((name, at) => section(`Exported by ${name}`, entries[at]));
  return `${[...sections, section('Reached through those, without a name of their own', [...reached].slice(exportCount))].join('\n\n')}\n`;
}

/** Each command with its arguments, flags, choices and defaults, from Commander's own record. */
export function commandReport({ commands }) {
  const flag = ({ flags, argChoices, defaultValue, envVar }) =>
    [flags, argChoices?.join('|'), defaultValue !== undefined && `= ${defaultValue}`, envVar && `$${envVar}`]
      .filter(Boolean)
      .join(' ');
  const lines = commands.flatMap((command) => [
    `trfkit ${command.name()} ${command.usage()}`,
    ...command.options.filter(({ hidden }) => !hidden).map((option) => `    ${flag(option)}`),
  ]);
  return `// Commands\n${lines.join('\n')}\n`;
}

/** Each route with its parameters and upload fields. Its answers are the library's objects. */
export function routeReport({ paths }) {
  const lines = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [], requestBody }]) => [
      `${method.toUpperCase()} ${path}`,
      ...parameters.map(({ name, required }) => `    ?${name}${required ? ' (required)' : ''}`),
      ...Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) =>
        [`    ${type}`, ...Object.keys(schema?.properties ?? {})].join(' '),
      ),
    ]),
  );
  return `// Routes\n${lines.join('\n')}\n`;
}
