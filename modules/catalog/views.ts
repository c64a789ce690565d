import type { Page } from 'seamline';
import type { Collection } from './domain/collection.ts';
import type { Product } from './domain/product.ts';
import type { Variant } from './domain/variant.ts';

/** The parts named are there when the query was seen to ask for them. */
type Without<Whole, Parts extends keyof Whole> = Omit<Whole, Parts> & Partial<Pick<Whole, Parts>>;

export type DetailedVariant = Omit<Variant, 'position'>;

export type VariantView = Without<
  DetailedVariant,
  'optionValues' | 'imageUrl' | 'weightGrams' | 'taxClass' | 'customFields'
> & { productStatus?: Product['status'] };

export type DetailedProduct = Without<Product, 'description' | 'customFields'>;

export type ProductView = Without<
  DetailedProduct,
  'vendor' | 'tags' | 'optionNames' | 'createdAt' | 'updatedAt'
> & { variants?: VariantView[] };

export type CollectionView = Without<Collection, 'customFields'>;

export interface ProductConnectionView extends Page<ProductView> {
  /** Runs only when `totalCount` is asked for. */
  count(): Promise<number>;
}
