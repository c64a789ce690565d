import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { money } from '#platform/kernel/money.ts';
import { ERRORS } from '#tests/support/fake-stripe.ts';
import { ADDRESS, usd } from '#tests/support/shop.ts';
import { AUTHENTICATED_CARD, byCard, useStripeTill } from './stripe-till.ts';

const RETURN_URL = 'https://shop.example/paid';
const ON_ITS_WAY = { outcome: 'requires_action', processing: true };

const till = await useStripeTill({ SEAMLINE_CURRENCIES: 'KWD' });
const { stripe, store, payments, charge, cancel, refund, paymentOf, eventsOf } = till;
const { paidOrder, moveIntent, tell, inTime, gauge } = till;

const kwd = (amount) => ({ amount, currency: 'KWD' });
const refundedAtStripe = ({ orderId }) => stripe.refundsOf(orderId).map(({ amount }) => amount);
const refundStatuses = async (order) => (await paymentOf(order)).refunds.map((each) => each.status);
const standingOf = async ({ orderId }) => (await payments().standings([orderId]))[0];

function refundFor({ orderId }, amount, to = 'original') {
  return payments().refund({ refundKey: randomUUID(), orderId, amount, to });
}

async function spending(amount) {
  const { id } = await store.signUp();
  await store.staff.mutate('grantStoreCredit', { accountId: id, amount, idempotencyKey: 'gift' });
  return { customerId: id, useStoreCredit: true };
}

describe('an intent', () => {
  const details = {
    number: '1042',
    email: 'ann.other@example.com',
    shippingAddress: { ...ADDRESS, name: 'Ann Other', region: 'IL' },
  };

  it('carries the order’s number, email and address, and the module keeps none of them', async () => {
    const { orderId } = await paidOrder({ order: details });

    expect(stripe.intentOf(orderId)).toMatchObject({
      description: 'Order 1042',
      metadata: { seamline_order_number: '1042' },
      receipt_email: details.email,
      shipping: {
        name: 'Ann Other',
        address: {
          line1: ADDRESS.street,
          city: ADDRESS.city,
          state: 'IL',
          postal_code: '12345',
          country: 'US',
        },
      },
    });
    for (const table of ['payments', 'outbox', 'inbox']) {
      const text = `select from payments.${table} t where t::text ~* 'ann.other|example street'`;
      expect(await store.database.query(text)).toEqual([]);
    }
  });

  it('is made without an email that Stripe refuses', async () => {
    const { orderId } = await paidOrder({ order: { ...details, email: 'ann@localhost' } });

    expect(stripe.intentOf(orderId).description).toBe('Order 1042');
    expect(stripe.intentOf(orderId).receipt_email).toBeUndefined();
  });

  it('is charged once when its key was used with other details', async () => {
    const order = byCard({ order: details });
    stripe.intercept(/payment_intents$/, (perform) => {
      perform();
      stripe.isDown = true;
    });
    await expect(charge(order)).rejects.toThrow('unavailable');
    stripe.isDown = false;

    expect(await charge({ ...order, order: { ...details, email: null } })).toBe('captured');
    const made = stripe.intents.filter((each) => each.metadata.seamline_order_id === order.orderId);
    expect(made.map(({ status }) => status)).toEqual(['requires_payment_method', 'succeeded']);
  });

  it.each([
    [undefined, 'never', undefined],
    [RETURN_URL, 'always', 'Ann Other'],
  ])(
    'that the browser confirms, with the return URL %s, redirects %s',
    async (returnUrl, redirects, name) => {
      const order = byCard({ paymentToken: null, returnUrl, order: details });
      expect(await charge(order)).toBe('requires_action');

      const intent = stripe.intentOf(order.orderId);
      expect(intent.automatic_payment_methods.allow_redirects).toBe(redirects);
      expect(intent.shipping?.name).toBe(name);
    },
  );

  it.each(['ctoken_ideal', AUTHENTICATED_CARD])(
    'with %s gives the buyer alone a page to go to',
    async (paymentToken) => {
      const order = byCard({ paymentToken, returnUrl: RETURN_URL });
      expect(await payments().charge(order)).toEqual({ outcome: 'requires_action' });

      const { url, return_url } = stripe.intentOf(order.orderId).next_action.redirect_to_url;
      expect(return_url).toBe(RETURN_URL);
      expect((await paymentOf(order, GUEST)).redirectUrl).toBe(url);
      expect((await paymentOf(order)).redirectUrl).toBeNull();

      await tell('payment_intent.payment_failed', stripe.failAttempt(order.orderId, null));
      expect(await paymentOf(order, GUEST)).toMatchObject({
        status: 'REQUIRES_ACTION',
        redirectUrl: null,
      });
    },
  );
});

