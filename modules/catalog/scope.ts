import type { CustomFields, Scope, UnitOfWork } from 'seamline';
import { Collections } from './storage/collections.ts';
import { OutdatedListings } from './storage/outdated-listings.ts';
import { ProductImports } from './storage/product-imports.ts';
import { Products } from './storage/products.ts';

export interface CatalogWork {
  readonly products: Products;
  readonly collections: Collections;
  readonly imports: ProductImports;
  readonly outdatedListings: OutdatedListings;
  readonly jobs: UnitOfWork['jobs'];
}

export interface CatalogServices {
  readonly customFields: Readonly<Record<'Product' | 'Variant' | 'Collection', CustomFields>>;
}

export type CatalogScope = Scope<CatalogWork, CatalogServices>;

export function catalogWork(unit: UnitOfWork): CatalogWork {
  return {
    products: new Products(unit),
    collections: new Collections(unit),
    imports: new ProductImports(unit),
    outdatedListings: new OutdatedListings(unit),
    jobs: unit.jobs,
  };
}
