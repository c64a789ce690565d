import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table payments.payments
        add column waived bigint not null default 0,
        add column redirect_url text,
        add column takes_days boolean not null default false,
        add column provider_error text,
        add column stalled boolean not null default false,
        add column abandoned boolean not null default false,
        add column disputed boolean not null default false,
        add column charged_back bigint not null default 0;
      create index payments_stalled on payments.payments (order_id) where stalled;

      alter table payments.refunds add column reference text;

      create table payments.disputes (
        id uuid primary key,
        order_id uuid not null references payments.payments,
        reference text not null,
        currency text not null,
        amount bigint not null,
        reason text not null,
        stage text not null check (stage in ('INQUIRY', 'CHARGEBACK', 'APPEAL')),
        status text not null check (status in ('OPEN', 'WON', 'LOST')),
        respond_by timestamptz,
        created_at timestamptz not null,
        unique (order_id, reference)
      );
      create index disputes_open on payments.disputes (order_id) where status = 'OPEN';
    `);

    // Buyers read these, so Stripe's request ids come off.
    this.addSql(`
      update payments.payments set decline_reason = substr(decline_reason, strpos(decline_reason, '] ') + 2)
      where starts_with(decline_reason, '[req_')
    `);
  }

  override down(): void {
    this.addSql(`
      drop table payments.disputes;
      alter table payments.refunds drop column reference;
      alter table payments.payments
        drop column waived,
        drop column redirect_url,
        drop column takes_days,
        drop column provider_error,
        drop column stalled,
        drop column abandoned,
        drop column disputed,
        drop column charged_back;
    `);
  }
}
