import { randomUUID } from 'node:crypto';
import { eventually } from './eventually.ts';

export const ADDRESS = {
  name: 'Test Buyer',
  street: '1 Example Street',
  city: 'Springfield',
  postalCode: '12345',
  country: 'US',
};

export const usd = (amount) => ({ amount, currency: 'USD' });

/** A new published product with one variant, and `stock` units of it in the warehouse. */
export async function stockVariant({ staff }, { price = '10.00', stock = 100 } = {}) {
  const { product } = await staff.mutate(
    'createProduct',
    {
      slug: `product-${randomUUID()}`,
      name: 'Test Product',
      variants: [{ name: 'Standard', price: usd(price) }],
    },
    'product { id slug variants { id } }',
  );
  const [{ id }] = product.variants;

  const batch = stock > 0 ? await addBatch({ staff }, id, stock) : undefined;
  return { id, productId: product.id, slug: product.slug, batch };
}

/** Returns the new batch's reference. Without an `eta` it is in the warehouse. */
export async function addBatch({ staff }, variantId, quantity, eta?) {
  const reference = `batch-${randomUUID()}`;
  await staff.mutate('addStockBatch', { variantId, reference, quantity, eta });
  return reference;
}

export async function availableStock({ guest }, { id, slug }) {
  const { product } = await guest.query(
    'query ($slug: String!) { product(slug: $slug) { variants { id stock { available } } } }',
    { slug },
  );
  return product.variants.find((variant) => variant.id === id).stock.available;
}

/** `lines` are pairs of a variant and a quantity. Returns the cart's id. */
export async function fillCart(buyer, lines) {
  const input = { lines: lines.map(([{ id }, quantity]) => ({ variantId: id, quantity })) };
  return (await buyer.mutate('createCart', input, 'cart { id }')).cart.id;
}

export function checkoutInput(cartId, overrides = {}) {
  return {
    cartId,
    idempotencyKey: randomUUID(),
    email: 'buyer@example.com',
    shippingAddress: ADDRESS,
    paymentToken: 'test_approve',
    ...overrides,
  };
}

/** Fills a cart and checks it out. Returns the order's `id` and `number`, and a guest's `secret`. */
export async function placeOrder(buyer, lines, overrides = {}) {
  const input = checkoutInput(await fillCart(buyer, lines), overrides);
  const { order, secret } = await buyer.mutate('placeOrder', input, 'order { id number } secret');
  return { ...order, secret };
}

export async function readOrder(reader, { id, secret }, selection) {
  const { order } = await reader.query(
    `query ($id: ID!, $secret: String) { order(id: $id, secret: $secret) { ${selection} } }`,
    { id, secret },
  );
  return order;
}

/** Waits until the order has one of `statuses`, and returns it with `selection`. */
export function orderReaches(reader, order, statuses, selection = '') {
  return eventually(async () => {
    const found = await readOrder(reader, order, `id status ${selection}`);
    if ([statuses].flat().includes(found.status)) return found;
    throw new Error(`Expected order ${order.id} to be ${statuses}, but it is ${found.status}.`);
  });
}

/** Waits until a paid order has a shipment, and returns the first one's id. */
export function shipmentOf({ staff }, order) {
  return eventually(async () => {
    const { shipments } = await readOrder(staff, order, 'shipments { id }');
    if (!shipments?.length) throw new Error(`Order ${order.id} has no shipment yet.`);
    return shipments[0].id;
  });
}
