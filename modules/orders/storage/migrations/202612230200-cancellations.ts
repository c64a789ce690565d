import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table orders.cancellations (
        id uuid primary key,
        order_id uuid not null references orders.orders,
        idempotency_key text not null,
        status text not null check (status in ('REQUESTED', 'STOPPED', 'SETTLED')),
        cancelled_at timestamptz not null,
        requested jsonb,
        refunds boolean not null,
        lines jsonb not null,
        currency text not null,
        refund_due bigint,
        refund_tax bigint,
        refunded bigint,
        constraint cancellations_once unique (order_id, idempotency_key)
      );
    `);
  }

  override down(): void {
    this.addSql(`
      drop table orders.cancellations
    `);
  }
}
