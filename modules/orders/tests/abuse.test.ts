import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { createKey, trust } from '#gateway/tests/requests.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { clientOf, mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import {
  availableStock,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  stockVariant,
} from '#tests/support/shop.ts';
import { useTopology } from '#tests/support/topologies.ts';
import { createCoupon, many } from './fixtures.ts';

const store = useTopology({
  extracted: ['orders'],
  env: { SEAMLINE_RATE_LIMIT: 'on', SEAMLINE_TRUSTED_PROXIES: '127.0.0.0/8' },
});

let addresses = 0;
const newAddress = () => ({ 'x-forwarded-for': `2001:db8:${++addresses}::1` });
const newGuest = (address = newAddress()) => clientOf(store.url, undefined, address);

/** Sends one request with a mutation for each input, and returns their payloads. */
async function aliased(caller, name, inputs, selection = '') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input!`;
  const variables = inputs.map((_input, n) => `$i${n}: ${type}`);
  const fields = inputs.map((_input, n) => `a${n}: ${name}(input: $i${n}) { ...Answer }`);
  const payload = name === 'placeOrder' ? 'OrderPayload' : 'CartPayload';

  const data = await caller.query(
    `mutation (${variables}) { ${fields} }
     fragment Answer on ${payload} { errors { code message field } ${selection} }`,
    Object.fromEntries(inputs.map((input, n) => [`i${n}`, input])),
  );
  return Object.values(data);
}

async function attemptCheckout(buyer, lines, overrides = {}) {
  const input = checkoutInput(await fillCart(buyer, lines), overrides);
  return buyer.attempt('placeOrder', input, 'order { id } secret');
}

const limited = (field, words) => ({
  code: 'RATE_LIMITED',
  field: [field],
  message: expect.stringContaining(words),
});

describe('checkouts', () => {
  it('are counted one by one in a request, and so is the mail that they cause', async () => {
    const [guest, variant] = [newGuest(), await stockVariant(store)];
    const carts = await many(60, () => fillCart(guest, [[variant, 1]]));
    const inputs = carts.map((cartId, n) =>
      checkoutInput(cartId, { email: `stranger+${n}@example.com`, paymentToken: 'test_decline' }),
    );

    const answers = await aliased(guest, 'placeOrder', inputs, 'order { id }');
    const orders = answers.flatMap(({ order }) => order ?? []);

    expect(orders).toHaveLength(10);
    expect(answers[10].errors).toEqual([limited('cartId', 'limit of 10 checkouts in one request')]);

    await eventually(async () => {
      const handled = await store.database.query(
        `select from notifications.inbox where listener = 'send-mail' and status = 'done'
         and payload ->> 'status' = 'PAYMENT_FAILED' and key = any($1)`,
        [orders.map(({ id }) => id)],
      );
      expect(handled).toHaveLength(10);
    });
    const mail = `select from notifications.kept_mail where recipient like 'stranger%'`;
    expect(await store.database.query(mail)).toHaveLength(5);
  });

  it('stop for an address whose cards keep being declined, whatever account it uses', async () => {
    const address = newAddress();
    const [guest, lines] = [newGuest(address), [[await stockVariant(store), 1]]];
    const good = checkoutInput(await fillCart(guest, lines));
    const { order } = await guest.mutate('placeOrder', good, 'order { id }');

    await many(20, async () => {
      const declined = await placeOrder(guest, lines, { paymentToken: 'test_decline' });
      await orderReaches(store.staff, declined, 'PAYMENT_FAILED');
    });
    const customer = clientOf(store.url, (await store.signUp()).token, address);

    for (const buyer of [guest, customer]) {
      expect((await attemptCheckout(buyer, lines)).errors).toEqual([
        limited('paymentToken', 'limit of 20 declined payments in 30 minutes'),
      ]);
    }
    expect((await guest.mutate('placeOrder', good, 'order { id }')).order).toEqual(order);
    expect((await attemptCheckout(newGuest(), lines)).errors).toEqual([]);

    await store.database.query(
      `update orders.orders set placed_at = placed_at - interval '31 minutes'`,
    );
    expect((await attemptCheckout(guest, lines)).errors).toEqual([]);
  });

  it('try no more bad cards when they are sent at once', async () => {
    const [guest, variant] = [newGuest(), await stockVariant(store)];
    const carts = await many(30, () => fillCart(guest, [[variant, 1]]));
    const place = (cartId) =>
      guest.attempt('placeOrder', checkoutInput(cartId, { paymentToken: 'test_decline' }));

    // No card is answered until all that will be tried at once have been taken.
    const { answering } = await withConnection(store.database.url, async (_db, client) => {
      await client.query('begin; lock table payments.test_provider_charges');
      let taken = 0;
      const all = Promise.all(carts.map((cartId) => place(cartId).finally(() => taken++)));
      await eventually(() => expect(taken).toBeGreaterThanOrEqual(20));
      return { answering: all };
    });

    expect((await answering).flatMap(({ errors }) => errors)).toEqual(
      Array(10).fill(limited('paymentToken', 'limit of 20 declined payments')),
    );
  });

  it('all pass for an office behind one address, with one code and one mailbox', async () => {
    const [guest, variant] = [newGuest(), await stockVariant(store, { stock: 2000 })];
    const overrides = { couponCode: await createCoupon(store), email: 'office@example.com' };

    const orders = await many(45, () => placeOrder(guest, [[variant, 40]], overrides));
    await Promise.all(orders.map((order) => orderReaches(store.staff, order, 'PAID')));

    // Mail that a buyer is owed waits for its turn, and is not dropped.
    await eventually(async () => {
      const [counts] = await store.database.query(
        `select
           (select count(*)::int from notifications.kept_mail where recipient = $1) as sent,
           (select count(*)::int from notifications.inbox
            where status = 'pending' and last_error like '%order-mail limit%') as waiting`,
        [overrides.email],
      );
      expect(counts).toEqual({ sent: 40, waiting: 5 });
    });
  });
});

describe('unpaid units', () => {
  const UNPAID = { paymentToken: 'test_requires_action' };

  it('cannot keep a whole stock from paying buyers', async () => {
    const variant = await stockVariant(store, { stock: 5000 });

    const { errors } = await attemptCheckout(newGuest(), [[variant, 5000]], UNPAID);

    expect(errors).toEqual([limited('cartId', 'unpaid-units limit of 1000')]);
    expect(await availableStock(store, variant)).toBe(5000);
  });

  it('add up over orders that come at once, and count no more once cancelled', async () => {
    const [guest, variant] = [newGuest(), await stockVariant(store, { stock: 5000 })];

    const answers = await many(5, () => attemptCheckout(guest, [[variant, 400]], UNPAID));
    const held = answers.filter(({ order }) => order);
    expect(held).toHaveLength(2);

    await guest.mutate('cancelOrder', { id: held[0].order.id, secret: held[0].secret });
    expect((await attemptCheckout(guest, [[variant, 600]], UNPAID)).errors).toEqual([]);
  });

  it('are no bar to a large order that is paid at once', async () => {
    const variant = await stockVariant(store, { stock: 5000 });
    const order = await placeOrder(newGuest(), [[variant, 5000]]);

    expect((await orderReaches(store.staff, order, ['PAID', 'PAYMENT_FAILED'])).status).toBe(
      'PAID',
    );
  });

  it("have a far higher limit for a storefront's key", async () => {
    const [client, variant] = [`shop-${randomUUID()}`, await stockVariant(store, { stock: 5000 })];
    await trust(store, client, {
      cart: mutationOf('createCart', 'cart { id }'),
      order: mutationOf('placeOrder', 'order { id } secret'),
    });
    const storefront = clientOf(store.url, undefined, (await createKey(store, client)).headers);

    expect((await attemptCheckout(storefront, [[variant, 5000]], UNPAID)).errors).toEqual([]);
  });
});

describe('coupon codes', () => {
  it('cannot be found by guessing, in any of the mutations that take one', async () => {
    const [guest, variant] = [newGuest(), await stockVariant(store)];
    const [cartId, couponCode] = [await fillCart(guest, [[variant, 1]]), await createCoupon(store)];
    const codes = [...Array.from({ length: 99 }, (_code, n) => `GUESS${n}`), couponCode];
    const refusal = [limited('couponCode', 'limit of 30 wrong coupon codes')];

    const inputs = codes.map((code) => ({ cartId, couponCode: code }));
    const answers = await aliased(guest, 'updateCart', inputs, 'cart { id }');

    expect(answers.filter(({ cart }) => cart)).toHaveLength(30);
    expect(answers.at(-1).errors).toEqual(refusal);
    expect((await guest.attempt('createCart', { lines: [], couponCode })).errors).toEqual(refusal);
    expect(
      (await guest.attempt('placeOrder', checkoutInput(cartId, { couponCode }))).errors,
    ).toEqual(refusal);
  });

  it('count once when a form sends the same wrong one again and again', async () => {
    const guest = newGuest();
    const inputs = Array(40).fill({ cartId: await fillCart(guest, []), couponCode: 'TYPO' });

    const answers = await aliased(guest, 'updateCart', inputs);

    expect(answers.flatMap(({ errors }) => errors)).toEqual([]);
  });
});

it('new carts are counted one by one in a request', async () => {
  const answers = await aliased(
    newGuest(),
    'createCart',
    Array(25).fill({ lines: [] }),
    'cart { id }',
  );

  expect(answers.filter(({ cart }) => cart)).toHaveLength(20);
  expect(answers.at(-1).errors).toEqual([limited('lines', 'limit of 20 new carts in one request')]);
});
