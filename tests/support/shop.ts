import { readOrder } from '../../sdk/testing/shop.ts';
import { eventually } from './eventually.ts';

export * from '../../sdk/testing/shop.ts';

export const usd = (amount) => ({ amount, currency: 'USD' });

export async function availableStock({ guest }, { id, slug }) {
  const { product } = await guest.query(
    'query ($slug: String!) { product(slug: $slug) { variants { id stock { available } } } }',
    { slug },
  );
  return product.variants.find((variant) => variant.id === id).stock.available;
}

/** Waits until a paid order has a shipment, and returns the first one's id. */
export function shipmentOf({ staff }, order) {
  return eventually(async () => {
    const { shipments } = await readOrder(staff, order, 'shipments { id }');
    if (!shipments?.length) throw new Error(`Order ${order.id} has no shipment yet.`);
    return shipments[0].id;
  });
}
