import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table payments.test_provider_charges (
        order_id uuid primary key,
        state text not null check (state in ('captured', 'requires_action', 'failed')),
        currency text not null,
        amount bigint not null,
        refunded bigint not null default 0 check (refunded between 0 and amount),
        reason text
      );

      create table payments.test_provider_refunds (
        id uuid primary key,
        order_id uuid not null references payments.test_provider_charges,
        amount bigint not null check (amount > 0)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table payments.test_provider_refunds, payments.test_provider_charges');
  }
}
