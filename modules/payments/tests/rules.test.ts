import { describe, expect, it, jest } from '@jest/globals';
import * as fc from 'fast-check';
import { Unavailable } from '#platform/kernel/errors.ts';
import { money } from '#platform/kernel/money.ts';
import { Dispute } from '../domain/dispute.ts';
import { creditToSpend } from '../domain/limits.ts';
import { CAPTURED, failure } from '../domain/outcomes.ts';
import { Payment } from '../domain/payment.ts';
import { amountOf } from '../domain/refund.ts';
import { guarded } from '../providers/guarded.ts';
import { fromStripeAmount, toStripeAmount } from '../providers/stripe/amounts.ts';
import { TestProvider } from '../providers/test-provider.ts';
import { paymentsServices } from '../services.ts';

const SEEDED = { seed: 5, numRuns: 300 };

function paymentOf(amount, customerId = 'customer') {
  return new Payment({ orderId: 'order', customerId, amount: money(amount, 'USD') }, 'test');
}

describe('a payment', () => {
  it('neither loses nor makes a minor unit, whatever is refunded and whichever refunds fail', async () => {
    const amount = fc.bigInt(0n, 1000n);
    const request = fc.record({
      amount,
      to: fc.constantFrom('original', 'store_credit'),
      fails: fc.boolean(),
    });

    const property = fc.property(
      amount,
      amount,
      fc.array(request),
      (byCard, byCredit, requests) => {
        const payment = Object.assign(paymentOf(byCard + byCredit), { fromCredit: byCredit });
        payment.record(CAPTURED);

        const given = [];
        for (const request of requests) {
          const left = payment.amount - amountOf(given);
          const parts = payment.refund({ ...request, key: 'key' });
          expect(amountOf(parts)).toBe(request.amount < left ? request.amount : left);

          for (const part of parts) {
            if (request.fails && part.destination === 'original') payment.restore(part);
            else given.push(part);
          }
        }

        given.push(...payment.refund({ key: 'rest', amount: payment.amount, to: 'original' }));
        expect(amountOf(given)).toBe(byCard + byCredit);
        expect(
          amountOf(given.filter((part) => part.destination === 'original')),
        ).toBeLessThanOrEqual(byCard);
      },
    );
    await fc.assert(property, SEEDED);
  });

  it('refunds in steps that the provider can move, never less than asked or more than was taken', async () => {
    const amount = fc.bigInt(0n, 1000n);
    const request = fc.record({ amount, to: fc.constantFrom('original', 'store_credit') });
    const step = fc.constantFrom(10n, 100n);

    const property = fc.property(
      amount,
      amount,
      step,
      fc.array(request),
      (byCard, byCredit, step, requests) => {
        const payment = Object.assign(paymentOf(byCard + byCredit), { fromCredit: byCredit });
        payment.record(CAPTURED);

        for (const request of [...requests, { amount: payment.amount, to: 'original' }]) {
          const [left, held] = [payment.refundable(), payment.heldByProvider()];
          const parts = payment.refund({ ...request, key: 'key' }, step);
          const byProvider = amountOf(parts.filter((part) => part.destination === 'original'));
          const owed = request.amount < left ? request.amount : left;

          expect(amountOf(parts)).toBeGreaterThanOrEqual(owed);
          expect(amountOf(parts)).toBeLessThan(owed + step);
          expect(byProvider % step === 0n || byProvider === held).toBe(true);
        }
        expect(payment.refunded).toBe(byCard + byCredit);
        expect(payment.refundedByProvider).toBeLessThanOrEqual(byCard);
      },
    );
    await fc.assert(property, SEEDED);
  });

  it('spends the most credit that leaves the provider an amount that it can take', async () => {
    const amount = fc.bigInt(0n, 300n);

    const property = fc.property(
      amount,
      amount,
      fc.constantFrom(1n, 10n),
      (total, balance, step) => {
        const fits = (spent) =>
          spent === total || (total - spent >= 50n && (total - spent) % step === 0n);
        let best = balance < total ? balance : total;
        while (best > 0n && !fits(best)) best--;

        expect(creditToSpend(total, balance, { step, minimum: 50n })).toBe(best);
      },
    );
    await fc.assert(property, SEEDED);
  });

  it('is settled by the first final outcome, whatever follows', async () => {
    const outcome = fc.constantFrom(
      CAPTURED,
      failure('No.'),
      { state: 'processing' },
      { state: 'requires_action', clientSecret: 'secret' },
    );

    const property = fc.property(fc.array(outcome), (outcomes) => {
      const payment = paymentOf(100n);
      for (const each of [...outcomes, CAPTURED]) payment.record(each);

      const first = outcomes.find(({ state }) => state === 'captured' || state === 'failed');
      expect(payment.status).toBe(first?.state === 'failed' ? 'DECLINED' : 'CAPTURED');
      expect(payment.clientSecret).toBeNull();
    });
    await fc.assert(property, SEEDED);
  });
});

