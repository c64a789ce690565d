import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';

const NOT_WRITTEN_FOR_PRODUCTION = /(^|\/)tests\/|\.generated\.ts$/;

/** A piece of a module's source, with the path of its file in the project. */
export interface Syntax {
  readonly module: string;
  readonly file: string;
  readonly node: ts.Node;
}

/** Every node of every source file of a module. */
export function syntaxOf(root: string, module: string): Syntax[] {
  const pieces: Syntax[] = [];

  for (const file of sourceFilesOf(root, module)) {
    const visit = (node: ts.Node): void => {
      pieces.push({ module, file, node });
      node.forEachChild(visit);
    };
    const text = readFileSync(join(root, file), 'utf8');
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  return pieces;
}

/** Such as `modules/orders/listeners.ts:12`. */
export function placeOf({ file, node }: Syntax): string {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return `${file}:${line + 1}`;
}

function sourceFilesOf(root: string, module: string): string[] {
  return readdirSync(join(root, 'modules', module), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /\.[cm]?[jt]s$/.test(path) && !NOT_WRITTEN_FOR_PRODUCTION.test(path))
    .map((path) => `modules/${module}/${path}`)
    .sort();
}
