import { describe, expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import {
  ADDRESS,
  availableStock,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { createCoupon, many, MONEY, PAYMENT, sagaSettles } from './fixtures.ts';

const store = useStore({
  env: { SEAMLINE_PAYMENT_DEADLINE_SECONDS: '1' },
});

describe('placing an order', () => {
  const newCart = async () => fillCart(store.guest, [[await stockVariant(store), 1]]);

  it('refuses a total other than the one the buyer saw', async () => {
    const variant = await stockVariant(store);
    const input = checkoutInput(await fillCart(store.guest, [[variant, 1]]), {
      expectedTotal: usd('10.00'),
    });
    await store.staff.mutate('updateVariant', { id: variant.id, price: usd('12.00') });

    const { errors } = await store.guest.attempt('placeOrder', input);
    expect(errors).toEqual([
      {
        code: 'TOTAL_CHANGED',
        message: 'The total is 12.00 USD, not 10.00 USD.',
        field: ['expectedTotal'],
      },
    ]);
  });

  it('gives one order for one key, at once or after the product is gone', async () => {
    const variant = await stockVariant(store);
    const input = checkoutInput(await fillCart(store.guest, [[variant, 1]]));
    const place = () => store.guest.mutate('placeOrder', input, 'order { id } secret');

    const [first, ...repeats] = await many(5, place);
    await store.staff.mutate('updateProduct', { id: variant.productId, status: 'ARCHIVED' });

    expect([...repeats, await place()]).toEqual(Array(5).fill(first));
  });

  it('refuses a key that was used with other input', async () => {
    const input = checkoutInput(await newCart());
    await store.guest.mutate('placeOrder', input);

    for (const change of [
      { cartId: await newCart() },
      { shippingAddress: { ...ADDRESS, city: 'Elsewhere' } },
    ]) {
      const refused = await store.guest.attempt(
        'placeOrder',
        { ...input, ...change },
        'order { id } secret',
      );
      expect(refused).toMatchObject({
        order: null,
        secret: null,
        errors: [{ code: 'IDEMPOTENCY_KEY_REUSED' }],
      });
    }
  });

  it('makes one order of a cart that is checked out under many keys at once', async () => {
    const cartId = await newCart();
    const answers = await many(6, () => store.guest.attempt('placeOrder', checkoutInput(cartId)));

    const refusals = answers.flatMap(({ errors }) => errors.map(({ code }) => code));
    expect(refusals).toEqual(Array(5).fill('CART_ALREADY_ORDERED'));
  });

  it('keeps an order whole after its product is repriced and withdrawn', async () => {
    const variant = await stockVariant(store);
    const order = await placeOrder(store.guest, [[variant, 2]]);
    await store.staff.mutate('updateVariant', {
      id: variant.id,
      name: 'Renamed',
      price: usd('99.00'),
    });
    await store.staff.mutate('updateProduct', { id: variant.productId, status: 'ARCHIVED' });

    const selection = `total ${MONEY} lines { name quantity unitPrice ${MONEY} variant { id product { slug } } }`;
    expect(await readOrder(store.guest, order, selection)).toMatchObject({
      total: usd('20.00'),
      lines: [{ name: 'Test Product (Standard)', quantity: 2, unitPrice: usd('10.00') }],
    });
  });
});

describe('the saga', () => {
  const captured = ({ payment }) => payment?.captured.amount ?? '0.00';

  it('records each step and each status', async () => {
    const couponCode = await createCoupon(store);
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], { couponCode });

    const { saga, statusHistory } = await sagaSettles(store, order, 'statusHistory { status }');
    expect(statusHistory.map(({ status }) => status)).toEqual(['PENDING', 'CONFIRMED', 'PAID']);
    expect(saga.timeline.map(({ outcome }) => outcome)).toEqual([
      'placed',
      'allocated',
      'redeemed',
      'captured',
      'prepared',
    ]);
  });

  it('sells 10 units to 10 of 50 buyers, and charges no other', async () => {
    const variant = await stockVariant(store, { stock: 10 });
    const placed = await many(50, () => placeOrder(store.guest, [[variant, 1]]));

    const endings = [];
    for (const order of placed) {
      const settled = await sagaSettles(store, order, `failure { code } ${PAYMENT}`);
      endings.push([settled.status, captured(settled), settled.failure?.code]);
    }

    expect(endings.sort()).toEqual([
      ...Array(10).fill(['PAID', '10.00', undefined]),
      ...Array(40).fill(['REJECTED', '0.00', 'OUT_OF_STOCK']),
    ]);
    expect(await availableStock(store, variant)).toBe(0);
  });

  it('completes orders for [A, B] and [B, A] at once', async () => {
    const [a, b] = await many(2, () => stockVariant(store, { stock: 12 }));
    const placed = await many(12, (index) =>
      placeOrder(
        store.guest,
        index % 2
          ? [
              [a, 1],
              [b, 1],
            ]
          : [
              [b, 1],
              [a, 1],
            ],
      ),
    );

    for (const order of placed) expect((await sagaSettles(store, order)).status).toBe('PAID');
    expect([await availableStock(store, a), await availableStock(store, b)]).toEqual([0, 0]);
  });

  it('charges once when the provider takes the money and fails to answer', async () => {
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
      paymentToken: 'test_timeout',
    });

    expect(await sagaSettles(store, order, PAYMENT)).toMatchObject({
      status: 'PAID',
      payment: { captured: usd('10.00'), refunded: usd('0.00') },
    });
    expect(
      await store.database.query('select from payments.test_provider_charges where order_id = $1', [
        order.id,
      ]),
    ).toHaveLength(1);
  });

  it('gives a coupon for one use to one of several checkouts at once', async () => {
    const couponCode = await createCoupon(store, { maxUses: 1 });
    const variant = await stockVariant(store, { stock: 4 });
    const carts = await many(4, () => fillCart(store.guest, [[variant, 1]]));

    const answers = await Promise.all(
      carts.map((cartId) =>
        store.guest.attempt('placeOrder', checkoutInput(cartId, { couponCode }), 'order { id }'),
      ),
    );
    const endings = [];
    for (const { order, errors } of answers) {
      const settled = order && (await sagaSettles(store, order, 'failure { code }'));
      endings.push(errors[0]?.code ?? settled.failure?.code ?? settled.status);
    }

    expect(endings.sort()).toEqual(['COUPON_USED_UP', 'COUPON_USED_UP', 'COUPON_USED_UP', 'PAID']);
    expect(await availableStock(store, variant)).toBe(3);
  });

  it('holds a guest to the limit of a coupon by email address', async () => {
    const couponCode = await createCoupon(store, { maxUsesPerBuyer: 1 });
    const lines = [[await stockVariant(store), 1]];
    await sagaSettles(store, await placeOrder(store.guest, lines, { couponCode }));

    const again = checkoutInput(await fillCart(store.guest, lines), {
      couponCode,
      email: 'BUYER@example.com',
    });
    expect((await store.guest.attempt('placeOrder', again)).errors).toMatchObject([
      { code: 'COUPON_USED_UP', field: ['couponCode'] },
    ]);
    await store.guest.mutate('placeOrder', { ...again, email: 'other@example.com' });
  });

  it('has freed the last unit and the coupon by the time it shows a decline', async () => {
    const couponCode = await createCoupon(store, { maxUses: 1 });
    const cartId = await fillCart(store.guest, [[await stockVariant(store, { stock: 1 }), 1]]);

    for (const [paymentToken, status] of [
      ['test_decline', 'PAYMENT_FAILED'],
      ['test_approve', 'PAID'],
    ]) {
      const { order } = await store.guest.mutate(
        'placeOrder',
        checkoutInput(cartId, { couponCode, paymentToken }),
        'order { id }',
      );
      expect(
        (await orderReaches(store.staff, order, ['PAID', 'PAYMENT_FAILED', 'REJECTED'])).status,
      ).toBe(status);
    }
  });

  it('needs no means of payment for an order that costs nothing', async () => {
    const couponCode = await createCoupon(store, { percentOff: '100' });
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
      couponCode,
      paymentToken: null,
    });

    expect(await sagaSettles(store, order, `total ${MONEY}`)).toMatchObject({
      status: 'PAID',
      total: usd('0.00'),
    });
  });

  it('frees the stock of a buyer who does not act on the payment in time', async () => {
    const variant = await stockVariant(store, { stock: 1 });
    const order = await placeOrder(store.guest, [[variant, 1]], {
      paymentToken: 'test_requires_action',
    });

    const settled = await sagaSettles(store, order, `failure { code } ${PAYMENT}`);
    expect(settled).toMatchObject({
      status: 'PAYMENT_FAILED',
      failure: { code: 'PAYMENT_EXPIRED' },
    });
    expect(captured(settled)).toBe('0.00');
    expect(await availableStock(store, variant)).toBe(1);
  });
});

