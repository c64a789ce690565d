import { newId } from 'seamline';
import { drawFrom, oldestFirst } from './allocation-rule.ts';
import { availableIn, isInWarehouse, newBatch, quantityOf } from './batch.ts';
import { type Stock, totalOf } from './stock.ts';

const IMPORT_PREFIX = 'import-';

/**
 * Makes the warehouse hold `quantity` units. A surplus goes into a batch of its own. A loss comes
 * out of the newest batches, and out of free units before allocated ones.
 */
export function countWarehouse({ variantId, batches }: Stock, quantity: number): void {
  const newestFirst = batches.filter(isInWarehouse).sort(oldestFirst).reverse();
  const surplus = quantity - totalOf(newestFirst, quantityOf);

  if (surplus > 0) {
    const own = newestFirst.find(({ reference }) => reference.startsWith(IMPORT_PREFIX));
    const reference = `${IMPORT_PREFIX}${newId()}`;

    if (own) own.received += surplus;
    else batches.push(newBatch({ reference, variantId, eta: null }, surplus));
    return;
  }

  for (const unitsIn of [availableIn, quantityOf]) {
    const loss = totalOf(newestFirst, quantityOf) - quantity;
    for (const [batch, units] of drawFrom(newestFirst, loss, unitsIn)) batch.received -= units;
  }
}
