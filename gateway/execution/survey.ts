import {
  type DocumentNode,
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  Kind,
  OperationTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { FusedSchema } from './fuse.ts';

/** What decides how a document runs. It does not depend on variables, so it is worked out once. */
export interface Survey {
  /** The subgraphs that it touches, or undefined if it uses something that fusing does not cover. */
  readonly subgraphs: readonly string[] | undefined;
  readonly suitsJit: boolean;
}

/**
 * graphql-jit goes on to the next mutation after a non-null one fails, and drops the fields of a
 * fragment that is spread both with and without `@include`. So it gets only queries without
 * directives, and none with an alias such as `__proto__`, which it would write into an object literal.
 */
export function survey(document: DocumentNode, { schema, subgraphsOf }: FusedSchema): Survey {
  const typeInfo = new TypeInfo(schema);
  const subgraphs = new Set<string>();
  let fusable = true;
  let suitsJit = true;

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
        if (alias?.value.startsWith('__')) suitsJit = false;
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
