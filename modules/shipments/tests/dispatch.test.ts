import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, it } from '@jest/globals';
import { inventoryContract } from 'seamline/modules/inventory';
import { commerceModules as modules } from '#app/modules.ts';
import { Unavailable } from '#platform/kernel/errors.ts';
import { mutationOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { readOrderFrom } from '#tests/support/order-entity.ts';
import {
  ADDRESS,
  addBatch,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { shipmentsContract } from '../index.ts';

const ETA = '2027-03-01';

/** Each call of `inventory.consume` takes the next of these, and runs through it. */
const faults = [];
const lostRequest = () => Promise.reject(new Unavailable('The inventory module'));
const lostAnswer = (consume) => consume().then(lostRequest);

function withFaults(module) {
  if (module.name !== 'inventory') return module;

  function consume(scope, input) {
    const run = () => module.handlers.consume(scope, input);
    return faults.shift()?.(run) ?? run();
  }
  return { ...module, handlers: { ...module.handlers, consume } };
}

const store = useStore({ modules: modules.map(withFaults) });
afterEach(() => void faults.splice(0));

const cancel = (order) => store.runtime.clientOf(shipmentsContract).cancel({ orderId: order.id });
const dispatch = (input, selection) => store.staff.attempt('dispatchShipment', input, selection);
const codesOf = ({ errors }) => errors.map(({ code }) => code);

async function paidOrder(lines, buyer = store.guest) {
  const order = await placeOrder(buyer, lines);
  return { order, id: await shipmentOf(store, order) };
}

async function shipmentsOf(order, selection = 'status') {
  return (await readOrder(store.staff, order, `shipments { ${selection} }`)).shipments;
}

async function onHand({ id }) {
  const [level] = await store.runtime.clientOf(inventoryContract).stockLevels([id]);
  return level.onHand;
}

async function eventsOf(order) {
  const query = 'select type, payload from shipments.outbox where key = $1 order by id';
  const rows = await store.database.query(query, [order.id]);
  return rows.map(({ type, payload }) => [type.split('.')[1], payload.completesOrder]);
}

describe('dispatching', () => {
  it('sends a shipment once when staff ask five times at once', async () => {
    const lamp = await stockVariant(store, { stock: 10 });
    const { order, id } = await paidOrder([[lamp, 3]]);

    const answers = await Promise.all(Array.from({ length: 5 }, () => dispatch({ id })));

    expect(answers.filter(({ errors }) => errors.length === 0)).toHaveLength(1);
    expect(codesOf(await dispatch({ id }))).toEqual(['ALREADY_DISPATCHED']);
    expect(await onHand(lamp)).toBe(7);
    expect(await eventsOf(order)).toEqual([['ShipmentDispatched', true]]);
  });

  it('sends what is in the warehouse, and keeps the rest for a second shipment', async () => {
    const [lamp, desk] = [await stockVariant(store), await stockVariant(store, { stock: 1 })];
    const reference = await addBatch(store, desk.id, 2, ETA);
    const { order, id } = await paidOrder([
      [lamp, 2],
      [desk, 3],
    ]);
    const line = (variant, quantity, ready) => ({ variant: { id: variant.id }, quantity, ready });
    const selection = 'id status lines { variant { id } quantity ready }';

    expect(codesOf(await dispatch({ id, trackingNumber: 'A' }))).toEqual(['NOT_IN_WAREHOUSE']);
    expect(await shipmentsOf(order, `${selection} trackingNumber`)).toMatchObject([
      { status: 'PREPARED', trackingNumber: null, lines: [line(lamp, 2, 2), line(desk, 3, 1)] },
    ]);

    await store.staff.mutate('dispatchShipment', { id, onlyReady: true });
    const [first, rest] = await shipmentsOf(order, selection);
    expect(first).toEqual({
      id,
      status: 'DISPATCHED',
      lines: [line(lamp, 2, 0), line(desk, 1, 0)],
    });
    expect(rest).toMatchObject({ status: 'PREPARED', lines: [line(desk, 2, 0)] });
    expect(codesOf(await dispatch({ id: rest.id, onlyReady: true }))).toEqual(['NOT_IN_WAREHOUSE']);
    expect(await cancel(order)).toEqual({ outcome: 'already_dispatched' });

    await store.staff.mutate('deliverShipment', { id });
    await store.staff.mutate('changeStockBatch', { reference, eta: null });
    await store.staff.mutate('dispatchShipment', { id: rest.id });
    await store.staff.mutate('deliverShipment', { id: rest.id });
    await store.staff.mutate('deliverShipment', { id: rest.id });
    expect(await eventsOf(order)).toEqual([
      ['ShipmentDispatched', false],
      ['ShipmentDelivered', false],
      ['ShipmentDispatched', true],
      ['ShipmentDelivered', true],
    ]);
  });

  it('sends the lines that staff choose', async () => {
    const lamp = await stockVariant(store, { stock: 10 });
    const { order, id } = await paidOrder([[lamp, 3]]);

    await store.staff.mutate('dispatchShipment', {
      id,
      lines: [{ variantId: lamp.id, quantity: 1 }],
    });

    expect(await shipmentsOf(order, 'lines { quantity }')).toEqual([
      { lines: [{ quantity: 1 }] },
      { lines: [{ quantity: 2 }] },
    ]);
    expect(await onHand(lamp)).toBe(9);
  });

  it('refuses bad input, names the field and changes nothing', async () => {
    const lamp = await stockVariant(store, { stock: 10 });
    const { order, id } = await paidOrder([[lamp, 2]]);
    const one = { variantId: lamp.id, quantity: 1 };
    const cases = [
      [{ id: 'seven' }, 'id'],
      [{ id: randomUUID() }, 'id', 'SHIPMENT_NOT_FOUND'],
      [{ lines: [] }, 'lines'],
      [{ lines: [{ ...one, quantity: 3 }] }, 'lines.0.quantity'],
      [{ lines: [{ ...one, quantity: 0 }] }, 'lines.0.quantity'],
      [{ lines: [{ ...one, variantId: randomUUID() }] }, 'lines.0.variantId'],
      [{ lines: [one, one] }, 'lines.1.variantId'],
      [{ lines: [one], onlyReady: true }, 'onlyReady'],
      [{ trackingNumber: 'a\0' }, 'trackingNumber'],
      [{ trackingNumber: 'a\r\nBcc: b' }, 'trackingNumber'],
      [{ carrier: 'x'.repeat(101) }, 'carrier'],
      [{ trackingUrl: 'javascript:alert(1)' }, 'trackingUrl'],
    ];

    for (const [input, field, code = 'INVALID_INPUT'] of cases) {
      expect((await dispatch({ id, ...input })).errors).toMatchObject([
        { code, field: field.split('.') },
      ]);
    }
    expect(await shipmentsOf(order)).toEqual([{ status: 'PREPARED' }]);
    expect(await onHand(lamp)).toBe(10);
  });

  it('comes before tracking and delivery', async () => {
    const { id } = await paidOrder([[await stockVariant(store), 1]]);
    const tracking = { trackingNumber: `it's "1Z" \\ ?`, trackingUrl: 'https://example.com/1Z' };
    for (const name of ['deliverShipment', 'updateShipmentTracking']) {
      expect(codesOf(await store.staff.attempt(name, { id }))).toEqual(['NOT_DISPATCHED']);
    }

    await store.staff.mutate('dispatchShipment', { id, ...tracking, carrier: 'Post' });
    const selection = 'shipment { carrier trackingNumber trackingUrl }';
    const { shipment } = await store.staff.mutate(
      'updateShipmentTracking',
      { id, carrier: null },
      selection,
    );

    expect(shipment).toEqual({ ...tracking, carrier: null });
  });
});

describe('a dispatch that is cut off', () => {
  async function cutOff(fault, lamp) {
    const { order, id } = await paidOrder([[lamp, 3]]);
    faults.push(fault);

    const { errors } = await store.staff.send(mutationOf('dispatchShipment'), {
      input: { id, trackingNumber: '1Z' },
    });
    expect(errors).toMatchObject([{ extensions: { code: 'SERVICE_UNAVAILABLE' } }]);
    return order;
  }

  it.each([
    ['before', lostRequest],
    ['after', lostAnswer],
  ])('%s its stock was taken finishes by itself, and takes it once', async (_when, fault) => {
    const lamp = await stockVariant(store, { stock: 10 });

    const order = await cutOff(fault, lamp);

    await orderReaches(store.staff, order, 'SHIPPED');
    expect(await shipmentsOf(order, 'trackingNumber')).toEqual([{ trackingNumber: '1Z' }]);
    expect(await onHand(lamp)).toBe(7);
    expect(await eventsOf(order)).toHaveLength(1);
  });

  it('after its stock was taken cannot be cancelled', async () => {
    const order = await cutOff(lostAnswer, await stockVariant(store));

    expect(await cancel(order)).toEqual({ outcome: 'already_dispatched' });
    expect(await shipmentsOf(order)).toEqual([{ status: 'DISPATCHED' }]);
  });

  it('with its stock on a ship can be cancelled, and its late request takes nothing', async () => {
    const lamp = await stockVariant(store, { stock: 0 });
    const reference = await addBatch(store, lamp.id, 10, ETA);
    let lateRequest;
    const order = await cutOff((consume) => {
      lateRequest = consume;
      return lostRequest();
    }, lamp);

    expect(await cancel(order)).toEqual({ outcome: 'cancelled' });
    await store.staff.mutate('changeStockBatch', { reference, eta: null });
    await lateRequest();

    expect(await onHand(lamp)).toBe(10);
  });
});

describe('cancelling', () => {
  it('and dispatching at once let exactly one win, and the stock agrees', async () => {
    const lamp = await stockVariant(store, { stock: 20 });
    const orders = await Promise.all(Array.from({ length: 10 }, () => paidOrder([[lamp, 1]])));

    const results = await Promise.all(
      orders.map(async ({ order, id }) => {
        const [sent, cancelled] = await Promise.all([
          dispatch({ id }),
          store.staff.attempt('cancelOrder', { id: order.id }),
        ]);
        return { order, left: sent.errors.length === 0, stopped: cancelled.errors.length === 0 };
      }),
    );

    for (const { order, left, stopped } of results) {
      expect(stopped).toBe(!left);
      await orderReaches(store.staff, order, left ? 'SHIPPED' : 'CANCELLED');
    }
    expect(await onHand(lamp)).toBe(20 - results.filter(({ left }) => left).length);
  });

  it('stops a preparation that comes later, which otherwise happens once', async () => {
    const [early, late] = [{ id: randomUUID() }, { id: randomUUID() }];
    const prepare = ({ id: orderId }) =>
      store.runtime.clientOf(shipmentsContract).prepare({
        orderId,
        customerId: null,
        address: { ...ADDRESS, region: null },
        methodName: 'Standard',
        lines: [{ variantId: randomUUID(), name: 'Lamp', quantity: 1 }],
      });

    await cancel(early);
    const answers = await Promise.all([early, late, late, late].map(prepare));

    expect(answers.map(({ outcome }) => outcome)).toEqual([
      'cancelled',
      'prepared',
      'prepared',
      'prepared',
    ]);
    const query = 'select order_id from shipments.shipments where order_id = any($1)';
    expect(await store.database.query(query, [[early.id, late.id]])).toEqual([
      { order_id: late.id },
    ]);
  });
});

describe('reading shipments', () => {
  it('gives staff a queue by status, the oldest first', async () => {
    const lamp = await stockVariant(store);
    const ids = [];
    for (let count = 0; count < 3; count++) ids.push((await paidOrder([[lamp, 1]])).id);
    await dispatch({ id: ids[1] });
    const query = `query ($status: ShipmentStatus, $first: Int, $after: String) {
      shipments(status: $status, first: $first, after: $after) { nodes { id } pageInfo { endCursor } }
    }`;
    const page = async (variables) => (await store.staff.query(query, variables)).shipments;

    const { nodes } = await page({ first: 250 });
    const { pageInfo } = await page({ first: nodes.length - 2 });

    expect((await page({ after: pageInfo.endCursor })).nodes).toEqual([
      { id: ids[0] },
      { id: ids[2] },
    ]);
    expect((await page({ status: 'DISPATCHED', first: 250 })).nodes.at(-1)).toEqual({ id: ids[1] });
  });

  it("keeps an order's shipments from another customer who asks the subgraph", async () => {
    const [buyer, other] = [await store.signUp(), await store.signUp()];
    const { order } = await paidOrder([[await stockVariant(store), 1]], buyer);
    const ask = (customer) =>
      readOrderFrom(store, 'shipments', customer, order, 'shipments { address { city } }');

    expect(await ask(buyer)).toEqual({ shipments: [{ address: { city: ADDRESS.city } }] });
    expect(await ask(other)).toEqual({ shipments: [] });
  });

  it("shows no address of a deleted account, once the order's last parcel has left", async () => {
    const [buyer, lamp] = [await store.signUp(), await stockVariant(store)];
    const [sent, open] = [await paidOrder([[lamp, 1]], buyer), await paidOrder([[lamp, 1]], buyer)];
    const cityOf = async ({ order }) =>
      (await shipmentsOf(order, 'address { city }'))[0].address?.city;
    await dispatch({ id: sent.id });

    await buyer.mutate('deleteAccount', { password: PASSWORD });

    await eventually(async () => expect(await cityOf(sent)).toBeUndefined());
    expect(await cityOf(open)).toBe(ADDRESS.city);
    await dispatch({ id: open.id });
    expect(await cityOf(open)).toBeUndefined();
  });
});
