import { randomUUID } from 'node:crypto';
import { eventually } from '#tests/support/eventually.ts';
import {
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';

/** Orders in each state that an audit meets. Each has a variant of its own, and two units of it. */
export function salesOf(store) {
  async function place(overrides = {}, { buyer = store.guest, coupon, stock = 10 } = {}) {
    const variant = await stockVariant(store, { stock });
    const order = await placeOrder(buyer, [[variant, 2]], { couponCode: coupon, ...overrides });
    return { ...order, variant, coupon, customerId: buyer.id };
  }

  async function reaching(status, placing) {
    const order = await placing;
    await orderReaches(store.staff, order, status);
    return order;
  }

  async function paid(overrides?, options?) {
    const order = await place(overrides, options);
    return { ...order, shipmentId: await shipmentOf(store, order) };
  }

  async function withCouponAndCredit(overrides = {}) {
    const buyer = await store.signUp();
    const coupon = `C${randomUUID()}`.toUpperCase();
    await store.staff.mutate('createCoupon', {
      code: coupon,
      kind: 'PERCENTAGE',
      percentOff: '10',
    });
    await store.staff.mutate('grantStoreCredit', {
      accountId: buyer.id,
      amount: usd('5.00'),
      idempotencyKey: 'gift',
    });
    return place({ useStoreCredit: true, ...overrides }, { buyer, coupon });
  }

  async function shipped() {
    const order = await paid();
    await store.staff.mutate('dispatchShipment', { id: order.shipmentId });
    return reaching('SHIPPED', order);
  }

  return {
    paid: () => reaching('PAID', paid()),
    shipped,
    rejected: () => reaching('REJECTED', place({}, { stock: 1 })),
    declined: () =>
      reaching('PAYMENT_FAILED', withCouponAndCredit({ paymentToken: 'test_decline' })),
    discounted: () => reaching('PAID', withCouponAndCredit()),
    waiting: () => reaching('CONFIRMED', place({ paymentToken: 'test_requires_action' })),

    async cancelled() {
      const order = await reaching('PAID', withCouponAndCredit());
      await store.staff.mutate('cancelOrder', { id: order.id });
      return order;
    },

    async partlyShipped() {
      const order = await paid();
      const lines = [{ variantId: order.variant.id, quantity: 1 }];
      await store.staff.mutate('dispatchShipment', { id: order.shipmentId, lines });
      await store.staff.mutate('refundOrder', {
        orderId: order.id,
        amount: usd('1.00'),
        idempotencyKey: 'late',
      });
      return order;
    },

    async returned() {
      const order = await shipped();
      await store.staff.mutate('deliverShipment', { id: order.shipmentId });
      const lines = [{ variantId: order.variant.id, quantity: 1 }];
      await store.staff.mutate('requestReturn', { orderId: order.id, lines });

      const { returns } = await readOrder(store.staff, order, 'returns { id }');
      await store.staff.mutate('receiveReturn', { id: returns[0].id });
      return order;
    },

    /** Waits until no event or due job is left, so that a short patience raises no false alarm. */
    atRest: () =>
      eventually(async () => {
        const work = store.runtime.modules.map(
          ({ name }) => `
            select from ${name}.outbox where sent_at is null union all
            select from ${name}.inbox where status = 'pending' and key is not null and type <> 'platform.Tick'`,
        );
        const left = await store.database.query(work.join(' union all '));
        if (left.length > 0) throw new Error(`${left.length} messages are under way.`);
      }),
  };
}