describe('money that takes days', () => {
  it.each([
    ['pm_bank_debit', 'PROCESSING', null],
    ['pm_microdeposits', 'REQUIRES_ACTION', 'https://bank.example/verify'],
    ['pm_oxxo', 'REQUIRES_ACTION', 'https://bank.example/voucher'],
  ])('by %s is on its way until it comes', async (paymentToken, status, redirectUrl) => {
    const order = byCard({ paymentToken });
    expect([await payments().charge(order), await payments().charge(order)]).toEqual([
      ON_ITS_WAY,
      ON_ITS_WAY,
    ]);
    expect(await paymentOf(order, GUEST)).toMatchObject({ status, redirectUrl });

    await moveIntent(order.orderId, 'processing', 'processing');
    await moveIntent(order.orderId, 'succeeded', 'succeeded');
    expect(await eventsOf(order)).toEqual(['PaymentProcessing', 'PaymentCaptured']);
  });

  it.each([
    [
      'pm_bank_debit',
      { type: 'card_error', message: 'Your account has insufficient funds.' },
      'Your account has insufficient funds.',
    ],
    [
      'pm_oxxo',
      {
        type: 'invalid_request_error',
        message: 'Provide a new payment method on this PaymentIntent.',
      },
      'The payment could not be processed.',
    ],
  ])(
    'by %s is declined for good when it fails, with no webhook',
    async (paymentToken, error, declineReason) => {
      const order = byCard({ paymentToken });
      await charge(order);
      stripe.failAttempt(order.orderId, error);

      await inTime(order, async () => {
        expect(await paymentOf(order)).toMatchObject({ status: 'DECLINED', declineReason });
      });
      expect(stripe.intentOf(order.orderId).status).toBe('canceled');
      expect(await eventsOf(order)).toEqual(['PaymentProcessing', 'PaymentFailed']);
    },
  );

  it('by a voucher that cannot be called back is refunded when a cancelled order gets it', async () => {
    const order = byCard({ paymentToken: 'pm_oxxo' });
    await charge(order);
    await cancel(order);
    expect(await paymentOf(order, GUEST)).toMatchObject({ redirectUrl: null, clientSecret: null });

    await moveIntent(order.orderId, 'succeeded', 'succeeded');
    await inTime(order, () => expect(refundedAtStripe(order)).toEqual([100_00]));
  });
});

