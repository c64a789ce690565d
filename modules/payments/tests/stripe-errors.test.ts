import { describe, expect, it } from '@jest/globals';
import { GUEST } from '#platform/kernel/actor.ts';
import { Unavailable } from '#platform/kernel/errors.ts';
import { ERRORS } from '#tests/support/fake-stripe.ts';
import { usd } from '#tests/support/shop.ts';
import {
  AUTHENTICATED_CARD,
  byCard,
  CONFIRM,
  CREATE,
  REFUND,
  useStripeTill,
} from './stripe-till.ts';

const NOT_PROCESSED = { outcome: 'declined', reason: 'The payment could not be processed.' };

const till = await useStripeTill({ STRIPE_RECEIPTS: 'off' });
const { stripe, store, payments, charge, cancel, refund, paymentOf, eventsOf } = till;
const { paidOrder, tell, inTime, gauge } = till;

const many = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));
const about = ({ orderId }) => new RegExp(stripe.intentOf(orderId).id);

async function waitingOrder(details?) {
  const order = byCard({ paymentToken: AUTHENTICATED_CARD, ...details });
  expect(await charge(order)).toBe('requires_action');
  return order;
}

/** Runs `act` while Stripe answers the requests that match with an error. */
async function whileRejecting(pattern, error, act) {
  const accept = stripe.reject(pattern, error);
  try {
    return await act();
  } finally {
    accept();
  }
}

describe('an intent that Stripe no longer knows', () => {
  it('ends its own payment, ten times over, and holds up no other', async () => {
    const orders = await many(10, (index) =>
      waitingOrder(index % 2 && { paymentToken: 'pm_bank_debit' }),
    );
    for (const { orderId } of orders) stripe.forgetIntent(orderId);

    for (const order of orders) expect(await payments().charge(order)).toEqual(NOT_PROCESSED);
    await paidOrder();

    expect(await eventsOf(orders[0])).toEqual(['PaymentFailed', 'PaymentStalled']);
    expect(await paymentOf(orders[0])).toMatchObject({
      stalled: true,
      providerError: 'Stripe answered 404 (resource_missing, about intent).',
    });
    expect(await paymentOf(orders[0], GUEST)).toMatchObject({ stalled: null, providerError: null });
    expect(await gauge('stalled_payments')).toBe(10);
  });

  it('is listed for staff until they dismiss it', async () => {
    const order = await waitingOrder();
    const intent = stripe.intentOf(order.orderId);
    stripe.forgetIntent(order.orderId);
    await cancel(order);

    async function listed(after = null) {
      const { stalledPayments } = await store.staff.query(
        'query ($after: String) { stalledPayments(first: 4, after: $after) { nodes { orderId } pageInfo { hasNextPage endCursor } } }',
        { after },
      );
      const { nodes, pageInfo } = stalledPayments;
      return [...nodes, ...(pageInfo.hasNextPage ? await listed(pageInfo.endCursor) : [])];
    }
    const { orderId } = order;
    expect(await listed()).toContainEqual({ orderId });
    expect(await listed()).toHaveLength(await gauge('stalled_payments'));

    await store.staff.mutate('dismissPaymentStall', { orderId });
    await tell('payment_intent.canceled', intent);
    expect(await listed()).not.toContainEqual({ orderId });

    const { errors } = await store.staff.attempt('dismissPaymentStall', {
      orderId: byCard().orderId,
    });
    expect(errors).toMatchObject([{ code: 'NOT_FOUND', field: ['orderId'] }]);
  });

  it('gives store credit back, and is refunded if it turns up paid', async () => {
    const customer = await store.signUp();
    await store.staff.mutate('grantStoreCredit', {
      accountId: customer.id,
      amount: usd('10.00'),
      idempotencyKey: 'gift',
    });
    const order = await waitingOrder({
      paymentToken: 'pm_bank_debit',
      customerId: customer.id,
      useStoreCredit: true,
    });

    const remember = stripe.forgetIntent(order.orderId);
    expect(await charge(order)).toBe('declined');
    expect((await customer.query('{ me { storeCredit { amount } } }')).me.storeCredit).toEqual([
      { amount: '10.00' },
    ]);

    remember();
    const intent = Object.assign(stripe.intentOf(order.orderId), { status: 'succeeded' });
    await inTime(order, () => expect(stripe.refundsOf(order.orderId)).toHaveLength(1));

    stripe.forgetKeys();
    await tell('payment_intent.succeeded', intent);
    expect(stripe.refundsOf(order.orderId)).toMatchObject([{ amount: 90_00 }]);
    expect((await paymentOf(order)).status).toBe('DECLINED');
  });

  it('fails its refund, and lets its order be cancelled', async () => {
    const order = await paidOrder();
    stripe.forgetIntent(order.orderId);
    await cancel(order);

    expect(await paymentOf(order)).toMatchObject({
      stalled: true,
      refunds: [{ status: 'FAILED' }],
    });
  });
});

