import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table shipments.consignments (
        order_id uuid primary key,
        customer_id uuid,
        method_name text,
        address jsonb,
        state text not null check (state in ('open', 'sent', 'cancelled'))
      );
      create index consignments_of_customer on shipments.consignments (customer_id)
        where customer_id is not null;

      create table shipments.shipments (
        id uuid primary key,
        order_id uuid not null references shipments.consignments,
        status text not null
          check (status in ('PREPARED', 'DISPATCHING', 'DISPATCHED', 'DELIVERED', 'CANCELLED')),
        lines jsonb not null,
        dispatch jsonb,
        carrier text,
        tracking_number text,
        tracking_url text,
        prepared_at timestamptz not null,
        dispatched_at timestamptz,
        delivered_at timestamptz,
        constraint shipments_dispatch_under_way check ((status = 'DISPATCHING') = (dispatch is not null))
      );
      create index shipments_of_order on shipments.shipments (order_id);
      create index shipments_queue on shipments.shipments (status, id);

      create table shipments.deleted_customers (id uuid primary key);

      create table shipments.methods (
        id uuid primary key,
        name text not null constraint methods_name unique,
        rates jsonb not null
      );
    `);
  }

  override down(): void {
    this.addSql(`
      drop table shipments.methods, shipments.deleted_customers, shipments.shipments,
        shipments.consignments
    `);
  }
}