describe('a refund that is pending at Stripe', () => {
  async function pendingRefund() {
    const order = byCard({ paymentToken: 'pm_bank_debit' });
    await charge(order);
    await moveIntent(order.orderId, 'succeeded', 'succeeded');

    const { payment, errors } = await refund(order, '40.00');
    expect(errors).toEqual([]);
    expect(payment).toMatchObject({
      refunded: { amount: '40.00' },
      refunds: [{ status: 'PENDING' }],
    });
    return { order, made: stripe.refundsOf(order.orderId)[0] };
  }

  const refundEvents = async (order) =>
    (await eventsOf(order)).filter((name) => /Refund/.test(name));

  it('is announced only when Stripe says that it has succeeded', async () => {
    const { order, made } = await pendingRefund();
    await tell('refund.updated', Object.assign(made, { status: 'requires_action' }));
    expect(await refundEvents(order)).toEqual([]);
    expect((await standingOf(order)).refunded).toEqual(money(40_00n, 'USD'));

    await tell('refund.updated', Object.assign(made, { status: 'succeeded' }));
    expect(await refundStatuses(order)).toEqual(['SUCCEEDED']);
    expect(await refundEvents(order)).toEqual(['PaymentRefunded']);
  });

  it.each([
    ['succeeded', 'SUCCEEDED', 'PaymentRefunded'],
    ['canceled', 'FAILED', 'RefundFailed'],
  ])('is followed with no webhook until it has %s', async (status, ours, event) => {
    const { order, made } = await pendingRefund();
    const looks = () =>
      stripe.requests.filter(
        ({ line, params }) =>
          line === 'GET /v1/refunds' && params.payment_intent === made.payment_intent,
      );
    await inTime(order, () => expect(looks().length).toBeGreaterThan(1));

    stripe.forgetKeys();
    made.status = status;
    await inTime(order, async () => expect(await refundStatuses(order)).toEqual([ours]));
    expect(await refundEvents(order)).toEqual([event]);
    expect(refundedAtStripe(order)).toEqual([40_00]);
  });

  it('tells staff why it failed, and the buyer only that it did', async () => {
    const { order, made } = await pendingRefund();
    await tell(
      'refund.failed',
      Object.assign(made, { status: 'failed', failure_reason: 'insufficient_funds' }),
    );

    const reasonFor = async (actor) =>
      (await paymentOf(order, actor, 'refunds { failureReason }')).refunds[0].failureReason;
    expect(await reasonFor(SYSTEM)).toContain('insufficient_funds');
    expect(await reasonFor(GUEST)).toBe('The refund could not be completed.');
    expect((await standingOf(order)).refunded).toEqual(money(0n, 'USD'));
  });

  it('and was made in its dashboard is followed, and not made again', async () => {
    const order = await paidOrder();
    const made = stripe.refund({
      payment_intent: stripe.intentOf(order.orderId).id,
      amount: 30_00,
    });
    await tell('refund.created', Object.assign(made, { status: 'pending' }));
    expect(await refundStatuses(order)).toEqual(['PENDING']);

    made.status = 'succeeded';
    await inTime(order, async () => expect(await refundStatuses(order)).toEqual(['SUCCEEDED']));
    expect(refundedAtStripe(order)).toEqual([30_00]);
  });
});

