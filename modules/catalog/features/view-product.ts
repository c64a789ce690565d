import { z } from 'zod';
import { type Actor, actsAsStaff } from '#platform/kernel/actor.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import { soughtSlug } from '../domain/details.ts';
import type { ProductStatus } from '../domain/product.ts';
import type { CatalogScope } from '../scope.ts';
import { readProductBySlug, readProducts, readVariants } from '../storage/product-reads.ts';
import type { Wanted } from '../storage/product-rows.ts';
import type { ProductView, VariantView } from '../views.ts';

const productArguments = z.object({ slug: soughtSlug });

/** Buyers find only published products. */
export async function viewProductBySlug(
  { actor, db }: CatalogScope,
  args: unknown,
  wanted: Wanted,
): Promise<ProductView | null> {
  const product = await readProductBySlug(db, parseInput(productArguments, args).slug, wanted);
  return product?.status === 'PUBLISHED' || actsAsStaff(actor, 'catalog:read') ? product : null;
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

/** An order or a cart still shows what has been archived. A draft is for staff alone. */
function mayFollowReferenceTo(actor: Actor, status: ProductStatus): boolean {
  return status !== 'DRAFT' || actsAsStaff(actor, 'catalog:read');
}
