import { json, type Queries, sql, type UnitOfWork } from 'seamline';
import type { Collection } from '../domain/collection.ts';
import {
  firmSkusOf,
  type ImportedDetails,
  type SourceLink,
  type StoredProduct,
} from '../domain/import-details.ts';
import type { Product } from '../domain/product.ts';
import type { ProductAggregate } from '../domain/product-aggregate.ts';
import type { Variant } from '../domain/variant.ts';
import { ProductChanged } from '../index.ts';
import { lockForImport } from './catalog-lock.ts';
import { readCollectionsOf } from './collection-reads.ts';
import { writeListings } from './listings.ts';
import { readAggregates } from './product-reads.ts';

type Link = SourceLink & { readonly id: string };

export interface NewLinks {
  readonly products: readonly Link[];
  readonly variants: readonly Link[];
}

export interface ProductChange {
  readonly aggregate: ProductAggregate;
  /** The collections that it joins. One whose slug exists already is not created again. */
  readonly joins: readonly Collection[];
}

/** Reads and writes products in bulk, with a fixed number of statements for any number of them. */
export class ProductImports {
  readonly #unit: UnitOfWork;

  constructor(unit: UnitOfWork) {
    this.#unit = unit;
  }

  async lockCandidates(imported: readonly ImportedDetails[]): Promise<StoredProduct[]> {
    const { db } = this.#unit;
    await lockForImport(db);
    // The tables grow fast under an import, so a plan that was kept from its start would scan them.
    await db.run(sql`select set_config('plan_cache_mode', 'force_custom_plan', true)`);
    return readCandidates(db, imported);
  }

  async link(links: readonly NewLinks[]): Promise<void> {
    const { db } = this.#unit;
    const products = links.flatMap((each) => each.products);
    const variants = links.flatMap((each) => each.variants);

    if (products.length > 0) {
      await db.run(sql`
        insert into catalog.product_sources (product_id, source, key)
        select * from jsonb_to_recordset(${json(products)}) as link (id uuid, source text, key text)
        on conflict (product_id, source) do update set key = excluded.key
      `);
    }
    if (variants.length > 0) {
      await db.run(sql`
        insert into catalog.variant_sources (variant_id, source, key)
        select * from jsonb_to_recordset(${json(variants)}) as link (id uuid, source text, key text)
        on conflict (variant_id, source) do update set key = excluded.key
      `);
    }
  }

  async write(changes: readonly ProductChange[]): Promise<void> {
    if (changes.length === 0) return;

    const { db, events } = this.#unit;
    const aggregates = changes.map((change) => change.aggregate);
    await this.#writeProducts(aggregates.map(({ product }) => product));
    await this.#writeVariants(aggregates.flatMap(({ variants }) => variants));
    await this.#joinCollections(changes);
    await writeListings(db, aggregates);

    for (const { product } of aggregates) {
      events.record(ProductChanged.of({ productId: product.id }));
    }
  }

  async #writeProducts(products: readonly Product[]): Promise<void> {
    await this.#unit.db.run(sql`
      insert into catalog.products (
        id, slug, name, description, status, vendor, tags, images, option_names,
        custom_fields, created_at, updated_at)
      select *, now(), now() from jsonb_to_recordset(${json(products)}) as product (
        id uuid, slug text, name text, description text, status text, vendor text, tags jsonb,
        images jsonb, "optionNames" jsonb, "customFields" jsonb)
      on conflict (id) do update set
        name = excluded.name, description = excluded.description, status = excluded.status,
        vendor = excluded.vendor, tags = excluded.tags, images = excluded.images,
        option_names = excluded.option_names, custom_fields = excluded.custom_fields,
        updated_at = excluded.updated_at
    `);
  }

  async #writeVariants(variants: readonly Variant[]): Promise<void> {
    await this.#unit.db.run(sql`
      insert into catalog.variants (
        id, product_id, position, name, sku, option_values, prices, image_url, weight_grams,
        tax_class, custom_fields, removed)
      select * from jsonb_to_recordset(${json(variants)}) as variant (
        id uuid, "productId" uuid, position integer, name text, sku text, "optionValues" jsonb,
        prices jsonb, "imageUrl" text, "weightGrams" integer, "taxClass" text,
        "customFields" jsonb, removed boolean)
      on conflict (id) do update set
        name = excluded.name, sku = excluded.sku, option_values = excluded.option_values,
        prices = excluded.prices, image_url = excluded.image_url,
        weight_grams = excluded.weight_grams, tax_class = excluded.tax_class,
        custom_fields = excluded.custom_fields, removed = excluded.removed
    `);
  }

  async #joinCollections(changes: readonly ProductChange[]): Promise<void> {
    const joins = changes.flatMap(({ aggregate, joins }) =>
      joins.map(({ id, slug, name }) => ({ id, slug, name, product: aggregate.product.id })),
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

/** Every product that one of `imported` may be, or whose slug it may want. */
export async function readCandidates(
  db: Queries,
  imported: readonly ImportedDetails[],
): Promise<StoredProduct[]> {
  const ids = await readCandidateIds(db, imported);
  if (ids.length === 0) return [];

  const aggregates = await readAggregates(db, ids);
  const variantIds = aggregates.flatMap(({ variants }) => variants.map(({ id }) => id));
  const links = await db.rows<Link>(sql`
    select product_id as id, source, key from catalog.product_sources
    where product_id = any(${ids})
    union all
    select variant_id, source, key from catalog.variant_sources
    where variant_id = any(${variantIds})
  `);

  const collections = await readCollectionsOf(db, ids);
  const linksById = Map.groupBy(links, ({ id }) => id);

  return aggregates.map((aggregate, index) => ({
    aggregate,
    collectionSlugs: collections[index]?.map(({ slug }) => slug) ?? [],
    sources: linksById.get(aggregate.product.id) ?? [],
    variantSources: linksById,
  }));
}

async function readCandidateIds(
  db: Queries,
  imported: readonly ImportedDetails[],
): Promise<string[]> {
  const traced = imported.filter(({ origin }) => origin);
  const origins = traced.flatMap(({ origin }) => origin ?? []);
  const sources = [...new Set(origins.map(({ source }) => source))];
  const keys = origins.flatMap(({ key }) => key ?? []);
  const slugs = [
    ...imported.map(({ slug }) => slug),
    ...origins.flatMap(({ usualSlug, longerSlug }) => [usualSlug, longerSlug ?? usualSlug]),
  ];

  // A namesake that the source knows by another id is no candidate, and there can be thousands.
  const rows = await db.rows<{ id: string }>(sql`
    select product_id as id from catalog.product_sources
    where source = any(${sources}) and key = any(${keys})
    union
    select id from catalog.products where slug = any(${slugs})
    union
    select product_id from catalog.variants where sku = any(${traced.flatMap(firmSkusOf)})
    union
    select p.id from catalog.products p
    where lower(p.name) = any(array(select lower(unnest(${traced.flatMap(({ name }) => name ?? [])}::text[]))))
      and not exists (
        select from catalog.product_sources s
        where s.product_id = p.id and s.key is not null
          and s.source = any(${keys.length === traced.length ? sources : []})
        offset 0)
    order by id
  `);
  return rows.map(({ id }) => id);
}