describe('a dispute', () => {
  const disputesOf = async (order, actor = SYSTEM) =>
    (await paymentOf(order, actor, 'disputes { amount { amount } reason stage status respondBy }'))
      .disputes;

  async function disputed(order, details?) {
    const dispute = stripe.dispute(order.orderId, details);
    await tell('charge.dispute.created', dispute);
    return dispute;
  }

  const close = (dispute, status) =>
    tell('charge.dispute.closed', Object.assign(dispute, { status }));

  it.each([
    ['won', 'WON', false],
    ['lost', 'LOST', true],
    ['prevented', 'LOST', true],
  ])('that is %s is shown to staff, and announced once', async (outcome, status, holds) => {
    const order = await paidOrder();
    const before = await gauge('open_disputes');
    const dispute = stripe.dispute(order.orderId);
    const opening = { ...dispute };
    await Promise.all([1, 2, 3].map(() => tell('charge.dispute.created', opening)));

    expect(await disputesOf(order)).toMatchObject([
      {
        amount: { amount: '100.00' },
        reason: 'fraudulent',
        stage: 'CHARGEBACK',
        status: 'OPEN',
        respondBy: expect.anything(),
      },
    ]);
    expect(await disputesOf(order, GUEST)).toBeNull();
    expect((await standingOf(order)).disputed).toBe(true);
    expect(await gauge('open_disputes')).toBe(before + 1);

    await close(dispute, outcome);
    await tell('charge.dispute.funds_withdrawn', opening);
    expect(await disputesOf(order)).toMatchObject([{ status }]);
    expect((await standingOf(order)).disputed).toBe(holds);
    expect(await eventsOf(order)).toEqual(['PaymentCaptured', 'PaymentDisputed', 'DisputeClosed']);
  });

  it('bars refunds, also as store credit, until it is won', async () => {
    const order = await paidOrder(await spending(usd('10.00')));
    const dispute = await disputed(order);

    for (const [amount, toStoreCredit] of [
      ['5.00', false],
      ['10.01', true],
    ]) {
      expect((await refund(order, amount, { toStoreCredit })).errors).toEqual([
        {
          code: 'PAYMENT_DISPUTED',
          message: expect.stringContaining('90.00 USD'),
          field: ['orderId'],
        },
      ]);
    }
    expect(await refundFor(order, money(50_00n, 'USD'), 'store_credit')).toEqual({
      refunded: money(0n, 'USD'),
    });

    await close(dispute, 'won');
    expect((await refund(order, '5.00')).errors).toEqual([]);
    expect(refundedAtStripe(order)).toEqual([5_00]);
  });

  it.each([
    ['won', [90_00]],
    ['lost', []],
  ])(
    'lets an order be cancelled, and once %s leaves the buyer paid once',
    async (outcome, refunds) => {
      const order = await paidOrder(await spending(usd('10.00')));
      const dispute = await disputed(order);
      await cancel(order);

      expect((await paymentOf(order)).refunds).toEqual([
        { amount: { amount: '90.00' }, toStoreCredit: false, status: 'FAILED' },
        { amount: { amount: '10.00' }, toStoreCredit: true, status: 'SUCCEEDED' },
      ]);

      await close(dispute, outcome);
      await inTime(order, async () => expect(await refundStatuses(order)).not.toContain('PENDING'));
      expect(refundedAtStripe(order)).toEqual(refunds);
    },
  );

  it.each([
    ['won', [20_00]],
    ['lost', []],
  ])(
    'bars the refund of part of an order, which once %s is made if it is owed',
    async (outcome, refunds) => {
      const order = await paidOrder();
      const dispute = await disputed(order);
      await refundFor(order, money(20_00n, 'USD'));

      await close(dispute, outcome);
      await close(await disputed(order, { status: 'warning_needs_response' }), 'warning_closed');

      await inTime(order, async () => expect(await refundStatuses(order)).not.toContain('PENDING'));
      expect(refundedAtStripe(order)).toEqual(refunds);
    },
  );

  it('that is won does not pay again what staff have made good', async () => {
    const order = await paidOrder(await spending(usd('10.00')));
    const dispute = await disputed(order);
    await refundFor(order, money(20_00n, 'USD'));
    await refund(order, '8.00', { toStoreCredit: true });

    await close(dispute, 'won');
    await inTime(order, async () => expect(await refundStatuses(order)).not.toContain('PENDING'));
    expect(refundedAtStripe(order)).toEqual([12_00]);
  });

  it('that closes does not retry a refund that failed for another reason', async () => {
    const order = await paidOrder();
    const allow = stripe.reject(/POST .*refunds$/, ERRORS.permission);
    await cancel(order);
    await inTime(order, async () => expect(await refundStatuses(order)).toEqual(['FAILED']));
    allow();

    await close(await disputed(order, { status: 'warning_needs_response' }), 'warning_closed');
    expect(await refundStatuses(order)).toEqual(['FAILED']);
  });

  it('that is only an inquiry holds the order but allows refunds, and is announced again if it grows', async () => {
    const order = await paidOrder();
    const dispute = await disputed(order, { status: 'warning_needs_response' });

    expect((await standingOf(order)).disputed).toBe(true);
    expect((await refund(order, '5.00')).errors).toEqual([]);

    await tell('charge.dispute.updated', Object.assign(dispute, { status: 'needs_response' }));
    expect((await eventsOf(order)).filter((name) => name === 'PaymentDisputed')).toHaveLength(2);
  });

  it('of which no webhook told is found by a refund, and followed to its end', async () => {
    const order = await paidOrder();
    const dispute = stripe.dispute(order.orderId);

    expect((await refund(order, '5.00')).errors).toMatchObject([{ code: 'PAYMENT_DISPUTED' }]);
    expect((await standingOf(order)).disputed).toBe(true);

    dispute.status = 'won';
    await inTime(order, async () => expect((await standingOf(order)).disputed).toBe(false));
  });

  it('is taken from its webhooks when the key may not read disputes', async () => {
    const order = await paidOrder();
    const allow = stripe.reject(/disputes$/, ERRORS.permission);
    const dispute = await disputed(order);
    const opening = { ...dispute };

    await close(dispute, 'won');
    await tell('charge.dispute.updated', opening);
    allow();
    expect(await disputesOf(order)).toMatchObject([{ status: 'WON' }]);
  });
});

