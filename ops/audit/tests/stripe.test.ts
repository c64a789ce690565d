import { afterAll, expect, it } from '@jest/globals';
import { FakeStripe, sendEvent, WEBHOOK_SECRET } from '#tests/support/fake-stripe.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { orderReaches, placeOrder, stockVariant, usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { audit } from '../audit.ts';
import { salesOf } from './sales.ts';

const stripe = new FakeStripe();
const store = useStore({
  env: {
    STRIPE_API_URL: await stripe.start(),
    STRIPE_SECRET_KEY: 'sk_test_fake',
    STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
    SEAMLINE_LOG_LEVEL: 'silent',
  },
});
afterAll(() => stripe.stop());

async function sell(paymentToken = 'pm_card_visa', status = 'PAID') {
  const variant = await stockVariant(store, { price: '10.00' });
  const order = await placeOrder(store.guest, [[variant, 1]], { paymentToken });
  await orderReaches(store.guest, order, status);
  return order.id;
}

async function auditNow(askProvider) {
  await salesOf(store).atRest();
  const lines = [];
  const report = (each) => void lines.push(`${each.check}: ${each.subject}: ${each.problem}`);
  const { remarks } = await audit(store.runtime, { patienceMs: 30, askProvider, report });
  return { lines: lines.sort(), notCompared: remarks.paymentsAtOtherProviders };
}

it('asks Stripe only when told to, and passes payments that it agrees with', async () => {
  await sell('pm_card_chargeDeclined', 'PAYMENT_FAILED');
  const refund = { orderId: await sell(), amount: usd('4.00'), idempotencyKey: 'part' };
  await store.staff.mutate('refundOrder', refund);
  await salesOf(store).atRest();
  const requests = stripe.requests.length;

  expect(await auditNow(false)).toEqual({ lines: [], notCompared: 2 });
  expect(stripe.requests).toHaveLength(requests);
  expect(await auditNow(true)).toEqual({ lines: [], notCompared: 0 });
});

it('passes money that is still moving at Stripe, or that a dispute took', async () => {
  const tell = (type, object) => sendEvent(store, type, object);
  const cancel = (id) => store.staff.mutate('cancelOrder', { id });

  async function debit() {
    const id = await sell('pm_bank_debit', 'CONFIRMED');
    await salesOf(store).atRest();
    return id;
  }
  await debit();
  await cancel(await debit());

  const refunding = await debit();
  await tell(
    'payment_intent.succeeded',
    Object.assign(stripe.intentOf(refunding), { status: 'succeeded' }),
  );
  await orderReaches(store.staff, { id: refunding }, 'PAID');
  await cancel(refunding);

  const disputed = await sell();
  await tell('charge.dispute.closed', stripe.dispute(disputed, { status: 'lost' }));
  await cancel(disputed);

  expect((await auditNow(true)).lines).toEqual([]);
  expect(stripe.refundsOf(refunding)).toMatchObject([{ status: 'pending' }]);
});

it('shows where Stripe holds something else', async () => {
  const [short, refunded, unknown, inEuros, disputed] = [
    await sell(),
    await sell(),
    await sell(),
    await sell(),
    await sell(),
  ];
  const declined = await sell('pm_card_chargeDeclined', 'PAYMENT_FAILED');

  stripe.intentOf(short).amount = 9_00;
  stripe.refund({ payment_intent: stripe.intentOf(refunded).id, amount: 2_50 });
  stripe.intentOf(unknown).id = 'pi_of_another_account';
  stripe.intentOf(inEuros).currency = 'eur';
  stripe.dispute(disputed);
  stripe.intentOf(declined).status = 'succeeded';

  expect((await auditNow(true)).lines).toEqual(
    [
      `${short}: The provider took 9.00 USD, and it should be 10.00 USD.`,
      `${refunded}: The provider gave back 2.50 USD, and it should be 0.00 USD.`,
      `${unknown}: The provider took 0.00 USD, and it should be 10.00 USD.`,
      `${inEuros}: The provider has it in EUR, not USD.`,
      `${disputed}: Disputes took back 10.00 USD, and it should be 0.00 USD.`,
      `${declined}: The provider took 10.00 USD, and it should be 0.00 USD.`,
    ].map((line) => `provider-ledger: order ${line}`),
  );
});

it('does not pass while Stripe is down', async () => {
  stripe.isDown = true;
  const { code, stderr } = await runSeamline(['audit', '--ask-provider'], store.environment);

  expect(stderr).toContain('The audit did not finish: The payment provider');
  expect(code).toBe(2);
});
