import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table orders.returns (
        id uuid primary key,
        order_id uuid not null references orders.orders,
        status text not null,
        requested_at timestamptz not null,
        lines jsonb not null,
        reason text,
        note text,
        currency text not null,
        refund_to text not null,
        refunds_shipping boolean not null,
        refund_due bigint,
        refund_tax bigint,
        refunded bigint
      );
      create index returns_order on orders.returns (order_id);
      create index returns_status on orders.returns (status, id);
    `);
  }

  override down(): void {
    this.addSql('drop table orders.returns');
  }
}
