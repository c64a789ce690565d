import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table notifications.kept_mail (
        id uuid primary key,
        kind text not null,
        recipient text not null,
        account_id uuid,
        subject text not null,
        text text not null,
        html text not null,
        created_at timestamptz not null default now()
      );
      create index kept_mail_recipient on notifications.kept_mail (recipient, id);
      create index kept_mail_account on notifications.kept_mail (account_id)
        where account_id is not null;
      create index kept_mail_age on notifications.kept_mail (created_at);

      create table notifications.erased_accounts (
        id uuid primary key,
        created_at timestamptz not null default now()
      );

      create table notifications.webhook_endpoints (
        id uuid primary key,
        url text not null,
        event_types text[] not null,
        description text,
        enabled boolean not null,
        secret_version integer not null,
        rotated_at timestamptz,
        created_at timestamptz not null
      );

      create table notifications.webhook_deliveries (
        id uuid primary key,
        endpoint_id uuid not null references notifications.webhook_endpoints on delete cascade,
        event_id uuid not null,
        event_type text not null,
        body text not null,
        is_resend boolean not null,
        status text not null check (status in ('PENDING', 'DELIVERED', 'FAILED')),
        attempts jsonb not null,
        next_attempt_at timestamptz,
        created_at timestamptz not null
      );
      create unique index webhook_deliveries_once
        on notifications.webhook_deliveries (event_id, endpoint_id) where not is_resend;
      create index webhook_deliveries_endpoint on notifications.webhook_deliveries (endpoint_id, id);
      create index webhook_deliveries_status on notifications.webhook_deliveries (status, id);
      create index webhook_deliveries_age on notifications.webhook_deliveries (created_at);
    `);
  }

  override down(): void {
    this.addSql(`
      drop table notifications.webhook_deliveries, notifications.webhook_endpoints,
                 notifications.erased_accounts, notifications.kept_mail
    `);
  }
}