describe('an amount', () => {
  it('has a step for each currency', async () => {
    const steps = await payments().amountSteps(['USD', 'JPY', 'KWD', 'MGA', 'ISK', 'IQD']);
    expect(steps).toEqual([1, 1, 10, 100, 1, 10]);
  });

  it.each([
    [money(5124n, 'KWD'), 5120, '5.120'],
    [money(1000_50n, 'MGA'), 1000, '1000.00'],
  ])(
    'that was not rounded for Stripe is charged rounded down, and refunded whole (%#)',
    async (amount, sent, captured) => {
      const order = await paidOrder({ amount });
      expect(stripe.intentOf(order.orderId).amount).toBe(sent);

      await cancel(order);
      const standing = await standingOf(order);
      expect(refundedAtStripe(order)).toEqual([sent]);
      expect(standing.refunded).toEqual(standing.amount);
      expect(await paymentOf(order)).toMatchObject({
        captured: { amount: captured },
        refunded: { amount: captured },
      });
    },
  );

  it('with a last digit that Stripe did take can be refunded to the end', async () => {
    const order = await paidOrder({ amount: money(5124n, 'KWD') });
    stripe.intentOf(order.orderId).amount = 5124;
    await store.database.query('update payments.payments set waived = 0 where order_id = $1', [
      order.orderId,
    ]);

    await refundFor(order, money(1001n, 'KWD'));
    await cancel(order);
    expect(refundedAtStripe(order)).toEqual([1010, 4114]);
  });

  it.each([
    [usd('99.80'), money(100_00n, 'USD'), '99.50', 50],
    [kwd('1.234'), money(5120n, 'KWD'), '1.230', 3890],
  ])(
    'that store credit leaves is one that Stripe can take (%#)',
    async (credit, amount, spent, sent) => {
      const order = await paidOrder({ amount, ...(await spending(credit)) });

      expect((await paymentOf(order)).fromStoreCredit.amount).toBe(spent);
      expect(stripe.intentOf(order.orderId).amount).toBe(sent);
    },
  );

  it('that Stripe cannot refund is refused to staff, unless it goes to store credit', async () => {
    const { id: customerId } = await store.signUp();
    const order = await paidOrder({ amount: money(5120n, 'KWD'), customerId });

    expect((await refund(order, '', { amount: kwd('1.234') })).errors).toEqual([
      {
        code: 'INVALID_INPUT',
        message: 'Invalid amount.amount: the provider refunds only multiples of 0.010 KWD.',
        field: ['amount', 'amount'],
      },
    ]);
    expect((await refund(order, '', { amount: kwd('1.234'), toStoreCredit: true })).errors).toEqual(
      [],
    );

    await cancel(order);
    expect(refundedAtStripe(order)).toEqual([3880]);
    expect((await paymentOf(order)).refunded.amount).toBe('5.120');
  });

  it('for a return is rounded up, and never past what was taken', async () => {
    const order = await paidOrder({ amount: money(5120n, 'KWD') });

    const answers = [];
    for (const third of [1707n, 1707n, 1706n]) {
      answers.push(await refundFor(order, money(third, 'KWD')));
    }

    expect(answers.map(({ refunded }) => refunded.minorUnits)).toEqual([1710n, 1710n, 1700n]);
    expect(refundedAtStripe(order)).toEqual([1710, 1710, 1700]);
  });
});
