import { z } from 'zod';
import { batchRead, defineContract } from '#platform/kernel/contract.ts';
import { id } from '#platform/kernel/input.ts';
import { defineEvent } from '#platform/kernel/message.ts';
import { moneySchema } from '#platform/kernel/money.ts';

const variant = z.object({
  id,
  productId: id,
  productName: z.string(),
  name: z.string(),
  sku: z.string().nullable(),
  /** False once it is removed, or while its product is a draft or archived. */
  purchasable: z.boolean(),
  /** At most one in each currency. */
  prices: z.array(moneySchema),
  weightGrams: z.int(),
  taxClass: z.string(),
});

export type CatalogVariant = z.infer<typeof variant>;

export const catalogContract = defineContract('catalog', {
  /** Variants in any state. A variant is never deleted, because orders point at it. */
  variants: batchRead({ version: 1, key: id, value: variant }),
});

/** A product or one of its variants was created or changed. */
export const ProductChanged = defineEvent('catalog.ProductChanged', {
  version: 1,
  key: 'productId',
  data: z.object({ productId: id }),
});
