import { newId } from 'seamline';

/** Units of one variant that were bought together. Its four counters account for every unit. */
export interface Batch {
  readonly id: string;
  readonly reference: string;
  readonly variantId: string;
  /** The day it is due. Null once it is in the warehouse. */
  eta: string | null;
  /** What came in, after corrections. */
  received: number;
  consumed: number;
  returned: number;
  /** Set aside for orders, and not yet dispatched. */
  allocated: number;
}

export function newBatch(
  details: Pick<Batch, 'reference' | 'variantId' | 'eta'>,
  quantity: number,
): Batch {
  return { id: newId(), ...details, received: quantity, consumed: 0, returned: 0, allocated: 0 };
}

/** The units in it now, allocated or not. */
export function quantityOf({ received, returned, consumed }: Batch): number {
  return received + returned - consumed;
}

/** Below zero from the moment a batch shrinks under its allocations until the stock is settled. */
export function availableIn(batch: Batch): number {
  return quantityOf(batch) - batch.allocated;
}

export function isInWarehouse({ eta }: Batch): boolean {
  return eta === null;
}

/** Corrects what was received, so that the batch holds `quantity` now. */
export function recount(batch: Batch, quantity: number): void {
  batch.received += quantity - quantityOf(batch);
}
