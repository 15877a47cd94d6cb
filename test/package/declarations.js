// Reads the built packages' public API with the compiler.
import ts from 'typescript';
import { inRepo } from '../support/run.js';

export const PUBLIC_PACKAGES = ['core', 'express', 'koa', 'fastify', 'client', 'inspect'];

const entryOf = (name) => inRepo(`packages/${name}/dist/index.d.ts`);
const program = ts.createProgram(PUBLIC_PACKAGES.map(entryOf), {
  module: ts.ModuleKind.Node16,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** A package's exports, by name. */
export function exportsOf(name) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(name))));
  return new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]));
}

export const membersOf = (symbol) =>
  checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .map(({ name }) => name);

const isOurs = (node) => /\/packages\/\w+\/dist\//.test(node.getSourceFile().fileName);
const isTopLevel = (node) => ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node);

/** The names that each package exports, and then every declaration of ours that those lead to, without comments. */
export function printPublicApi() {
  const declarations = new Set();
  function follow(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(resolve(symbol));
    ts.forEachChild(node, follow);
  }
  function add(symbol) {
    for (const node of symbol.declarations ?? []) {
      if (declarations.has(node) || ts.isSourceFile(node) || !isOurs(node) || !isTopLevel(node)) continue;
      declarations.add(node);
      follow(node);
    }
  }
  const lists = PUBLIC_PACKAGES.map((name) => {
    const exported = exportsOf(name);
    for (const symbol of exported.values()) add(symbol);
    return `// ${name} exports: ${[...exported.keys()].sort().join(', ')}`;
  });
  const printed = [...declarations].map((node) => {
    const [, name] = /\/packages\/(\w+)\//.exec(node.getSourceFile().fileName);
    return `// ${name}: ${node.name.text}\n${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}`;
  });
  return `${[...lists, ...printed.sort()].join('\n\n')}\n`;
}
