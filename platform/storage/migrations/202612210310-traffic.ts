import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    // It holds a dozen rows a process, so it needs no index for its reads.
    this.addSql(`
      create table platform.traffic (
        id uuid primary key default gen_random_uuid(),
        recorded_at timestamptz not null default now(),
        series jsonb not null
      );
    `);
  }

  override down(): void {
    this.addSql('drop table platform.traffic');
  }
}
