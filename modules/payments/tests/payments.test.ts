import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { AccountDeleted } from 'seamline/modules/identity';
import { GUEST } from '#platform/kernel/actor.ts';
import { money } from '#platform/kernel/money.ts';
import { NO_TELEMETRY } from '#platform/telemetry/telemetry.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { anOrder, tillOf } from './till.ts';

const statements = [];
const telemetry = {
  ...NO_TELEMETRY,
  observe({ module, statement }, work) {
    if (module === 'payments' && statement) statements.push(statement);
    return work();
  },
};

const store = useStore({ telemetry });
const { payments, sendAs, charge, cancel, refund, paymentOf, eventsOf } = tillOf(store);

const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));

/** What the test provider took for an order, and gave back, in cents. */
async function ledgerOf({ orderId }) {
  const [entry] = await store.database.query(
    `select amount::int as taken, refunded::int from payments.test_provider_charges
     where order_id = $1 and state = 'captured'`,
    [orderId],
  );
  return entry ?? { taken: 0, refunded: 0 };
}

async function paidOrder(details) {
  const order = anOrder(details);
  expect(await charge(order)).toBe('captured');
  return order;
}

function adjust(name, { id }, amount, rest = {}) {
  const input = { accountId: id, amount: usd(amount), idempotencyKey: randomUUID(), ...rest };
  return store.staff.attempt(name, input, 'entry { id }');
}

async function customerWith(credit) {
  const customer = await store.signUp();
  await adjust('grantStoreCredit', customer, credit, { note: 'For Test Buyer' });
  return { ...customer, spending: { customerId: customer.id, useStoreCredit: true } };
}

async function creditOf(customer) {
  const { me } = await customer.query('{ me { storeCredit { amount } } }');
  return me.storeCredit[0]?.amount ?? '0.00';
}

describe('a charge', () => {
  it.each([
    ['test_approve', 'captured', 100_00],
    [null, 'captured', 100_00],
    ['test_timeout', 'captured', 100_00],
    ['test_decline', 'declined', 0],
    ['tok_unknown', 'declined', 0],
    ['test_requires_action', 'requires_action', 0],
  ])(
    'with the token %s ends %s, however often it is sent',
    async (paymentToken, outcome, taken) => {
      const order = anOrder({ paymentToken });

      expect([...(await times(4, () => charge(order))), await charge(order)]).toEqual(
        Array(5).fill(outcome),
      );
      expect(await ledgerOf(order)).toEqual({ taken, refunded: 0 });
      expect(await eventsOf(order)).toHaveLength(outcome === 'requires_action' ? 0 : 1);
    },
  );

  it('with the token test_processing cannot be stopped, and is refunded when it comes', async () => {
    const order = anOrder({ paymentToken: 'test_processing' });
    expect(await payments().charge(order)).toEqual({
      outcome: 'requires_action',
      processing: true,
    });
    await cancel(order);
    expect((await paymentOf(order)).status).toBe('PROCESSING');

    await store.database.query(
      'update payments.test_provider_charges set arrives_at = now() where order_id = $1',
      [order.orderId],
    );
    await cancel(order);
    expect(await ledgerOf(order)).toEqual({ taken: 100_00, refunded: 100_00 });
  });

  it('of nothing needs no provider', async () => {
    const order = await paidOrder({ amount: money(0n, 'USD'), paymentToken: 'test_decline' });

    await cancel(order);
    expect(await paymentOf(order)).toMatchObject({ status: 'CAPTURED', refunds: [] });
  });

  it('writes three rows and reads none', async () => {
    statements.length = 0;
    await paidOrder();

    const own = statements.filter((text) =>
      /payments\.(payments|test_)|"payments"\."payments"/.test(text),
    );
    expect(own.map((text) => /\w+/.exec(text)[0])).toEqual(['insert', 'insert', 'update']);
  });

  it('is not made twice when the process died after the provider took the money', async () => {
    const order = await paidOrder();
    await store.database.query(
      `update payments.payments set status = 'PENDING' where order_id = $1`,
      [order.orderId],
    );

    expect(await charge({ ...order, paymentToken: 'test_decline' })).toBe('captured');
    expect(await ledgerOf(order)).toEqual({ taken: 100_00, refunded: 0 });
  });
});

