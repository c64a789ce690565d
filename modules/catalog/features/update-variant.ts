import { id, notFound, parseInput } from 'seamline';
import { changeVariant, requireDistinctVariants } from '../domain/assortment.ts';
import { variantChanges } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import type { VariantView } from '../views.ts';

const updateVariantInput = variantChanges.extend({ id });

export async function updateVariant(scope: CatalogScope, input: unknown): Promise<VariantView> {
  const { id, ...changes } = parseInput(updateVariantInput, input);

  return scope.transact(async ({ products }) => {
    const { assortment, variant } = await products.lockByVariant(id);
    if (variant.removed) throw notFound('variant');

    changeVariant(variant, changes, scope, []);
    requireDistinctVariants(assortment, () => []);

    await products.save(assortment);
    return variant;
  });
}
