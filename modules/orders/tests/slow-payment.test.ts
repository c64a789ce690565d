import { describe, expect, it } from '@jest/globals';
import { mailTo } from '#tests/support/mailbox.ts';
import {
  availableStock,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  stockVariant,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

const store = useStore({ env: { SEAMLINE_PAYMENT_DEADLINE_SECONDS: '1' } });

/** An order whose money is on its way, at a time when another, placed later, has run out of time. */
async function orderPastTheDeadline(email) {
  const variant = await stockVariant(store, { stock: 2 });
  const order = await placeOrder(store.guest, [[variant, 1]], {
    email,
    paymentToken: 'test_processing',
  });
  await orderReaches(store.guest, order, 'CONFIRMED');

  const later = await placeOrder(store.guest, [[variant, 1]], {
    paymentToken: 'test_requires_action',
  });
  await orderReaches(store.guest, later, 'PAYMENT_FAILED');
  return { ...order, variant };
}

async function bankAnswers({ id }, state) {
  const { query } = store.database;
  await query(
    `update payments.test_provider_charges set state = $2, reason = 'No funds.' where order_id = $1`,
    [id, state],
  );
  await query(
    `update payments.inbox set run_at = now() where status = 'pending' and payload ->> 'orderId' = $1`,
    [id],
  );
}

describe('an order whose money is on its way', () => {
  it('keeps its stock past the deadline, tells the buyer so, and is paid when the money comes', async () => {
    const order = await orderPastTheDeadline('patient@example.com');

    expect(await readOrder(store.guest, order, 'status')).toEqual({ status: 'CONFIRMED' });
    expect(await availableStock(store, order.variant)).toBe(1);
    expect((await mailTo(store, 'patient@example.com', 'ORDER_RECEIVED')).text).toContain(
      '10.00 USD',
    );

    await bankAnswers(order, 'captured');
    await orderReaches(store.guest, order, 'PAID');
  });

  it('fails and frees its stock when the bank turns it down', async () => {
    const order = await orderPastTheDeadline('unlucky@example.com');

    await bankAnswers(order, 'failed');

    const { failure } = await orderReaches(
      store.guest,
      order,
      'PAYMENT_FAILED',
      'failure { code }',
    );
    expect(failure.code).toBe('PAYMENT_DECLINED');
    expect(await availableStock(store, order.variant)).toBe(2);
  });
});

it('refuses a page to come back to that is no web address', async () => {
  const cartId = await fillCart(store.guest, [[await stockVariant(store), 1]]);
  const input = checkoutInput(cartId, { returnUrl: 'javascript:alert(1)' });

  expect((await store.guest.attempt('placeOrder', input)).errors).toMatchObject([
    { code: 'INVALID_INPUT', field: ['returnUrl'] },
  ]);
});
