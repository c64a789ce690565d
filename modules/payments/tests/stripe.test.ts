import { describe, expect, it } from '@jest/globals';
import { Unavailable } from '#platform/kernel/errors.ts';
import { money } from '#platform/kernel/money.ts';
import { eventually } from '#tests/support/eventually.ts';
import { sendEvent } from '#tests/support/fake-stripe.ts';
import { orderReaches, placeOrder, readOrder, stockVariant } from '#tests/support/shop.ts';
import {
  AUTHENTICATED_CARD,
  byCard,
  CONFIRM,
  CREATE,
  REFUND,
  useStripeTill,
} from './stripe-till.ts';

const till = await useStripeTill();
const { stripe, store, payments, charge, cancel, refund, paymentOf, eventsOf } = till;
const { paidOrder, moveIntent } = till;

/** Stripe carries out the next request that matches, and then is down before it answers. */
function goDownDuring(pattern) {
  stripe.intercept(pattern, (perform) => {
    perform();
    stripe.isDown = true;
  });
}

/** Holds the next request that matches, before or after Stripe carries it out, until `release`. */
function hold(pattern, { afterTakingEffect }) {
  const [arrived, released] = [Promise.withResolvers(), Promise.withResolvers()];

  stripe.intercept(pattern, async (perform) => {
    const answer = afterTakingEffect && perform();
    arrived.resolve();
    await released.promise;
    return answer || perform();
  });
  return { arrived: arrived.promise, release: released.resolve };
}

async function checkOut(paymentToken, rest = {}) {
  return placeOrder(store.guest, [[await stockVariant(store), 1]], { paymentToken, ...rest });
}

function clientSecretOf(order) {
  return eventually(async () => {
    const { payment } = await readOrder(store.guest, order, 'payment { status clientSecret }');
    expect(payment?.status).toBe('REQUIRES_ACTION');
    return payment.clientSecret;
  });
}

describe('a charge', () => {
  it('of ¥1,000 goes to Stripe as amount=1000, and so does its refund', async () => {
    const { orderId } = await paidOrder({ amount: money(1000n, 'JPY') });
    await cancel({ orderId });

    expect(stripe.intentOf(orderId)).toMatchObject({ amount: 1000, currency: 'jpy' });
    expect(stripe.refundsOf(orderId)).toMatchObject([{ amount: 1000 }]);
  });

  it.each([
    ['pm_card_chargeDeclined', 'Your card was declined.'],
    ['ctoken_card_chargeDeclinedInsufficientFunds', 'Your card has insufficient funds.'],
    ['pm_unknown', 'The payment could not be processed.'],
    ['pm_ideal', 'The payment could not be processed.'],
  ])('with %s is declined, and its intent can never succeed', async (paymentToken, reason) => {
    const order = byCard({ paymentToken });

    expect(await payments().charge(order)).toEqual({ outcome: 'declined', reason });
    expect(stripe.intentOf(order.orderId).status).toBe('canceled');
    expect(await eventsOf(order)).toEqual(['PaymentFailed']);
  });

  it.each([
    [money(10n, 'USD'), 'The amount is below the least that can be charged.'],
    [money(1_000_000_00n, 'USD'), 'The amount is above the most that can be charged.'],
  ])('of an amount that Stripe cannot take is declined (%#)', async (amount, reason) => {
    expect(await payments().charge(byCard({ amount }))).toEqual({ outcome: 'declined', reason });
  });

  it('takes the money once when the answer is lost and the idempotency key expires', async () => {
    const order = byCard();
    goDownDuring(CONFIRM);
    await expect(charge(order)).rejects.toThrow(Unavailable);
    expect((await paymentOf(order)).status).toBe('PENDING');

    stripe.isDown = false;
    stripe.forgetKeys();

    expect(await charge(order)).toBe('captured');
    expect(
      stripe.intents.filter(({ metadata }) => metadata.seamline_order_id === order.orderId),
    ).toHaveLength(1);
  });

  it.each([
    [true, 'captured', 'succeeded'],
    [false, 'declined', 'canceled'],
  ])(
    'asks what a server error did (took effect: %s)',
    async (afterTakingEffect, outcome, status) => {
      const order = byCard();
      stripe.failForGood(CONFIRM, { afterTakingEffect });

      expect(await charge(order)).toBe(outcome);
      expect(stripe.intentOf(order.orderId).status).toBe(status);
    },
  );
});

