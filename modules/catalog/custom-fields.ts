import {
  anyOf,
  type ExtensibleTypes,
  identifier,
  inOrderOf,
  type Queries,
  sql,
  type StoredCustomFields,
} from 'seamline';
import type { CatalogScope } from './scope.ts';
import type { CollectionView, ProductView, VariantView } from './views.ts';

const scopes = { read: 'catalog:read', write: 'catalog:write' } as const;

/** Values that were not read with their object are loaded when they are asked for. */
function storedIn(
  table: 'products' | 'variants' | 'collections',
): ExtensibleTypes[string]['stored'] {
  async function read(db: Queries, ids: readonly string[]): Promise<StoredCustomFields[]> {
    const rows = await db.rows<{ id: string; customFields: StoredCustomFields }>(
      sql`select id, custom_fields from ${identifier('catalog', table)} where id = ${anyOf(ids)}`,
    );
    return inOrderOf(ids, rows, (row) => row.id).map((row) => row?.customFields ?? {});
  }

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
