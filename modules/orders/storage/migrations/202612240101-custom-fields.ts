import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table orders.carts
        add column custom_fields jsonb not null default '{}',
        add column line_custom_fields jsonb not null default '{}';
      alter table orders.orders
        add column custom_fields jsonb not null default '{}',
        add column line_custom_fields jsonb not null default '{}';
      create index orders_custom_fields on orders.orders using gin (custom_fields jsonb_path_ops)
        where custom_fields <> '{}';
    `);
  }

  override down(): void {
    this.addSql(`
      alter table orders.orders drop column custom_fields, drop column line_custom_fields;
      alter table orders.carts drop column custom_fields, drop column line_custom_fields;
    `);
  }
}