describe('a server error that Stripe has saved', () => {
  it.each([CREATE, CONFIRM])('at %s declines that charge, and tells staff', async (call) => {
    for (let count = 0; count < 6; count++) {
      const order = byCard();
      stripe.failForGood(call, { afterTakingEffect: false });

      expect(await payments().charge(order)).toEqual(NOT_PROCESSED);
      expect(await eventsOf(order)).toEqual(['PaymentFailed', 'PaymentStalled']);
    }
    await paidOrder();
  });

  it('is known by its replay, if the first answer was lost', async () => {
    const order = byCard();
    stripe.intercept(CREATE, () => [500, ERRORS.server[1]]);
    stripe.intercept(CREATE, () => [500, ERRORS.server[1], { 'idempotent-replayed': 'true' }]);

    expect(await payments().charge(order)).toEqual(NOT_PROCESSED);
  });

  it('does not hide a refund that was made', async () => {
    const order = await paidOrder();
    stripe.failForGood(REFUND, { afterTakingEffect: true });

    expect((await refund(order, '25.00')).payment).toMatchObject({
      stalled: false,
      refunds: [{ status: 'SUCCEEDED' }],
    });
  });

  it('does not fail a refund that was made, while Stripe will not list refunds', async () => {
    const order = await paidOrder();
    let allow;
    stripe.intercept(REFUND, (perform) => {
      perform();
      allow = stripe.reject(/refunds/, ERRORS.permission);
      return ERRORS.server;
    });

    await refund(order, '25.00');
    await inTime(order, async () => expect((await paymentOf(order)).stalled).toBe(true));
    expect((await paymentOf(order)).refunds).toMatchObject([{ status: 'PENDING' }]);

    allow();
    await inTime(order, async () => {
      expect((await paymentOf(order)).refunds).toMatchObject([{ status: 'SUCCEEDED' }]);
    });
    expect(stripe.refundsOf(order.orderId)).toHaveLength(1);
  });

  it('keeps a refund pending and before staff, and no order waiting, until its key expires', async () => {
    const orders = await many(6, () => paidOrder());
    for (const order of orders) {
      stripe.failForGood(REFUND, { afterTakingEffect: false });
      await cancel(order);
      await cancel(order);
    }
    const [order] = orders;
    expect(await paymentOf(order)).toMatchObject({
      stalled: true,
      refunds: [{ status: 'PENDING' }],
    });
    expect((await refund(await paidOrder(), '1.00')).payment.refunds).toMatchObject([
      { status: 'SUCCEEDED' },
    ]);

    stripe.forgetKeys();
    await inTime(order, async () => {
      expect(await paymentOf(order)).toMatchObject({
        stalled: false,
        refunds: [{ status: 'SUCCEEDED' }],
      });
    });
    expect(stripe.refundsOf(order.orderId)).toHaveLength(1);
    expect(await eventsOf(order)).toEqual(['PaymentCaptured', 'PaymentStalled', 'PaymentRefunded']);
  });
});

