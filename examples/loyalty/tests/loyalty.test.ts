import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import {
  eventually,
  orderReaches,
  placeOrder,
  startStore,
  stockVariant,
  type TestClient,
} from 'seamline/testing';

const WITH_POINTS = { customFields: { usePoints: true } };

const store = await startStore();
after(() => store.stop());

const variant = await stockVariant(store, { price: '50.00' });

function pointsReach(buyer: TestClient, points: number) {
  return eventually(async () => {
    const { me } = await buyer.query('{ me { loyaltyPoints } }');
    assert.equal(me.loyaltyPoints, points);
  });
}

async function buyerWith150Points() {
  const buyer = await store.signUp({ password: 'a long password' });
  const order = await placeOrder(buyer, [[variant, 3]]);
  const shipmentId = await eventually(async () => {
    const { shipments } = await orderReaches(store.staff, order, 'PAID', 'shipments { id }');
    assert.equal(shipments.length, 1);
    return shipments[0].id;
  });
  await pointsReach(buyer, 0);

  await store.staff.mutate('dispatchShipment', { id: shipmentId });
  await pointsReach(buyer, 150);
  return buyer;
}

test('points take a tenth off, and come back if the order is cancelled', async () => {
  const buyer = await buyerWith150Points();

  const order = await placeOrder(buyer, [[variant, 1]], WITH_POINTS);
  const paid = await orderReaches(buyer, order, 'PAID', 'total { amount } shippingMethod');
  assert.equal(paid.total.amount, '45.00');
  assert.equal(paid.shippingMethod, 'Collect in store');
  await pointsReach(buyer, 50);

  await buyer.mutate('cancelOrder', { id: order.id });
  await pointsReach(buyer, 150);
});

test('points come back when the card is declined', async () => {
  const buyer = await buyerWith150Points();

  const declined = { ...WITH_POINTS, paymentToken: 'test_decline' };
  const order = await placeOrder(buyer, [[variant, 1]], declined);
  await orderReaches(buyer, order, 'PAYMENT_FAILED');

  await pointsReach(buyer, 150);
  const entries = await store.database.query(
    'select reason from loyalty.entries where order_id = $1 order by points',
    [order.id],
  );
  assert.deepEqual(entries, [{ reason: 'spent' }, { reason: 'returned' }]);
});

test('a checkout with too few points is refused', async () => {
  for (const buyer of [store.guest, await store.signUp()]) {
    await assert.rejects(placeOrder(buyer, [[variant, 1]], WITH_POINTS), /TOO_FEW_POINTS/);
  }
});

test('of checkouts at once, only one gets the points', async () => {
  const buyer = await buyerWith150Points();

  async function outcomeOfCheckout(): Promise<string> {
    const order = await placeOrder(buyer, [[variant, 1]], WITH_POINTS).catch((refusal: Error) => {
      assert.match(refusal.message, /TOO_FEW_POINTS/);
    });
    return order ? (await orderReaches(buyer, order, ['PAID', 'REJECTED'])).status : 'REJECTED';
  }
  const outcomes = await Promise.all([1, 2, 3].map(outcomeOfCheckout));

  assert.deepEqual(outcomes.sort(), ['PAID', 'REJECTED', 'REJECTED']);
  await pointsReach(buyer, 50);
});

test('points are erased with their account', async () => {
  const buyer = await buyerWith150Points();

  await buyer.mutate('deleteAccount', { password: 'a long password' });

  await eventually(async () => {
    const left = 'select from loyalty.entries where account_id = $1';
    assert.deepEqual(await store.database.query(left, [buyer.id]), []);
  });
});
