import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { parse } from 'graphql';
import { authenticateWith } from '#app/authentication.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST, PERMISSIONS } from '#platform/kernel/actor.ts';
import { mutationOf } from '#tests/support/clients.ts';
import {
  ADDRESS,
  checkoutInput,
  fillCart,
  placeOrder,
  readOrder,
  stockVariant,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

const store = useStore();
let owner, other, variant;

beforeAll(async () => {
  [owner, other, variant] = await Promise.all([
    store.signUp(),
    store.signUp(),
    stockVariant(store),
  ]);
});

const codesOf = ({ errors }) => errors.map((error) => error.code ?? error.extensions.code);

/** Asks the subgraph for an order by its key alone, as a gateway does. */
async function resolveReference(actor, { id }) {
  const document = parse(
    `{ _entities(representations: [{ __typename: "Order", id: "${id}" }]) { ... on Order { id } } }`,
  );
  const { data } = await store.runtime.registry
    .endpointOf('orders')
    .execute({ document }, new RequestContext(actor));
  return data._entities[0];
}

async function expectClosedTo(stranger, { id }, secret?) {
  const lines = [{ variantId: variant.id, quantity: 1 }];

  expect(await readOrder(stranger, { id, secret }, 'id')).toBeNull();
  expect(codesOf(await stranger.attempt('cancelOrder', { id, secret }))).toEqual([
    'ORDER_NOT_FOUND',
  ]);
  expect(codesOf(await stranger.attempt('requestReturn', { orderId: id, secret, lines }))).toEqual([
    'ORDER_NOT_FOUND',
  ]);
}

describe("a customer's cart", () => {
  it('can be read, changed and checked out by nobody else', async () => {
    const cartId = await fillCart(owner, [[variant, 1]]);
    const line = { cartId, variantId: variant.id, quantity: 2 };
    const attempts = {
      addCartLine: line,
      changeCartLine: line,
      removeCartLine: { cartId, variantId: variant.id },
      updateCart: { cartId, couponCode: 'ANY' },
      placeOrder: checkoutInput(cartId),
    };

    for (const stranger of [other, store.guest, store.staff]) {
      expect(await stranger.query(`{ cart(id: "${cartId}") { id } }`)).toEqual({ cart: null });
      for (const [mutation, input] of Object.entries(attempts)) {
        expect(codesOf(await stranger.attempt(mutation, input))).toEqual(['CART_NOT_FOUND']);
      }
    }
  });
});

describe("a customer's order", () => {
  it('is open to the customer and staff alone, and has no secret', async () => {
    const order = await placeOrder(owner, [[variant, 1]]);

    expect(order.secret).toBeNull();
    for (const reader of [owner, store.staff]) {
      expect(await readOrder(reader, order, 'customer { email }')).toEqual({
        customer: { email: owner.email },
      });
    }
    for (const stranger of [other, store.guest]) await expectClosedTo(stranger, order, '');
  });

  it('is not listed for another customer, whatever the filter', async () => {
    const { number } = await placeOrder(owner, [[variant, 1]]);
    const stranger = await store.signUp();

    for (const filter of [
      null,
      { customerId: owner.id },
      { number },
      { email: 'buyer@example.com' },
    ]) {
      const { orders } = await stranger.query(
        'query ($filter: OrderFilter) { orders(filter: $filter) { nodes { id } } }',
        { filter },
      );
      expect(orders.nodes).toEqual([]);
    }
    expect(codesOf(await store.guest.send('{ orders { nodes { id } } }'))).toEqual([
      'UNAUTHENTICATED',
    ]);
  });

  it('is not given to another who repeats its checkout word for word', async () => {
    const input = checkoutInput(await fillCart(owner, [[variant, 1]]));
    await owner.mutate('placeOrder', input);

    for (const stranger of [other, store.guest]) {
      expect(codesOf(await stranger.attempt('placeOrder', input))).toEqual(['CART_NOT_FOUND']);
    }
    await other.mutate('placeOrder', { ...input, cartId: await fillCart(other, [[variant, 1]]) });
  });

  it('resolves as an entity for its customer alone', async () => {
    const order = await placeOrder(owner, [[variant, 1]]);

    expect(await resolveReference({ kind: 'customer', accountId: owner.id }, order)).toEqual({
      id: order.id,
    });
    expect(await resolveReference({ kind: 'customer', accountId: other.id }, order)).toBeNull();
  });
});

describe("a guest's order", () => {
  it('is open to its own secret and no other', async () => {
    const order = await placeOrder(store.guest, [[variant, 1]], { email: other.email });
    const another = await placeOrder(store.guest, [[variant, 1]]);

    expect(await readOrder(store.guest, order, 'number customer { id }')).toEqual({
      number: order.number,
      customer: null,
    });
    for (const secret of [undefined, '', another.secret, 'é'.repeat(order.secret.length)]) {
      await expectClosedTo(store.guest, order, secret);
    }
    await expectClosedTo(other, order);
    expect(await resolveReference(GUEST, order)).toBeNull();
  });

  it('is given neither for its cart nor for its key alone', async () => {
    const input = checkoutInput(await fillCart(store.guest, [[variant, 1]]));
    await store.guest.mutate('placeOrder', input);

    for (const change of [
      { idempotencyKey: 'other' },
      { email: 'other@example.com' },
      { cartId: randomUUID() },
    ]) {
      const answer = await store.guest.attempt(
        'placeOrder',
        { ...input, ...change },
        'order { id } secret',
      );
      expect(answer).toMatchObject({ order: null, secret: null });
    }
  });
});

describe('what is for staff', () => {
  it.each([
    ['returns', '{ returns { nodes { id } } }'],
    ['salesByDay', '{ salesByDay(from: "2027-01-01", to: "2027-01-02") { date } }'],
    ['stuckOrderCount', '{ stuckOrderCount }'],
    ['receiveReturn', mutationOf('receiveReturn')],
    ['rejectReturn', mutationOf('rejectReturn')],
    ['eraseGuest', 'mutation { eraseGuest(input: { email: "a@example.com" }) { __typename } }'],
  ])('%s refuses customers and guests', async (_name, operation) => {
    const variables = { input: { id: randomUUID() } };

    expect(codesOf(await owner.send(operation, variables))).toEqual(['FORBIDDEN']);
    expect(codesOf(await store.guest.send(operation, variables))).toEqual(['UNAUTHENTICATED']);
  });

  it("includes the saga of a customer's own order", async () => {
    const { id } = await placeOrder(owner, [[variant, 1]]);
    expect(codesOf(await owner.send(`{ order(id: "${id}") { saga { state } } }`))).toEqual([
      'FORBIDDEN',
    ]);
  });

  it('includes the contract', async () => {
    const request = { operation: 'orders', version: 1, input: [randomUUID()] };
    const answer = store.runtime.registry
      .endpointOf('orders')
      .callContract(request, new RequestContext(GUEST));
    await expect(answer).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });
});

describe("a partner's key", () => {
  /** Asks the subgraph as the holder of a new key. At the gateway a key can send no query text. */
  async function askWith(scopes, operation) {
    const { registry } = store.runtime;
    const { secret } = await store.staff.mutate(
      'createApiKey',
      { client: 'acme', scopes },
      'secret',
    );
    const { actor } = await authenticateWith(registry)(`Bearer ${secret}`, randomUUID());

    const { data, errors } = await registry
      .endpointOf('orders')
      .execute({ document: parse(operation) }, new RequestContext(actor));
    if (errors) return errors[0].originalError?.code ?? errors[0].extensions.code;

    const [answer] = Object.values(data);
    return answer === null ? 'hidden' : (answer.errors?.[0]?.code ?? 'done');
  }

  const allBut = (scope) => PERMISSIONS.filter((each) => each !== scope);
  const change = (name, id) => `mutation { ${name}(input: { id: "${id}" }) { errors { code } } }`;

  it.each([
    '{ orders { nodes { id } } }',
    '{ returns { nodes { id } } }',
    '{ salesByDay(from: "2027-01-01", to: "2027-01-02") { date } }',
    '{ stuckOrderCount }',
  ])('needs orders:read for %s', async (operation) => {
    expect(await askWith(allBut('orders:read'), operation)).toBe('FORBIDDEN');
    expect(await askWith(['orders:read'], operation)).toBe('done');
  });

  it('needs orders:read to see an order, and orders:write to cancel it', async () => {
    const { id } = await placeOrder(owner, [[variant, 1]]);
    const read = `{ order(id: "${id}") { email } }`;

    expect(await askWith(allBut('orders:read'), read)).toBe('hidden');
    expect(await askWith(['orders:read'], read)).toBe('done');
    expect(await askWith(allBut('orders:write'), change('cancelOrder', id))).toBe(
      'ORDER_NOT_FOUND',
    );
    expect(await askWith(['orders:write'], change('cancelOrder', id))).toBe('done');
  });

  it('needs orders:write to reject a return, and payments:write too to receive one', async () => {
    const reject = change('rejectReturn', randomUUID());
    const receive = change('receiveReturn', randomUUID());

    expect(await askWith(allBut('orders:write'), reject)).toBe('FORBIDDEN');
    expect(await askWith(['orders:write'], reject)).toBe('RETURN_NOT_FOUND');
    expect(await askWith(allBut('orders:write'), receive)).toBe('FORBIDDEN');
    expect(await askWith(allBut('payments:write'), receive)).toBe('FORBIDDEN');
    expect(await askWith(['orders:write', 'payments:write'], receive)).toBe('RETURN_NOT_FOUND');
  });

  it('cannot erase a guest, whatever its scopes', async () => {
    const erase = 'mutation { eraseGuest(input: { email: "a@example.com" }) { __typename } }';
    expect(await askWith([...PERMISSIONS], erase)).toBe('FORBIDDEN');
  });
});

describe('bad input', () => {
  const count = (table) => store.database.query(`select count(*) from orders.${table}`);
  const line = (quantity) => ({ variantId: variant.id, quantity });

  it.each([
    ['lines.0.quantity', () => ({ lines: [line(0)] })],
    ['lines.0.quantity', () => ({ lines: [line(1_000_001)] })],
    ['lines.1.quantity', () => ({ lines: [line(1_000_000), line(1)] })],
    ['lines.0.variantId', () => ({ lines: [{ variantId: '1 or 1=1', quantity: 1 }] })],
    ['lines.1.variantId', () => ({ lines: [line(1), { variantId: randomUUID(), quantity: 1 }] })],
    ['lines', () => ({ lines: Array(251).fill(line(1)) })],
    ['currency', () => ({ lines: [], currency: 'usd' })],
    ['currency', () => ({ lines: [], currency: 'EUR' })],
    ['couponCode', () => ({ lines: [], couponCode: 'A\0' })],
    ['destination.country', () => ({ lines: [], destination: { country: 'Narnia' } })],
  ])('in %s makes no cart', async (field, input) => {
    const before = await count('carts');
    const { errors } = await store.guest.attempt('createCart', input());

    expect(errors).toMatchObject([{ field: field.split('.') }]);
    expect(await count('carts')).toEqual(before);
  });

  it.each([
    ['cartId', { cartId: 'cart' }],
    ['idempotencyKey', { idempotencyKey: ' ' }],
    ['idempotencyKey', { idempotencyKey: 'k'.repeat(201) }],
    ['email', { email: 'nobody' }],
    ['email', { email: null }],
    ['shippingAddress.name', { shippingAddress: { ...ADDRESS, name: '\ud800' } }],
    ['shippingAddress.country', { shippingAddress: { ...ADDRESS, country: 'Narnia' } }],
    ['paymentToken', { paymentToken: 'test\0' }],
    ['useStoreCredit', { useStoreCredit: true }],
    ['couponCode', { couponCode: 'UNKNOWN' }],
    ['shippingMethodId', { shippingMethodId: randomUUID() }],
    ['expectedTotal.amount', { expectedTotal: { amount: '10.001', currency: 'USD' } }],
    ['expectedTotal', { expectedTotal: { amount: '10.00', currency: 'EUR' } }],
  ])('in %s makes no order', async (field, overrides) => {
    const before = await count('orders');
    const input = checkoutInput(await fillCart(store.guest, [[variant, 1]]), overrides);
    const { errors } = await store.guest.attempt('placeOrder', input);

    expect(errors).toMatchObject([{ field: field.split('.') }]);
    expect(await count('orders')).toEqual(before);
  });

  it('includes an empty cart, and one that costs more than an amount can be', async () => {
    const dear = await stockVariant(store, { price: '9999999999.99' });

    for (const [lines, code] of [
      [[], 'CART_EMPTY'],
      [[[dear, 1_000_000]], 'TOTAL_TOO_LARGE'],
    ]) {
      const input = checkoutInput(await fillCart(store.guest, lines));
      expect(codesOf(await store.guest.attempt('placeOrder', input))).toEqual([code]);
    }
  });

  const cursorAt = (time) =>
    Buffer.from(JSON.stringify([time, randomUUID()])).toString('base64url');

  it.each([
    ['id', 'order(id: "1001") { id }'],
    ['id', 'cart(id: "") { id }'],
    ['first', 'orders(first: 251) { nodes { id } }'],
    ['after', 'orders(after: "nonsense") { nodes { id } }'],
    ['after', `orders(after: "${cursorAt('2027-02-30T00:00:00Z')}") { nodes { id } }`],
    ['filter.number', 'orders(filter: { number: "99999999999999999999" }) { nodes { id } }'],
    ['after', 'returns(after: "nonsense") { nodes { id } }'],
    ['from', 'salesByDay(from: "2027-02-30", to: "2027-03-01") { date }'],
    ['to', 'salesByDay(from: "2027-03-02", to: "2027-03-01") { date }'],
    ['to', 'salesByDay(from: "2020-01-01", to: "2027-03-01") { date }'],
    [
      'timeZone',
      'salesByDay(from: "2027-03-01", to: "2027-03-01", timeZone: "Mars/Base") { date }',
    ],
  ])('in the argument %s is named by the error', async (field, selection) => {
    const { errors } = await store.staff.send(`{ ${selection} }`);
    expect(errors).toMatchObject([
      { extensions: { code: 'INVALID_INPUT', field: field.split('.') } },
    ]);
  });
});
