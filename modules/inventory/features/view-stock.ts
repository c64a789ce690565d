import { id, maySeeOrderOf } from 'seamline';
import { z } from 'zod';
import { maySeeStock } from '../access.ts';
import type { InventoryScope } from '../scope.ts';
import { readStock } from '../storage/level-reads.ts';
import { readAllocations } from '../storage/order-reads.ts';
import type { AllocationView, StockView } from '../views.ts';

export const stockArguments = z.object({ variantId: id });

export async function viewStock(
  scope: InventoryScope,
  { variantId }: z.output<typeof stockArguments>,
): Promise<StockView | null> {
  const [variant] = await scope.asSystem().contracts.catalog.variants([variantId]);
  if (!variant || !maySeeStock(scope.actor, variant.purchasable)) return null;

  return scope.load(readStock, variantId);
}

export async function viewAllocations(
  { actor, load }: InventoryScope,
  orderId: string,
): Promise<AllocationView[]> {
  const allocations = await load(readAllocations, orderId);
  return allocations.filter(({ customerId }) => maySeeOrderOf(actor, customerId));
}
