import ts from 'typescript';

/** Text to put in at an offset of the source. */
type Insertion = readonly [at: number, text: string];

export function importOf(name: string): string {
  return `import { ${name} } from './modules/${name}/module.ts';`;
}

/**
 * The source of a config with one more module imported and listed, and all else as it was written.
 * There is none if the list is computed, or the name is taken.
 */
export function withModule(source: string, name: string): string | undefined {
  const file = ts.createSourceFile('config.ts', source, ts.ScriptTarget.Latest, true);
  const exported = file.statements.find(ts.isExportAssignment);
  const config = exported && literalBehind(exported.expression);
  if (!config || !ts.isObjectLiteralExpression(config) || mentions(file, name)) return undefined;

  const listing = listingIn(config, name);
  if (!listing) return undefined;

  const lastImport = file.statements.findLast(ts.isImportDeclaration);
  const importing: Insertion = lastImport
    ? [endOfLine(lastImport), `\n${importOf(name)}`]
    : [file.getStart(), `${importOf(name)}\n\n`];

  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  return [importing, ...listing]
    .map(([at, text], order) => ({ at, order, text: text.replaceAll('\n', newline) }))
    .sort((one, other) => other.at - one.at || other.order - one.order)
    .reduce((edited, { at, text }) => edited.slice(0, at) + text + edited.slice(at), source);
}

function listingIn(config: ts.ObjectLiteralExpression, name: string): Insertion[] | undefined {
  // A spread may bring a list of its own, unless the key comes after it.
  const key = config.properties.findLast(
    (each) => ts.isSpreadAssignment(each) || /^['"]?modules['"]?$/.test(each.name.getText()),
  );
  if (!key) return appending(config, config.properties, `modules: [${name}]`);

  const value = ts.isPropertyAssignment(key) ? key.initializer : key.name;
  const list = value && literalBehind(value);
  return list && ts.isArrayLiteralExpression(list)
    ? appending(list, list.elements, name)
    : undefined;
}

/** Looks through `defineConfig(…)`, brackets, type assertions and the file's own constants. */
function literalBehind(node: ts.Node, seen = new Set<ts.Node>()): ts.Node | undefined {
  if (seen.has(node)) return undefined;
  seen.add(node);

  let inner: ts.Node | undefined;
  if (ts.isIdentifier(node)) {
    inner = node
      .getSourceFile()
      .statements.filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .find(({ name }) => name.getText() === node.text)?.initializer;
  } else if (ts.isCallExpression(node) && node.expression.getText().endsWith('defineConfig')) {
    inner = node.arguments[0];
  } else if (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node)
  ) {
    inner = node.expression;
  } else {
    return node;
  }
  return inner && literalBehind(inner, seen);
}

/** Adds an item after the last one, on a line of its own if that one has. */
function appending(list: ts.Node, items: ts.NodeArray<ts.Node>, item: string): Insertion[] {
  const last = items.at(-1);
  if (!last) return [[items.pos, ts.isObjectLiteralExpression(list) ? ` ${item} ` : item]];

  const { text } = list.getSourceFile();
  const indent = /\n([ \t]*)$/.exec(text.slice(last.pos, last.getStart()))?.[1];
  if (indent === undefined) return [[last.end, `, ${item}`]];
  if (items.hasTrailingComma) return [[endOfLine(last, items.end), `\n${indent}${item},`]];
  return [
    [last.end, ','],
    [endOfLine(last), `\n${indent}${item}`],
  ];
}

/** Past the comments that follow a node on its line. */
function endOfLine(node: ts.Node, from = node.end): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, from)?.at(-1)?.end ?? from;
}

function mentions(node: ts.Node, name: string): boolean {
  const isBinding =
    ts.isImportSpecifier(node) ||
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isParameter(node);
  if (isBinding && node.name?.getText() === name) return true;
  if (ts.isTypeReferenceNode(node) && node.typeName.getText() === name) return true;
  return node.forEachChild((child) => mentions(child, name)) ?? false;
}

/** Whether this TypeScript imports or declares the name, or has it as a type. */
export function usesName(source: string, name: string): boolean {
  return mentions(ts.createSourceFile('file.ts', source, ts.ScriptTarget.Latest, true), name);
}
