import { expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import {
  addBatch,
  availableStock,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
} from '#tests/support/shop.ts';

const ETA = '2027-03-01';

export default function stock(store) {
  async function refusalsToDispatch(id) {
    const { errors } = await store.staff.attempt('dispatchShipment', { id });
    return errors.map(({ code }) => code);
  }

  it('sells stock that is on a ship, and dispatches it once it has arrived', async () => {
    const { guest, staff } = store;
    const lamp = await stockVariant(store, { stock: 1 });
    const reference = await addBatch(store, lamp.id, 5, ETA);
    const order = await placeOrder(guest, [[lamp, 2]]);
    const id = await shipmentOf(store, order);

    const { allocations } = await readOrder(
      guest,
      order,
      'allocations { batchReference quantity eta }',
    );
    expect(allocations).toEqual([{ batchReference: reference, quantity: 2, eta: ETA }]);
    expect(await refusalsToDispatch(id)).toEqual(['NOT_IN_WAREHOUSE']);

    await staff.mutate('changeStockBatch', { reference, eta: null });
    await staff.mutate('dispatchShipment', { id, trackingNumber: '1Z' });
    await staff.mutate('deliverShipment', { id });

    const { shipments } = await orderReaches(
      guest,
      order,
      'DELIVERED',
      'shipments { trackingNumber }',
    );
    expect(shipments).toEqual([{ trackingNumber: '1Z' }]);
    expect(await availableStock(store, lamp)).toBe(4);
  });

  it("holds a shipment whose stock was lost until a cancelled order's stock comes free", async () => {
    const { staff } = store;
    const lamp = await stockVariant(store, { stock: 4 });
    const older = await placeOrder(store.guest, [[lamp, 2]]);
    await shipmentOf(store, older);
    const id = await shipmentOf(store, await placeOrder(store.guest, [[lamp, 2]]));

    await staff.mutate('changeStockBatch', { reference: lamp.batch, quantity: 2 });
    expect(await refusalsToDispatch(id)).toEqual(['NOT_IN_WAREHOUSE']);

    await staff.mutate('cancelOrder', { id: older.id });
    await eventually(async () => expect(await refusalsToDispatch(id)).toEqual([]));
    expect(await availableStock(store, lamp)).toBe(0);
  });

  it('sends the warehouse lines of an order ahead of those on a ship', async () => {
    const [lamp, desk] = [await stockVariant(store), await stockVariant(store, { stock: 0 })];
    await addBatch(store, desk.id, 1, ETA);
    const order = await placeOrder(store.guest, [
      [lamp, 1],
      [desk, 1],
    ]);

    await store.staff.mutate('dispatchShipment', {
      id: await shipmentOf(store, order),
      onlyReady: true,
    });

    const { shipments } = await readOrder(
      store.guest,
      order,
      'shipments { status lines { variant { id } } }',
    );
    expect(shipments).toEqual([
      { status: 'DISPATCHED', lines: [{ variant: { id: lamp.id } }] },
      { status: 'PREPARED', lines: [{ variant: { id: desk.id } }] },
    ]);
  });
}