describe('a cancellation', () => {
  it('that comes first stops the charge', async () => {
    const order = anOrder();
    await cancel(order);

    expect(await charge(order)).toBe('cancelled');
    expect(await ledgerOf(order)).toEqual({ taken: 0, refunded: 0 });
    expect(await paymentOf(order)).toBeNull();
  });

  it('refunds what is left of a payment, once', async () => {
    const order = await paidOrder();
    await refund(order, '30.00');
    await times(3, () => cancel(order));

    expect(await ledgerOf(order)).toEqual({ taken: 100_00, refunded: 100_00 });
    expect(await eventsOf(order)).toEqual([
      'PaymentCaptured',
      'PaymentRefunded',
      'PaymentRefunded',
    ]);
  });

  it('stops a payment that waits for the buyer', async () => {
    const order = anOrder({ paymentToken: 'test_requires_action' });
    await charge(order);
    await cancel(order);

    expect(await paymentOf(order, GUEST)).toMatchObject({
      status: 'CANCELLED',
      clientSecret: null,
    });
  });

  it('that races the charge leaves the buyer with all their money', async () => {
    const customer = await customerWith('50.00');

    await times(24, async (index) => {
      const paymentToken = index % 2 ? 'test_timeout' : 'test_approve';
      const order = anOrder({ paymentToken, ...(index % 3 === 0 && customer.spending) });
      await Promise.all([charge(order), cancel(order)]);

      const { taken, refunded } = await ledgerOf(order);
      const payment = await paymentOf(order);
      expect(refunded).toBe(taken);
      expect(payment?.refunded).toEqual(payment?.captured);
    });
    expect(await creditOf(customer)).toBe('50.00');
  });
});

describe('a refund', () => {
  it('of 60 is refused when another of 60 takes from the same 100 at once', async () => {
    const order = await paidOrder();
    const answers = await times(2, () => refund(order, '60.00'));

    expect(answers.flatMap(({ errors }) => errors)).toEqual([
      {
        code: 'REFUND_EXCEEDS_PAYMENT',
        message: 'Only 40.00 USD is left to refund.',
        field: ['amount'],
      },
    ]);
    expect(await ledgerOf(order)).toEqual({ taken: 100_00, refunded: 60_00 });
  });

  it('is given once for a key, which no other request can use', async () => {
    const order = await paidOrder();
    const key = { idempotencyKey: 'first' };

    for (const answer of await times(4, () => refund(order, '60.00', key))) {
      expect(answer).toMatchObject({ errors: [], payment: { refunded: { amount: '60.00' } } });
    }
    expect((await refund(order, '10.00', key)).errors[0].code).toBe('IDEMPOTENCY_KEY_REUSED');
    expect((await refund(order, '60.00', { ...key, toStoreCredit: true })).errors[0].code).toBe(
      'IDEMPOTENCY_KEY_REUSED',
    );
    expect((await ledgerOf(order)).refunded).toBe(60_00);
  });

  it('for another module is cut to what is left, and answers the same again', async () => {
    const order = await paidOrder();
    await refund(order, '70.00');
    const request = {
      refundKey: 'return',
      orderId: order.orderId,
      amount: money(50_00n, 'USD'),
      to: 'store_credit',
    };

    expect(await times(3, () => payments().refund(request))).toEqual(
      Array(3).fill({ refunded: money(30_00n, 'USD') }),
    );
    expect((await ledgerOf(order)).refunded).toBe(100_00);
  });

  it('needs a captured payment, and an account for store credit', async () => {
    const declined = anOrder({ paymentToken: 'test_decline' });
    await charge(declined);

    for (const order of [declined, anOrder()]) {
      expect((await refund(order, '1.00')).errors[0].code).toBe('PAYMENT_NOT_CAPTURED');
    }
    const { errors } = await refund(await paidOrder(), '1.00', { toStoreCredit: true });
    expect(errors[0].code).toBe('NO_ACCOUNT');
  });

  it.each([
    [{ amount: usd('0') }, ['amount', 'amount']],
    [{ amount: usd('-1') }, ['amount', 'amount']],
    [{ amount: usd('1.001') }, ['amount', 'amount']],
    [{ amount: usd('9'.repeat(40)) }, ['amount', 'amount']],
    [{ amount: { amount: '1', currency: 'EUR' } }, ['amount', 'currency']],
    [{ orderId: '42' }, ['orderId']],
    [{ idempotencyKey: ' ' }, ['idempotencyKey']],
    [{ idempotencyKey: 'a\0' }, ['idempotencyKey']],
    [{ idempotencyKey: 'k'.repeat(256) }, ['idempotencyKey']],
  ])('with bad input names the field and gives nothing (%#)', async (input, field) => {
    const order = await paidOrder();

    expect((await refund(order, '1.00', input)).errors).toMatchObject([
      { code: 'INVALID_INPUT', field },
    ]);
    expect((await paymentOf(order)).refunds).toEqual([]);
  });
});