describe('an order', () => {
  it('is paid when card authentication fails, then passes on the same payment', async () => {
    const order = await checkOut(AUTHENTICATED_CARD);
    const secret = await clientSecretOf(order);
    expect(secret).toBe(stripe.intentOf(order.id).client_secret);

    await moveIntent(order.id, 'requires_payment_method', 'payment_failed');
    expect(await clientSecretOf(order)).toBe(secret);

    await moveIntent(order.id, 'succeeded', 'succeeded');
    const { payment } = await orderReaches(
      store.guest,
      order,
      'PAID',
      'payment { clientSecret providerReference }',
    );
    expect(payment).toEqual({ clientSecret: null, providerReference: null });
  });

  it('stays paid when a "failed" webhook arrives after "succeeded"', async () => {
    const order = await checkOut(AUTHENTICATED_CARD);
    await clientSecretOf(order);
    const stale = { ...stripe.intentOf(order.id), status: 'requires_payment_method' };

    await moveIntent(order.id, 'succeeded', 'succeeded');
    await sendEvent(store, 'payment_intent.payment_failed', stale);
    await moveIntent(order.id, 'succeeded', 'succeeded');

    await orderReaches(store.guest, order, 'PAID');
    expect(await eventsOf({ orderId: order.id })).toEqual(['PaymentCaptured']);
  });

  it('is paid once, with no refund, when the webhook and the saga finish its payment at once', async () => {
    const confirming = hold(CONFIRM, { afterTakingEffect: true });
    const order = await checkOut('pm_card_visa');
    await confirming.arrived;

    const webhooks = [1, 2, 3].map(() => moveIntent(order.id, 'succeeded', 'succeeded'));
    await Promise.race(webhooks);
    confirming.release();
    await Promise.all(webhooks);

    const { statusHistory } = await orderReaches(
      store.guest,
      order,
      'PAID',
      'statusHistory { status }',
    );
    expect(statusHistory.map(({ status }) => status)).toEqual(['PENDING', 'CONFIRMED', 'PAID']);
    expect(await eventsOf({ orderId: order.id })).toEqual(['PaymentCaptured']);
    expect(stripe.refundsOf(order.id)).toEqual([]);
  });

  it('without a token is paid in the browser, even if no webhook ever comes', async () => {
    const order = await checkOut(null);
    await clientSecretOf(order);

    stripe.intentOf(order.id).status = 'succeeded';
    const { payment } = await orderReaches(
      store.guest,
      order,
      'PAID',
      'payment { captured { amount } }',
    );
    expect(payment.captured.amount).toBe('10.00');
  });

  it('sends its buyer to their bank, and is paid when they come back', async () => {
    const returnUrl = 'https://shop.example/paid';
    const order = await checkOut('ctoken_ideal', { returnUrl });
    await clientSecretOf(order);

    const intent = stripe.intentOf(order.id);
    const { payment } = await readOrder(store.guest, order, 'payment { redirectUrl }');
    expect(intent).toMatchObject({
      description: `Order ${order.number}`,
      receipt_email: 'buyer@example.com',
      shipping: { name: 'Test Buyer' },
      next_action: { redirect_to_url: { url: payment.redirectUrl, return_url: returnUrl } },
    });

    await moveIntent(order.id, 'succeeded', 'succeeded');
    await orderReaches(store.guest, order, 'PAID');
  });

  it('fails when its intent is cancelled at Stripe', async () => {
    const order = await checkOut(AUTHENTICATED_CARD);
    await clientSecretOf(order);

    await moveIntent(order.id, 'canceled', 'canceled');
    const { payment } = await orderReaches(
      store.guest,
      order,
      'PAYMENT_FAILED',
      'payment { status }',
    );
    expect(payment.status).toBe('DECLINED');
  });
});

