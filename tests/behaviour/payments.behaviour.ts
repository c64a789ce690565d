import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, stockVariant, usd } from '#tests/support/shop.ts';

const PAYMENT = 'payment { captured { amount } refunded { amount } fromStoreCredit { amount } }';

export default function payments(store) {
  async function paidOrder(buyer, price, checkout) {
    const order = await placeOrder(buyer, [[await stockVariant(store, { price }), 1]], checkout);
    return orderReaches(buyer, order, 'PAID', PAYMENT);
  }

  async function creditOf(customer) {
    return (await customer.query('{ me { storeCredit { amount currency } } }')).me.storeCredit;
  }

  it('charges once when the provider takes the money and gives no answer', async () => {
    const { payment } = await paidOrder(store.guest, '25.00', { paymentToken: 'test_timeout' });
    expect(payment).toMatchObject({ captured: { amount: '25.00' }, refunded: { amount: '0.00' } });
  });

  it('refuses one of two refunds of 60 from 100', async () => {
    const order = await paidOrder(store.guest, '100.00');

    const answers = await Promise.all(
      ['first', 'second'].map((idempotencyKey) =>
        store.staff.attempt('refundOrder', {
          orderId: order.id,
          amount: usd('60.00'),
          idempotencyKey,
        }),
      ),
    );

    expect(answers.flatMap(({ errors }) => errors)).toMatchObject([
      { code: 'REFUND_EXCEEDS_PAYMENT' },
    ]);
    const { payment } = await orderReaches(store.staff, order, 'PAID', PAYMENT);
    expect(payment.refunded.amount).toBe('60.00');
  });

  it('spends a coupon and store credit at checkout, and gives both back on cancelling', async () => {
    const customer = await store.signUp();
    const code = randomUUID();
    await store.staff.mutate('createCoupon', { code, kind: 'PERCENTAGE', percentOff: '25' });
    await store.staff.mutate('grantStoreCredit', {
      accountId: customer.id,
      amount: usd('5.00'),
      idempotencyKey: 'welcome',
    });

    const order = await paidOrder(customer, '19.99', { couponCode: code, useStoreCredit: true });
    expect(order.payment).toMatchObject({
      captured: { amount: '14.99' },
      fromStoreCredit: { amount: '5.00' },
    });
    expect(await creditOf(customer)).toEqual([]);

    await customer.mutate('cancelOrder', { id: order.id });
    await eventually(async () => {
      expect(await creditOf(customer)).toEqual([usd('5.00')]);
      expect(await store.staff.query(`{ coupon(code: "${code}") { uses } }`)).toEqual({
        coupon: { uses: 0 },
      });
    });
  });
}
