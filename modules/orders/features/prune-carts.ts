import type { OrdersScope } from '../scope.ts';

const BATCH_SIZE = 1000;

/** Removes carts that nobody has changed for a long time. An order needs nothing of its cart. */
export async function pruneCarts({ transact, services }: OrdersScope): Promise<void> {
  let removed: number;
  do {
    removed = await transact(({ carts }) =>
      carts.removeUntouchedFor(services.cartRetentionDays, BATCH_SIZE),
    );
  } while (removed === BATCH_SIZE);
}
