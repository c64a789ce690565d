import { id, parseInput } from 'seamline';
import { z } from 'zod';
import { mayFind, mayFollowReferenceTo } from '../access.ts';
import { soughtSlug } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import { readProductBySlug, readProducts, readVariants } from '../storage/product-reads.ts';
import type { ProductParts } from '../storage/product-rows.ts';
import type { ProductView, VariantView } from '../views.ts';

export const productArguments = z.object({ slug: soughtSlug });

export async function viewProductBySlug(
  { actor, db }: CatalogScope,
  args: z.output<typeof productArguments>,
  parts: ProductParts,
): Promise<ProductView | null> {
  const product = await readProductBySlug(db, args.slug, parts);
  return product && mayFind(actor, product.status) ? product : null;
}

export async function viewProduct(
  { actor, load }: CatalogScope,
  productId: string,
): Promise<ProductView | null> {
  const product = await load(readProducts, parseInput(id, productId));
  return product && mayFollowReferenceTo(actor, product.status) ? product : null;
}

export async function viewVariant(
  { actor, load }: CatalogScope,
  variantId: string,
): Promise<VariantView | null> {
  const variant = await load(readVariants, parseInput(id, variantId));
  return variant && mayFollowReferenceTo(actor, variant.productStatus) ? variant : null;
}
