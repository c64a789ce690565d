import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table shipments.consignments add column erases_on_close boolean not null default false;

      create table shipments.cancellations (
        id uuid primary key,
        order_id uuid not null references shipments.consignments,
        answer jsonb not null
      );
    `);
  }

  override down(): void {
    this.addSql(`
      drop table shipments.cancellations;
      alter table shipments.consignments drop column erases_on_close;
    `);
  }
}