describe('a key without a permission', () => {
  it.each([CREATE, CONFIRM])(
    'for %s declines, in words that do not name the account',
    async (call) => {
      const order = byCard();

      expect(await whileRejecting(call, ERRORS.permission, () => payments().charge(order))).toEqual(
        NOT_PROCESSED,
      );
      expect(await paymentOf(order)).toMatchObject({
        stalled: true,
        providerError: expect.stringContaining('403'),
      });
    },
  );

  it('to read leaves a debit on its way, and the stall ends with the cause', async () => {
    const order = await waitingOrder({ paymentToken: 'pm_bank_debit' });

    await whileRejecting(about(order), ERRORS.permission, () => charge(order));
    expect(await paymentOf(order)).toMatchObject({ status: 'PROCESSING', stalled: true });

    await charge(order);
    expect(await paymentOf(order)).toMatchObject({ stalled: false, providerError: null });
  });

  it('to cancel lets the order end, and the intent is stopped later', async () => {
    const order = await waitingOrder();

    await whileRejecting(/cancel$/, ERRORS.permission, () => cancel(order));
    expect(await paymentOf(order)).toMatchObject({ status: 'CANCELLED', stalled: true });

    await inTime(order, () => expect(stripe.intentOf(order.orderId).status).toBe('canceled'));
  });

  it('to refund fails the refund', async () => {
    const order = await paidOrder();
    const { errors } = await whileRejecting(REFUND, ERRORS.permission, () => refund(order, '5.00'));

    expect(errors).toMatchObject([{ code: 'REFUND_FAILED' }]);
    expect(await paymentOf(order)).toMatchObject({ stalled: true, refunded: { amount: '0.00' } });
  });
});

it('a revoked key fails no order: each waits before staff, and is paid when the key works', async () => {
  const order = byCard();
  await whileRejecting(/v1/, ERRORS.revokedKey, async () => {
    await expect(charge(order)).rejects.toThrow(Unavailable);
    await expect(charge(order)).rejects.toThrow(Unavailable);
  });
  expect(await paymentOf(order)).toMatchObject({ status: 'PENDING', stalled: true });

  expect(await charge(order)).toBe('captured');
  expect((await paymentOf(order)).stalled).toBe(false);
  expect(await eventsOf(order)).toEqual(['PaymentStalled', 'PaymentCaptured']);
});

it.each(['rateLimit', 'lockTimeout', 'keyInUse'])(
  'a %s is tried again, and is never a decline',
  async (name) => {
    const order = byCard();
    await whileRejecting(CONFIRM, ERRORS[name], () =>
      expect(charge(order)).rejects.toThrow(Unavailable),
    );

    expect(await charge(order)).toBe('captured');
    expect(await eventsOf(order)).toEqual(['PaymentCaptured']);
  },
);

it('payments that are locked at Stripe hold up no other', async () => {
  await whileRejecting(CONFIRM, ERRORS.lockTimeout, () =>
    many(6, () => expect(charge(byCard())).rejects.toThrow(Unavailable)),
  );
  await paidOrder();
});

it('a refusal that is not a card’s is not shown to the buyer, though it comes as 402', async () => {
  const error = { type: 'invalid_request_error', message: 'Your account acct_1 cannot do this.' };
  stripe.intercept(CONFIRM, () => [402, { error }]);

  expect(await payments().charge(byCard())).toEqual(NOT_PROCESSED);
});

it('with receipts off, the buyer’s email goes in the intent’s metadata', async () => {
  const order = { number: '1', email: 'buyer@example.com', shippingAddress: null };
  const intent = stripe.intentOf((await paidOrder({ order })).orderId);

  expect([intent.receipt_email, intent.metadata.email]).toEqual([undefined, order.email]);
});

it('checks that keep failing stop no checkout', async () => {
  const orders = await many(6, () => waitingOrder());

  await whileRejecting(/^GET/, ERRORS.down, async () => {
    await Promise.all(orders.map((order) => expect(charge(order)).rejects.toThrow(Unavailable)));
    await paidOrder();
  });
});
