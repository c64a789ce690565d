import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table catalog.product_sources (
        product_id uuid references catalog.products,
        source text,
        key text,
        primary key (product_id, source),
        constraint product_sources_key unique (source, key)
      );

      create table catalog.variant_sources (
        variant_id uuid references catalog.variants,
        source text,
        key text not null,
        primary key (variant_id, source)
      );

      create index variants_sku on catalog.variants (sku);
      create index products_name on catalog.products (lower(name));
    `);

    // An import dates a product by PostgreSQL's clock, in microseconds, and the API by JavaScript's,
    // in milliseconds. One import in a thousand is missed, and then needs firmer evidence of identity.
    this.addSql(`
      insert into catalog.product_sources (product_id, source)
      select id, 'unknown' from catalog.products
      where created_at <> date_trunc('milliseconds', created_at)
    `);
  }

  override down(): void {
    this.addSql(`
      drop index catalog.variants_sku, catalog.products_name;
      drop table catalog.variant_sources, catalog.product_sources
    `);
  }
}
