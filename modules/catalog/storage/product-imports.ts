import { json, sql } from '#platform/database/sql.ts';
import { groupedBy } from '#platform/kernel/batches.ts';
import type { UnitOfWork } from '#platform/modules/scope.ts';
import type { Assortment } from '../domain/assortment.ts';
import type { Collection } from '../domain/collection.ts';
import type { Product } from '../domain/product.ts';
import type { Variant } from '../domain/variant.ts';
import { ProductChanged } from '../index.ts';
import { lockForImport } from './catalog-lock.ts';
import { readCollectionsOf } from './collection-reads.ts';
import { writeListings } from './listings.ts';
import { VARIANT_COLUMNS } from './product-reads.ts';
import { productColumns } from './product-rows.ts';

export interface StoredProduct {
  readonly assortment: Assortment;
  readonly collectionSlugs: readonly string[];
}

export interface ProductChange {
  readonly assortment: Assortment;
  /** The collections that it joins. One whose slug exists already is not created again. */
  readonly joins: readonly Collection[];
}

/** Reads and writes products in bulk, with a fixed number of statements for any number of them. */
export class ProductImports {
  readonly #unit: UnitOfWork;

  constructor(unit: UnitOfWork) {
    this.#unit = unit;
  }

  async lockBySlug(slugs: readonly string[]): Promise<Map<string, StoredProduct>> {
    const { db } = this.#unit;
    await lockForImport(db);
    // The tables grow fast under an import, so a plan that was kept from its start would scan them.
    await db.run(sql`select set_config('plan_cache_mode', 'force_custom_plan', true)`);

    const products = await db.rows<Product>(sql`
      select ${productColumns({ description: true, details: true, variants: false })}
      from catalog.products p where p.slug = any(${slugs})
    `);
    if (products.length === 0) return new Map();

    const ids = products.map((product) => product.id);
    const rows = await db.rows<Variant>(sql`
      select ${VARIANT_COLUMNS}, v.position from catalog.variants v
      where v.product_id = any(${ids}) order by v.position
    `);
    const variants = groupedBy(ids, rows, (row) => row.productId);
    const collections = await readCollectionsOf(db, ids);

    return new Map(
      products.map((product, index) => [
        product.slug,
        {
          assortment: { product, variants: variants[index] ?? [] },
          collectionSlugs: collections[index]?.map(({ slug }) => slug) ?? [],
        },
      ]),
    );
  }

  async write(changes: readonly ProductChange[]): Promise<void> {
    if (changes.length === 0) return;

    const { db, events } = this.#unit;
    const assortments = changes.map((change) => change.assortment);
    await this.#writeProducts(assortments.map(({ product }) => product));
    await this.#writeVariants(assortments.flatMap(({ variants }) => variants));
    await this.#joinCollections(changes);
    await writeListings(db, assortments);

    for (const { product } of assortments) {
      events.record(ProductChanged.of({ productId: product.id }));
    }
  }

  async #writeProducts(products: readonly Product[]): Promise<void> {
    await this.#unit.db.run(sql`
      insert into catalog.products (
        id, slug, name, description, status, vendor, tags, images, option_names,
        created_at, updated_at)
      select *, now(), now() from jsonb_to_recordset(${json(products)}) as product (
        id uuid, slug text, name text, description text, status text, vendor text, tags jsonb,
        images jsonb, "optionNames" jsonb)
      on conflict (id) do update set
        name = excluded.name, description = excluded.description, status = excluded.status,
        vendor = excluded.vendor, tags = excluded.tags, images = excluded.images,
        option_names = excluded.option_names, updated_at = excluded.updated_at
    `);
  }

  async #writeVariants(variants: readonly Variant[]): Promise<void> {
    await this.#unit.db.run(sql`
      insert into catalog.variants (
        id, product_id, position, name, sku, option_values, prices, image_url, weight_grams,
        tax_class, removed)
      select * from jsonb_to_recordset(${json(variants)}) as variant (
        id uuid, "productId" uuid, position integer, name text, sku text, "optionValues" jsonb,
        prices jsonb, "imageUrl" text, "weightGrams" integer, "taxClass" text, removed boolean)
      on conflict (id) do update set
        name = excluded.name, sku = excluded.sku, option_values = excluded.option_values,
        prices = excluded.prices, image_url = excluded.image_url,
        weight_grams = excluded.weight_grams, tax_class = excluded.tax_class,
        removed = excluded.removed
    `);
  }

  async #joinCollections(changes: readonly ProductChange[]): Promise<void> {
    const joins = changes.flatMap(({ assortment, joins }) =>
      joins.map(({ id, slug, name }) => ({ id, slug, name, product: assortment.product.id })),
    );
    if (joins.length === 0) return;

    await this.#unit.db.run(sql`
      insert into catalog.collections (id, slug, name)
      select * from jsonb_to_recordset(${json(joins)}) as collection (id uuid, slug text, name text)
      on conflict (slug) do nothing
    `);
    await this.#unit.db.run(sql`
      insert into catalog.collection_products (collection_id, product_id)
      select c.id, member.product
      from jsonb_to_recordset(${json(joins)}) as member (slug text, product uuid)
      join catalog.collections c on c.slug = member.slug
      on conflict do nothing
    `);
  }
}