it('a dispute ends the same, in whatever order its reports come', async () => {
  const life = [
    { stage: 'INQUIRY', status: 'OPEN' },
    { stage: 'INQUIRY', status: 'WON' },
    { stage: 'CHARGEBACK', status: 'OPEN' },
    { stage: 'CHARGEBACK', status: 'LOST' },
  ];

  const property = fc.property(fc.shuffledSubarray(life, { minLength: 1 }), (reports) => {
    const dispute = new Dispute(paymentOf(100n), reports[0]);
    for (const report of [...reports, ...reports]) dispute.follow(report);

    expect(dispute).toMatchObject(life.findLast((report) => reports.includes(report)));
  });
  await fc.assert(property, SEEDED);
});

describe('an amount for Stripe', () => {
  it.each([
    ['USD', 1099n, 1099],
    ['JPY', 1000n, 1000],
    ['KWD', 5120n, 5120],
    ['HUF', 1045n, 1045],
    ['ISK', 5n, 500],
    ['UGX', 5n, 500],
    ['MGA', 500n, 5],
  ])('in %s counts %d minor units as %d', (currency, minorUnits, units) => {
    expect(toStripeAmount(money(minorUnits, currency))).toBe(units);
    expect(fromStripeAmount(units, currency)).toEqual(money(minorUnits, currency));
  });
});

describe('the guard around a provider', () => {
  function guardedConfirm(confirm) {
    return guarded(Object.assign(new TestProvider(null), { confirm }), 20, { warn() {} }).confirm;
  }

  it('gives up on a call that hangs, and tries it again', async () => {
    const confirm = jest
      .fn()
      .mockReturnValueOnce(Promise.withResolvers().promise)
      .mockResolvedValue(CAPTURED);

    expect(await guardedConfirm(confirm)()).toEqual(CAPTURED);
    expect(confirm).toHaveBeenCalledTimes(2);
  });

  it('stops calling a provider that has failed five calls in a row', async () => {
    const confirm = jest.fn().mockRejectedValue(new Error('Down'));
    const call = guardedConfirm(confirm);

    await Promise.all([1, 2, 3, 4, 5].map(() => expect(call()).rejects.toThrow(Unavailable)));
    await expect(call()).rejects.toThrow(Unavailable);
    expect(confirm).toHaveBeenCalledTimes(15);
  });
});

describe('the settings', () => {
  const servicesWith = (environment, production = false, providers = []) =>
    paymentsServices({
      environment,
      store: { production },
      config: { payments: { providers } },
      log: { error() {} },
    });
  const choiceFor = async (token, ...setup) =>
    (await servicesWith(...setup)).providers.chooseFor(token);

  it('give production the test provider only when it is asked for by name', async () => {
    await expect(servicesWith({}, true)).rejects.toThrow('Bad setting STRIPE_SECRET_KEY');
    expect(await choiceFor(null, { SEAMLINE_PAYMENT_PROVIDER: 'test' }, true)).toBe('test');
    expect(await choiceFor(null, {})).toBe('test');
  });

  const named = (name, accepts) => Object.assign(new TestProvider(null), { name, accepts });
  const invoice = named('invoice', (token) => token === 'invoice');
  const bank = named('bank', undefined);
  const faulty = named('faulty', () => JSON.parse('{'));
  const KEY = { STRIPE_SECRET_KEY: 'sk_test_fake' };
  const INVOICE = { SEAMLINE_PAYMENT_PROVIDER: 'invoice' };

  it.each([
    [null, 'none', {}, true, [invoice, bank]],
    [null, 'bank', { SEAMLINE_PAYMENT_PROVIDER: 'bank' }, true, [invoice, bank]],
    ['invoice', 'invoice', {}, true, [bank, faulty, invoice]],
    ['anything', 'bank', {}, true, [bank, invoice]],
    ['anything', 'none', {}, false, [invoice]],
    ['test_approve', 'test', {}, false, [invoice]],
    ['test_approve', 'none', {}, true, [invoice]],
    ['test_approve', 'bank', {}, true, [bank]],
    ['test_approve', 'stripe', KEY, false, []],
    ['test_approve', 'none', { ...KEY, ...INVOICE }, false, [invoice]],
    [null, 'stripe', KEY, true, [invoice]],
    ['invoice', 'invoice', KEY, true, [invoice]],
    ['pm_card_visa', 'stripe', { ...KEY, ...INVOICE }, true, [invoice]],
    ['pm_card_visa', 'test', { ...KEY, SEAMLINE_PAYMENT_PROVIDER: 'test' }, false, []],
  ])('send the token %s to %s, given %j and production %s', async (token, name, ...setup) => {
    expect(await choiceFor(token, ...setup)).toBe(name);
  });

  it.each([
    [{ SEAMLINE_PAYMENT_PROVIDER: 'stripe' }, 'STRIPE_SECRET_KEY'],
    [{ SEAMLINE_PAYMENT_PROVIDER: 'paypal' }, 'SEAMLINE_PAYMENT_PROVIDER'],
    [{ STRIPE_SECRET_KEY: 'pk_test_publishable' }, 'STRIPE_SECRET_KEY'],
    [{ STRIPE_WEBHOOK_SECRET: 'secret' }, 'STRIPE_WEBHOOK_SECRET'],
    [{ STRIPE_RECEIPTS: 'yes' }, 'STRIPE_RECEIPTS'],
    [{ STRIPE_API_URL: 'localhost' }, 'STRIPE_API_URL'],
  ])('%j stop the start and name %s', async (environment, name) => {
    await expect(servicesWith(environment)).rejects.toThrow(`Bad setting ${name}`);
  });
});
