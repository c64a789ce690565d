import { afterAll, describe, expect, it } from '@jest/globals';
import { paymentConformance, startModule } from 'seamline/testing';
import { FakeStripe } from '#tests/support/fake-stripe.ts';
import { useStarted } from '#tests/support/hooks.ts';
import { payments } from '../module.ts';
import { StripeProvider } from '../providers/stripe/stripe-provider.ts';
import { TestProvider } from '../providers/test-provider.ts';
import { InvoiceProvider } from './invoice-provider.ts';

const INVOICE_TOKENS = { approved: 'invoice', declined: 'invoice_refused' };

function conforms(options) {
  for (const { name, run } of paymentConformance(options)) it(name, run);
}

describe('the test provider', () => {
  let db;
  function services(setup) {
    db = setup.db;
    return payments.services(setup);
  }
  const started = useStarted(() => startModule({ ...payments, services }));

  conforms({
    provider: new TestProvider({ run: (sql) => db.run(sql), first: (sql) => db.first(sql) }),
    tokens: {
      approved: 'test_approve',
      declined: 'test_decline',
      requiresAction: 'test_requires_action',
    },
    async ledgerOf({ orderId }) {
      const [row] = await started.database.query(
        `select * from payments.test_provider_charges where order_id = $1 and state = 'captured'`,
        [orderId],
      );
      return row ? { ...row, taken: BigInt(row.amount), refunded: BigInt(row.refunded) } : null;
    },
  });
});

const stripe = new FakeStripe();
const apiUrl = await stripe.start();
afterAll(() => stripe.stop());

describe("Stripe's adapter", () => {
  conforms({
    provider: new StripeProvider({ secretKey: 'sk_test_fake', apiUrl, timeoutMs: 10_000 }),
    tokens: {
      approved: 'pm_card_visa',
      declined: 'pm_card_chargeDeclined',
      requiresAction: 'pm_card_threeDSecure2Required',
    },
  });
});

describe("a team's invoices", () => {
  conforms({ provider: new InvoiceProvider(), tokens: INVOICE_TOKENS });
});

describe('the suite fails a provider that', () => {
  /** Each fault gets a sound provider, and gives the members that take the place of its own. */
  const FAULTS = {
    chargesTwice(sound) {
      const times = new Map();
      const inBooks = ({ amount, ...charge }) => ({
        ...charge,
        amount: { ...amount, minorUnits: amount.minorUnits * times.get(charge.paymentId) },
      });
      const inner = new InvoiceProvider();
      return {
        confirm(charge, checkout) {
          times.set(charge.paymentId, (times.get(charge.paymentId) ?? 0n) + 1n);
          return sound.confirm(charge, checkout);
        },
        refund(charge, refund) {
          inner.confirm(inBooks(charge), {});
          return inner.refund(charge, refund);
        },
        ledgerOf: undefined,
      };
    },
    booksTwice: (sound) => ({
      ledgerOf: (charge) => ({
        ...sound.ledgerOf(charge),
        taken: 200_00n,
        refunded: 0n,
        currency: 'USD',
      }),
    }),
    overRefunds: () => ({ refund: () => ({ state: 'succeeded' }), ledgerOf: undefined }),
    refundsTwice: (sound) => ({
      refund: (charge, refund) => sound.refund(charge, { ...refund, id: {} }),
    }),
    forgetsCancel: () => ({ cancel: () => ({ state: 'failed', reason: 'Stopped.' }) }),
    answersNonsense: () => ({ confirm: () => ({ state: 'paid' }) }),
    hangs: () => ({ check: () => Promise.withResolvers().promise }),
    lacksCancel: () => ({ cancel: undefined }),
  };

  it.each([
    [
      'chargesTwice',
      'confirmed again',
      'Expected a refund past the amount of one charge to answer failed',
    ],
    ['booksTwice', 'three times at once', 'but it shows 200.00 USD taken'],
    [
      'overRefunds',
      'no more than it took',
      'Expected a refund of more than is left to answer failed',
    ],
    [
      'refundsTwice',
      'asked for again',
      'and 25.00 USD refunded, but it shows 100.00 USD taken and 50.00',
    ],
    ['forgetsCancel', 'before the charge', 'Expected confirm after cancel to answer failed'],
    ['forgetsCancel', 'comes after it', 'Expected cancel after confirm to answer captured'],
    ['forgetsCancel', 'race', 'Expected confirm and cancel to agree'],
    ['answersNonsense', 'captures', 'answer.state'],
    ['hangs', 'captures', 'Expected check to answer, but it failed: The provider gave no answer'],
    ['lacksCancel', 'captures', /It is missing.*\n.*cancel/],
  ])('%s, in the case "%s"', async (fault, title, message) => {
    const sound = new InvoiceProvider();
    const members = ['confirm', 'check', 'cancel', 'refund', 'ledgerOf'].map((name) => [
      name,
      sound[name].bind(sound),
    ]);
    const provider = { name: 'faulty', ...Object.fromEntries(members), ...FAULTS[fault](sound) };

    const cases = paymentConformance({ provider, tokens: INVOICE_TOKENS, timeoutMs: 20 });
    await expect(cases.find(({ name }) => name.includes(title)).run()).rejects.toThrow(message);
  });
});
