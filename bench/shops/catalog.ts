import { strict as assert } from 'node:assert';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

export const PRODUCTS = 1000;
export const PAGE_SIZE = 20;
export const SIZES = ['small', 'medium', 'large'];

const STOCK = 1_000_000;
const COLUMNS =
  'name,slug,description,assets,facets,optionGroups,optionValues,sku,price,taxCategory,stockOnHand,trackInventory,variantAssets,variantFacets';

/** What every shop's answer about a product is turned into, to be checked. */
export interface ProductSeen {
  slug: string;
  name: string;
  variants: { sku: string; cents: number; inStock: boolean }[];
}

export const slugOf = (product: number): string => `product-${product}`;
export const skuOf = (product: number, size: number): string => `P${product}-${size}`;
export const centsOf = (product: number, size: number): number =>
  1000 + (product % 90) * 100 + size * 250;

/** Writes the catalog in Vendure's CSV format, which both shops import. Returns the file's path. */
export async function writeCatalog(folder: string, products = PRODUCTS): Promise<string> {
  const rows = Array.from({ length: products }, (_, product) =>
    SIZES.map((name, size) => {
      const description = `A well-made thing, and number ${product} of its kind.`;
      const heading =
        size === 0 ? `Product ${product},${slugOf(product)},"${description}",,,size` : ',,,,,';
      const price = (centsOf(product, size) / 100).toFixed(2);
      return `${heading},${name},${skuOf(product, size)},${price},standard,${STOCK},true,,`;
    }),
  );

  const file = join(folder, `catalog-${products}.csv`);
  await writeFile(file, [COLUMNS, ...rows.flat(), ''].join('\n'));
  return file;
}

export function checkProduct({ slug, name, variants }: ProductSeen): void {
  const product = Number(slug.split('-')[1]);
  assert.equal(name, `Product ${product}`);
  assert.equal(variants.length, SIZES.length);

  for (const { sku, cents, inStock } of variants) {
    const size = Number(sku.at(-1));
    assert.equal(sku, skuOf(product, size));
    assert.equal(cents, centsOf(product, size));
    assert.ok(inStock);
  }
}
