import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table catalog.products (
        id uuid primary key,
        slug text not null constraint products_slug unique,
        name text not null,
        description text,
        status text not null check (status in ('DRAFT', 'PUBLISHED', 'ARCHIVED')),
        vendor text,
        tags jsonb not null,
        images jsonb not null,
        option_names jsonb not null,
        created_at timestamptz not null,
        updated_at timestamptz not null
      );
      create index products_status on catalog.products (status, id);

      create table catalog.variants (
        id uuid primary key,
        product_id uuid not null references catalog.products,
        position integer not null,
        name text not null,
        sku text,
        option_values jsonb not null,
        prices jsonb not null,
        image_url text,
        weight_grams integer not null check (weight_grams >= 0),
        tax_class text not null,
        removed boolean not null
      );
      create index variants_product on catalog.variants (product_id, position);

      create table catalog.collections (
        id uuid primary key,
        slug text collate "C" not null constraint collections_slug unique,
        name text not null,
        description text
      );

      create table catalog.collection_products (
        collection_id uuid references catalog.collections on delete cascade,
        product_id uuid references catalog.products,
        primary key (collection_id, product_id)
      );
      create index collection_products_product on catalog.collection_products (product_id);

      create table catalog.listings (
        product_id uuid primary key references catalog.products,
        sort_name text collate "C" not null,
        terms tsvector not null
      );
      create index listings_name on catalog.listings (sort_name, product_id);
      create index listings_terms on catalog.listings using gin (terms);

      create table catalog.lowest_prices (
        product_id uuid references catalog.products,
        currency text,
        minor_units bigint not null,
        primary key (product_id, currency)
      );
      create index lowest_prices_amount on catalog.lowest_prices (currency, minor_units, product_id);

      create table catalog.vocabulary (
        word text collate "C" primary key,
        spellings text[] collate "C" not null
      );
      create index vocabulary_spellings on catalog.vocabulary using gin (spellings);
    `);
  }

  override down(): void {
    this.addSql(`
      drop table catalog.vocabulary, catalog.lowest_prices, catalog.listings,
        catalog.collection_products, catalog.collections, catalog.variants, catalog.products
    `);
  }
}
