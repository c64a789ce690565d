import { accountIdOf } from '#platform/kernel/actor.ts';
import { Refusal } from '#platform/kernel/errors.ts';
import { parseInput } from '#platform/kernel/input.ts';
import { type Attempt, attemptOf } from '../domain/attempt.ts';
import { cartAlreadyOrdered } from '../domain/cart-problems.ts';
import type { NewOrder, Order } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import { OrderPlaced } from '../index.ts';
import { AdvanceSaga } from '../saga/jobs.ts';
import type { OrdersScope, OrdersWork } from '../scope.ts';
import { readOrderByCheckoutKey } from '../storage/order-reads.ts';
import { checkoutInput, draftOrder } from './draft-order.ts';

/** Turns a cart into an order, and answers once that is stored. The saga does the rest. */
export async function placeOrder(scope: OrdersScope, input: unknown): Promise<Order> {
  const checkout = parseInput(checkoutInput, input);
  const attempt = attemptOf(accountIdOf(scope.actor), checkout);

  try {
    const draft = await draftOrder(scope, checkout, attempt.buyer);
    return await scope.transact((work) => storeOrder(work, draft, attempt));
  } catch (error) {
    // A repeat always ends here, at the latest because its key is taken. So a first attempt, which
    // is the common case, never pays for looking.
    const earlier = error instanceof Refusal && (await findEarlierOrder(scope, attempt));
    if (earlier) return earlier;
    throw error;
  }
}

async function storeOrder(
  { orders, events, jobs }: OrdersWork,
  draft: NewOrder,
  attempt: Attempt,
): Promise<Order> {
  const order = await orders.add(draft, attempt);
  if (!order) throw cartAlreadyOrdered();

  const { id: orderId, customerId, total } = order;
  events.record(OrderPlaced.of({ orderId, customerId, total }));
  jobs.schedule(AdvanceSaga.of({ orderId }));
  return order;
}

async function findEarlierOrder({ db }: OrdersScope, attempt: Attempt): Promise<Order | undefined> {
  const earlier = await readOrderByCheckoutKey(db, attempt.key);
  if (earlier && earlier.fingerprint !== attempt.fingerprint) {
    throw refusal(
      'IDEMPOTENCY_KEY_REUSED',
      'This key was used with other input. Use a new key for each attempt.',
      ['idempotencyKey'],
    );
  }
  return earlier?.order;
}
