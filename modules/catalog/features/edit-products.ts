import { id, notFound } from 'seamline';
import { z } from 'zod';
import {
  MAX_VARIANTS,
  name,
  omissible,
  productChanges,
  slug,
  variantChanges,
  variantList,
} from '../domain/details.ts';
import { Product } from '../domain/product.ts';
import {
  appendVariant,
  changeProduct,
  changeVariant,
  type ProductAggregate,
  requireDistinctVariants,
} from '../domain/product-aggregate.ts';
import type { CatalogScope } from '../scope.ts';
import type { ProductView } from '../views.ts';

export const createProductInput = productChanges.extend({ slug, name, variants: variantList });

/** Adds a product with its variants. It is published unless the input says otherwise. */
export async function createProduct(
  scope: CatalogScope,
  { variants, ...details }: z.output<typeof createProductInput>,
): Promise<ProductView> {
  const product = new Product(details.slug, details.name);
  changeProduct(product, details, scope);
  scope.services.customFields.Product.requireComplete(product.customFields, scope);

  const aggregate: ProductAggregate = { product, variants: [] };
  for (const [index, variant] of variants.entries()) {
    appendVariant(aggregate, variant, scope, ['variants', String(index)]);
  }
  requireDistinctVariants(aggregate, ({ position }) => ['variants', String(position)]);

  await scope.transact(({ products }) => products.add(aggregate));
  return product;
}

export const updateProductInput = productChanges.extend({
  id,
  variants: omissible(z.array(variantChanges.extend({ id })).max(MAX_VARIANTS)),
});

/** Changes a product and, in the same step, any of its variants: as adding an option needs. */
export async function updateProduct(
  scope: CatalogScope,
  { id, variants = [], ...changes }: z.output<typeof updateProductInput>,
): Promise<ProductView> {
  return scope.transact(async ({ products }) => {
    const aggregate = await products.lock(id, ['id']);
    changeProduct(aggregate.product, changes, scope);

    const paths = new Map<string, string[]>();
    for (const [index, { id: variantId, ...details }] of variants.entries()) {
      const path = ['variants', String(index)];
      const variant = aggregate.variants.find((each) => each.id === variantId && !each.removed);
      if (!variant) throw notFound('variant', [...path, 'id']);

      changeVariant(variant, details, scope, path);
      paths.set(variantId, path);
    }
    requireDistinctVariants(aggregate, (variant) => paths.get(variant.id));

    await products.save(aggregate);
    return aggregate.product;
  });
}
