import type ts from 'typescript';
import { type SourceFile, walk } from '../source/read-source.ts';

/** A piece of a module's source. */
export interface Syntax {
  readonly module: string;
  /** The path of its file in the project, and in the module. */
  readonly path: string;
  readonly inner: string;
  readonly node: ts.Node;
}

/** Every node of a module's source, without its tests and generated files. */
export function syntaxOf(module: string, source: readonly SourceFile[]): Syntax[] {
  const pieces: Syntax[] = [];

  for (const { place, tree } of source) {
    const { path, inner, isTest } = place;
    if (place.module !== module || isTest || /\.generated\.\w+$/.test(inner)) continue;
    walk(tree, (node) => pieces.push({ module, path, inner, node }));
  }
  return pieces;
}

/** Such as `modules/orders/listeners.ts:12`. */
export function placeOf({ path, node }: Syntax): string {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return `${path}:${line + 1}`;
}
