import { describe, expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import { ERRORS } from '#tests/support/fake-stripe.ts';
import {
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  stockVariant,
} from '#tests/support/shop.ts';
import { CREATE, useStripeTill } from './stripe-till.ts';

const { stripe, store } = await useStripeTill({
  SEAMLINE_RATE_LIMIT: 'on',
  SEAMLINE_RATE_LIMIT_UNPAID_UNITS: '2',
  SEAMLINE_RATE_LIMIT_DECLINES: '1',
});

describe('an order past the limit of unpaid units', () => {
  it.each(['pm_bank_debit', 'ctoken_bank_debit', 'pm_oxxo'])(
    'is refused before %s is begun',
    async (paymentToken) => {
      const cartId = await fillCart(store.guest, [[await stockVariant(store), 3]]);

      const { errors } = await store.guest.attempt(
        'placeOrder',
        checkoutInput(cartId, { paymentToken }),
      );

      expect(errors).toMatchObject([{ code: 'RATE_LIMITED', field: ['cartId'] }]);
      expect(stripe.intents.at(-1).status).toBe('canceled');
    },
  );

  it('is paid by card, and the refusals have not counted as declines', async () => {
    const order = await placeOrder(store.guest, [[await stockVariant(store), 3]], {
      paymentToken: 'ctoken_card_visa',
    });

    expect((await orderReaches(store.staff, order, ['PAID', 'PAYMENT_FAILED'])).status).toBe(
      'PAID',
    );
  });
});

it("a payment that fails by the store's own fault does not count as the buyer's decline", async () => {
  const lines = [[await stockVariant(store), 1]];
  const byCard = { paymentToken: 'pm_card_visa' };

  const allow = stripe.reject(CREATE, ERRORS.permission);
  await orderReaches(store.staff, await placeOrder(store.guest, lines, byCard), 'PAYMENT_FAILED');
  allow();

  const order = await eventually(() => placeOrder(store.guest, lines, byCard));
  expect((await orderReaches(store.staff, order, ['PAID', 'PAYMENT_FAILED'])).status).toBe('PAID');
});