describe('store credit', () => {
  it('pays first, and never turns into cash', async () => {
    const customer = await customerWith('40.00');
    const order = await paidOrder(customer.spending);
    expect(await creditOf(customer)).toBe('0.00');

    const { payment } = await refund(order, '75.00');
    expect(payment.refunds).toEqual([
      { amount: { amount: '60.00' }, toStoreCredit: false, status: 'SUCCEEDED' },
      { amount: { amount: '15.00' }, toStoreCredit: true, status: 'SUCCEEDED' },
    ]);
    expect(await ledgerOf(order)).toEqual({ taken: 60_00, refunded: 60_00 });
    expect(await creditOf(customer)).toBe('15.00');
  });

  it('comes back once when the card is declined, and the ledger shows each step', async () => {
    const customer = await customerWith('40.00');
    const order = anOrder({ ...customer.spending, paymentToken: 'test_decline' });
    await times(3, () => charge(order));
    await cancel(order);

    const { storeCreditEntries } = await customer.query(
      '{ storeCreditEntries { nodes { reason amount { amount } balance { amount } } } }',
    );
    expect(
      storeCreditEntries.nodes.map(({ reason, amount, balance }) => [
        reason,
        amount.amount,
        balance.amount,
      ]),
    ).toEqual([
      ['RELEASED', '40.00', '40.00'],
      ['SPENT', '-40.00', '0.00'],
      ['GRANTED', '40.00', '40.00'],
    ]);
  });

  it('is spent once when several orders want it at once', async () => {
    const customer = await customerWith('250.00');
    const orders = await times(6, () => paidOrder(customer.spending));

    const taken = await times(6, async (index) => (await ledgerOf(orders[index])).taken);
    expect(taken.toSorted((a, b) => a - b)).toEqual([0, 0, 50_00, 100_00, 100_00, 100_00]);
    expect(await creditOf(customer)).toBe('0.00');
  });

  it('is granted once for a key, and never revoked below zero', async () => {
    const customer = await store.signUp();
    const key = { idempotencyKey: 'welcome' };

    const grants = await times(3, () => adjust('grantStoreCredit', customer, '10.00', key));
    expect(new Set(grants.map(({ entry }) => entry.id)).size).toBe(1);
    expect((await adjust('revokeStoreCredit', customer, '10.00', key)).errors[0].code).toBe(
      'IDEMPOTENCY_KEY_REUSED',
    );

    const revocations = await times(2, () => adjust('revokeStoreCredit', customer, '6.00'));
    expect(revocations.flatMap(({ errors }) => errors)).toMatchObject([
      { code: 'INSUFFICIENT_STORE_CREDIT' },
    ]);
    expect(await creditOf(customer)).toBe('4.00');
  });

  it('is granted only to an account, in a currency that it can spend', async () => {
    const nobody = await adjust('grantStoreCredit', { id: randomUUID() }, '1.00');
    const euros = await adjust('grantStoreCredit', await store.signUp(), '1.00', {
      amount: { amount: '1.00', currency: 'EUR' },
    });

    expect(nobody.errors).toMatchObject([{ code: 'NOT_FOUND', field: ['accountId'] }]);
    expect(euros.errors).toMatchObject([{ code: 'INVALID_INPUT', field: ['amount', 'currency'] }]);
  });

  it('of a deleted account loses its notes, keeps its amounts and takes no more refunds', async () => {
    const customer = await store.signUp();
    const words = { note: 'For Ann Other', idempotencyKey: 'welcome-ann-other' };
    await adjust('grantStoreCredit', customer, '5.00', words);
    const order = await paidOrder({ customerId: customer.id });

    const event = {
      ...AccountDeleted.of({ accountId: customer.id }),
      id: randomUUID(),
      headers: {},
    };
    await store.runtime.registry.endpointOf('payments').deliver([event]);

    await eventually(async () => {
      const { storeCreditEntries } = await store.staff.query(
        `{ storeCreditEntries(accountId: "${customer.id}") { nodes { note amount { amount } } } }`,
      );
      expect(storeCreditEntries.nodes).toEqual([{ note: null, amount: { amount: '5.00' } }]);
    });
    expect(
      await store.database.query(
        `select from payments.credit_entries e where e::text ~* 'ann.other'`,
      ),
    ).toEqual([]);
    expect((await refund(order, '1.00', { toStoreCredit: true })).errors[0].code).toBe(
      'NO_ACCOUNT',
    );
  });
});

