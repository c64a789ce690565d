import { strict as assert } from 'node:assert';
import type { Workload } from '../harness/load.ts';
import type { ServerProcess } from '../harness/server-process.ts';
import {
  centsOf,
  checkProduct,
  PAGE_SIZE,
  PRODUCTS,
  type ProductSeen,
  SIZES,
  skuOf,
  slugOf,
} from './catalog.ts';

export interface Line {
  readonly sku: string;
  readonly quantity: number;
}

/** What a buyer can do in a shop that holds the benchmark's catalog. */
export interface Shop extends AsyncDisposable {
  readonly server: ServerProcess;
  firstPage(): Promise<ProductSeen[]>;
  product(slug: string): Promise<ProductSeen>;
  /** As a new guest, from no cart to paid. Returns the cents that were paid. */
  buy(lines: readonly Line[]): Promise<number>;
  settle(): Promise<void>;
}

/** A prime, so that turns visit every product before any comes again. */
const STRIDE = 7919;

export function listing(shop: Shop): Workload {
  return {
    async once() {
      const products = await shop.firstPage();
      assert.equal(products.length, PAGE_SIZE);
      products.forEach(checkProduct);
    },
  };
}

export function lookup(shop: Shop, products = PRODUCTS): Workload {
  return {
    async once(turn) {
      const slug = slugOf((turn * STRIDE) % products);
      const product = await shop.product(slug);
      assert.equal(product.slug, slug);
      checkProduct(product);
    },
  };
}

/** With `contended`, one of the two lines is the same variant in every order. */
export function checkout(shop: Shop, { contended = false } = {}): Workload {
  return {
    async once(turn) {
      const other = 1 + ((turn * STRIDE) % (PRODUCTS - 2));
      const picks = [
        { product: contended ? 0 : other + 1, size: 0, quantity: 1 },
        { product: other, size: turn % SIZES.length, quantity: 2 },
      ];

      const paid = await shop.buy(
        picks.map(({ product, size, quantity }) => ({ sku: skuOf(product, size), quantity })),
      );
      const due = picks.map(({ product, size, quantity }) => centsOf(product, size) * quantity);
      assert.equal(
        paid,
        due.reduce((sum, cents) => sum + cents),
      );
    },
    settle: () => shop.settle(),
  };
}
