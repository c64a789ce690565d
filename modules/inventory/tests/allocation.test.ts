import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, it } from '@jest/globals';
import { addBatch, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { OutOfStock, StockChanged } from '../index.ts';
import { warehouseOf } from './warehouse.ts';

const ETA = '2027-03-01';

const store = useStore();
const warehouse = warehouseOf(store);
const { allocate, release, consume, restock, levelOf, holdingsOf, eventsOf } = warehouse;

const variantWith = (stock) => stockVariant(store, { stock });
const change = (reference, to) => store.staff.mutate('changeStockBatch', { reference, ...to });
const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));

afterEach(async () => expect(await warehouse.discrepancies()).toEqual([]));

describe('allocating', () => {
  it('takes every line of an order or none, and keeps to its refusal', async () => {
    const [lamp, desk] = [await variantWith(5), await variantWith(1)];
    const lines = [
      [lamp, 2],
      [desk, 2],
    ];

    const refused = await allocate(lines);
    await addBatch(store, desk.id, 10);

    expect(refused).toMatchObject({ outcome: 'out_of_stock', variantIds: [desk.id] });
    expect(await allocate(lines, refused.orderId)).toEqual(refused);
    expect(await levelOf(lamp)).toEqual({ tracked: true, available: 5, onHand: 5 });
  });

  it('allocates once when the same order comes five times at once', async () => {
    const lamp = await variantWith(10);
    const orderId = randomUUID();

    const answers = await times(5, () => allocate([[lamp, 3]], orderId));

    expect(answers).toEqual(Array(5).fill({ outcome: 'allocated', orderId }));
    expect(await levelOf(lamp)).toMatchObject({ available: 7, onHand: 10 });
    expect(await eventsOf(StockChanged, lamp)).toHaveLength(2);
  });

  it('gives 10 units to exactly 10 of 50 orders at once', async () => {
    const lamp = await variantWith(4);
    await addBatch(store, lamp.id, 6, ETA);

    const answers = await times(50, () => allocate([[lamp, 1]]));

    expect(answers.filter(({ outcome }) => outcome === 'allocated')).toHaveLength(10);
    expect(await levelOf(lamp)).toMatchObject({ available: 0 });
  });

  it('completes orders that name the same variants in opposite order', async () => {
    const lines = [
      [await variantWith(20), 1],
      [await variantWith(20), 1],
    ];

    const answers = await times(20, (index) => allocate(index % 2 ? lines : lines.toReversed()));

    expect(answers.map(({ outcome }) => outcome)).toEqual(Array(20).fill('allocated'));
  });

  it('refuses a variant that appears twice, and remembers nothing of the order', async () => {
    const lamp = await variantWith(5);
    const orderId = randomUUID();

    await expect(
      allocate(
        [
          [lamp, 3],
          [lamp, 3],
        ],
        orderId,
      ),
    ).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      field: ['lines', '1', 'variantId'],
    });
    expect(await allocate([[lamp, 5]], orderId)).toMatchObject({ outcome: 'allocated' });
  });

  it('never runs out of an untracked variant, which can be dispatched and returned', async () => {
    const card = await variantWith(2);
    await store.staff.mutate('setStockTracking', { variantId: card.id, tracked: false });

    const order = await allocate([[card, 500]]);

    expect(await consume(order, [[card, 500]])).toEqual({ outcome: 'consumed' });
    await restock(order, [[card, 100]]);
    expect(await levelOf(card)).toEqual({ tracked: false, available: 2, onHand: 2 });
  });
});

describe('releasing', () => {
  it('frees stock once, and stops the order from consuming any', async () => {
    const lamp = await variantWith(5);
    const order = await allocate([[lamp, 3]]);

    await times(3, () => release(order));

    expect(await consume(order, [[lamp, 3]])).toEqual({ outcome: 'released' });
    expect(await levelOf(lamp)).toMatchObject({ available: 5, onHand: 5 });
  });

  it('leaves nothing allocated, whether it comes before, after or with the allocation', async () => {
    const lamp = await variantWith(50);
    const orderId = randomUUID();
    await release({ orderId });
    expect(await allocate([[lamp, 1]], orderId)).toMatchObject({ outcome: 'released' });

    await times(15, () => {
      const orderId = randomUUID();
      return Promise.all([allocate([[lamp, 2]], orderId), release({ orderId })]);
    });

    expect(await levelOf(lamp)).toMatchObject({ available: 50 });
  });
});

