import { afterAll, expect, it } from '@jest/globals';
import { usersOf } from './support/clients.ts';
import { createDatabase } from './support/database.ts';
import { eventually } from './support/eventually.ts';
import { startProcess } from './support/processes.ts';
import { testSettings } from './support/settings.ts';
import {
  availableStock,
  checkoutInput,
  fillCart,
  readOrder,
  stockVariant,
} from './support/shop.ts';

const STOCK = 1000;
const BUYERS = 8;
const ORDERS_BEFORE_THE_KILL = 40;
const TOKENS = ['test_approve', 'test_timeout', 'test_approve', 'test_decline'];

const database = await createDatabase();
let server;

afterAll(async () => {
  await server?.stop();
  await database.drop();
});

/** Buys until the server is gone, which it is once enough orders are acknowledged. */
async function buyUntilKilled({ guest }, lines, checkouts) {
  try {
    for (;;) {
      const cartId = await fillCart(guest, lines);
      const checkout = {
        input: checkoutInput(cartId, { paymentToken: TOKENS[checkouts.length % TOKENS.length] }),
      };
      checkouts.push(checkout);

      checkout.acknowledged = (
        await guest.mutate('placeOrder', checkout.input, 'order { id }')
      ).order;
      if (checkouts.filter(({ acknowledged }) => acknowledged).length >= ORDERS_BEFORE_THE_KILL) {
        server.child.kill('SIGKILL');
      }
    }
  } catch (error) {
    if (!server.child.killed) throw error;
  }
}

it('finishes every order after a SIGKILL during checkouts, charged once and with stock adding up', async () => {
  server = await startProcess(testSettings(database.url));
  let store = await usersOf(server.url);
  const [a, b] = [
    await stockVariant(store, { stock: STOCK }),
    await stockVariant(store, { stock: STOCK }),
  ];

  const checkouts = [];
  await Promise.all(
    Array.from({ length: BUYERS }, () =>
      buyUntilKilled(
        store,
        [
          [a, 1],
          [b, 2],
        ],
        checkouts,
      ),
    ),
  );
  expect((await server.stop('SIGKILL')).signal).toBe('SIGKILL');

  const interrupted = await database.query(
    'select id from orders.orders where saga_due_at is not null',
  );
  expect(interrupted.length).toBeGreaterThan(0);

  server = await startProcess(testSettings(database.url));
  store = await usersOf(server.url);

  // Each buyer sends the checkout again, as one would who never got an answer.
  const paid = [];
  for (const { input, acknowledged } of checkouts) {
    const { order } = await store.guest.mutate('placeOrder', input, 'order { id }');
    if (acknowledged) expect(order).toEqual(acknowledged);

    const isPaid = input.paymentToken !== 'test_decline';
    if (isPaid) paid.push(order.id);

    await eventually(async () => {
      expect(await readOrder(store.staff, order, 'status saga { state } shipments { id }')).toEqual(
        {
          status: isPaid ? 'PAID' : 'PAYMENT_FAILED',
          saga: { state: 'SETTLED' },
          shipments: isPaid ? [{ id: expect.any(String) }] : [],
        },
      );
    });
  }

  const charges = await database.query(
    `select order_id as id, amount::int, refunded::int from payments.test_provider_charges
     where state = 'captured' order by order_id`,
  );
  expect(charges).toEqual(paid.sort().map((id) => ({ id, amount: 3000, refunded: 0 })));
  expect(await database.query('select from orders.orders')).toHaveLength(checkouts.length);
  expect(await availableStock(store, a)).toBe(STOCK - paid.length);
  expect(await availableStock(store, b)).toBe(STOCK - 2 * paid.length);
});
