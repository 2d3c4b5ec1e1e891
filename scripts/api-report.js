// Writes down all that a program can depend on in the library: each entry's exports, and every type that they reach.
import { join } from 'node:path';
import ts from 'typescript';

const TYPES = join(import.meta.dirname, '../dist/types/esm');
const ENTRIES = { trfkit: 'index', 'trfkit/node': 'node', 'trfkit/report': 'report' };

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
