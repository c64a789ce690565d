import { expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import {
  availableStock,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
} from '#tests/support/shop.ts';

const PAYMENT = 'payment { captured { amount } refunded { amount } }';

const paymentOf = (captured, refunded) => ({
  payment: { captured: { amount: captured }, refunded: { amount: refunded } },
});

export default function checkout(store) {
  it('takes an order from a cart to the door, and part of it back', async () => {
    const { staff } = store;
    const [customer, variant] = await Promise.all([
      store.signUp(),
      stockVariant(store, { stock: 5 }),
    ]);
    const order = await placeOrder(customer, [[variant, 2]]);

    await orderReaches(customer, order, 'PAID');
    const shipment = { id: await shipmentOf(store, order) };
    await staff.mutate('dispatchShipment', shipment);
    await orderReaches(customer, order, 'SHIPPED');
    await staff.mutate('deliverShipment', shipment);

    expect(
      await orderReaches(
        customer,
        order,
        'DELIVERED',
        'statusHistory { status } customer { email } lines { variant { name } }',
      ),
    ).toMatchObject({
      statusHistory: ['PENDING', 'CONFIRMED', 'PAID', 'SHIPPED', 'DELIVERED'].map((status) => ({
        status,
      })),
      customer: { email: customer.email },
      lines: [{ variant: { name: 'Standard' } }],
    });

    const lines = [{ variantId: variant.id, quantity: 1 }];
    const requested = await customer.mutate(
      'requestReturn',
      { orderId: order.id, lines },
      'return { id }',
    );
    await staff.mutate('receiveReturn', requested.return);

    await eventually(async () => {
      expect(await readOrder(customer, order, PAYMENT)).toEqual(paymentOf('20.00', '10.00'));
    });
    expect(await availableStock(store, variant)).toBe(4);
  });

  it('lets a guest try a cart again after a decline, and gives one order for one key', async () => {
    const { guest } = store;
    const cartId = await fillCart(guest, [[await stockVariant(store, { stock: 1 }), 1]]);

    async function place(input) {
      const { order, secret } = await guest.mutate('placeOrder', input, 'order { id } secret');
      return { ...order, secret };
    }

    await orderReaches(
      guest,
      await place(checkoutInput(cartId, { paymentToken: 'test_decline' })),
      'PAYMENT_FAILED',
    );

    const input = checkoutInput(cartId);
    const order = await place(input);
    expect(await place(input)).toEqual(order);

    await orderReaches(guest, order, 'PAID');
    expect(await readOrder(guest, order, PAYMENT)).toEqual(paymentOf('10.00', '0.00'));
    expect(await readOrder(guest, { id: order.id }, 'id')).toBeNull();
  });

  it('gives back the money and the stock of a cancelled order', async () => {
    const variant = await stockVariant(store, { stock: 3 });
    const { id, secret } = await placeOrder(store.guest, [[variant, 3]]);
    await orderReaches(store.guest, { id, secret }, 'PAID');

    const { order } = await store.guest.mutate('cancelOrder', { id, secret }, 'order { status }');
    expect(order.status).toBe('CANCELLED');

    await eventually(async () => {
      expect(await readOrder(store.guest, { id, secret }, PAYMENT)).toEqual(
        paymentOf('30.00', '30.00'),
      );
      expect(await availableStock(store, variant)).toBe(3);
    });
  });

  it("takes a guest's cart to a customer's order, whose unsent rest is then cancelled", async () => {
    const [variant, buyer] = await Promise.all([stockVariant(store, { stock: 5 }), store.signUp()]);
    const cartId = await fillCart(store.guest, [[variant, 6]]);
    const { cart } = await buyer.mutate('claimCart', { cartId }, 'cart { problems { available } }');
    expect(cart.problems).toEqual([{ available: 5 }]);

    await buyer.mutate('changeCartLine', { cartId, variantId: variant.id, quantity: 5 });
    const { order } = await buyer.mutate('placeOrder', checkoutInput(cartId), 'order { id }');
    const lines = [{ variantId: variant.id, quantity: 3 }];
    await store.staff.mutate('dispatchShipment', { id: await shipmentOf(store, order), lines });
    await store.staff.mutate('cancelOrderLines', { orderId: order.id, idempotencyKey: 'rest' });

    expect(await orderReaches(buyer, order, 'SHIPPED', PAYMENT)).toMatchObject(
      paymentOf('50.00', '20.00'),
    );
    expect(await availableStock(store, variant)).toBe(2);
  });
}
