import { randomUUID } from 'node:crypto';
import type { TestClient, Unchecked } from './clients.ts';
import { eventually } from './eventually.ts';

export const ADDRESS = {
  name: 'Test Buyer',
  street: '1 Example Street',
  city: 'Springfield',
  postalCode: '12345',
  country: 'US',
};

export interface StockedVariant {
  id: string;
  productId: string;
  slug: string;
  /** The reference of its stock batch, if it has stock. */
  batch: string | undefined;
}

export interface PlacedOrder {
  id: string;
  number: string;
  /** What lets a guest read the order. */
  secret: string | null;
}

/** Pairs of a variant and a quantity. */
type Lines = readonly (readonly [{ id: string }, number])[];
type OrderKey = { id: string; secret?: string | null };
type Staffed = { staff: TestClient };

/** A new published product with one variant, and `stock` units of it in the warehouse. */
export async function stockVariant(
  { staff }: Staffed,
  options: { price?: string; currency?: string; stock?: number } = {},
): Promise<StockedVariant> {
  const { price: amount = '10.00', currency = 'USD', stock = 100 } = options;
  const slug = `product-${randomUUID()}`;
  const variants = [{ name: 'Standard', price: { amount, currency } }];

  const input = { slug, name: 'Test Product', variants };
  const created = await staff.mutate('createProduct', input, 'product { id variants { id } }');
  const product = created.product as { id: string; variants: [{ id: string }] };
  const [{ id }] = product.variants;

  const batch = stock > 0 ? await addBatch({ staff }, id, stock) : undefined;
  return { id, productId: product.id, slug, batch };
}

/** Returns the new batch's reference. Without an `eta` it is in the warehouse. */
export async function addBatch(
  { staff }: Staffed,
  variantId: string,
  quantity: number,
  eta?: string,
): Promise<string> {
  const reference = `batch-${randomUUID()}`;
  await staff.mutate('addStockBatch', { variantId, reference, quantity, eta });
  return reference;
}

/** Returns the cart's id. */
export async function fillCart(buyer: TestClient, lines: Lines): Promise<string> {
  const input = { lines: lines.map(([{ id }, quantity]) => ({ variantId: id, quantity })) };
  const { cart } = await buyer.mutate('createCart', input, 'cart { id }');
  return (cart as { id: string }).id;
}

export function checkoutInput(cartId: string, overrides: object = {}): object {
  return {
    cartId,
    idempotencyKey: randomUUID(),
    email: 'buyer@example.com',
    shippingAddress: ADDRESS,
    paymentToken: 'test_approve',
    ...overrides,
  };
}

/** Fills a cart and checks it out. `overrides` replace fields of `PlaceOrderInput`. */
export async function placeOrder(
  buyer: TestClient,
  lines: Lines,
  overrides: object = {},
): Promise<PlacedOrder> {
  const input = checkoutInput(await fillCart(buyer, lines), overrides);
  const { order, secret } = await buyer.mutate('placeOrder', input, 'order { id number } secret');
  return { ...(order as PlacedOrder), secret: secret as string | null };
}

export async function readOrder<Order = Unchecked>(
  reader: TestClient,
  { id, secret }: OrderKey,
  selection: string,
): Promise<Order | null> {
  const { order } = await reader.query<{ order: Order | null }>(
    `query ($id: ID!, $secret: String) { order(id: $id, secret: $secret) { ${selection} } }`,
    { id, secret },
  );
  return order;
}

/** Waits until the order has one of `statuses`, and returns its `id`, `status` and `selection`. */
export function orderReaches<Order = Unchecked>(
  reader: TestClient,
  order: OrderKey,
  statuses: string | readonly string[],
  selection = '',
): Promise<Order> {
  const wanted = [statuses].flat();

  return eventually(async () => {
    const found = await readOrder<{ status: string }>(reader, order, `id status ${selection}`);
    if (found && wanted.includes(found.status)) return found as Order;

    const actual = found?.status ?? 'not one that this client can read';
    throw new Error(
      `Expected order ${order.id} to be ${wanted.join(' or ')}, but it is ${actual}.`,
    );
  });
}