describe('a cancellation', () => {
  it.each([
    ['while the intent is being made', CREATE, true, 'requires_payment_method', []],
    ['before the confirmation reaches Stripe', CONFIRM, false, 'canceled', []],
    ['after Stripe took the money', CONFIRM, true, 'succeeded', [100_00]],
  ])(
    '%s leaves the buyer with their money',
    async (_when, call, afterTakingEffect, status, refunds) => {
      const order = byCard();
      const held = hold(call, { afterTakingEffect });
      const charging = charge(order);

      await held.arrived;
      await cancel(order);
      held.release();

      expect(await charging).toBe('cancelled');
      expect(await eventsOf(order)).not.toContain('PaymentStalled');
      expect(stripe.intentOf(order.orderId).status).toBe(status);
      expect(stripe.refundsOf(order.orderId).map(({ amount }) => amount)).toEqual(refunds);
    },
  );

  it('waits for Stripe rather than assume that an unanswered charge failed', async () => {
    const order = byCard();
    goDownDuring(CONFIRM);
    await expect(charge(order)).rejects.toThrow(Unavailable);
    await expect(cancel(order)).rejects.toThrow(Unavailable);

    stripe.isDown = false;
    await cancel(order);
    expect(stripe.refundsOf(order.orderId)).toMatchObject([{ amount: 100_00 }]);
  });

  it('refunds a bank debit that was too far along to stop, once it arrives', async () => {
    const order = byCard({ paymentToken: 'pm_bank_debit' });
    expect(await charge(order)).toBe('requires_action');
    await cancel(order);
    expect((await paymentOf(order)).status).toBe('PROCESSING');

    await moveIntent(order.orderId, 'succeeded', 'succeeded');
    await eventually(() =>
      expect(stripe.refundsOf(order.orderId)).toMatchObject([{ amount: 100_00 }]),
    );
  });
});

describe('a refund', () => {
  it('waits out an outage, and is made once although its idempotency key expires', async () => {
    const order = await paidOrder();
    goDownDuring(REFUND);
    expect((await refund(order, '25.00')).payment.refunds).toMatchObject([{ status: 'PENDING' }]);

    stripe.isDown = false;
    stripe.forgetKeys();

    await eventually(async () => {
      expect((await paymentOf(order)).refunds).toMatchObject([{ status: 'SUCCEEDED' }]);
    });
    expect(stripe.refundsOf(order.orderId)).toMatchObject([{ amount: 25_00 }]);
  });

  it('that Stripe turns down is refused, and counts for nothing', async () => {
    const order = await paidOrder();
    stripe.refund({ payment_intent: stripe.intentOf(order.orderId).id, amount: 90_00 });

    expect((await refund(order, '25.00')).errors).toMatchObject([{ code: 'REFUND_FAILED' }]);
    expect((await paymentOf(order)).refunded.amount).toBe('0.00');
  });

  it('that fails later can be given again', async () => {
    const order = await paidOrder();
    await refund(order, '100.00');

    const [made] = stripe.refundsOf(order.orderId);
    Object.assign(made, { status: 'failed', failure_reason: 'expired_or_canceled_card' });
    await Promise.all([1, 2].map(() => sendEvent(store, 'refund.failed', made)));

    const { payment } = await refund(order, '100.00');
    expect(payment.refunds.map(({ status }) => status)).toEqual(['FAILED', 'SUCCEEDED']);
    expect(await eventsOf(order)).toEqual([
      'PaymentCaptured',
      'PaymentRefunded',
      'RefundFailed',
      'PaymentRefunded',
    ]);
  });

  it('made in Stripe’s dashboard enters the books once', async () => {
    const order = await paidOrder();
    await refund(order, '10.00');

    const made = stripe.refund({
      payment_intent: stripe.intentOf(order.orderId).id,
      amount: 30_00,
    });
    await Promise.all([1, 2, 3].map(() => sendEvent(store, 'refund.created', made)));

    expect((await paymentOf(order)).refunded.amount).toBe('40.00');
    expect(stripe.refundsOf(order.orderId)).toHaveLength(2);
  });
});

describe('a webhook', () => {
  it('is refused with a wrong or an old signature, or none', async () => {
    const intent = { object: 'payment_intent', id: 'pi_any' };
    const responses = await Promise.all([
      sendEvent(store, 'payment_intent.succeeded', intent, { secret: 'whsec_other' }),
      sendEvent(store, 'payment_intent.succeeded', intent, { ageSeconds: 600 }),
      fetch(`${store.url}/webhooks/stripe`, { method: 'POST', body: '{}' }),
    ]);
    expect(responses.map(({ status }) => status)).toEqual([400, 400, 400]);
  });

  it('about something else is accepted and ignored', async () => {
    const responses = await Promise.all([
      sendEvent(store, 'payment_intent.succeeded', { object: 'payment_intent', id: 'pi_other' }),
      sendEvent(store, 'customer.created', { object: 'customer', id: 'cus_other' }),
    ]);
    expect(responses.map(({ status }) => status)).toEqual([200, 200]);
  });

  it('cannot make a payment succeed that has not', async () => {
    const order = byCard({ paymentToken: AUTHENTICATED_CARD });
    await charge(order);

    await sendEvent(store, 'payment_intent.succeeded', {
      ...stripe.intentOf(order.orderId),
      status: 'succeeded',
    });
    expect((await paymentOf(order)).status).toBe('REQUIRES_ACTION');
  });
});
