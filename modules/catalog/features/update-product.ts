import { id, notFound, parseInput } from 'seamline';
import { z } from 'zod';
import { changeProduct, changeVariant, requireDistinctVariants } from '../domain/assortment.ts';
import { MAX_VARIANTS, omissible, productChanges, variantChanges } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import type { ProductView } from '../views.ts';

const updateProductInput = productChanges.extend({
  id,
  variants: omissible(z.array(variantChanges.extend({ id })).max(MAX_VARIANTS)),
});

/** Changes a product and, in the same step, any of its variants: as adding an option needs. */
export async function updateProduct(scope: CatalogScope, input: unknown): Promise<ProductView> {
  const { id, variants = [], ...changes } = parseInput(updateProductInput, input);

  return scope.transact(async ({ products }) => {
    const assortment = await products.lock(id, ['id']);
    changeProduct(assortment.product, changes, scope);

    const paths = new Map<string, string[]>();
    for (const [index, { id: variantId, ...details }] of variants.entries()) {
      const path = ['variants', String(index)];
      const variant = assortment.variants.find((each) => each.id === variantId && !each.removed);
      if (!variant) throw notFound('variant', [...path, 'id']);

      changeVariant(variant, details, scope, path);
      paths.set(variantId, path);
    }
    requireDistinctVariants(assortment, (variant) => paths.get(variant.id));

    await products.save(assortment);
    return assortment.product;
  });
}
