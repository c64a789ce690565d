import { id, notFound } from 'seamline';
import { z } from 'zod';
import { variantChanges } from '../domain/details.ts';
import {
  appendVariant,
  changeVariant,
  requireDistinctVariants,
  withdrawVariant,
} from '../domain/product-aggregate.ts';
import type { CatalogScope } from '../scope.ts';
import type { VariantView } from '../views.ts';

export const addVariantInput = z.object({ productId: id, variant: variantChanges });

export async function addVariant(
  scope: CatalogScope,
  { productId, variant: details }: z.output<typeof addVariantInput>,
): Promise<VariantView> {
  return scope.transact(async ({ products }) => {
    const aggregate = await products.lock(productId, ['productId']);
    const variant = appendVariant(aggregate, details, scope, ['variant']);
    requireDistinctVariants(aggregate, () => ['variant']);

    await products.save(aggregate);
    return variant;
  });
}

export const updateVariantInput = variantChanges.extend({ id });

export async function updateVariant(
  scope: CatalogScope,
  { id, ...changes }: z.output<typeof updateVariantInput>,
): Promise<VariantView> {
  return scope.transact(async ({ products }) => {
    const { aggregate, variant } = await products.lockByVariant(id);
    if (variant.removed) throw notFound('variant');

    changeVariant(variant, changes, scope, []);
    requireDistinctVariants(aggregate, () => []);

    await products.save(aggregate);
    return variant;
  });
}

export const removeVariantInput = z.object({ id });

/** Takes a variant off sale. The orders that have it can still read it. */
export async function removeVariant(
  { transact }: CatalogScope,
  { id }: z.output<typeof removeVariantInput>,
): Promise<VariantView> {
  return transact(async ({ products }) => {
    const { aggregate, variant } = await products.lockByVariant(id);
    withdrawVariant(aggregate, variant);

    await products.save(aggregate);
    return variant;
  });
}
