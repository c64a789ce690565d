import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table identity.api_keys (
        id uuid primary key,
        hash text not null unique,
        hint text not null,
        client text not null,
        scopes text[] not null,
        requests_per_minute integer not null check (requests_per_minute > 0),
        created_at timestamptz not null,
        revoked_at timestamptz
      );
    `);
  }

  override down(): void {
    this.addSql('drop table identity.api_keys');
  }
}
