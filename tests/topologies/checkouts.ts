import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import {
  availableStock,
  orderReaches,
  placeOrder,
  readOrder,
  stockVariant,
} from '#tests/support/shop.ts';

const STOCK = 100_000;

/** Buyers who check out again and again, and never retry. `buyerOf` gives the client for each order. */
export async function startCheckouts(store, { buyers = 3, buyerOf = () => store.guest } = {}) {
  const variant = await stockVariant(store, { stock: STOCK });
  const orders = [];
  const failures = [];
  let running = true;

  /** Unlike `orderReaches`, it forgives no failed read. */
  async function watchUntilPaid(order) {
    while (
      running &&
      (await readOrder(buyerOf(), order, 'status payment { status }')).status !== 'PAID'
    ) {
      await sleep(20);
    }
  }

  async function buy() {
    while (running) {
      try {
        const order = await placeOrder(buyerOf(), [[variant, 1]]);
        orders.push(order);
        await watchUntilPaid(order);
      } catch (error) {
        failures.push(`${error.message} ${error.cause ?? ''}`);
        running = false;
      }
    }
  }
  const buying = Promise.all(Array.from({ length: buyers }, buy));

  /** Waits for a few more orders, so that what happens next happens under load. */
  function keepFlowing() {
    const wanted = orders.length + buyers;
    return eventually(() => expect(orders.length >= wanted || !running).toBe(true));
  }

  async function stop() {
    running = false;
    await buying;
  }

  /** No request failed, every order is paid and was charged once, and the stock adds up. */
  async function expectNothingLost(reader = store) {
    await keepFlowing();
    await stop();
    expect(failures).toEqual([]);

    for (const order of orders) await orderReaches(reader.guest, order, 'PAID');
    expect(new Set(orders.map((order) => order.number)).size).toBe(orders.length);
    expect(await availableStock(reader, variant)).toBe(STOCK - orders.length);

    const [ledger] = await store.database.query(
      `select count(*)::int as charges, coalesce(sum(refunded), 0)::int as refunded
       from payments.test_provider_charges where state = 'captured' and order_id = any($1)`,
      [orders.map((order) => order.id)],
    );
    expect(ledger).toEqual({ charges: orders.length, refunded: 0 });
  }

  await keepFlowing();
  return { orders, keepFlowing, stop, expectNothingLost };
}
