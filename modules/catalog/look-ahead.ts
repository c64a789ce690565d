import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionNode } from 'graphql';
import type { ProductParts } from './storage/product-rows.ts';

const FIELDS_FROM_VARIANTS = ['variants', 'options', 'lowestPrice'];
const PRODUCT_DETAILS = ['vendor', 'tags', 'options', 'createdAt', 'updatedAt'];
const VARIANT_DETAILS = ['optionValues', 'imageUrl', 'weightGrams', 'taxClass'];

/** The fields that lead from a page to its products, and on to their variants. */
const WAYS_IN = ['nodes', 'variants'];

const known = new WeakMap<FieldNode, ProductParts>();

/**
 * Looks ahead at which costly parts of a product a field selects, so that one statement can read
 * them with it. This is only a hint: a part that it misses is loaded when its field resolves.
 */
export function lookAhead({ fieldNodes: [field], fragments }: GraphQLResolveInfo): ProductParts {
  if (!field) return { description: false, details: false, variants: false, customFields: false };

  let parts = known.get(field);
  if (!parts) {
    const names = productFieldsUnder(field, fragments);
    parts = {
      description: names.has('description'),
      details: [...PRODUCT_DETAILS, ...VARIANT_DETAILS].some((name) => names.has(name)),
      variants: FIELDS_FROM_VARIANTS.some((name) => names.has(name)),
      customFields: names.has('customFields'),
    };
    known.set(field, parts);
  }
  return parts;
}

function productFieldsUnder(
  field: FieldNode,
  fragments: GraphQLResolveInfo['fragments'],
): Set<string> {
  const names = new Set<string>();
  // A set visits what is added to it on the way, and each fragment's selections only once.
  const selections = new Set<SelectionNode>(field.selectionSet?.selections);

  for (const selection of selections) {
    if (selection.kind === Kind.FIELD) {
      names.add(selection.name.value);
      if (!WAYS_IN.includes(selection.name.value)) continue;
    }

    const parent =
      selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection;
    for (const child of parent?.selectionSet?.selections ?? []) selections.add(child);
  }
  return names;
}
