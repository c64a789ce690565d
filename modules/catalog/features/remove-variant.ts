import { id, parseInput } from 'seamline';
import { z } from 'zod';
import { withdrawVariant } from '../domain/assortment.ts';
import type { CatalogScope } from '../scope.ts';
import type { VariantView } from '../views.ts';

const removeVariantInput = z.object({ id });

/** Takes a variant off sale. The orders that have it can still read it. */
export async function removeVariant(
  { transact }: CatalogScope,
  input: unknown,
): Promise<VariantView> {
  const { id } = parseInput(removeVariantInput, input);

  return transact(async ({ products }) => {
    const { assortment, variant } = await products.lockByVariant(id);
    withdrawVariant(assortment, variant);

    await products.save(assortment);
    return variant;
  });
}
