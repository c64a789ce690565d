import { afterEach, describe, expect, it, jest } from '@jest/globals';
import { html, LastingPaymentError, money } from 'seamline';
import { commerceModules } from '#app/modules.ts';
import { audit } from '#ops/audit/audit.ts';
import { projectOf } from '#platform/project/project.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo } from '#tests/support/mailbox.ts';
import {
  ADDRESS,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { startStore, useStore } from '#tests/support/store.ts';
import { InvoiceProvider } from '../../modules/payments/tests/invoice-provider.ts';

const cents = (units) => money(BigInt(units), 'USD');
const never = () => Promise.withResolvers().promise;
const fail = () => {
  throw new Error('It is down.');
};

const invoice = new InvoiceProvider();

/** The buyer pays on the bank's page, and the bank then calls. It has no ledger. */
const bank = {
  name: 'bank',
  paid: new Set(),
  accepts: (token) => token === 'bank',
  confirm(charge) {
    return this.check(charge);
  },
  check({ orderId }) {
    if (this.paid.has(orderId)) return { state: 'captured' };
    return { state: 'requires_action', redirectUrl: `https://bank.example/${orderId}` };
  },
  cancel: () => ({ state: 'failed', reason: 'Stopped.' }),
  refund: () => ({ state: 'succeeded' }),
  readWebhook({ body, headers }) {
    if (headers['x-bank-key'] !== 'genuine') throw new Error('Expected the key "genuine".');
    return { about: 'payment', orderId: body };
  },
};

const tax = {
  taxesFor: ({ lines, shipping }) => ({
    lines: lines.map(({ amount }) => cents(amount.minorUnits / 10n)),
    shipping: cents(shipping.minorUnits / 20n),
  }),
};
const post = { name: 'post', ratesFor: () => [{ code: 'one', name: 'Post', price: cents(200) }] };
const courier = {
  name: 'courier',
  ratesFor: () => [{ code: 'one', name: 'Courier', price: cents(900) }],
};

const templates = {
  thanks: 'Thanks',
  ORDER_CONFIRMED({ order: { shippingAddress, number } }) {
    const { name } = shippingAddress;
    return { subject: `${this.thanks}, ${name}`, text: number, html: html`<p>${name}</p>` };
  },
};

const modulesOf = (config) => projectOf(config, { root: '.', builtIn: commerceModules }).modules;
const env = { SEAMLINE_LOG_LEVEL: 'silent', SEAMLINE_PAYMENT_TIMEOUT_MS: '500' };

const store = useStore({
  env,
  extracted: ['payments'],
  modules: modulesOf({
    // The store keeps the functions that it finds at the start.
    payments: { providers: [spied(invoice, 'confirm', 'cancel', 'refund'), bank] },
    tax: { provider: tax, timeoutMs: 200 },
    shipping: { providers: [post, courier], timeoutMs: 200 },
    mail: { templates, timeoutMs: 200 },
  }),
});

function spied(object, ...names) {
  for (const name of names) object[name] = jest.fn(object[name]);
  return object;
}

afterEach(() => jest.restoreAllMocks());

async function buy(overrides, at = store) {
  return placeOrder(at.guest, [[await stockVariant(at), 2]], {
    paymentToken: 'invoice',
    ...overrides,
  });
}

const callsAbout = (method, order) =>
  method.mock.calls.filter(([{ orderId }]) => orderId === order.id);

describe("a team's payment provider", () => {
  const PAYMENT = 'payment { provider status declineReason redirectUrl }';

  it.each([
    ['invoice', 'PAID', { provider: 'invoice' }],
    [null, 'PAYMENT_FAILED', { provider: 'none', status: 'DECLINED' }],
    ['test_approve', 'PAID', { provider: 'test' }],
    ['invoice_refused', 'PAYMENT_FAILED', { provider: 'invoice', declineReason: 'No credit.' }],
    ['cheque', 'PAYMENT_FAILED', { provider: 'none', status: 'DECLINED' }],
  ])('given the token %s, leaves the order %s', async (paymentToken, status, payment) => {
    const order = await orderReaches(store.guest, await buy({ paymentToken }), status, PAYMENT);
    expect(order.payment).toMatchObject(payment);
  });

  it.each([
    ['hangs', never],
    ['throws', fail],
    ['answers nonsense', () => ({ state: 'paid' })],
  ])('that takes the money and %s is asked again under the same key', async (_what, answer) => {
    invoice.confirm.mockImplementationOnce((charge) => {
      invoice.enter(charge, { state: 'captured' });
      return answer();
    });
    const order = await orderReaches(store.guest, await buy(), 'PAID');

    const [[first], [second]] = callsAbout(invoice.confirm, order);
    expect(second).toEqual(first);
    expect(invoice.ledgerOf(first).taken).toBe(24_10n);
  });

  it('that breaks for good after taking the money gives it back, and the order fails', async () => {
    invoice.confirm.mockImplementationOnce((charge) => {
      invoice.enter(charge, { state: 'captured' });
      throw new LastingPaymentError('broken', 'The books are corrupt.');
    });
    const order = await orderReaches(store.guest, await buy(), 'PAYMENT_FAILED');

    const [[charge]] = callsAbout(invoice.confirm, order);
    await eventually(async () => {
      await store.database.query(
        `update payments.inbox set run_at = now() where payload ->> 'orderId' = $1`,
        [order.id],
      );
      expect(invoice.ledgerOf(charge)).toMatchObject({ taken: 24_10n, refunded: 24_10n });
    });
  });

  it('hears of a payment by its own webhook', async () => {
    const order = await buy({ paymentToken: 'bank' });
    await eventually(async () => {
      const { payment } = await readOrder(store.guest, order, PAYMENT);
      expect(payment.redirectUrl).toBe(`https://bank.example/${order.id}`);
    });
    const tell = (path, key, body = order.id) =>
      fetch(`${store.url}/webhooks/${path}`, {
        method: 'POST',
        headers: { 'x-bank-key': key },
        body,
      });
    bank.paid.add(order.id);

    const forged = await tell('bank', 'forged');
    expect([forged.status, await forged.text()]).toEqual([
      400,
      expect.not.stringContaining('genuine'),
    ]);
    expect((await tell('invoice', 'genuine')).status).toBe(404);
    expect((await tell('bank', 'genuine', 'not ours')).status).toBe(200);

    expect((await tell('bank', 'genuine')).status).toBe(200);
    expect((await readOrder(store.guest, order, PAYMENT)).payment.status).toBe('CAPTURED');
    await orderReaches(store.guest, order, 'PAID');
  });

  it('is asked by the audit if it has a ledger', async () => {
    const violations = [];
    const report = (violation) => void violations.push(violation);
    const { remarks } = await audit(store.runtime, {
      patienceMs: 20_000,
      askProvider: true,
      report,
    });

    expect(violations).toEqual([]);
    expect(remarks.paymentsAtOtherProviders).toBe(bank.paid.size);
  });

  it('that has left the config keeps its payments, whose refunds wait for its return', async () => {
    const database = await createDatabase();
    const open = (providers) =>
      startStore({ env, database, modules: modulesOf({ payments: { providers } }) });
    const refundsOf = async (at) =>
      (await readOrder(at.staff, order, 'payment { refunds { status } }')).payment.refunds;

    let at = await open([invoice]);
    const order = await orderReaches(at.guest, await buy({}, at), 'PAID');
    try {
      await at.stop();
      at = await open([]);
      await at.staff.mutate('refundOrder', {
        orderId: order.id,
        amount: usd('5.00'),
        idempotencyKey: 'a',
      });
      expect(await refundsOf(at)).toEqual([{ status: 'PENDING' }]);

      await at.stop();
      at = await open([invoice]);
      await eventually(async () => {
        await database.query(
          `update payments.inbox set run_at = now() where payload ->> 'orderId' = $1`,
          [order.id],
        );
        expect(await refundsOf(at)).toEqual([{ status: 'SUCCEEDED' }]);
      });
    } finally {
      await at.stop();
      await database.drop();
    }
  });
});

describe("a team's tax provider", () => {
  it('taxes what is left after the discount, and the totals add up', async () => {
    await store.staff.mutate('createCoupon', {
      code: 'HALF',
      kind: 'PERCENTAGE',
      percentOff: '50',
    });
    const order = await buy({ couponCode: 'HALF' });

    expect(await readOrder(store.guest, order, 'tax { amount } total { amount }')).toEqual({
      tax: { amount: '1.10' },
      total: { amount: '13.10' },
    });
  });

  async function expectNoOrder(taxesFor) {
    const input = checkoutInput(await fillCart(store.guest, [[await stockVariant(store), 1]]));
    jest.spyOn(tax, 'taxesFor').mockImplementationOnce(taxesFor);

    await expect(store.guest.attempt('placeOrder', input)).rejects.toThrow(
      'The tax provider is unavailable',
    );
    await store.guest.mutate('placeOrder', input);
  }

  it.each([
    ['hangs', never],
    ['throws', fail],
    ['leaves a line out', () => ({ lines: [], shipping: cents(0) })],
    ['gives tax back', () => ({ lines: [cents(-1)], shipping: cents(0) })],
    ['uses another currency', () => ({ lines: [money(1n, 'EUR')], shipping: cents(0) })],
  ])('that %s costs one checkout, which can be sent again', (_what, taxesFor) =>
    expectNoOrder(taxesFor),
  );

  it('finds tax within prices that include it, and no more than they hold', async () => {
    await store.staff.mutate('setPricesIncludeTax', { included: true });
    try {
      expect(await readOrder(store.guest, await buy(), 'tax { amount } total { amount }')).toEqual({
        tax: { amount: '2.10' },
        total: { amount: '22.00' },
      });
      await expectNoOrder(() => ({ lines: [cents(10_01)], shipping: cents(0) }));
    } finally {
      await store.staff.mutate('setPricesIncludeTax', { included: false });
    }
  });
});

describe("a team's shipping provider", () => {
  async function options() {
    const { shippingOptions } = await store.guest.query(`{
      shippingOptions(destination: { country: "US" }, weightGrams: 1, value: { amount: "1", currency: "USD" }) { methodId name }
    }`);
    return shippingOptions;
  }
  const names = async () => (await options()).map(({ name }) => name);

  it("adds options that a checkout can choose, among the store's own", async () => {
    const rates = [{ zone: [], price: usd('5.00') }];
    const { method } = await store.staff.mutate(
      'createShippingMethod',
      { name: 'Van', rates },
      'method { id }',
    );
    const offered = await options();
    await store.staff.mutate('deleteShippingMethod', method);

    expect(offered.map(({ name }) => name)).toEqual(['Post', 'Van', 'Courier']);
    const order = await buy({ shippingMethodId: offered[2].methodId });
    expect(await readOrder(store.guest, order, 'shipping { amount }')).toEqual({
      shipping: { amount: '9.00' },
    });
  });

  const rate = { code: 'one', name: 'Courier', price: cents(1) };
  it.each([
    ['hangs', never],
    ['throws', fail],
    ['repeats a code', () => [rate, rate]],
    ['pays the buyer', () => [{ ...rate, price: cents(-1) }]],
  ])(
    'that %s loses its own options, and its buyer is not moved to another',
    async (_what, ratesFor) => {
      const [, { methodId }] = await options();
      jest.spyOn(courier, 'ratesFor').mockImplementation(ratesFor);
      expect(await names()).toEqual(['Post']);

      const cartId = await fillCart(store.guest, [[await stockVariant(store), 1]]);
      const { errors } = await store.guest.attempt(
        'placeOrder',
        checkoutInput(cartId, { shippingMethodId: methodId }),
      );
      expect(errors).toMatchObject([{ code: 'SHIPPING_UNAVAILABLE', field: ['shippingMethodId'] }]);
    },
  );

  it('never makes shipping free by failing', async () => {
    for (const provider of [post, courier]) {
      jest.spyOn(provider, 'ratesFor').mockImplementation(fail);
    }
    expect(await names()).toEqual([]);
  });
});

describe("a team's mail template", () => {
  async function confirmationTo(email, name = 'Ann') {
    await buy({ email, shippingAddress: { ...ADDRESS, name } });
    return mailTo(store, email, 'ORDER_CONFIRMED');
  }

  it("writes its kind of mail, in which the buyer's text stays text", async () => {
    expect(await confirmationTo('ann@example.com', '<b>Ann\r\nBcc: x')).toMatchObject({
      subject: 'Thanks, <b>Ann Bcc: x',
      html: '<p>&#60;b&#62;Ann\r\nBcc: x</p>',
    });
  });

  it('gets markup made from its text if it gives none', async () => {
    jest.spyOn(templates, 'ORDER_CONFIRMED').mockReturnValue({ subject: 'Yours', text: '1 < 2' });
    expect((await confirmationTo('plain@example.com')).html).toContain('>1 &#60; 2<');
  });

  it.each([
    ['hangs', never],
    ['throws', fail],
    ['forgets', () => ({ subject: 'No text' })],
  ])('that %s gives way to the built-in one', async (what, template) => {
    jest.spyOn(templates, 'ORDER_CONFIRMED').mockImplementation(template);
    expect((await confirmationTo(`${what}@example.com`)).subject).toMatch(
      /^Order \S+ is confirmed$/,
    );
  });
});
