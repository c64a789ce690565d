import { type AccessRules, type Actor, actsAsStaff, anyone, staffOrKeyWith } from 'seamline';
import type { ProductStatus } from './domain/product.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { CatalogScope } from './scope.ts';
import { readVariants } from './storage/product-reads.ts';
import type { VariantView } from './views.ts';

const writers = staffOrKeyWith('catalog:write');

export const access: AccessRules<Resolvers<CatalogScope>> = {
  Query: {
    products: anyone,
    product: anyone,
    collections: anyone,
    collection: anyone,
  },
  Mutation: {
    createProduct: writers,
    updateProduct: writers,
    addVariant: writers,
    updateVariant: writers,
    removeVariant: writers,
    createCollection: writers,
    updateCollection: writers,
    deleteCollection: writers,
  },
};

/** Buyers find only published products. */
export function mayFind(actor: Actor, status: ProductStatus): boolean {
  return status === 'PUBLISHED' || actsAsStaff(actor, 'catalog:read');
}

/** An order or a cart still shows what has been archived. A draft is for staff alone. */
export function mayFollowReferenceTo(actor: Actor, status: ProductStatus): boolean {
  return status !== 'DRAFT' || actsAsStaff(actor, 'catalog:read');
}

/** What other modules go by when they show a buyer their own part of a variant. */
export function isOnSale(
  { load }: CatalogScope,
  { id, removed, productStatus }: VariantView,
): boolean | Promise<boolean> {
  if (removed) return false;
  if (productStatus !== undefined) return productStatus === 'PUBLISHED';
  return load(readVariants, id).then((variant) => variant?.productStatus === 'PUBLISHED');
}
