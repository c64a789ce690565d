import { newId } from 'seamline';

/** What one batch gives to one line. */
export interface Allocation {
  readonly batchId: string;
  held: number;
  consumed: number;
  returned: number;
}

/**
 * What an order wants of one variant. Until it is released, each of its units is held in a batch,
 * waiting, untracked, consumed or cancelled.
 */
export interface Line {
  readonly id: string;
  readonly orderId: string;
  readonly variantId: string;
  readonly quantity: number;
  /** Units that no batch can hold at present. */
  waiting: number;
  /** Units that need no batch, since the variant was not tracked. */
  untracked: number;
  consumed: number;
  returned: number;
  cancelled: number;
  readonly allocations: Allocation[];
}

export function newLine(details: Pick<Line, 'orderId' | 'variantId' | 'quantity'>): Line {
  return {
    id: newId(),
    ...details,
    waiting: 0,
    untracked: 0,
    consumed: 0,
    returned: 0,
    cancelled: 0,
    allocations: [],
  };
}

/** The units that have yet to leave the warehouse. */
export function outstandingOf({ quantity, consumed, cancelled }: Line): number {
  return quantity - consumed - cancelled;
}

export function holdsIn({ allocations }: Line, batchId: string): boolean {
  return allocations.some((allocation) => allocation.batchId === batchId && allocation.held > 0);
}

export function allocationFrom({ allocations }: Line, batchId: string): Allocation {
  let allocation = allocations.find((each) => each.batchId === batchId);
  if (!allocation) {
    allocation = { batchId, held: 0, consumed: 0, returned: 0 };
    allocations.push(allocation);
  }
  return allocation;
}