describe('a batch that shrinks', () => {
  it('moves its newest lines to another batch, and raises nothing', async () => {
    const lamp = await variantWith(10);
    const ship = await addBatch(store, lamp.id, 10, ETA);
    const [older, newer] = [await allocate([[lamp, 4]]), await allocate([[lamp, 4]])];

    await change(lamp.batch, { quantity: 5 });

    expect(await holdingsOf(older)).toEqual({ [lamp.batch]: 4 });
    expect(await holdingsOf(newer)).toEqual({ [ship]: 4 });
    expect(await eventsOf(OutOfStock, lamp)).toEqual([]);
  });

  it('raises OutOfStock for what no longer fits, and holds it back', async () => {
    const lamp = await variantWith(10);
    await allocate([[lamp, 4]]);
    const newer = await allocate([[lamp, 4]]);

    await change(lamp.batch, { quantity: 5 });

    expect(await eventsOf(OutOfStock, lamp)).toEqual([
      { variantId: lamp.id, orderId: newer.orderId, quantity: 3 },
    ]);
    expect(await consume(newer, [[lamp, 4]])).toMatchObject({ outcome: 'not_in_warehouse' });
    expect(await allocate([[lamp, 1]])).toMatchObject({ outcome: 'out_of_stock' });
  });

  it.each([
    ['a new batch', (lamp) => addBatch(store, lamp.id, 2)],
    ['a batch that grows', (lamp) => change(lamp.batch, { quantity: 4 })],
    ['a release', (_lamp, first) => release(first)],
    [
      'a return',
      (lamp, first) => consume(first, [[lamp, 2]]).then(() => restock(first, [[lamp, 2]])),
    ],
    ['an import', (lamp) => importLevels([[lamp, 4]])],
  ])('gives the units of %s to the line that has waited longest', async (_name, bringTwo) => {
    const lamp = await variantWith(6);
    const orders = [];
    for (let count = 0; count < 3; count++) orders.push(await allocate([[lamp, 2]]));
    await change(lamp.batch, { quantity: 2 });

    await bringTwo(lamp, orders[0]);

    expect(await consume(orders[2], [[lamp, 1]])).toMatchObject({ outcome: 'not_in_warehouse' });
    expect(await consume(orders[1], [[lamp, 2]])).toEqual({ outcome: 'consumed' });
    expect(await eventsOf(OutOfStock, lamp)).toHaveLength(2);
  });

  it('lets its waiting lines go once tracking is switched off', async () => {
    const lamp = await variantWith(2);
    const order = await allocate([[lamp, 2]]);
    await change(lamp.batch, { quantity: 0 });

    await store.staff.mutate('setStockTracking', { variantId: lamp.id, tracked: false });

    expect(await consume(order, [[lamp, 2]])).toEqual({ outcome: 'consumed' });
  });

  it('keeps the books while orders, releases and new batches race with it', async () => {
    const [lamp, desk] = [await variantWith(30), await variantWith(30)];

    const orders = await times(24, async (index) => {
      const order = await allocate([
        [desk, 1],
        [lamp, 2],
      ]);
      if (index % 4 === 0) await change(lamp.batch, { quantity: 24 - index });
      if (index % 4 === 1) await addBatch(store, lamp.id, 1, ETA);
      if (index % 4 === 2) await release(order);
      return order;
    });
    expect(await warehouse.discrepancies()).toEqual([]);

    await Promise.all(orders.map(release));
    const { available, onHand } = await levelOf(lamp);
    expect(available).toBe(onHand + 6);
    expect(await levelOf(desk)).toMatchObject({ available: 30 });
  });
});

