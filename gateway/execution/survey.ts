import {
  type DocumentNode,
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  Kind,
  OperationTypeNode,
  type SelectionSetNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { fragmentsIn } from '../limits/shape.ts';
import type { FusedSchema } from './fuse.ts';

/** Compiling blocks the process, for a time that grows with the fields and the length of their paths. */
const MOST_COMPILED_FIELDS = 200;
const COMPILED_ALIAS = /^[a-z\d]{1,100}$/i;

/** What decides how a document runs. It does not depend on variables, so it is worked out once. */
export interface Survey {
  /** The subgraphs that it touches, or undefined if it uses something that fusing does not cover. */
  readonly subgraphs: readonly string[] | undefined;
  readonly suitsJit: boolean;
}

/**
 * graphql-jit goes on to the next mutation after a non-null one fails, and drops the fields of a
 * fragment that is spread both with and without `@include`. So it gets only queries without
 * directives. Nor does it get an alias with an underscore: it would write `__proto__` into an object
 * literal, and take the field `a_b` for `a { b }`.
 */
export function survey(document: DocumentNode, { schema, subgraphsOf }: FusedSchema): Survey {
  const typeInfo = new TypeInfo(schema);
  const subgraphs = new Set<string>();
  let fusable = true;
  let suitsJit = fieldsIn(document) <= MOST_COMPILED_FIELDS;

  visit(
    document,
    visitWithTypeInfo(typeInfo, {
      [Kind.OPERATION_DEFINITION]({ operation }) {
        if (operation !== OperationTypeNode.QUERY) suitsJit = false;
      },
      [Kind.DIRECTIVE]() {
        suitsJit = false;
      },
      [Kind.FIELD]({ name, alias }) {
        const field = typeInfo.getFieldDef();
        const parent = typeInfo.getParentType();
        if (alias && !COMPILED_ALIAS.test(alias.value)) suitsJit = false;
        if (!field || !parent || name.value === '__typename') return;

        if (isIntrospectionType(parent) || isIntrospectionType(getNamedType(field.type))) {
          suitsJit = false;
          return;
        }

        const needed = isAbstractType(parent) ? undefined : subgraphsOf.get(field);
        if (!needed) fusable = false;
        needed?.forEach((subgraph) => subgraphs.add(subgraph));
      },
    }),
  );

  return { subgraphs: fusable ? [...subgraphs] : undefined, suitsJit };
}

/** In the largest operation, with its fragments spread. */
function fieldsIn(document: DocumentNode): number {
  const fragments = fragmentsIn(document);

  function count(set: SelectionSetNode | undefined): number {
    let fields = 0;
    for (const selection of set?.selections ?? []) {
      const holder =
        selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      fields += count(holder?.selectionSet) + (selection.kind === Kind.FIELD ? 1 : 0);
    }
    return fields;
  }

  const operations = document.definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION);
  return Math.max(...operations.map(({ selectionSet }) => count(selectionSet)));
}
