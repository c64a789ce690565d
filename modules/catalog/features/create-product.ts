import { parseInput } from 'seamline';
import {
  appendVariant,
  type Assortment,
  changeProduct,
  requireDistinctVariants,
} from '../domain/assortment.ts';
import { name, productChanges, slug, variantList } from '../domain/details.ts';
import { Product } from '../domain/product.ts';
import type { CatalogScope } from '../scope.ts';
import type { ProductView } from '../views.ts';

const createProductInput = productChanges.extend({ slug, name, variants: variantList });

/** Adds a product with its variants. It is published unless the input says otherwise. */
export async function createProduct(scope: CatalogScope, input: unknown): Promise<ProductView> {
  const { variants, ...details } = parseInput(createProductInput, input);

  const product = new Product(details.slug, details.name);
  changeProduct(product, details, scope);
  scope.services.customFields.Product.requireComplete(product.customFields, scope);

  const assortment: Assortment = { product, variants: [] };
  for (const [index, variant] of variants.entries()) {
    appendVariant(assortment, variant, scope, ['variants', String(index)]);
  }
  requireDistinctVariants(assortment, ({ position }) => ['variants', String(position)]);

  await scope.transact(({ products }) => products.add(assortment));
  return product;
}
