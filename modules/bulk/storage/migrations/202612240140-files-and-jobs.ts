import { Migration } from 'seamline';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table bulk.files (
        id uuid primary key,
        name text not null,
        size integer,
        received bigint not null default 0,
        part_count integer not null default 0,
        key_id uuid,
        created_at timestamptz not null default now()
      );

      create table bulk.file_parts (
        file_id uuid not null references bulk.files on delete cascade,
        index integer not null,
        bytes bytea not null,
        primary key (file_id, index)
      );

      create table bulk.jobs (
        id uuid primary key,
        kind text not null check (kind in ('import', 'export')),
        status text not null default 'QUEUED'
          check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
        file_id uuid references bulk.files on delete set null,
        file_name text not null,
        options jsonb not null,
        key_id uuid,
        columns jsonb not null default '[]',
        rows_done integer not null default 0,
        progress jsonb not null default '{}',
        error text,
        crashes integer not null default 0,
        followed_at timestamptz,
        created_at timestamptz not null default now(),
        finished_at timestamptz
      );
      create index jobs_kind on bulk.jobs (kind, id);
      create index jobs_file on bulk.jobs (file_id);
      create index jobs_finished on bulk.jobs (finished_at);

      create table bulk.skipped_rows (
        job_id uuid not null references bulk.jobs on delete cascade,
        row_number integer not null,
        reason text not null,
        is_fault boolean not null,
        primary key (job_id, row_number)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table bulk.skipped_rows, bulk.jobs, bulk.file_parts, bulk.files');
  }
}
