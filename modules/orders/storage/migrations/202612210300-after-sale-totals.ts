import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table orders.orders
        add column refunded bigint not null default 0,
        add column partly_dispatched jsonb
    `);
  }

  override down(): void {
    this.addSql('alter table orders.orders drop column refunded, drop column partly_dispatched');
  }
}