describe('consuming and restocking', () => {
  it('takes the stock of one dispatch once, and no more than the order has', async () => {
    const lamp = await variantWith(10);
    const order = await allocate([[lamp, 4]]);
    const dispatchId = randomUUID();

    const answers = await times(4, () => consume(order, [[lamp, 2]], dispatchId));

    expect(answers).toEqual(Array(4).fill({ outcome: 'consumed' }));
    expect(await consume(order, [[lamp, 3]])).toMatchObject({ outcome: 'not_in_warehouse' });
    expect(await levelOf(lamp)).toMatchObject({ available: 6, onHand: 8 });
  });

  it('takes nothing while a line is on a ship, and keeps to that answer after it arrives', async () => {
    const [lamp, desk] = [await variantWith(5), await variantWith(0)];
    const ship = await addBatch(store, desk.id, 5, ETA);
    const lines = [
      [lamp, 1],
      [desk, 1],
    ];
    const order = await allocate(lines);
    const dispatchId = randomUUID();

    const refused = await consume(order, lines, dispatchId);
    await change(ship, { eta: null });

    expect(refused).toEqual({ outcome: 'not_in_warehouse', variantIds: [desk.id] });
    expect(await consume(order, lines, dispatchId)).toEqual(refused);
    expect(await levelOf(lamp)).toMatchObject({ onHand: 5 });
    expect(await consume(order, lines)).toEqual({ outcome: 'consumed' });
  });

  it('puts a return back once, also in an emptied batch, and no more than went out', async () => {
    const lamp = await variantWith(3);
    const order = await allocate([[lamp, 3]]);
    await consume(order, [[lamp, 3]]);
    const returnId = randomUUID();

    await times(3, () => restock(order, [[lamp, 2]], returnId));

    await expect(restock(order, [[lamp, 2]])).rejects.toMatchObject({ code: 'INVALID_INPUT' });
    expect(await levelOf(lamp)).toMatchObject({ available: 2, onHand: 2 });
  });

  it('refuses to put a batch on a ship once units of it have left', async () => {
    const lamp = await variantWith(3);
    await consume(await allocate([[lamp, 1]]), [[lamp, 1]]);

    const { errors } = await store.staff.attempt('changeStockBatch', {
      reference: lamp.batch,
      eta: ETA,
    });

    expect(errors).toMatchObject([{ code: 'BATCH_ALREADY_ARRIVED', field: ['eta'] }]);
  });

  it('is backed by a constraint that refuses to oversell', async () => {
    const { batch } = await variantWith(3);
    const oversell = 'update inventory.batches set allocated = 4 where reference = $1';

    await expect(store.database.query(oversell, [batch])).rejects.toThrow('batches_never_oversold');
  });
});

describe('importing', () => {
  it('sets thousands of variants in one call, and changes nothing the second time', async () => {
    const levels = Array.from({ length: 2000 }, (_, index) => [{ id: randomUUID() }, index % 10]);

    expect(await importLevels(levels, { dryRun: true })).toEqual({ changed: 1800 });
    expect(await levelOf(levels[7][0])).toMatchObject({ onHand: 0 });

    const answers = await times(2, () => importLevels(levels));
    expect(answers.map(({ changed }) => changed).sort()).toEqual([0, 1800]);
    expect(await levelOf(levels[7][0])).toEqual({ tracked: true, available: 7, onHand: 7 });
  });

  it('does not bring sold units back when the same figure comes again', async () => {
    const lamp = { id: randomUUID() };
    await importLevels([[lamp, 10]]);
    await consume(await allocate([[lamp, 3]]), [[lamp, 3]]);

    expect(await importLevels([[lamp, 10]])).toEqual({ changed: 0 });
    expect(await levelOf(lamp)).toMatchObject({ onHand: 7 });
    expect(await importLevels([[lamp, 12]])).toEqual({ changed: 1 });
    expect(await levelOf(lamp)).toMatchObject({ onHand: 12 });
  });

  it('reallocates what a lower figure no longer holds, and leaves ships alone', async () => {
    const lamp = await variantWith(5);
    const ship = await addBatch(store, lamp.id, 9, ETA);
    const order = await allocate([[lamp, 4]]);

    await importLevels([[lamp, 1]]);

    expect(await holdingsOf(order)).toEqual({ [ship]: 4 });
    expect(await levelOf(lamp)).toMatchObject({ available: 6, onHand: 1 });
  });

  it('switches tracking', async () => {
    const card = { id: randomUUID() };

    expect(await importLevels([[card, 0]], { tracked: false })).toEqual({ changed: 1 });
    expect(await allocate([[card, 9]])).toMatchObject({ outcome: 'allocated' });
  });
});

function importLevels(levels, { dryRun = false, tracked = true } = {}) {
  return warehouse.client().importStock({
    dryRun,
    levels: levels.map(([{ id }, quantity]) => ({ variantId: id, tracked, quantity })),
  });
}
