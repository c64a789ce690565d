import ts from 'typescript';

const WRAPPERS = ['Array', 'ReadonlyArray', 'Promise', 'PromiseLike'];
const MAX_NESTING = 4;

/** A way from a type to another: `.name` for a member, `[]` for an entry, `(0)` for a parameter, `()` for a result. */
export interface Step {
  readonly key: string;
  readonly type: ts.Type;
  readonly member?: ts.Symbol;
}

type Describe = (type: ts.Type) => string;

/** Reads types as their user meets them, whatever they are called inside. */
export class TypeReader {
  readonly #checker: ts.TypeChecker;
  readonly #names: ReadonlyMap<ts.Type, string>;

  /** `names` are those that types are exported by. */
  constructor(checker: ts.TypeChecker, names: ReadonlyMap<ts.Type, string>) {
    this.#checker = checker;
    this.#names = names;
  }

  /** What a value can be, seen through unions, lists, promises and zod schemas. */
  formsOf(type: ts.Type, seen = new Set<ts.Type>()): ts.Type[] {
    if (seen.has(type)) return [];
    seen.add(type);

    const inner = type.isUnion() ? type.types : this.#contentsOf(type);
    return inner ? inner.flatMap((each) => this.formsOf(each, seen)) : [type];
  }

  /** Members that a library declares are its promise, and not ours. */
  stepsFrom(form: ts.Type): Step[] {
    if (!(form.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];

    const members = this.#checker
      .getPropertiesOfType(form)
      .filter(isPublic)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((member) => ({ key: `.${member.name}`, type: this.typeOf(member), member }));

    const calls = signaturesOf(form)
      .filter(({ declaration }) => !declaration || !isInLibrary(declaration))
      .flatMap((signature) => [
        ...signature.parameters.map((each, at) => ({ key: `(${at})`, type: this.typeOf(each) })),
        { key: '()', type: signature.getReturnType() },
      ]);
    const entries = this.#checker
      .getIndexInfosOfType(form)
      .map(({ type }) => ({ key: '[]', type }));
    return [...members, ...entries, ...calls];
  }

  typeOf(symbol: ts.Symbol): ts.Type {
    return this.#checker.getTypeOfSymbol(symbol);
  }

  /**
   * A type on one line. An object with no name is `{…}`, since its members get lines of their own.
   * Unions are sorted, because the compiler's order changes with unrelated code.
   */
  describe(type: ts.Type, { byName = true, optional = false, nesting = 0 } = {}): string {
    const inner = (each: ts.Type): string => this.describe(each, { nesting: nesting + 1 });
    const applied = (name: string, args: readonly ts.Type[] = []): string =>
      args.length === 0 ? name : `${name}<${args.map(inner).join(', ')}>`;

    const name = byName ? this.#names.get(type) : undefined;
    if (name !== undefined) return name;
    if (nesting > MAX_NESTING) return '…';

    const output = this.#outputOf(type);
    if (output) return `zod ${this.describe(output, { byName, nesting })}`;

    const spelledOut = nesting === 0 && type.isUnion() && type.types.some(isStringLiteral);
    if (type.aliasSymbol && byName && !spelledOut) {
      return applied(type.aliasSymbol.name, type.aliasTypeArguments);
    }

    if (type.isUnion()) {
      const given = optional ? type.types.filter((each) => !isUndefined(each)) : type.types;
      return this.#describeUnion(given, byName, inner);
    }
    if (type.isIntersection()) return [...new Set(type.types.map(inner))].join(' & ');
    if (this.#checker.isTupleType(type)) {
      return `[${this.#argumentsOf(type).map(inner).join(', ')}]`;
    }

    if (!(type.flags & ts.TypeFlags.Object)) {
      const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;
      return this.#checker.typeToString(type, undefined, NoTruncation | InTypeAlias);
    }
    if (
      (type as ts.ObjectType).objectFlags &
      (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference)
    ) {
      return applied(type.symbol.name, this.#argumentsOf(type));
    }

    const signatures = [
      ...type.getCallSignatures().map((each) => this.#describeSignature(each, inner)),
      ...type.getConstructSignatures().map((each) => `new ${this.#describeSignature(each, inner)}`),
    ];
    const indexes = this.#checker
      .getIndexInfosOfType(type)
      .map(({ keyType, type: value }) => `{ [${inner(keyType)}]: ${inner(value)} }`);
    return [...signatures, ...indexes].join(' & ') || '{…}';
  }

  #describeUnion(types: readonly ts.Type[], byName: boolean, inner: Describe): string {
    let rest = types;
    const parts = new Set<string>();

    // `Actor | null` is one flat union to the compiler.
    for (const [known, name] of byName ? this.#names : []) {
      if (!known.isUnion() || !known.types.every((each) => rest.includes(each))) continue;
      rest = rest.filter((each) => !known.types.includes(each));
      parts.add(name);
    }
    for (const each of rest) parts.add(inner(each));

    if (parts.has('true') && parts.delete('false')) parts.add('boolean').delete('true');
    const empty = ['null', 'undefined'].filter((part) => parts.delete(part));
    return [...[...parts].sort(), ...empty].join(' | ');
  }

  #describeSignature(signature: ts.Signature, inner: Describe): string {
    const parameters = signature.parameters.map((parameter) => {
      const declared = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      const name = declared && !ts.isIdentifier(declared.name) ? '_' : parameter.name;
      const optional = declared !== undefined && this.#checker.isOptionalParameter(declared);
      const type = inner(this.typeOf(parameter));

      if (declared?.dotDotDotToken) return `...${name}: ${type}`;
      return optional ? `${name}?: ${type.replace(' | undefined', '')}` : `${name}: ${type}`;
    });

    const generics = (signature.typeParameters ?? []).map((each) => {
      const bound = each.getConstraint();
      return bound ? `${inner(each)} extends ${inner(bound)}` : inner(each);
    });
    const start = generics.length > 0 ? `<${generics.join(', ')}>` : '';
    return `${start}(${parameters.join(', ')}) => ${inner(signature.getReturnType())}`;
  }

  #contentsOf(type: ts.Type): readonly ts.Type[] | undefined {
    const output = this.#outputOf(type);
    if (output) return [output];

    const isWrapper =
      this.#checker.isTupleType(type) || WRAPPERS.includes(type.getSymbol()?.name ?? '');
    return isWrapper ? this.#argumentsOf(type) : undefined;
  }

  #outputOf(type: ts.Type): ts.Type | undefined {
    const output = type.flags & ts.TypeFlags.Object ? type.getProperty('_output') : undefined;
    return output && type.getProperty('_zod') && this.typeOf(output);
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] {
    const reference = type as ts.TypeReference;
    if (!(reference.objectFlags & ts.ObjectFlags.Reference)) return [];
    return this.#checker
      .getTypeArguments(reference)
      .slice(0, reference.target.typeParameters?.length ?? 0);
  }
}

export function isInLibrary(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes('/node_modules/');
}

export function isStringLiteral(type: ts.Type): type is ts.StringLiteralType {
  return type.isStringLiteral();
}

function isUndefined({ flags }: ts.Type): boolean {
  return Boolean(flags & ts.TypeFlags.Undefined);
}

function signaturesOf(type: ts.Type): ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

function isPublic(member: ts.Symbol): boolean {
  const declarations = member.declarations ?? [];
  if (!/^[\w$-]+$/.test(member.name) || member.flags & ts.SymbolFlags.Prototype) return false;
  if (declarations.length > 0 && declarations.every(isInLibrary)) return false;

  return !declarations.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Private);
}
