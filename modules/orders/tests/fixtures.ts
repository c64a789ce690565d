import { randomUUID } from 'node:crypto';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, readOrder, shipmentOf } from '#tests/support/shop.ts';

export const MONEY = '{ amount currency }';
export const PAYMENT = `payment { captured ${MONEY} refunded ${MONEY} }`;
export const TOTALS = ['subtotal', 'discount', 'shipping', 'tax', 'total']
  .map((field) => `${field} ${MONEY}`)
  .join(' ');

/** Returns the code of a new coupon, for 10% off unless `details` say otherwise. */
export async function createCoupon({ staff }, details = {}) {
  const code = `CODE${randomUUID().slice(0, 8).toUpperCase()}`;
  await staff.mutate('createCoupon', { code, kind: 'PERCENTAGE', percentOff: '10', ...details });
  return code;
}

/** Waits until the order's saga has nothing left to do, and returns the order with `selection`. */
export async function sagaSettles({ staff }, order, selection = '') {
  await eventually(async () => {
    const { saga } = await readOrder(staff, order, 'saga { state nextStep }');
    if (saga.state !== 'SETTLED') {
      throw new Error(`The saga of ${order.id} is at ${JSON.stringify(saga)}.`);
    }
  });
  return readOrder(staff, order, `status saga { timeline { step outcome } } ${selection}`);
}

export async function shippedOrder(store, buyer, lines, overrides = {}) {
  const order = await placeOrder(buyer, lines, overrides);
  await store.staff.mutate('dispatchShipment', { id: await shipmentOf(store, order) });
  await orderReaches(store.staff, order, 'SHIPPED');
  return order;
}

/** Does something `count` times at once. */
export function many(count, make) {
  return Promise.all(Array.from({ length: count }, (_item, index) => make(index)));
}
