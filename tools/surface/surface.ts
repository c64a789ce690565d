import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { isInLibrary, isStringLiteral, type Step, TypeReader } from './types.ts';

/** Members are listed this many levels below an exported name. */
const MAX_DEPTH = 4;

/** Half of what the compiler would parse. Any of their types that reached the surface would show as `any`. */
const UNREAD_PACKAGES = /\/node_modules\/(@temporalio\/proto|@redis|@grpc|stripe|webpack)\//;

const STEP = /\.[\w$-]+|\[\]|\(\d*\)|=".*"/g;

interface Export {
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
}

/** What the package in `root` exports, read from its source. */
export class Surface {
  /** By entry point, then by name. A type goes by `type Name`, so a class is there twice. */
  readonly #exports = new Map<string, Map<string, Export>>();
  readonly #checker: ts.TypeChecker;
  readonly #types: TypeReader;

  constructor(root: string) {
    const entryPoints = entryPointsIn(root);
    const options = compilerOptionsIn(root);
    const program = ts.createProgram([...entryPoints.values()], options, hostFor(options));
    this.#checker = program.getTypeChecker();

    for (const [entry, path] of entryPoints) {
      const file = program.getSourceFile(path);
      const module = file && this.#checker.getSymbolAtLocation(file);
      this.#exports.set(entry, new Map(module ? this.#exportsOf(module) : []));
    }

    const nameable = this.#exportedTypes().filter(({ type }) => isNameable(type));
    const names = new Map(nameable.map(({ symbol, type }) => [type, symbol.name]));
    this.#types = new TypeReader(this.#checker, names);
  }

  /** For each entry point, a line `path: type` for each name and member. */
  lines(): Map<string, string[]> {
    const listed = new Set(this.#exportedTypes().map(({ type }) => type));

    return new Map(
      [...this.#exports].map(([entry, names]) => [
        entry,
        [...names].flatMap(([name, each]) => this.#linesOfExport(name, each, listed)),
      ]),
    );
  }

  /** Follows a path of an earlier report through today's types, which may have other names. */
  has(entry: string, path: string): boolean {
    const [name = ''] = path.split(/[.[(=]/);
    const start = this.#exports.get(entry)?.get(name);
    if (!start) return false;

    let types = [start.type];
    for (const [key] of path.slice(name.length).matchAll(STEP)) {
      const forms = types.flatMap((type) => this.#types.formsOf(type));
      if (key.startsWith('=')) return forms.some((form) => admits(form, key.slice(1)));

      const steps = forms.flatMap((form) => this.#types.stepsFrom(form));
      types = steps.filter((step) => step.key === key).map(({ type }) => type);
    }
    return types.length > 0;
  }

  #exportedTypes(): Export[] {
    const all = [...this.#exports.values()].flatMap((names) => [...names]);
    return all.flatMap(([name, each]) => (isType(name) ? each : []));
  }

  #exportsOf(module: ts.Symbol): [string, Export][] {
    const checker = this.#checker;
    const exported = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    const values = checker.getTypeOfSymbol(module);

    return exported.flatMap((each) => {
      const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
      const found: [string, Export][] = [];

      if (checker.getPropertyOfType(values, each.name)) {
        found.push([each.name, { symbol, type: checker.getTypeOfSymbol(symbol) }]);
      }
      if (symbol.flags & ts.SymbolFlags.Type) {
        found.push([
          `type ${each.name}`,
          { symbol, type: checker.getDeclaredTypeOfSymbol(symbol) },
        ]);
      }
      return found;
    });
  }

  #linesOfExport(name: string, { symbol, type }: Export, listed: Set<ts.Type>): string[] {
    const foreign = symbol.declarations?.find(isInLibrary)?.getSourceFile().fileName;
    if (foreign) {
      return [`${name}: from ${/.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(foreign)?.[1]}`];
    }

    const line = `${name}: ${this.#types.describe(type, { byName: !isType(name) })}`;
    const forms = this.#types.formsOf(type);
    if (isType(name) && forms.includes(type)) listed.delete(type);

    return [line, ...this.#linesBelow(name, type, listed, 1)];
  }

  /** The members of a type are listed once: under its exported name, or else where it is first met. */
  #linesBelow(path: string, type: ts.Type, listed: Set<ts.Type>, depth: number): string[] {
    if (depth > MAX_DEPTH) return [];

    const forms = this.#types.formsOf(type).filter((form) => !listed.has(form));
    for (const form of forms) listed.add(form);

    const lines = forms
      .flatMap((form) => this.#newStepsFrom(form, path, listed))
      .flatMap(({ key, type: next, member }) => {
        if (!member) return this.#linesBelow(path + key, next, listed, depth);

        const optional = Boolean(member.flags & ts.SymbolFlags.Optional);
        const line = `${path}${key}${optional ? '?' : ''}: ${this.#types.describe(next, { optional })}`;
        return [line, ...this.#linesBelow(path + key, next, listed, depth + 1)];
      });
    const unique = [...new Set(lines)];
    return forms.length > 1 ? unique.sort() : unique;
  }

  /** Of a constant such as an event, what its generic type leaves open. Other uses of that add nothing. */
  #newStepsFrom(form: ts.Type, path: string, listed: Set<ts.Type>): Step[] {
    const steps = this.#types.stepsFrom(form);
    const symbol = form.aliasSymbol ?? form.getSymbol();
    if (!symbol?.declarations || symbol.declarations.some(isInLibrary)) return steps;
    if (
      !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))
    ) {
      return steps;
    }

    const generic = this.#checker.getDeclaredTypeOfSymbol(symbol);
    if (generic === form) return steps;

    const isConstant = !isType(path) && !path.includes('(');
    if (!isConstant) {
      const isKnown = listed.has(generic);
      listed.add(generic);
      return isKnown ? [] : steps;
    }

    const general = this.#types.stepsFrom(generic);
    return steps.filter(
      ({ key, type }) => !general.some((step) => step.key === key && step.type === type),
    );
  }
}

function isType(path: string): boolean {
  return path.startsWith('type ');
}

/** A generic type is shown with its arguments, and an alias of `string` must not rename every string. */
function isNameable(type: ts.Type): boolean {
  const isGeneric = type.aliasTypeArguments ?? (type as ts.InterfaceType).typeParameters;
  return !isGeneric && Boolean(type.flags & ts.TypeFlags.StructuredType);
}

function admits(form: ts.Type, literal: string): boolean {
  if (isStringLiteral(form)) return JSON.stringify(form.value) === literal;
  return Boolean(form.flags & ts.TypeFlags.String);
}

/** The TypeScript files among the `exports` of package.json, by the name that imports each. */
function entryPointsIn(root: string): Map<string, string> {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
    name: string;
    exports: Record<string, unknown>;
  };

  const entries = Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target !== 'string' || !target.endsWith('.ts')) return [];

    const [before = '', after = ''] = target.slice('./'.length).split('*');
    return globSync(target, { cwd: root }).map((file) => {
      const star = file.slice(before.length, file.length - after.length);
      return [name + subpath.slice(1).replace('*', star), join(root, file)] as const;
    });
  });
  return new Map(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (path) =>
    UNREAD_PACKAGES.test(path) && path.endsWith('.ts') ? '' : ts.sys.readFile(path);
  return host;
}

function compilerOptionsIn(root: string): ts.CompilerOptions {
  const file = join(root, 'tsconfig.json');
  const config: unknown = ts.readConfigFile(file, (path) => ts.sys.readFile(path)).config;
  return ts.parseJsonConfigFileContent(config, ts.sys, root, undefined, file).options;
}
