import { describe, expect, it } from '@jest/globals';
import { defineModule, fulfil, sql } from 'seamline';
import { checkoutCheck, sagaStep } from 'seamline/modules/orders';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { newId } from '#platform/kernel/ids.ts';
import { incompatibilities, offerOf } from '#platform/remote/profile.ts';
import { eventually } from '#tests/support/eventually.ts';
import { fillCart, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { extensionSuite } from './behaviour.ts';
import { ledgerOf, modulesOf, points, QUIET, sagaIsAt, script } from './scripted.ts';

const store = useStore({ modules: modulesOf(), env: QUIET });

extensionSuite(store);

it('asks an extension once for all the carts of a request', async () => {
  const lines = [[await stockVariant(store), 1]];
  const [one, other] = [await fillCart(store.guest, lines), await fillCart(store.guest, lines)];
  const batches = [];
  script.points.onBatch = (part, carts) => batches.push([part, carts.length]);

  await store.guest.query(
    `{ a: cart(id: "${one}") { problems { code } } b: cart(id: "${other}") { problems { code } } }`,
  );

  expect(batches).toEqual([
    ['adjust', 2],
    ['check', 2],
  ]);
});

describe("a step's record", () => {
  const scopeOf = (module, actor = SYSTEM) =>
    store.runtime.registry.hostOf(module).scopeFor(new RequestContext(actor));
  const step = (actor?) => scopeOf('orders', actor).extenders(sagaStep)[0].client;

  function newOrder() {
    const none = { minorUnits: 0n, currency: 'USD' };
    const amounts = { subtotal: none, discount: none, shipping: none, tax: none, total: none };
    const buyer = { customerId: null, email: null, shippingAddress: null };
    const rest = { lines: [], customFields: {}, pricesIncludeTax: false };
    return { id: newId(), number: '1', status: 'PENDING', ...amounts, ...buyer, ...rest };
  }

  it('lets calls that are sent at once take effect once', async () => {
    const order = newOrder();
    await Promise.all([1, 2, 3].map(() => step().run(order)));
    await Promise.all([1, 2, 3].map(() => step().compensate(order)));

    expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);
  });

  it('is a tombstone if the compensation comes first', async () => {
    const order = newOrder();
    await step().compensate(order);

    expect(await step().run(order)).toEqual({ outcome: 'compensated' });
    expect(await ledgerOf(store, 'points', order)).toEqual([]);
  });

  it('is rolled back when the step hangs, and the step can write no more', async () => {
    const order = newOrder();
    const hung = Promise.withResolvers();
    script.points.run = (_order, work) => new Promise(() => hung.resolve(work));

    await expect(step().run(order)).rejects.toThrow('no answer within 5000 ms');
    expect(await step().compensate(order)).toEqual({ outcome: 'compensated' });

    const { db } = await hung.promise;
    const late = sql`insert into points.ledger (order_id, entry) values (${order.id}, 'late')`;
    await expect(db.run(late)).rejects.toThrow();
    expect(await ledgerOf(store, 'points', order)).toEqual([]);
  });

  it('leaves a connection to other work however many steps hang', async () => {
    const stuck = Array.from({ length: 12 }, newOrder);
    const release = Promise.withResolvers();
    let begun = 0;
    script.points.run = () => (begun++, release.promise);
    const calls = Promise.allSettled(stuck.map((order) => step().run(order)));
    await eventually(() => expect(begun).toBeGreaterThan(0));

    await scopeOf('points').db.run(sql`select 1`);
    expect(begun).toBeLessThan(store.runtime.registry.hostOf('points').database.pool.usage.size);

    release.resolve();
    await calls;
  });

  it("is for the point's owner, with the store's own authority", async () => {
    expect(() => scopeOf('vouchers').extenders(sagaStep)).toThrow('Only orders can call');
    await expect(step(GUEST).run(newOrder())).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('is compensated when the payment expires', async () => {
    const lines = [[await stockVariant(store), 1]];
    const order = await placeOrder(store.guest, lines, { paymentToken: 'test_requires_action' });
    await eventually(async () => {
      const due = await store.database.query(
        `update orders.inbox set run_at = now()
         where type = 'orders.ExpirePayment' and payload->>'orderId' = $1 returning id`,
        [order.id],
      );
      expect(due).toHaveLength(1);
    });

    expect(await sagaIsAt(store, order, null)).toMatchObject({ status: 'PAYMENT_FAILED' });
    expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);
  });
});

describe('a module with extensions', () => {
  const check = fulfil(checkoutCheck, { check: async (_scope, carts) => carts.map(() => null) });
  const having = (...extensions) =>
    defineModule({ name: 'points', folder: points.folder, extensions });

  it("needs the point's owner in the project", () => {
    expect(() => modulesOf({ commerce: false, modules: [having(check)] })).toThrow(
      'points extends orders, which this project lacks. List it in "commerce".',
    );
  });

  it('fulfils a point once', () => {
    expect(() => modulesOf({ modules: [having(check, check)] })).toThrow(
      'points fulfils orders.checkoutCheck twice.',
    );
  });

  it('is not switched to a process that lacks one of them', () => {
    expect(incompatibilities(offerOf(having(check)), offerOf(having()))).toEqual([
      'Its contract lacks orders.checkoutCheck.check v1.',
    ]);
  });
});
