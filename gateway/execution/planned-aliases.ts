// The planner adds a field that another `@requires` under the field's own name, and reads it back
// from there. A client's alias of that name would take its place, and so decide a rule of access.
import { type DocumentNode, type ExecutionResult, GraphQLError, Kind, visit } from 'graphql';

/** Plans a document with one more underscore on each such alias, and takes it off the answer. */
export class ReservedAliases {
  readonly #reserved: ReadonlySet<string>;
  readonly #escaped = new WeakMap<DocumentNode, DocumentNode>();

  constructor(reserved: Iterable<string>) {
    this.#reserved = new Set(reserved);
  }

  async avoidedIn(
    document: DocumentNode,
    run: (document: DocumentNode) => Promise<ExecutionResult>,
  ): Promise<ExecutionResult> {
    const escaped = this.#escaped.get(document) ?? this.#escape(document);
    this.#escaped.set(document, escaped);
    if (escaped === document) return run(document);

    const { data, errors } = await run(escaped);
    return {
      data: this.#restore(data) as ExecutionResult['data'],
      errors: errors?.map((error) => this.#restorePath(error)),
    };
  }

  /** `visit` returns the same document if nothing in it changes. */
  #escape(document: DocumentNode): DocumentNode {
    return visit(document, {
      [Kind.FIELD]: (field) =>
        field.alias && this.#reserved.has(stemOf(field.alias.value))
          ? { ...field, alias: { ...field.alias, value: `${field.alias.value}_` } }
          : undefined,
    });
  }

  #restore(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.#restore(item));

    return Object.fromEntries(
      Object.entries(value).map(([key, held]) => [this.#unescaped(key), this.#restore(held)]),
    );
  }

  #restorePath({ message, nodes, path, originalError, extensions }: GraphQLError): GraphQLError {
    const restored = path?.map((step) => (typeof step === 'string' ? this.#unescaped(step) : step));
    return new GraphQLError(message, { nodes, path: restored, originalError, extensions });
  }

  #unescaped(key: string): string {
    return this.#reserved.has(stemOf(key)) ? key.replace(/_$/, '') : key;
  }
}

function stemOf(name: string): string {
  let end = name.length;
  while (name[end - 1] === '_') end--;
  return name.slice(0, end);
}
