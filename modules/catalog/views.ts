import type { Page } from '#platform/kernel/pages.ts';
import type { Collection } from './domain/collection.ts';
import type { Product } from './domain/product.ts';
import type { Variant } from './domain/variant.ts';

export type VariantView = Omit<Variant, 'position'>;

/** `description` and `variants` are there when the query was seen to ask for them. */
export interface ProductView extends Omit<Product, 'description'> {
  description?: string | null;
  variants?: VariantView[];
}

export type CollectionView = Collection;

export interface ProductConnectionView extends Page<ProductView> {
  /** Runs only when `totalCount` is asked for. */
  count(): Promise<number>;
}