describe('access', () => {
  it('shows a payment to its buyer and staff, and its client secret to the buyer alone', async () => {
    const buyer = { kind: 'customer', accountId: randomUUID() };
    const staff = { kind: 'staff', accountId: randomUUID() };
    const [own, guests] = [buyer.accountId, null].map((customerId) =>
      anOrder({ customerId, paymentToken: 'test_requires_action' }),
    );
    await Promise.all([charge(own), charge(guests)]);

    expect((await paymentOf(own, buyer)).clientSecret).toBe('test_client_secret');
    expect((await paymentOf(own, staff)).clientSecret).toBeNull();
    expect((await paymentOf(guests, staff)).clientSecret).toBeNull();
    expect(await paymentOf(own, { ...buyer, accountId: randomUUID() })).toBeNull();
    expect(await paymentOf(own, GUEST)).toBeNull();
  });

  it('lets only staff, and keys with payments:write, move money or read another’s ledger', async () => {
    const { id: accountId } = await customerWith('5.00');
    const request = { amount: usd('1.00'), idempotencyKey: 'key' };
    const operations = [
      [mutationOf('refundOrder'), { input: { ...request, orderId: (await paidOrder()).orderId } }],
      [mutationOf('grantStoreCredit'), { input: { ...request, accountId } }],
      [mutationOf('revokeStoreCredit'), { input: { ...request, accountId } }],
      [`{ storeCreditEntries(accountId: "${accountId}") { nodes { id } } }`],
    ];

    const partner = { kind: 'partner', keyId: randomUUID(), client: 'partner' };

    for (const [actor, code] of [
      [GUEST, 'UNAUTHENTICATED'],
      [{ kind: 'customer', accountId: randomUUID() }, 'FORBIDDEN'],
      [{ ...partner, permissions: ['orders:read', 'orders:write'] }, 'FORBIDDEN'],
      [{ ...partner, permissions: ['payments:write'] }, undefined],
    ]) {
      for (const operation of operations) {
        expect((await sendAs(actor, ...operation)).errors?.[0].extensions.code).toBe(code);
      }
    }
  });

  it('hides one customer’s store credit from another', async () => {
    const { id } = await customerWith('5.00');

    const { data } = await sendAs(
      { kind: 'customer', accountId: randomUUID() },
      'query ($all: [_Any!]!) { _entities(representations: $all) { ... on Account { storeCredit { amount } } } }',
      { all: [{ __typename: 'Account', id }] },
    );
    expect(data._entities[0].storeCredit).toBeNull();
  });
});

it('refuses Stripe’s webhooks when Stripe is not set up', async () => {
  const response = await fetch(`${store.url}/webhooks/stripe`, { method: 'POST', body: '{}' });
  expect(response.status).toBe(400);
});
