import { expect, test } from '@jest/globals';
import { EXAMPLES } from '#gateway/graphiql/examples.ts';
import { eventually } from '#tests/support/eventually.ts';
import { useStore } from '#tests/support/store.ts';

const store = useStore({ demo: true });

test('following the GraphiQL examples in order buys a product on the demo store', async () => {
  const tabs = [...EXAMPLES];

  /** Moves to the next tab. Running it adds `typed` to its variables, as its comment asks. */
  function nextTab(typed = {}) {
    const { query, variables } = tabs.shift();
    return () => store.guest.query(query, { ...variables, ...typed });
  }

  const { products } = await nextTab()();
  const [variant] = products.nodes[0].variants;

  const { signUp } = await nextTab()();
  expect(signUp).toEqual({ accessToken: expect.any(String), errors: [] });

  const { createCart } = await nextTab({ lines: [{ variantId: variant.id, quantity: 1 }] })();
  expect(createCart).toMatchObject({ cart: { total: variant.price }, errors: [] });

  const { placeOrder } = await nextTab({ cartId: createCart.cart.id })();
  expect(placeOrder.errors).toEqual([]);

  const track = nextTab({ id: placeOrder.order.id, secret: placeOrder.secret });
  await eventually(async () => {
    const { order } = await track();
    expect(order).toMatchObject({ status: 'PAID', payment: { captured: variant.price } });
  });

  expect(tabs).toEqual([]);
});

test('every GraphiQL example runs as it stands', async () => {
  for (const { query, variables } of EXAMPLES) {
    expect(await store.guest.send(query, variables)).toEqual({ data: expect.any(Object) });
  }
});
