import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table orders.orders
        add column buyer_aliases text[] not null default '{}',
        add column return_url text,
        add column origin text,
        add column must_pay_at_once boolean not null default false;
      create index orders_origin on orders.orders (origin) where origin is not null;
      create index orders_half_erased on orders.orders (id)
        where email is null and checkout_key <> id::text;

      create table orders.verified_addresses (email text primary key, account_id uuid not null);
      create index verified_addresses_account on orders.verified_addresses (account_id);
    `);
  }

  override down(): void {
    this.addSql(`
      drop table orders.verified_addresses;
      drop index orders.orders_half_erased;
      alter table orders.orders
        drop column buyer_aliases, drop column return_url, drop column origin,
        drop column must_pay_at_once;
    `);
  }
}
