// The audit shows that the store agrees with itself. This shows that it agrees with what it told.

import type { Caller, Complain } from './caller.ts';
import type { Purchase } from './purchase.ts';
import { LIMITED_COUPON, type Shop } from './shop.ts';

const SOLD = ['PAID', 'SHIPPED', 'DELIVERED'];

interface Order {
  readonly id: string;
  readonly status: string;
  readonly couponCode: string | null;
  readonly payment: { refunded: { amount: string } } | null;
  readonly shipments: readonly { status: string }[];
  readonly returns: readonly { status: string }[];
}

interface Page {
  readonly nodes: readonly Order[];
  readonly pageInfo: { hasNextPage: boolean; endCursor: string };
}

/** Returns how many orders ended in each status. */
export async function checkPromises(
  shop: Shop,
  purchases: readonly Purchase[],
  complain: Complain,
): Promise<Map<string, number>> {
  const told = new Map(purchases.map((sale) => [sale.id, sale]));
  const statuses = new Map<string, number>();
  let limitedUses = 0;

  for await (const order of ordersOf(shop.staff)) {
    const sale = told.get(order.id);
    const problems = sale ? [...brokenPromises(sale, order)] : ['no buyer was told of it'];
    for (const problem of problems) {
      complain(`The order ${order.id} is ${order.status}, but ${problem}.`);
    }

    statuses.set(order.status, (statuses.get(order.status) ?? 0) + 1);
    if (order.couponCode === LIMITED_COUPON && SOLD.includes(order.status)) limitedUses += 1;
  }

  if (told.size < purchases.length) complain('Two checkouts were given the same order.');
  if (limitedUses > shop.limitedUses) {
    complain(`A coupon for ${shop.limitedUses} uses has had ${limitedUses}.`);
  }
  return statuses;
}

function* brokenPromises(
  sale: Purchase,
  { status, payment, shipments, returns }: Order,
): Generator<string> {
  const isApproved = sale.token === 'test_approve' || sale.token === 'test_timeout';
  const hasLeft = shipments.some(
    (each) => each.status === 'DISPATCHED' || each.status === 'DELIVERED',
  );

  if (isApproved && status === 'PAYMENT_FAILED') yield 'its card was good';
  if (!isApproved && !sale.usesCredit && SOLD.includes(status)) yield 'its card never paid';
  if (sale.isCancelled && status !== 'CANCELLED') yield 'its cancellation was acknowledged';
  if (!sale.isCancelled && status === 'CANCELLED') yield 'no cancellation was acknowledged';
  if (sale.isDispatched && !hasLeft) yield 'its dispatch was acknowledged';
  if (sale.isEnded && status === 'PAID') yield 'its rest was cancelled';
  if (sale.isDelivered && status !== 'DELIVERED') yield 'its delivery was acknowledged';
  if (sale.isReturned && returns.map((each) => each.status).join() !== 'REFUNDED') {
    yield `its one return reads ${JSON.stringify(returns)}`;
  }
  if (sale.refunded && payment?.refunded.amount !== sale.refunded) {
    yield `${payment?.refunded.amount} was refunded where ${sale.refunded} was acknowledged`;
  }
}

async function* ordersOf(staff: Caller): AsyncGenerator<Order> {
  for (let after: string | null | undefined = null; after !== undefined;) {
    const { orders }: { orders: Page } = await staff.query(
      `query ($after: String) {
        orders(first: 100, after: $after) {
          nodes { id status couponCode payment { refunded { amount } } shipments { status } returns { status } }
          pageInfo { hasNextPage endCursor }
        }
      }`,
      { after },
    );
    yield* orders.nodes;
    after = orders.pageInfo.hasNextPage ? orders.pageInfo.endCursor : undefined;
  }
}
