import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table identity.accounts (
        id uuid primary key,
        email text not null constraint accounts_email unique,
        name text not null,
        role text not null check (role in ('customer', 'staff')),
        password_hash text not null,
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
    `);
  }

  override down(): void {
    this.addSql('drop table identity.sessions, identity.accounts');
  }
}
