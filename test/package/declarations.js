import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints, ROOT } from '../../scripts/manifest.js';

const DIST = join(ROOT, 'dist').replaceAll('\\', '/');
export const CONSUMER = join(ROOT, 'test/package/fixtures/consumer.ts');
const isOurs = (node) => node.getSourceFile().fileName.startsWith(DIST);
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** `lib` names the libraries of types, and is by default all of them, the DOM included. */
export function loadDeclarations(lib) {
  const options = {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  return ts.createProgram([...entryPoints.map((entry) => join(ROOT, entry.types)), CONSUMER], options);
}

/** What a user's compiler would say about the files, or about our declarations without `skipLibCheck`. */
export function typeErrors(program, files = program.getSourceFiles().filter(isOurs)) {
  return files
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}

/** The names that each entry point exports, and then every declaration of ours that they lead to. */
export function apiReport(program) {
  const checker = program.getTypeChecker();
  const texts = new Map();
  const reach = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (isOurs(node) && node.parent !== undefined && ts.isSourceFile(node.parent)) add(target.name, node);
    }
  };
  const add = (name, node) => {
    if (texts.has(node)) return;
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    texts.set(node, {
      name,
      text: text.replace(/^(export )?(declare )?/, '').replace(/^ +private (?!constructor).*\n/gm, ''),
    });
    visit(node);
  };
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol !== undefined) reach(symbol);
    ts.forEachChild(node, visit);
  };

  const lists = entryPoints.map(({ specifier, types }) => {
    const file = program.getSourceFile(join(ROOT, types));
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    exported.forEach(reach);
    // What a host adds to the types of its framework.
    for (const node of file.statements.filter(ts.isModuleDeclaration)) add(node.name.text, node);
    return [`'${specifier}' exports`, ...exported.map(({ name }) => `    ${name}`).sort()].join('\n');
  });
  const declarations = [...texts.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return `${[...lists, ...declarations.map(({ text }) => text)].join('\n\n')}\n`;
}
