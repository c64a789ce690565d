import type { CatalogVariant } from 'seamline/modules/catalog';
import { type Letter, paragraph } from '../letter.ts';

export interface Shortage {
  readonly variantId: string;
  readonly orderId: string;
  readonly unitsMissing: number;
}

export function outOfStockLetter(
  { variantId, orderId, unitsMissing }: Shortage,
  variant: CatalogVariant | null | undefined,
  orderNumber: string | undefined,
): Letter {
  const item = variant ? `${variant.productName} (${variant.name})` : variantId;

  return {
    kind: 'OUT_OF_STOCK',
    subject: `Out of stock: ${item}`,
    blocks: [
      paragraph('A batch shrank, and an order no longer fits. Its shipment waits for new stock.'),
      {
        rows: [
          ['Item', item],
          ['SKU', variant?.sku ?? 'none'],
          ['Variant id', variantId],
          ['Order', orderNumber ?? orderId],
          ['Units missing', String(unitsMissing)],
        ],
      },
    ],
  };
}
