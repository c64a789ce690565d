import {
  type DocumentNode,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionSetNode,
} from 'graphql';

/** How often an operation asks for each mutation. Every alias counts, skipped or not. */
export function mutationsIn(
  document: DocumentNode,
  operation: OperationDefinitionNode,
): ReadonlyMap<string, number> {
  const counts = new Map<string, number>();
  if (operation.operation !== OperationTypeNode.MUTATION) return counts;

  // A fragment runs once, however often it is spread.
  const unspread = new Map(
    document.definitions
      .filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
      .map(({ name, selectionSet }) => [name.value, selectionSet]),
  );

  function walk({ selections }: SelectionSetNode): void {
    for (const selection of selections) {
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        walk(selection.selectionSet);
      } else if (selection.kind === Kind.FIELD) {
        counts.set(selection.name.value, (counts.get(selection.name.value) ?? 0) + 1);
      } else {
        const fragment = unspread.get(selection.name.value);
        unspread.delete(selection.name.value);
        if (fragment) walk(fragment);
      }
    }
  }

  walk(operation.selectionSet);
  return counts;
}
