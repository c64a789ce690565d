import { setTimeout as sleep } from 'node:timers/promises';
import { accountIdOf, parseInput, Refusal, Unavailable } from 'seamline';
import { CHECKOUTS } from '../allowances.ts';
import { type Attempt, attemptOf } from '../domain/attempt.ts';
import { cartAlreadyOrdered } from '../domain/cart-problems.ts';
import { holds } from '../domain/journal.ts';
import type { NewOrder, Order } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import { OrderPlaced } from '../index.ts';
import { runInInbox } from '../saga/inbox-runner.ts';
import { AdvanceSaga } from '../saga/jobs.ts';
import type { OrdersScope, OrdersWork } from '../scope.ts';
import { readOrderByCheckoutKey } from '../storage/order-reads.ts';
import { checkoutInput, draftOrder } from './draft-order.ts';
import { type Verdict, weighCheckout } from './limit-checkouts.ts';

const LONGEST_WAIT_FOR_TURN_MS = 5000;
const PAUSE_MS = 100;

interface Placed extends Pick<Verdict, 'ifUnpaid'> {
  readonly order: Order;
}

/** Turns a cart into an order, and answers once that is stored. The saga does the rest. */
export async function placeOrder(scope: OrdersScope, input: unknown): Promise<Order> {
  const { actor, allowances } = scope;
  const checkout = parseInput(checkoutInput, input);
  const attempt = attemptOf(accountIdOf(actor), checkout);

  let placed: Placed;
  try {
    await allowances.use(CHECKOUTS, { field: ['cartId'] });
    const draft = await draftOrder(scope, checkout, attempt.buyer);
    placed = await storeInTurn(scope, draft, attempt);
  } catch (error) {
    // A repeat always ends here, at the latest because its key is taken. So a first attempt, which
    // is the common case, never pays for looking.
    const earlier = error instanceof Refusal && (await findEarlierOrder(scope, attempt));
    if (earlier) return earlier;
    throw error;
  }

  if (placed.ifUnpaid && (await provesUnpaid(scope, placed.order))) throw placed.ifUnpaid;
  return placed.order;
}

/**
 * Cards that are sent at once would all be tried before the first decline is known. So a checkout
 * waits for enough of its origin's payments to be answered, though not for a provider that is down.
 */
async function storeInTurn(
  { transact, allowances }: OrdersScope,
  draft: NewOrder,
  attempt: Attempt,
): Promise<Placed> {
  const latest = Date.now() + LONGEST_WAIT_FOR_TURN_MS;

  for (;;) {
    const placed = await transact(async (work) => {
      const { isEarly, ifUnpaid } = await weighCheckout(work.orders, allowances, draft);
      if (isEarly && Date.now() < latest) return undefined;

      const terms = ifUnpaid && ({ mustPayAtOnce: true, runner: 'inbox' } as const);
      const order = await storeOrder(work, { ...draft, ...terms }, attempt, allowances.origin);
      return { order, ifUnpaid };
    });
    if (placed) return placed;

    await sleep(PAUSE_MS * (1 + Math.random()));
  }
}

async function storeOrder(
  { orders, events, jobs }: OrdersWork,
  draft: NewOrder,
  attempt: Attempt,
  origin: string | null,
): Promise<Order> {
  const order = await orders.add(draft, attempt, origin);
  if (!order) throw cartAlreadyOrdered();

  const { id: orderId, customerId, total } = order;
  events.record(OrderPlaced.of({ orderId, customerId, total }));
  jobs.schedule(AdvanceSaga.of({ orderId }));
  return order;
}

/** Runs the saga within the request, so that the buyer hears of the limit if it fails the order. */
async function provesUnpaid(scope: OrdersScope, order: Order): Promise<boolean> {
  try {
    const { journal } = await runInInbox(scope.asSystem(), order);
    return holds(journal, 'payment.over_limit');
  } catch (error) {
    if (error instanceof Unavailable) return false;
    throw error;
  }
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
