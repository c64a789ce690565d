import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { requireWithinFixed } from './limits.ts';

/** One place in the answer. Selections that meet there are compared in pairs by validation. */
class Place {
  readonly depth: number;
  readonly #children = new Map<string, Place>();
  fields = 0;
  spreads = 0;

  constructor(depth: number) {
    this.depth = depth;
  }

  child(key: string): Place {
    const child = this.#children.get(key) ?? new Place(this.depth + 1);
    this.#children.set(key, child);
    return child;
  }
}

/**
 * Measures a document as it would be with its fragments spread. The walk ends at the first limit, so
 * fragments that double at each step cost no more than any other document. It runs before
 * validation, which reports the unknown fragments and cycles that are passed over here.
 */
export function checkShape(document: DocumentNode): void {
  const fragments = fragmentsIn(document);
  const entered = new Set<string>();
  let selections = 0;
  let aliases = 0;
  let overlap = 0;

  /** `layers` counts the fragments around a selection. Validation compares again in each. */
  function walk(set: SelectionSetNode, place: Place, layers: number): void {
    for (const selection of set.selections) {
      requireWithinFixed('selections', ++selections);

      if (selection.kind === Kind.FIELD) enterField(selection, place, layers);
      else if (selection.kind === Kind.FRAGMENT_SPREAD) spread(selection.name.value, place, layers);
      else walk(selection.selectionSet, place, layers + 1);
    }
  }

  function enterField(field: FieldNode, parent: Place, layers: number): void {
    const place = parent.child((field.alias ?? field.name).value);
    requireWithinFixed('depth', place.depth);
    if (field.alias) requireWithinFixed('aliases', ++aliases);

    overlap += place.fields++ * layers * (1 + lengthOfArguments(field));
    requireWithinFixed('overlap', overlap);

    if (field.selectionSet) walk(field.selectionSet, place, layers);
  }

  function spread(name: string, place: Place, layers: number): void {
    const fragment = fragments.get(name);
    if (!fragment || entered.has(name)) return;

    overlap += place.spreads++ * layers;
    requireWithinFixed('overlap', overlap);

    entered.add(name);
    requireWithinFixed('nesting', entered.size);
    walk(fragment.selectionSet, place, layers + 1);
    entered.delete(name);
  }

  for (const definition of document.definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION) {
      walk(definition.selectionSet, new Place(0), 1);
    }
  }
}

export function fragmentsIn({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

function lengthOfArguments(field: FieldNode): number {
  return (field.arguments?.at(-1)?.loc?.end ?? 0) - (field.arguments?.at(0)?.loc?.start ?? 0);
}
