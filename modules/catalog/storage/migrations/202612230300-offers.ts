import { Migration } from '@mikro-orm/migrations';

/** It rewrites no row. The module brings the listings up to date, in batches, while it serves. */
export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table catalog.offers (
        product_id uuid primary key references catalog.products,
        variants jsonb not null
      );

      create index listings_outdated on catalog.listings (product_id)
        where not terms @@ '#format2'::tsquery;
      alter table catalog.listings set (toast_tuple_target = 8160);

      alter table catalog.lowest_prices add column amounts int8multirange;
      create index lowest_prices_amounts on catalog.lowest_prices
        using gist (coalesce(amounts, multirange(int8range(minor_units, minor_units, '[]'))));
    `);
  }

  override down(): void {
    this.addSql(`
      alter table catalog.lowest_prices drop column amounts;

      drop index catalog.listings_outdated;
      alter table catalog.listings reset (toast_tuple_target);
      update catalog.listings set terms = ts_delete(terms, '#format2');

      drop table catalog.offers;
    `);
  }
}
