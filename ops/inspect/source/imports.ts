import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import { type Layout, type Place, realPathOf } from './layout.ts';

const BY_PATH = /^(\.{1,2}(\/|$)|\/|file:)/;
const SEAMLINE_ALIAS = /^#((app|gateway|ops|platform|tests)\/.*)/;
const SEAMLINE_EXPORT = /^seamline(?:\/(.*))?$/;

const RESOLUTION: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
};

/** An import as it is written. */
export interface Mention {
  readonly specifier: string;
  /** What it takes. `*` is everything. */
  readonly names: readonly string[];
  readonly typesOnly: boolean;
  readonly line: number;
}

export interface Import extends Mention {
  readonly from: Place;
  readonly to: Place;
}

/** What a node imports, in any of the ways that name a file in a plain string. */
export function mentionIn(node: ts.Node): Mention | undefined {
  if (ts.isImportDeclaration(node)) {
    const typesOnly = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
    return mention(node.moduleSpecifier, typesOnly, namesIn(node.importClause?.namedBindings, []));
  }
  if (ts.isExportDeclaration(node)) {
    return mention(node.moduleSpecifier, node.isTypeOnly, namesIn(node.exportClause, ['*']));
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return mention(node.argument.literal, true, [node.qualifier?.getText() ?? '*']);
  }
  if (ts.isExternalModuleReference(node)) return mention(node.expression, false, ['*']);
  if (ts.isCallExpression(node) && loads(node)) return mention(node.arguments[0], false, ['*']);
  return undefined;
}

/** Finds what a specifier names. `file` is there only if it is named by a path or an alias. */
export function resolverFor(
  layout: Layout,
): (specifier: string, from: string) => { to: Place; file?: string } {
  const cache = ts.createModuleResolutionCache(layout.root, (name) => name, RESOLUTION);
  const lookUp = (specifier: string, from: string): string | undefined =>
    ts.resolveModuleName(specifier, from, RESOLUTION, ts.sys, cache).resolvedModule
      ?.resolvedFileName;

  function fileAt(specifier: string, from: string): string | undefined {
    if (BY_PATH.test(specifier)) {
      const exact = fileURLToPath(new URL(specifier, pathToFileURL(from)));
      return ts.sys.fileExists(exact) ? exact : (lookUp(specifier, from) ?? exact);
    }
    if (!specifier.startsWith('#')) return undefined;

    // Seamline's aliases mean nothing in a team's project, and it is clear what was meant.
    const meant = SEAMLINE_ALIAS.exec(specifier)?.[1];
    return lookUp(specifier, from) ?? (meant && join(layout.seamline, meant));
  }

  return (specifier, from) => {
    const exported = SEAMLINE_EXPORT.exec(specifier);
    if (exported) return { to: layout.placeOf(join(layout.seamline, entryPointOf(exported[1]))) };

    const found = fileAt(specifier, from);
    if (found) {
      const file = realPathOf(found);
      return { to: layout.placeOf(file), file };
    }

    const entry = isBuiltin(specifier) ? undefined : lookUp(specifier, from);
    const place = entry === undefined ? undefined : layout.placeOf(realPathOf(entry));
    if (place?.area === 'module') return { to: place };

    const path = specifier.replace(/^node:/, '');
    return { to: { path, area: 'package', inner: path, inSeamline: false, isTest: false } };
  };
}

function entryPointOf(subpath: string | undefined): string {
  if (subpath === undefined) return 'sdk/index.ts';
  if (subpath === 'testing') return 'sdk/testing.ts';
  return /^modules\/[^/]+$/.test(subpath) ? `${subpath}/index.ts` : subpath;
}

function mention(
  target: ts.Node | undefined,
  typesOnly: boolean,
  names: readonly string[],
): Mention | undefined {
  if (!target || !ts.isStringLiteralLike(target)) return undefined;

  const { line } = target.getSourceFile().getLineAndCharacterOfPosition(target.getStart());
  return { specifier: target.text, typesOnly, names, line: line + 1 };
}

function namesIn(
  bindings: ts.NamedImportBindings | ts.NamedExportBindings | undefined,
  otherwise: string[],
): string[] {
  if (!bindings) return otherwise;
  if (!ts.isNamedImports(bindings) && !ts.isNamedExports(bindings)) return ['*'];
  return bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text);
}

function loads({ expression }: ts.CallExpression): boolean {
  if (ts.isIdentifier(expression)) return expression.text === 'require';
  return expression.kind === ts.SyntaxKind.ImportKeyword;
}
