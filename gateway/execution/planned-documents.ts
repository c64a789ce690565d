// The planner loses a field that is selected both with and without a condition, and one that selects
// nothing but a fragment of `__typename`. It is given documents that have neither.
import {
  type DocumentNode,
  type FieldNode,
  getDirectiveValues,
  getOperationAST,
  getVariableValues,
  GraphQLIncludeDirective,
  type GraphQLSchema,
  GraphQLSkipDirective,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  visit,
} from 'graphql';
import type { Operation } from './operation.ts';

/** `__typename @skip(if: true)`, which keeps a selection from being empty and changes no answer. */
const PLACEHOLDER: FieldNode = {
  kind: Kind.FIELD,
  name: { kind: Kind.NAME, value: '__typename' },
  directives: [
    {
      kind: Kind.DIRECTIVE,
      name: { kind: Kind.NAME, value: 'skip' },
      arguments: [
        {
          kind: Kind.ARGUMENT,
          name: { kind: Kind.NAME, value: 'if' },
          value: { kind: Kind.BOOLEAN, value: true },
        },
      ],
    },
  ],
};

/** Documents with no directive, which come out the same whatever the variables. */
const unconditional = new WeakMap<DocumentNode, DocumentNode>();

/** The operation's document with every `@skip` and `@include` already decided. */
export function documentToPlan(schema: GraphQLSchema, operation: Operation): DocumentNode {
  const known = unconditional.get(operation.document);
  if (known) return known;

  const variables = variablesOf(schema, operation);
  let hasDirectives = false;

  const document = visit(operation.document, {
    [Kind.DIRECTIVE]: () => void (hasDirectives = true),
    [Kind.SELECTION_SET]: { leave: (selectionSet) => decided(selectionSet, variables) },
  });

  if (!hasDirectives) unconditional.set(operation.document, document);
  return document;
}

function decided(selectionSet: SelectionSetNode, variables: Variables): SelectionSetNode {
  const selections = selectionSet.selections
    .filter((selection) => isIncluded(selection, variables))
    .map((selection): SelectionNode => ({ ...selection, directives: [] }));

  if (!selections.some(({ kind }) => kind === Kind.FIELD)) selections.push(PLACEHOLDER);
  return { ...selectionSet, selections };
}

type Variables = Record<string, unknown>;

function isIncluded(selection: SelectionNode, variables: Variables): boolean {
  try {
    return (
      getDirectiveValues(GraphQLSkipDirective, selection, variables)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, selection, variables)?.if !== false
    );
  } catch {
    // Its variable belongs to another operation of the document, which does not run.
    return false;
  }
}

function variablesOf(
  schema: GraphQLSchema,
  { document, operationName, variables }: Operation,
): Variables {
  const definitions = getOperationAST(document, operationName)?.variableDefinitions ?? [];
  return getVariableValues(schema, definitions, variables ?? {}).coerced ?? {};
}
