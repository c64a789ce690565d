import { id, parseInput } from 'seamline';
import { z } from 'zod';
import { appendVariant, requireDistinctVariants } from '../domain/assortment.ts';
import { variantChanges } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import type { VariantView } from '../views.ts';

const addVariantInput = z.object({ productId: id, variant: variantChanges });

export async function addVariant(scope: CatalogScope, input: unknown): Promise<VariantView> {
  const { productId, variant: details } = parseInput(addVariantInput, input);

  return scope.transact(async ({ products }) => {
    const assortment = await products.lock(productId, ['productId']);
    const variant = appendVariant(assortment, details, scope, ['variant']);
    requireDistinctVariants(assortment, () => ['variant']);

    await products.save(assortment);
    return variant;
  });
}
