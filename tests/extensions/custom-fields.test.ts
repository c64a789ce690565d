import { afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { money } from 'seamline';
import { ordersContract } from 'seamline/modules/orders';
import { PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { checkoutInput, readOrder, stockVariant, usd } from '#tests/support/shop.ts';
import { useTopology } from '#tests/support/topologies.ts';
import { modulesOf, resetScript, sagaIsAt, script } from './scripted.ts';

const customFields = {
  Cart: { giftWrap: { type: 'boolean' }, giftNote: { type: 'string', personal: true } },
  CartLine: {
    finish: { type: 'choice', options: ['matt', 'gloss'], required: true },
    engraving: { type: 'string', personal: true, maxLength: 50_000 },
  },
  Order: {
    reference: { type: 'string', required: true },
    risk: { type: 'int', access: 'staff' },
    budget: { type: 'money' },
  },
};

const LINES = 'lines { quantity customFields { finish engraving } }';
const CART = `cart { id customFields { giftWrap giftNote } ${LINES} }`;
const ORDER = `customFields { giftWrap giftNote reference } ${LINES}`;

describe("with the orders module extracted, the store's own fields", () => {
  const store = useTopology({ modules: modulesOf({ customFields }), extracted: ['orders'] });
  let variant;

  beforeAll(async () => void (variant = await stockVariant(store)));
  afterEach(resetScript);

  async function newCart(buyer, line = { finish: 'matt', engraving: 'For Ada' }, own?) {
    const lines = [{ variantId: variant.id, quantity: 1, customFields: line }];
    const input = { lines, customFields: own ?? { giftWrap: true, giftNote: 'Love, Bo' } };
    return (await buyer.mutate('createCart', input, CART)).cart;
  }

  async function newOrder(buyer, fields = {}, overrides = {}) {
    const input = checkoutInput((await newCart(buyer)).id, {
      customFields: { reference: 'PO-1', ...fields },
      ...overrides,
    });
    return (await buyer.mutate('placeOrder', input, 'order { id }')).order;
  }

  it('are merged by each change to a cart, and leave with their line', async () => {
    const { guest } = store;
    const { id: cartId } = await newCart(guest);
    const line = { cartId, variantId: variant.id, quantity: 2 };

    await guest.mutate('updateCart', { cartId, customFields: { giftNote: null } });
    await guest.mutate('changeCartLine', { ...line, customFields: { finish: 'gloss' } });
    expect((await guest.mutate('addCartLine', line, CART)).cart).toMatchObject({
      customFields: { giftWrap: true, giftNote: null },
      lines: [{ quantity: 4, customFields: { finish: 'gloss', engraving: 'For Ada' } }],
    });

    await guest.mutate('removeCartLine', { cartId, variantId: variant.id });
    expect((await guest.mutate('addCartLine', line, CART)).cart.lines).toEqual([
      { quantity: 2, customFields: { finish: null, engraving: null } },
    ]);
  });

  it('are refused with their place in the input, also when a cart holds too many', async () => {
    const refusalsOf = async (variants, customFields) => {
      const lines = variants.map(({ id }) => ({ variantId: id, quantity: 1, customFields }));
      return (await store.guest.attempt('createCart', { lines })).errors;
    };
    const five = await Promise.all([1, 2, 3, 4, 5].map(() => stockVariant(store, { stock: 0 })));

    expect(await refusalsOf([variant], { finish: 'rough' })).toMatchObject([
      { code: 'INVALID_INPUT', field: ['lines', '0', 'customFields', 'finish'] },
    ]);
    expect(await refusalsOf(five, { engraving: 'x'.repeat(50_000) })).toMatchObject([
      { code: 'INVALID_INPUT', field: ['lines', '4', 'customFields'] },
    ]);
  });

  it('are not changed by adding units with other values', async () => {
    const { id: cartId } = await newCart(store.guest);
    const add = (engraving) =>
      store.guest.attempt(
        'addCartLine',
        { cartId, variantId: variant.id, quantity: 1, customFields: { engraving } },
        CART,
      );

    expect((await add('For Ben')).errors).toMatchObject([{ field: ['customFields'] }]);
    expect((await add('For Ada')).cart.lines).toEqual([
      { quantity: 2, customFields: { finish: 'matt', engraving: 'For Ada' } },
    ]);
  });

  it('are refused in the lines to cancel, which share their input type', async () => {
    const { id: orderId } = await newOrder(store.guest);
    const lines = [{ variantId: variant.id, quantity: 1, customFields: { finish: 'matt' } }];

    const input = { orderId, lines, idempotencyKey: 'rest' };
    expect((await store.staff.attempt('cancelOrderLines', input)).errors).toMatchObject([
      { code: 'INVALID_INPUT', message: expect.stringContaining('customFields') },
    ]);
  });

  it('are required at checkout, and not before', async () => {
    const { id } = await newCart(store.guest, {});
    const refusedFor = async (customFields) =>
      (await store.guest.attempt('placeOrder', checkoutInput(id, { customFields }))).errors[0]
        .field;
    const { cart } = await store.guest.query(`{ cart(id: "${id}") { problems { variantId } } }`);

    expect(cart.problems).toEqual([{ variantId: variant.id }]);
    expect(await refusedFor(null)).toEqual(['customFields', 'reference']);
    expect(await refusedFor({ reference: 'A' })).toEqual(['lines', '0', 'customFields', 'finish']);
  });

  it('are carried to the order, its steps and the contract', async () => {
    const seen = Promise.withResolvers();
    script.points.run = seen.resolve;
    const order = await newOrder(store.guest, { giftNote: 'From Bo' });
    const carried = {
      customFields: { giftWrap: true, giftNote: 'From Bo', reference: 'PO-1' },
      lines: [{ quantity: 1, customFields: { finish: 'matt', engraving: 'For Ada' } }],
    };

    expect(await readOrder(store.staff, order, ORDER)).toEqual(carried);
    expect(await seen.promise).toMatchObject(carried);
    expect(await store.runtime.clientOf(ordersContract).orders([order.id])).toMatchObject([
      carried,
    ]);
  });

  it('price the cart as the checkout gives them', async () => {
    script.points.adjust = ({ customFields, lines: [{ variantId }] }) =>
      customFields.giftWrap
        ? [{ variantId, label: 'Wrapped', unitPrice: money(1200n, 'USD') }]
        : [];
    const { id } = await newCart(store.guest, undefined, { giftWrap: false });

    const input = checkoutInput(id, { customFields: { reference: 'A', giftWrap: true } });
    const { order } = await store.guest.mutate('placeOrder', input, 'order { total { amount } }');
    expect(order.total.amount).toBe('12.00');
  });

  it('refuse a checkout during which they changed', async () => {
    const { id: cartId } = await newCart(store.guest);
    script.points.check = async () =>
      void (await store.guest.mutate('updateCart', { cartId, customFields: { giftWrap: false } }));

    const input = checkoutInput(cartId, { customFields: { reference: 'A' } });
    expect((await store.guest.attempt('placeOrder', input)).errors).toMatchObject([
      { code: 'TOTAL_CHANGED' },
    ]);
  });

  it('tell a repeat of a checkout from another', async () => {
    const input = checkoutInput((await newCart(store.guest)).id);
    const place = (reference) =>
      store.guest.attempt(
        'placeOrder',
        { ...input, customFields: { reference, budget: usd('5.00') } },
        'order { id }',
      );

    const first = await place('A');
    expect(first.errors).toEqual([]);
    expect(await place('A')).toEqual(first);
    expect((await place('B')).errors).toMatchObject([{ code: 'IDEMPOTENCY_KEY_REUSED' }]);
  });

  it("are kept when a cart is claimed, the guest's latest winning", async () => {
    const customer = await store.signUp();
    await newCart(customer);
    const { id } = await newCart(store.guest, { finish: 'gloss' }, { giftWrap: false });

    expect((await customer.mutate('claimCart', { cartId: id }, CART)).cart).toMatchObject({
      customFields: { giftWrap: false, giftNote: 'Love, Bo' },
      lines: [{ quantity: 2, customFields: { finish: 'gloss', engraving: 'For Ada' } }],
    });
  });

  it('are edited and filtered by staff, and closed to a buyer where they are for staff', async () => {
    const customer = await store.signUp();
    const [risky, plain] = [await newOrder(customer), await newOrder(customer)];
    await store.staff.mutate('updateOrder', { id: risky.id, customFields: { risk: 9 } });

    const list = (filter) =>
      `{ orders(filter: { customerId: "${customer.id}", customFields: ${filter} }) { nodes { id } } }`;
    const found = async (filter) => (await store.staff.query(list(filter))).orders.nodes;
    expect(await found('{ risk: { min: 5 }, reference: { eq: "PO-1" } }')).toEqual([risky]);
    expect(await found('{ risk: { isSet: false } }')).toEqual([plain]);

    await store.database.query(`update orders.orders set custom_fields = '{}' where id = $1`, [
      plain.id,
    ]);
    expect(await found('{ risk: { isSet: false } }')).toEqual([plain]);

    await expect(customer.query(list('{ risk: { min: 5 } }'))).rejects.toThrow('FORBIDDEN');
    await expect(readOrder(customer, risky, 'customFields { risk }')).rejects.toThrow('FORBIDDEN');
    await expect(customer.attempt('updateOrder', { id: risky.id })).rejects.toThrow('FORBIDDEN');
    await expect(newOrder(customer, { risk: 0 })).rejects.toThrow('FORBIDDEN');
  });

  describe('that are personal', () => {
    const erased = {
      customFields: { giftWrap: true, giftNote: null, reference: 'PO-1' },
      lines: [{ quantity: 1, customFields: { finish: 'matt', engraving: null } }],
    };

    it('are erased with an account', async () => {
      const customer = await store.signUp();
      const order = await newOrder(customer);
      await sagaIsAt(store, order, null);
      await customer.mutate('deleteAccount', { password: PASSWORD });

      await eventually(async () =>
        expect(await readOrder(store.staff, order, ORDER)).toEqual(erased),
      );
    });

    it('are erased with a guest, and cannot be put back', async () => {
      const email = 'forget-me@example.com';
      const order = await newOrder(store.guest, {}, { email, paymentToken: 'test_decline' });
      await sagaIsAt(store, order, null);
      await store.staff.mutate('eraseGuest', { email });
      await store.staff.mutate('updateOrder', { id: order.id, customFields: { giftNote: 'Bo' } });

      expect(await readOrder(store.staff, order, ORDER)).toEqual(erased);
    });
  });
});
