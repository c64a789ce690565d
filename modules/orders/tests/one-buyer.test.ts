import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo, tokenIn } from '#tests/support/mailbox.ts';
import {
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  stockVariant,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { createCoupon, many, PAYMENT } from './fixtures.ts';

const store = useStore({ env: { SEAMLINE_CURRENCIES: 'USD,EUR' } });

const CART = 'cart { id couponCode lines { variantId quantity } }';
const newEmail = () => `${randomUUID()}@example.com`;

async function verify({ email }) {
  const token = tokenIn(await mailTo(store, email, 'VERIFY_EMAIL'));
  await store.guest.mutate('verifyEmail', { token });
}

async function historyOf(customer, page = 'first: 20') {
  const { orders } = await customer.query(
    `{ orders(${page}) { nodes { id } pageInfo { endCursor } } }`,
  );
  return { ids: orders.nodes.map(({ id }) => id), ...orders.pageInfo };
}

describe('a coupon for each buyer once', () => {
  async function offer() {
    const variant = await stockVariant(store);
    const couponCode = await createCoupon(store, { maxUsesPerBuyer: 1 });

    async function use(buyer, email) {
      const input = checkoutInput(await fillCart(buyer, [[variant, 1]]), { couponCode, email });
      const { order, errors } = await buyer.attempt('placeOrder', input, 'order { id }');
      return (
        errors[0]?.code ?? (await orderReaches(store.staff, order, ['PAID', 'REJECTED'])).status
      );
    }
    return { variant, couponCode, use };
  }

  it('is spent for a guest who has used it signed in, whatever address they gave then', async () => {
    const [{ use }, customer, other] = await Promise.all([offer(), store.signUp(), newEmail()]);

    expect(await use(customer, other)).toBe('PAID');

    expect(await use(store.guest, customer.email.toUpperCase())).toBe('COUPON_USED_UP');
    expect(await use(store.guest, other)).toBe('COUPON_USED_UP');
    expect(await use(store.guest, newEmail())).toBe('PAID');
  });

  it('is spent for a customer who has used it as a guest, and their cart says so', async () => {
    const { use, variant, couponCode } = await offer();
    const email = newEmail();
    expect(await use(store.guest, email)).toBe('PAID');

    const customer = await store.signUp({ email });
    const lines = [{ variantId: variant.id, quantity: 1 }];
    const { cart } = await customer.mutate(
      'createCart',
      { lines, couponCode },
      'cart { problems { code } }',
    );

    expect(cart.problems).toEqual([{ code: 'COUPON_USED_UP' }]);
    expect(await use(customer, newEmail())).toBe('COUPON_USED_UP');
  });

  it('is spent for every form of an address that reaches the same mailbox', async () => {
    const { use } = await offer();

    expect(await use(store.guest, 'one.buyer+first@gmail.com')).toBe('PAID');
    expect(await use(store.guest, 'onebuyer@gmail.com')).toBe('COUPON_USED_UP');
  });

  it('is not spent for someone whose address a customer gave with another coupon', async () => {
    const [first, second, customer] = await Promise.all([offer(), offer(), store.signUp()]);
    const friend = newEmail();
    await first.use(customer, friend);
    await second.use(customer, null);

    expect(await second.use(store.guest, friend)).toBe('PAID');
  });

  it('goes to one of the two when both are tried at once', async () => {
    const [{ use }, customer] = await Promise.all([offer(), store.signUp()]);

    const endings = await many(4, (index) =>
      use(index % 2 ? customer : store.guest, customer.email),
    );

    expect(endings.filter((ending) => ending === 'PAID')).toHaveLength(1);
  });

  it('is spent for a guest whose use as a customer was stored with no aliases', async () => {
    const [{ use }, customer] = await Promise.all([offer(), store.signUp()]);
    await use(customer, null);
    await store.database.query(
      'update pricing.redemptions set buyer_aliases = default where buyer = $1',
      [customer.id],
    );

    expect(await use(store.guest, customer.email)).toBe('COUPON_USED_UP');
  });
});

describe("claiming a guest's cart", () => {
  const claim = (customer, cartId) => customer.attempt('claimCart', { cartId }, CART);
  const activeCartOf = async (customer) =>
    (await customer.query('{ activeCart { id } }')).activeCart;
  const guestSees = async (id) =>
    (await store.guest.query('query ($id: ID!) { cart(id: $id) { id } }', { id })).cart;

  it('makes it the active cart of a customer who has none, and theirs alone', async () => {
    const [variant, customer] = await Promise.all([stockVariant(store), store.signUp()]);
    const cartId = await fillCart(store.guest, [[variant, 2]]);

    const answers = [await claim(customer, cartId), await claim(customer, cartId)];

    expect(answers.map(({ cart }) => cart.lines[0].quantity)).toEqual([2, 2]);
    expect(await activeCartOf(customer)).toEqual({ id: cartId });
    expect(await guestSees(cartId)).toBeNull();
  });

  it('adds its lines and its choices to the active cart, once when asked twice at once', async () => {
    const [shared, other] = await many(2, () => stockVariant(store));
    const customer = await store.signUp();
    const activeId = await fillCart(customer, [[shared, 1]]);
    const cartId = await fillCart(store.guest, [
      [shared, 2],
      [other, 3],
    ]);
    await store.guest.mutate('updateCart', { cartId, couponCode: 'SPRING' });

    const answers = await many(2, () => claim(customer, cartId));

    expect(answers.flatMap(({ cart }) => cart ?? [])).toEqual([
      {
        id: activeId,
        couponCode: 'SPRING',
        lines: [
          { variantId: shared.id, quantity: 3 },
          { variantId: other.id, quantity: 3 },
        ],
      },
    ]);
    expect(await guestSees(cartId)).toBeNull();
  });

  it('keeps its currency if the active cart is empty', async () => {
    const [variant, customer] = await Promise.all([stockVariant(store), store.signUp()]);
    await customer.mutate('createCart', { currency: 'EUR', lines: [] });
    const cartId = await fillCart(store.guest, [[variant, 1]]);

    expect((await claim(customer, cartId)).cart.id).toBe(cartId);
    expect(await activeCartOf(customer)).toEqual({ id: cartId });
  });

  it('and checking it out at once does only one of the two', async () => {
    const [variant, customer] = await Promise.all([stockVariant(store), store.signUp()]);
    await fillCart(customer, [[variant, 1]]);

    for (let round = 0; round < 8; round++) {
      const cartId = await fillCart(store.guest, [[variant, 1]]);
      const answers = await Promise.all([
        store.guest.attempt('placeOrder', checkoutInput(cartId)),
        claim(customer, cartId),
      ]);
      expect(answers.flatMap(({ errors }) => errors.map(({ code }) => code))).toEqual([
        expect.stringMatching(/^CART_(NOT_FOUND|ALREADY_ORDERED)$/),
      ]);
    }
  });

  it('while the active cart is checked out loses none of its lines', async () => {
    const [own, other] = await many(2, () => stockVariant(store));

    for (let round = 0; round < 5; round++) {
      const customer = await store.signUp();
      const activeId = await fillCart(customer, [[own, 1]]);
      const cartId = await fillCart(store.guest, [[other, 1]]);
      const [{ order }] = await Promise.all([
        customer.attempt('placeOrder', checkoutInput(activeId), 'order { lines { variantId } }'),
        claim(customer, cartId),
      ]);

      const { activeCart } = await customer.query('{ activeCart { lines { variantId } } }');
      const lines = [order, activeCart].flatMap((each) => each?.lines ?? []);
      expect(lines.map(({ variantId }) => variantId)).toEqual([own.id, other.id]);
    }
  });

  it("is refused for another's cart, an ordered one, and one that does not fit", async () => {
    const variant = await stockVariant(store);
    const [customer, stranger] = await many(2, () => store.signUp());
    await fillCart(customer, [[variant, 600_000]]);
    const ordered = await fillCart(store.guest, [[variant, 1]]);
    await store.guest.mutate('placeOrder', checkoutInput(ordered));
    const tooLarge = await fillCart(store.guest, [[variant, 600_000]]);

    const errorOf = async (cartId) => (await claim(customer, cartId)).errors[0];

    expect(await errorOf(await fillCart(stranger, [[variant, 1]]))).toMatchObject({
      code: 'CART_NOT_FOUND',
    });
    expect(await errorOf(ordered)).toMatchObject({ code: 'CART_ALREADY_ORDERED' });
    expect(await errorOf(tooLarge)).toMatchObject({
      field: ['cartId'],
      message: expect.stringContaining('1000000 units'),
    });
    expect(await guestSees(tooLarge)).toEqual({ id: tooLarge });
  });
});

describe("a guest's orders", () => {
  it('join the history of the account that verifies their address, and not before', async () => {
    const email = newEmail();
    const lines = [[await stockVariant(store), 1]];
    const before = await placeOrder(store.guest, lines, { email });
    const customer = await store.signUp({ email });
    const own = await placeOrder(customer, lines);
    await placeOrder(await store.signUp(), lines, { email });

    expect((await historyOf(customer)).ids).toEqual([own.id]);
    expect(await readOrder(customer, { id: before.id }, 'id')).toBeNull();

    await verify(customer);
    const after = await placeOrder(store.guest, lines, { email });

    await eventually(async () => {
      expect((await historyOf(customer)).ids).toEqual([after.id, own.id, before.id]);
    });
    const { endCursor } = await historyOf(customer, 'first: 2');
    expect((await historyOf(customer, `first: 2, after: "${endCursor}"`)).ids).toEqual([before.id]);
  });

  it('are then open to that account and to the secret, which does not learn whose they are', async () => {
    const customer = await store.signUp();
    await verify(customer);
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
      email: customer.email,
    });
    await orderReaches(store.guest, order, 'PAID');
    const selection = `customer { id } ${PAYMENT}`;

    await eventually(async () => {
      expect(await readOrder(customer, { id: order.id }, selection)).toMatchObject({
        customer: { id: customer.id },
        payment: { captured: { amount: '10.00' } },
      });
    });
    expect(await readOrder(store.guest, order, selection)).toMatchObject({ customer: null });
    expect((await customer.attempt('cancelOrder', { id: order.id })).errors).toEqual([]);
  });
});
