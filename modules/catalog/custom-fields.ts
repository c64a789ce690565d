import type { CustomFields, CustomValues, ExtensibleTypes } from 'seamline';
import type { CatalogScope } from './scope.ts';
import { customFieldsIn } from './storage/custom-field-reads.ts';
import type { CollectionView, ProductView, VariantView } from './views.ts';

const scopes = { read: 'catalog:read', write: 'catalog:write' } as const;

/** Values that were not read with their object are loaded when they are asked for. */
function storedIn(table: Parameters<typeof customFieldsIn>[0]): ExtensibleTypes[string]['stored'] {
  const read = customFieldsIn(table);
  return (view: ProductView | VariantView | CollectionView, { load }: CatalogScope) =>
    view.customFields ?? load(read, view.id);
}

export const extensible = {
  Product: {
    inputs: ['CreateProductInput', 'UpdateProductInput'],
    filters: ['ProductFilter'],
    scopes,
    stored: storedIn('products'),
  },
  Variant: {
    inputs: ['VariantInput', 'UpdateVariantInput'],
    filters: ['ProductFilter.variantCustomFields'],
    scopes,
    stored: storedIn('variants'),
  },
  Collection: {
    inputs: ['CreateCollectionInput', 'UpdateCollectionInput'],
    lists: ['Query.collections'],
    scopes,
    stored: storedIn('collections'),
  },
} satisfies ExtensibleTypes;

/** For the contract, which leaves `customFields` out where the config gives none. */
export function valuesOf(
  fields: CustomFields,
  { customFields = {} }: ProductView | VariantView,
): CustomValues | undefined {
  return fields.names.length > 0 ? fields.values(customFields) : undefined;
}
