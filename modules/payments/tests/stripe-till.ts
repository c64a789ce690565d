import { afterAll, expect } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import { FakeStripe, sendEvent, WEBHOOK_SECRET } from '#tests/support/fake-stripe.ts';
import { useStore } from '#tests/support/store.ts';
import { anOrder, tillOf } from './till.ts';

export const CREATE = /POST .*payment_intents$/;
export const CONFIRM = /confirm$/;
export const REFUND = /POST .*refunds$/;
export const AUTHENTICATED_CARD = 'pm_card_threeDSecure2Required';

export const byCard = (details) => anOrder({ paymentToken: 'pm_card_visa', ...details });

/** One store for the tests of a file, which takes its payments at a fake Stripe, and its till. */
export async function useStripeTill(env = {}) {
  const stripe = new FakeStripe();
  const store = useStore({
    env: {
      STRIPE_API_URL: await stripe.start(),
      STRIPE_SECRET_KEY: 'sk_test_fake',
      STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
      SEAMLINE_LOG_LEVEL: 'silent',
      ...env,
    },
  });
  afterAll(() => stripe.stop());

  const till = tillOf(store);

  async function tell(type, object) {
    expect((await sendEvent(store, type, object)).status).toBe(200);
  }

  return {
    ...till,
    stripe,
    store,
    tell,

    async paidOrder(details?) {
      const order = byCard(details);
      expect(await till.charge(order)).toBe('captured');
      return order;
    },

    /** Moves an order's intent on, as its buyer or their bank would, and tells the store. */
    moveIntent: (orderId, status, type) =>
      tell(`payment_intent.${type}`, Object.assign(stripe.intentOf(orderId), { status })),

    /** Lets time pass for an order's delayed jobs, until `check` passes. */
    inTime: ({ orderId }, check) =>
      eventually(async () => {
        await store.database.query(
          `update payments.inbox set run_at = now()
           where status = 'pending' and payload ->> 'orderId' = $1`,
          [orderId],
        );
        return check();
      }),

    async gauge(name) {
      const metrics = await (await fetch(`${store.url}/metrics`)).text();
      return Number(new RegExp(`^seamline_${name}\\S* (\\d+)$`, 'm').exec(metrics)[1]);
    },
  };
}
