import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table identity.accounts (
        id uuid primary key,
        email text not null constraint accounts_email unique,
        name text not null,
        role text not null check (role in ('customer', 'staff')),
        password_hash text,
        email_verified boolean not null default false,
        created_at timestamptz not null
      );
      create index accounts_staff on identity.accounts (id) where role = 'staff';

      create table identity.sessions (
        id uuid primary key,
        account_id uuid not null references identity.accounts on delete cascade,
        token_hash text not null,
        expires_at timestamptz not null
      );
      create index sessions_account on identity.sessions (account_id);
      create index sessions_expiry on identity.sessions (expires_at);

      create table identity.mail_links (
        id uuid primary key,
        account_id uuid references identity.accounts on delete set null,
        mailbox_hash text not null,
        purpose text not null,
        token_hash text not null unique,
        spent boolean not null,
        created_at timestamptz not null,
        expires_at timestamptz not null
      );
      create index mail_links_account on identity.mail_links (account_id);
      create index mail_links_mailbox on identity.mail_links (mailbox_hash, created_at);

      create table identity.saved_addresses (
        id uuid primary key,
        account_id uuid not null references identity.accounts on delete cascade,
        address jsonb not null,
        is_default boolean not null
      );
      create index saved_addresses_account on identity.saved_addresses (account_id);
    `);
  }

  override down(): void {
    this.addSql(
      'drop table identity.saved_addresses, identity.mail_links, identity.sessions, identity.accounts',
    );
  }
}
