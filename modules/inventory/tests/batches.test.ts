import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { readOrderFrom } from '#tests/support/order-entity.ts';
import { addBatch, orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { ChangeStockBatch } from '../index.ts';
import { warehouseOf } from './warehouse.ts';

const store = useStore();
const { allocate, consume, levelOf } = warehouseOf(store);

const COUNTERS = 'quantity available eta received allocated consumed returned';

async function stockOf(reader, { id }) {
  const query =
    'query ($id: ID!) { stock(variantId: $id) { tracked available availableNow nextEta } }';
  return (await reader.query(query, { id })).stock;
}

/** Reads a connection to its end, one node a page. */
async function everyNode(field, args, selection) {
  const query = `query ($after: String) {
    page: ${field}(${args} first: 1, after: $after) { nodes { ${selection} } pageInfo { hasNextPage endCursor } }
  }`;
  const nodes = [];

  for (let pageInfo = { hasNextPage: true }; pageInfo.hasNextPage;) {
    const { page } = await store.staff.query(query, { after: pageInfo.endCursor });
    nodes.push(...page.nodes);
    pageInfo = page.pageInfo;
  }
  return nodes;
}

describe('batches', () => {
  it('are for sale in the warehouse and on a ship', async () => {
    const lamp = await stockVariant(store, { stock: 3 });
    await addBatch(store, lamp.id, 5, '2027-04-01');
    await addBatch(store, lamp.id, 2, '2027-03-01');

    expect(await stockOf(store.guest, lamp)).toEqual({
      tracked: true,
      available: 10,
      availableNow: 3,
      nextEta: '2027-03-01',
    });
  });

  it('keep their ETA unless a change names it, and arrive when it is null', async () => {
    const { id } = await stockVariant(store, { stock: 0 });
    const reference = await addBatch(store, id, 5, '2027-04-01');
    const change = async (to) =>
      (await store.staff.mutate('changeStockBatch', { reference, ...to }, 'batch { quantity eta }'))
        .batch;

    expect(await change({ quantity: 8 })).toEqual({ quantity: 8, eta: '2027-04-01' });
    expect(await change({ eta: null, quantity: null })).toEqual({ quantity: 8, eta: null });
  });

  it('count what is in them now, apart from what has left', async () => {
    const lamp = await stockVariant(store, { stock: 10 });
    await consume(await allocate([[lamp, 4]]), [[lamp, 3]]);

    const input = { reference: lamp.batch, quantity: 6 };
    const { batch } = await store.staff.mutate('changeStockBatch', input, `batch { ${COUNTERS} }`);

    expect(batch).toEqual({
      quantity: 6,
      available: 5,
      eta: null,
      received: 9,
      allocated: 1,
      consumed: 3,
      returned: 0,
    });
  });

  it('have one reference each, also when two ask for it at once', async () => {
    const variants = [
      await stockVariant(store, { stock: 0 }),
      await stockVariant(store, { stock: 0 }),
    ];
    const reference = `'; drop table inventory.batches; -- "ü" \\ ${randomUUID()}`;

    const answers = await Promise.all(
      variants.map(({ id }) =>
        store.staff.attempt(
          'addStockBatch',
          { variantId: id, reference, quantity: 1 },
          'batch { reference }',
        ),
      ),
    );

    expect(answers.flatMap(({ errors }) => errors)).toMatchObject([
      { code: 'REFERENCE_TAKEN', field: ['reference'] },
    ]);
    expect(answers.flatMap(({ batch }) => batch ?? [])).toEqual([{ reference }]);
  });

  it('can together hold more than an Int can say', async () => {
    const lamp = await stockVariant(store, { stock: 1e9 });
    await addBatch(store, lamp.id, 1e9);
    await addBatch(store, lamp.id, 1e9);

    expect(await stockOf(store.guest, lamp)).toMatchObject({ available: 2 ** 31 - 1 });
  });

  it.each([
    ['quantity', 0, 'INVALID_INPUT'],
    ['quantity', -1, 'INVALID_INPUT'],
    ['quantity', 1e9 + 1, 'INVALID_INPUT'],
    ['eta', '2027-02-30', 'INVALID_INPUT'],
    ['eta', 'soon', 'INVALID_INPUT'],
    ['reference', ' ', 'INVALID_INPUT'],
    ['reference', 'a\0b', 'INVALID_INPUT'],
    ['reference', 'a\ud800', 'INVALID_INPUT'],
    ['variantId', '7', 'INVALID_INPUT'],
    ['variantId', '00000000-0000-4000-8000-000000000000', 'VARIANT_NOT_FOUND'],
  ])('are not added with %s %j', async (field, value, code) => {
    const lamp = await stockVariant(store, { stock: 0 });
    const input = { variantId: lamp.id, reference: randomUUID(), quantity: 1, [field]: value };

    const { errors } = await store.staff.attempt('addStockBatch', input);

    expect(errors).toMatchObject([{ code, field: [field] }]);
    expect(await stockOf(store.guest, lamp)).toMatchObject({ tracked: true, available: 0 });
  });

  it('are changed by a message in the inbox, and one for no batch is a dead letter', async () => {
    const lamp = await stockVariant(store, { stock: 3 });
    const inventory = store.runtime.registry.endpointOf('inventory');
    const messages = [
      { reference: 'unheard of', quantity: 1 },
      { reference: lamp.batch, quantity: 9 },
      { reference: lamp.batch, eta: '2027-03-01' },
    ];

    await inventory.deliver(
      messages.map((data) => ({ ...ChangeStockBatch.of(data), id: randomUUID(), headers: {} })),
    );

    await eventually(async () => {
      expect(await levelOf(lamp)).toMatchObject({ available: 9, onHand: 0 });
      expect(await inventory.deadLetters(5)).toMatchObject([{ key: 'unheard of' }]);
    });
  });
});

describe("a variant's stock", () => {
  it('is still counted while it is untracked', async () => {
    const { id } = await stockVariant(store, { stock: 3 });
    const track = (tracked) =>
      store.staff.mutate(
        'setStockTracking',
        { variantId: id, tracked },
        'stock { tracked available }',
      );

    expect((await track(false)).stock).toEqual({ tracked: false, available: 3 });
    expect((await track(true)).stock).toEqual({ tracked: true, available: 3 });
  });

  it('reaches a subscriber whenever it changes', async () => {
    const lamp = await stockVariant(store, { stock: 5 });
    const client = createClient({
      url: `${store.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
    });
    const updates = client.iterate({
      query: `subscription { stockChanged(variantId: "${lamp.id}") { available } }`,
    });
    const next = async () => (await updates.next()).value.data.stockChanged.available;

    try {
      expect(await next()).toBe(5);
      await allocate([[lamp, 2]]);
      expect(await next()).toBe(3);
      await addBatch(store, lamp.id, 4);
      expect(await next()).toBe(7);
    } finally {
      await client.dispose();
    }
  });
});

describe('staff reads', () => {
  it("list a variant's batches newest first, and incoming ones soonest first", async () => {
    const lamp = await stockVariant(store, { stock: 1 });
    const later = await addBatch(store, lamp.id, 1, '2030-02-01');
    const soon = [
      await addBatch(store, lamp.id, 1, '2030-01-01'),
      await addBatch(store, lamp.id, 1, '2030-01-01'),
    ];

    const own = await everyNode('stockBatches', `variantId: "${lamp.id}"`, 'reference');
    const incoming = await everyNode('incomingStock', '', 'reference');

    expect(own.map(({ reference }) => reference)).toEqual([soon[1], soon[0], later, lamp.batch]);
    expect(incoming.slice(-3).map(({ reference }) => reference)).toEqual([...soon, later]);
  });

  it('list tracked variants that run low, with what orders wait for', async () => {
    const [low, ample, untracked] = await Promise.all(
      [3, 3, 1].map((stock) => stockVariant(store, { stock })),
    );
    await store.staff.mutate('setStockTracking', { variantId: untracked.id, tracked: false });
    await allocate([[low, 3]]);
    await store.staff.mutate('changeStockBatch', { reference: low.batch, quantity: 1 });

    const levels = await everyNode(
      'lowStock',
      'threshold: 2',
      'variant { id } available onHand waiting',
    );

    const ours = levels.filter(({ variant }) =>
      [low.id, ample.id, untracked.id].includes(variant.id),
    );
    expect(ours).toEqual([{ variant: { id: low.id }, available: 0, onHand: 1, waiting: 2 }]);
  });

  it.each([
    ['incomingStock(after: "nonsense")', 'after'],
    ['lowStock(first: 251)', 'first'],
    ['lowStock(threshold: -1)', 'threshold'],
    ['stockBatches(variantId: "7")', 'variantId'],
  ])('refuse %s', async (call, field) => {
    const { errors } = await store.staff.send(`{ ${call} { pageInfo { hasNextPage } } }`);

    expect(errors).toMatchObject([{ extensions: { code: 'INVALID_INPUT', field: [field] } }]);
  });
});

describe('access', () => {
  it('refuses every staff operation to customers and strangers', async () => {
    const lamp = await stockVariant(store, { stock: 3 });
    const callers = [
      [store.guest, 'UNAUTHENTICATED'],
      [await store.signUp(), 'FORBIDDEN'],
    ];
    const operations = [
      [
        mutationOf('addStockBatch'),
        { input: { variantId: lamp.id, reference: 'new', quantity: 1 } },
      ],
      [mutationOf('changeStockBatch'), { input: { reference: lamp.batch, quantity: 0 } }],
      [mutationOf('setStockTracking'), { input: { variantId: lamp.id, tracked: false } }],
      [`{ stockBatch(reference: "${lamp.batch}") { quantity } }`],
      [`{ stockBatches(variantId: "${lamp.id}") { nodes { quantity } } }`],
      ['{ incomingStock { nodes { quantity } } }'],
      ['{ lowStock { nodes { onHand } } }'],
    ];

    for (const [caller, code] of callers) {
      for (const operation of operations) {
        expect((await caller.send(...operation)).errors).toMatchObject([{ extensions: { code } }]);
      }
    }
    expect(await levelOf(lamp)).toEqual({ tracked: true, available: 3, onHand: 3 });
  });

  it('shows the stock of a draft to staff alone', async () => {
    const lamp = await stockVariant(store, { stock: 3 });
    await store.staff.mutate('updateProduct', { id: lamp.productId, status: 'DRAFT' });

    expect(await stockOf(store.guest, lamp)).toBeNull();
    expect(await stockOf(store.staff, lamp)).toMatchObject({ available: 3 });
  });

  it("keeps an order's allocations from another customer who asks the subgraph", async () => {
    const [buyer, other] = [await store.signUp(), await store.signUp()];
    const order = await placeOrder(buyer, [[await stockVariant(store), 2]]);
    await orderReaches(buyer, order, 'PAID');
    const ask = (customer) =>
      readOrderFrom(store, 'inventory', customer, order, 'allocations { quantity }');

    expect(await ask(buyer)).toEqual({ allocations: [{ quantity: 2 }] });
    expect(await ask(other)).toEqual({ allocations: [] });
  });
});