describe('a cancellation', () => {
  it('that races the payment leaves no money taken and no stock held', async () => {
    const variant = await stockVariant(store, { stock: 12 });

    const cancelled = await many(12, async (index) => {
      const paymentToken = index % 3 === 0 ? 'test_timeout' : 'test_approve';
      const { id, secret } = await placeOrder(store.guest, [[variant, 1]], { paymentToken });
      return (await store.guest.mutate('cancelOrder', { id, secret }, 'order { id status }')).order;
    });

    for (const order of cancelled) {
      expect(order.status).toBe('CANCELLED');
      await eventually(async () => {
        const { status, payment } = await sagaSettles(store, order, PAYMENT);
        expect([status, payment?.refunded]).toEqual(['CANCELLED', payment?.captured]);
      });
    }
    expect(await availableStock(store, variant)).toBe(12);
  });

  it('that races the dispatch is either refused or stops it', async () => {
    const variant = await stockVariant(store, { stock: 8 });

    const shipped = await many(8, async (index) => {
      const order = await placeOrder(store.guest, [[variant, 1]]);
      const shipment = await shipmentOf(store, order);

      const cancel = () => store.staff.attempt('cancelOrder', { id: order.id });
      const dispatch = () => store.staff.attempt('dispatchShipment', { id: shipment });
      const [cancellation, dispatched] =
        index % 2
          ? await Promise.all([cancel(), dispatch()])
          : (await Promise.all([dispatch(), cancel()])).reverse();

      const hasShipped = dispatched.errors.length === 0;
      expect(cancellation.errors.map(({ code }) => code)).toEqual(
        hasShipped ? ['ORDER_NOT_CANCELLABLE'] : [],
      );
      await orderReaches(store.staff, order, hasShipped ? 'SHIPPED' : 'CANCELLED');
      await sagaSettles(store, order);
      return hasShipped;
    });

    expect(await availableStock(store, variant)).toBe(
      shipped.filter((hasShipped) => !hasShipped).length,
    );
  });

  it('is refused for an order that has failed', async () => {
    const { id } = await placeOrder(store.guest, [[await stockVariant(store, { stock: 0 }), 1]]);
    await sagaSettles(store, { id });

    const { errors } = await store.staff.attempt('cancelOrder', { id });
    expect(errors).toMatchObject([{ code: 'ORDER_NOT_CANCELLABLE' }]);
    expect((await readOrder(store.staff, { id }, 'status')).status).toBe('REJECTED');
  });
});
