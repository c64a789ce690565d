import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table payments.payments (
        order_id uuid primary key,
        id uuid not null,
        customer_id uuid,
        currency text not null,
        amount bigint not null,
        from_credit bigint not null default 0 check (from_credit between 0 and amount),
        status text not null check (
          status in ('PENDING', 'REQUIRES_ACTION', 'PROCESSING', 'CAPTURED', 'DECLINED', 'CANCELLED')
        ),
        provider text not null,
        reference text,
        client_secret text,
        decline_reason text,
        cancel_requested boolean not null,
        customer_deleted boolean not null default false,
        refunded bigint not null default 0 check (refunded between 0 and amount),
        refunded_by_provider bigint not null default 0
          check (refunded_by_provider between 0 and least(refunded, amount - from_credit))
      );
      create index payments_customer on payments.payments (customer_id) where customer_id is not null;
      create index payments_reference on payments.payments (reference) where reference is not null;

      create table payments.refunds (
        id uuid primary key,
        order_id uuid not null references payments.payments,
        request_key text not null,
        requested_to text not null check (requested_to in ('original', 'store_credit')),
        destination text not null check (destination in ('original', 'store_credit')),
        currency text not null,
        amount bigint not null check (amount > 0),
        status text not null check (status in ('PENDING', 'SUCCEEDED', 'FAILED')),
        failure_reason text,
        created_at timestamptz not null,
        unique (order_id, request_key, destination)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table payments.refunds, payments.payments');
  }
}
