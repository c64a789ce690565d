import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import { stockVariant, usd } from '#tests/support/shop.ts';

const PRICE = `query ($slug: String!) {
  product(slug: $slug) { variants { price { amount currency } product { slug } } }
}`;

export default function catalog(store) {
  it('shows a new price as soon as it has changed', async () => {
    const { id, slug } = await stockVariant(store, { stock: 0 });

    for (const amount of ['11.00', '12.50', '0.99']) {
      await store.staff.mutate('updateVariant', { id, price: usd(amount) });
      const { product } = await store.guest.query(PRICE, { slug });
      expect(product.variants).toEqual([{ price: usd(amount), product: { slug } }]);
    }
  });

  it('shows a draft to staff alone', async () => {
    const { productId, slug } = await stockVariant(store, { stock: 0 });
    await store.staff.mutate('updateProduct', { id: productId, status: 'DRAFT' });

    expect((await store.guest.query(PRICE, { slug })).product).toBeNull();
    expect((await store.staff.query(PRICE, { slug })).product).not.toBeNull();
  });

  it('finds a product without its accents and in spite of a typo', async () => {
    const tag = randomUUID();
    const variants = [{ name: 'Standard', price: usd('4.00') }];
    await store.staff.mutate('createProduct', {
      slug: tag,
      name: 'Crème Brûlée',
      tags: [tag],
      variants,
    });

    const { products } = await store.guest.query(
      `query ($tag: String!) {
        products(search: "creme brluee", filter: { tags: [$tag] }) { totalCount nodes { slug } }
      }`,
      { tag },
    );
    expect(products).toEqual({ totalCount: 1, nodes: [{ slug: tag }] });
  });
}
