import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table payments.wallets (
        customer_id uuid not null,
        currency text not null,
        balance bigint not null check (balance >= 0),
        primary key (customer_id, currency)
      );

      create table payments.credit_entries (
        id uuid primary key,
        customer_id uuid not null,
        currency text not null,
        amount bigint not null check (amount <> 0),
        balance_after bigint not null check (balance_after >= 0),
        reason text not null check (reason in ('GRANTED', 'REVOKED', 'SPENT', 'RELEASED', 'REFUNDED')),
        order_id uuid,
        note text,
        request_key text,
        created_at timestamptz not null,
        foreign key (customer_id, currency) references payments.wallets,
        constraint credit_entries_request unique (customer_id, request_key)
      );
      create index credit_entries_customer on payments.credit_entries (customer_id, id);
      create index credit_entries_order on payments.credit_entries (order_id) where order_id is not null;
    `);
  }

  override down(): void {
    this.addSql('drop table payments.credit_entries, payments.wallets');
  }
}
