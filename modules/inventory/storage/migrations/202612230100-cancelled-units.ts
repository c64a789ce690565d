import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table inventory.lines
        add column cancelled integer not null default 0,
        add constraint lines_cancelled_within_quantity
          check (cancelled between 0 and quantity - waiting - untracked - consumed);

      create table inventory.cancellations (
        id uuid primary key,
        order_id uuid not null references inventory.orders,
        lines jsonb not null,
        recorded_at timestamptz not null default now()
      );
    `);
  }

  override down(): void {
    this.addSql(`
      drop table inventory.cancellations;
      alter table inventory.lines drop column cancelled;
    `);
  }
}
