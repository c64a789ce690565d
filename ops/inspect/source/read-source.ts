import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { CONFIG_FILE } from '#platform/project/config.ts';
import { type Import, mentionIn, resolverFor } from './imports.ts';
import { type Layout, pathIn, type Place, SEAMLINE_AREAS } from './layout.ts';

const CODE = /(?<!\.d)\.[cm]?[jt]sx?$/;

export interface SourceFile {
  readonly place: Place;
  readonly tree: ts.SourceFile;
  readonly imports: readonly Import[];
}

/**
 * Parses the modules with their tests, the config, and the files of the project that those import.
 * The rest of Seamline is read only where it is the project.
 */
export function readSource(layout: Layout): SourceFile[] {
  const { root, seamline, modules } = layout;
  const resolve = resolverFor(layout);

  const folders = [
    ...modules.map(({ folder }) => folder),
    ...(root === seamline ? SEAMLINE_AREAS.map((area) => join(root, area)) : []),
  ];
  const files = new Set([join(root, CONFIG_FILE), ...folders.flatMap(codeIn)]);
  const source: SourceFile[] = [];

  for (const file of files) {
    const place = layout.placeOf(file);
    if (!ts.sys.fileExists(file) || (place.isTest && place.area !== 'module')) continue;

    const tree = parse(file);
    const imports: Import[] = [];

    walk(tree, (node) => {
      const mention = mentionIn(node);
      if (!mention) return;

      const { to, file: target } = resolve(mention.specifier, file);
      imports.push({ ...mention, from: place, to });

      const isShared = to.area === 'other' && !place.isTest;
      if (isShared && target && CODE.test(target) && pathIn(root, target)) files.add(target);
    });
    source.push({ place, tree, imports });
  }
  return source;
}

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

function parse(file: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(file, readFileSync(file, 'utf8'), options, true);
}

function codeIn(folder: string): string[] {
  if (!existsSync(folder)) return [];

  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return codeIn(path);
      return CODE.test(path) ? [path] : [];
    })
    .sort();
}
