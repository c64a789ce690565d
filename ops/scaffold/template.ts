import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Names } from './names.ts';

const TEMPLATE = new URL('./template/', import.meta.url);
const SUFFIX = '.template';

/** The files of a new module, by their paths in its folder. */
export function moduleFiles(names: Names, now: Date): Map<string, string> {
  const stamp = now.toISOString().replace(/\D/g, '').slice(0, 'yyyymmddhhmm'.length);
  const values: Record<string, string> = { ...names, stamp };
  const fill = (text: string): string =>
    text.replace(/__([A-Za-z]+)__/g, (placeholder, key: string) => values[key] ?? placeholder);

  return new Map(templates().map(([path, content]) => [fill(path), fill(content)]));
}

/** The names that the template's code declares or imports. A new module must not repeat one. */
export function namesInTemplate(): Set<string> {
  const names = new Set<string>();

  function collect(node: ts.Node): void {
    const isNamed =
      ts.isImportSpecifier(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isParameter(node);
    if (isNamed && ts.isIdentifier(node.name)) names.add(node.name.text);
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)) {
      names.add(node.typeName.text);
    }
    node.forEachChild(collect);
  }

  for (const [path, content] of templates()) {
    if (path.endsWith('.ts')) collect(ts.createSourceFile(path, content, ts.ScriptTarget.Latest));
  }
  return names;
}

function templates(): [path: string, content: string][] {
  return readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(SUFFIX))
    .sort()
    .map((path) => [path.slice(0, -SUFFIX.length), readFileSync(new URL(path, TEMPLATE), 'utf8')]);
}
