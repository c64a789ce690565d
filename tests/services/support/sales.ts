import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { eventually } from '#tests/support/eventually.ts';
import { allMailTo } from '#tests/support/mailbox.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';

/** Takes `count` orders as far as `PAID`, each for an `email` of its own. */
export async function sell(store, count = 3) {
  const variant = await stockVariant(store);

  async function sellOne() {
    const email = `${randomUUID()}@example.com`;
    const order = await placeOrder(store.guest, [[variant, 1]], { email });
    await orderReaches(store.guest, order, 'PAID');
    return { ...order, email };
  }

  return Promise.all(Array.from({ length: count }, sellOne));
}

/** The kinds of mail that each order's buyer has had. Mail follows an event between two modules. */
export function mailOf(store, orders) {
  return Promise.all(
    orders.map(async ({ email }) => (await allMailTo(store, email)).map(({ kind }) => kind)),
  );
}

export function eachIsConfirmedOnce(store, orders) {
  return eventually(async () => {
    const mail = await mailOf(store, orders);
    if (mail.every((kinds) => isDeepStrictEqual(kinds, ['ORDER_CONFIRMED']))) return;
    throw new Error(`Expected one confirmation for each order, but got ${JSON.stringify(mail)}.`);
  });
}
