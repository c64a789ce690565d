import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table platform.trusted_documents (
        client text not null,
        id text not null,
        name text,
        type text not null check (type in ('query', 'mutation', 'subscription')),
        body text not null,
        fingerprint text not null,
        pushed_at timestamptz not null default now(),
        primary key (client, id)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table platform.trusted_documents');
  }
}
