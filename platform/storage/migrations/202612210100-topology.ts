import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table platform.topology (
        only_row boolean primary key default true check (only_row),
        revision integer not null default 0,
        placements jsonb not null default '{}'
      );
      insert into platform.topology default values;

      create table platform.processes (
        id uuid primary key,
        module text,
        role text not null,
        supervised boolean not null,
        url text not null,
        revision integer not null,
        draining boolean not null,
        problem text,
        child_problem text,
        seen_at timestamptz not null default now()
      );
    `);
  }

  override down(): void {
    this.addSql('drop table platform.processes, platform.topology');
  }
}
