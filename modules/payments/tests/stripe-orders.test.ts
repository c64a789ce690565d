import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import {
  addBatch,
  availableStock,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
} from '#tests/support/shop.ts';
import { AUTHENTICATED_CARD, useStripeTill } from './stripe-till.ts';

const { stripe, store, tell, moveIntent } = await useStripeTill({
  SEAMLINE_CURRENCY: 'KWD',
  SEAMLINE_PAYMENT_DEADLINE_SECONDS: '1',
});

/** Orders a variant of its own, at 1.708 KWD. */
async function checkOut(paymentToken, quantity = 1) {
  const { product } = await store.staff.mutate(
    'createProduct',
    {
      slug: `dates-${randomUUID()}`,
      name: 'Dates',
      variants: [{ name: 'Box', price: { amount: '1.708', currency: 'KWD' } }],
    },
    'product { slug variants { id } }',
  );
  const variant = { slug: product.slug, id: product.variants[0].id };
  await addBatch(store, variant.id, 10);

  return { ...(await placeOrder(store.guest, [[variant, quantity]], { paymentToken })), variant };
}

function paymentReaches(order, status) {
  return eventually(async () => {
    expect((await readOrder(store.guest, order, 'payment { status }')).payment?.status).toBe(
      status,
    );
  });
}

it('a bank debit outlasts the deadline, and its order follows what the bank says', async () => {
  const debits = [
    await checkOut('pm_bank_debit'),
    await checkOut('pm_bank_debit'),
    await checkOut('pm_bank_debit'),
  ];
  for (const order of debits) await paymentReaches(order, 'PROCESSING');
  await orderReaches(store.guest, await checkOut(AUTHENTICATED_CARD), 'PAYMENT_FAILED');

  const [paid, bounced, lost] = debits;
  expect((await readOrder(store.guest, paid, 'status')).status).toBe('CONFIRMED');
  expect(await availableStock(store, bounced.variant)).toBe(9);

  const unknown = stripe.intentOf(lost.id);
  stripe.forgetIntent(lost.id);
  await tell('payment_intent.processing', unknown);
  await tell('payment_intent.payment_failed', stripe.failAttempt(bounced.id, null));
  await moveIntent(paid.id, 'succeeded', 'succeeded');

  await orderReaches(store.guest, paid, 'PAID');
  for (const order of [bounced, lost]) {
    await orderReaches(store.guest, order, 'PAYMENT_FAILED');
    await eventually(async () => expect(await availableStock(store, order.variant)).toBe(10));
  }
});

it('goods of 5.124 KWD are paid as 5.120, and refunded in amounts that Stripe can take', async () => {
  const order = await checkOut('pm_card_visa', 3);
  await shipmentOf(store, order);
  const { total, payment } = await orderReaches(
    store.guest,
    order,
    'PAID',
    'total { amount } payment { captured { amount } }',
  );
  expect([total.amount, payment.captured.amount]).toEqual(['5.120', '5.120']);
  expect(stripe.intentOf(order.id).amount).toBe(5120);

  const lines = [{ variantId: order.variant.id, quantity: 1 }];
  await store.staff.mutate('cancelOrderLines', { orderId: order.id, lines, idempotencyKey: 'one' });
  await store.staff.mutate('cancelOrder', { id: order.id });

  await eventually(() => {
    expect(stripe.refundsOf(order.id).map(({ amount }) => amount)).toEqual([1710, 3410]);
  });
});

it('a dispute holds a parcel until it is won', async () => {
  const order = await checkOut('pm_card_visa');
  const id = await shipmentOf(store, order);

  const dispute = stripe.dispute(order.id);
  await tell('charge.dispute.created', dispute);
  expect((await store.staff.attempt('dispatchShipment', { id })).errors).toHaveLength(1);

  await tell('charge.dispute.closed', Object.assign(dispute, { status: 'won' }));
  expect((await store.staff.attempt('dispatchShipment', { id })).errors).toEqual([]);
});
