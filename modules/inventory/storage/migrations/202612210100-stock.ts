import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table inventory.variants (
        id uuid primary key,
        tracked boolean not null default true,
        imported_quantity integer
      );
      create index variants_untracked on inventory.variants (id) where not tracked;

      -- No index mentions "allocated", and pages have room, so that a checkout updates in place.
      create table inventory.batches (
        id uuid primary key,
        reference text not null constraint batches_reference unique,
        variant_id uuid not null references inventory.variants,
        eta date,
        received integer not null,
        consumed integer not null,
        returned integer not null,
        allocated integer not null,
        constraint batches_never_negative check (received >= 0 and allocated >= 0),
        constraint batches_returns_were_consumed check (returned between 0 and consumed),
        constraint batches_never_oversold check (allocated <= received + returned - consumed),
        constraint batches_consumed_in_warehouse check (eta is null or consumed = 0)
      ) with (fillfactor = 85);
      create index batches_of_variant on inventory.batches (variant_id, id);
      create index batches_in_stock on inventory.batches (variant_id)
        where received + returned - consumed > 0;
      create index batches_incoming on inventory.batches (eta, id) where eta is not null;

      create table inventory.receipts (
        id uuid primary key,
        batch_id uuid not null references inventory.batches,
        quantity integer not null check (quantity <> 0),
        recorded_at timestamptz not null default now()
      );

      create table inventory.orders (
        id uuid primary key,
        customer_id uuid,
        outcome text not null check (outcome in ('allocated', 'out_of_stock', 'released')),
        lacking uuid[] not null default '{}'
      );

      create table inventory.lines (
        id uuid primary key,
        order_id uuid not null references inventory.orders,
        variant_id uuid not null,
        quantity integer not null,
        waiting integer not null,
        untracked integer not null,
        consumed integer not null,
        returned integer not null,
        constraint lines_once unique (order_id, variant_id),
        constraint lines_never_negative check (waiting >= 0 and untracked >= 0),
        constraint lines_returns_were_consumed check (returned between 0 and consumed),
        constraint lines_within_quantity check (waiting + untracked + consumed <= quantity)
      );
      create index lines_waiting on inventory.lines (variant_id) where waiting > 0;

      create table inventory.allocations (
        line_id uuid not null references inventory.lines,
        batch_id uuid not null references inventory.batches,
        held integer not null,
        consumed integer not null,
        returned integer not null,
        primary key (line_id, batch_id),
        constraint allocations_never_negative check (held >= 0),
        constraint allocations_returns_were_consumed check (returned between 0 and consumed)
      );
      create index allocations_held on inventory.allocations (batch_id, line_id) where held > 0;

      create table inventory.dispatches (
        id uuid primary key,
        order_id uuid not null references inventory.orders,
        lines jsonb not null,
        outcome text not null check (outcome in ('consumed', 'not_in_warehouse', 'released')),
        lacking uuid[] not null,
        recorded_at timestamptz not null default now()
      );

      create table inventory.returns (
        id uuid primary key,
        order_id uuid not null references inventory.orders,
        lines jsonb not null,
        recorded_at timestamptz not null default now()
      );
    `);
  }

  override down(): void {
    this.addSql(`
      drop table inventory.returns, inventory.dispatches, inventory.allocations, inventory.lines,
        inventory.orders, inventory.receipts, inventory.batches, inventory.variants
    `);
  }
}
