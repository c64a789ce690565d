import {
  type FieldNode,
  type GraphQLSchema,
  Kind,
  OperationTypeNode,
  print,
  separateOperations,
  TypeInfo,
  valueFromASTUntyped,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { LiveField, ModuleDescription } from '#platform/modules/description.ts';
import type { Admitted } from '../admission/admission.ts';
import type { Documents, PreparedDocument, PreparedOperation } from '../admission/documents.ts';
import { badRequest } from '../admission/rejection.ts';
import { topicOf } from './fan-out.ts';

/** A subscription as the query that answers each of its events. */
export interface LiveQuery {
  readonly document: PreparedDocument;
  readonly topic: string;
}

interface Rewritten {
  readonly text: string;
  readonly root: FieldNode;
  readonly keyArgument: string;
}

export class LiveQueries {
  readonly #fields: ReadonlyMap<string, LiveField>;
  readonly #schema: GraphQLSchema;
  readonly #documents: Documents;
  readonly #rewritten = new WeakMap<PreparedOperation, Rewritten>();

  constructor(modules: readonly ModuleDescription[], schema: GraphQLSchema, documents: Documents) {
    this.#fields = new Map(
      modules.flatMap(({ subscriptions = {} }) => Object.entries(subscriptions)),
    );
    this.#schema = schema;
    this.#documents = documents;

    for (const name of Object.keys(schema.getSubscriptionType()?.getFields() ?? {})) {
      const query = this.#fields.get(name)?.query ?? '';
      if (!schema.getQueryType()?.getFields()[query]) {
        throw new Error(
          `Subscription.${name} needs an entry in its module's "subscriptions" that names a Query field.`,
        );
      }
    }
  }

  of({ document, operation, variables }: Admitted): LiveQuery {
    const rewritten = this.#rewritten.get(operation) ?? this.#rewrite(document, operation);
    this.#rewritten.set(operation, rewritten);

    const { text, root, keyArgument } = rewritten;
    const argument = root.arguments?.find(({ name }) => name.value === keyArgument);
    const key =
      argument && valueFromASTUntyped(argument.value, { ...defaultsOf(operation), ...variables });

    // A key of another type is refused by the first read, as any bad variable is.
    const name = typeof key === 'string' || typeof key === 'number' ? String(key) : '';
    return { document: this.#documents.prepare(text), topic: topicOf(root.name.value, name) };
  }

  /** `subscription { orderUpdated(id: $id) { … } }` becomes `query { orderUpdated: order(id: $id) { … } }`. */
  #rewrite({ node }: PreparedDocument, operation: PreparedOperation): Rewritten {
    const subscriptionType = this.#schema.getSubscriptionType();
    const typeInfo = new TypeInfo(this.#schema);
    let found: Omit<Rewritten, 'text'> | undefined;

    const query = visit(
      separateOperations(node)[operation.node.name?.value ?? ''] ?? node,
      visitWithTypeInfo(typeInfo, {
        OperationDefinition: { leave: (each) => ({ ...each, operation: OperationTypeNode.QUERY }) },
        NamedType: (type) =>
          type.name.value === subscriptionType?.name
            ? { ...type, name: nameOf('Query') }
            : undefined,
        Field: {
          leave: (field) => {
            const live = this.#fields.get(field.name.value);
            if (!live || typeInfo.getParentType() !== subscriptionType) return undefined;

            found = { root: field, keyArgument: live.keyArgument };
            return { ...field, alias: field.alias ?? field.name, name: nameOf(live.query) };
          },
        },
      }),
    );

    if (!found) throw badRequest('A subscription must select one field.');
    return { ...found, text: print(query) };
  }
}

function nameOf(value: string): FieldNode['name'] {
  return { kind: Kind.NAME, value };
}

function defaultsOf({ node }: PreparedOperation): Record<string, unknown> {
  const defaults = (node.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  return Object.fromEntries(defaults) as Record<string, unknown>;
}
