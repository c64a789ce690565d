import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  readonly #schema = `"${this.config.get('schema')}"`;

  override up(): void {
    this.addSql(`
      create table ${this.#schema}.outbox (
        id bigint generated always as identity primary key,
        message_id uuid not null,
        type text not null,
        version integer not null,
        key text not null,
        payload jsonb not null,
        headers jsonb not null,
        created_at timestamptz not null default now(),
        delivered_to text[] not null default '{}',
        sent_at timestamptz
      );
      create index outbox_unsent on ${this.#schema}.outbox (id) where sent_at is null;
      create index outbox_sent on ${this.#schema}.outbox (sent_at) where sent_at is not null;

      create table ${this.#schema}.inbox (
        id bigint generated always as identity primary key,
        message_id uuid not null,
        listener text not null,
        type text not null,
        version integer not null,
        key text,
        payload jsonb not null,
        headers jsonb not null,
        created_at timestamptz not null default now(),
        status text not null default 'pending' check (status in ('pending', 'done', 'dead')),
        run_at timestamptz not null default now(),
        attempts integer not null default 0,
        outages integer not null default 0,
        last_error text,
        finished_at timestamptz,
        unique (message_id, listener)
      );
      create index inbox_due on ${this.#schema}.inbox (run_at, id) where status = 'pending';
      create index inbox_lane on ${this.#schema}.inbox (listener, key, id) where status = 'pending';
      create index inbox_finished on ${this.#schema}.inbox (status, finished_at) where status <> 'pending';

      create table ${this.#schema}.secrets (name text primary key, value text not null);

      create table ${this.#schema}.cache_generation (
        id integer primary key check (id = 1),
        generation uuid not null
      );
    `);
  }

  override down(): void {
    this.addSql(
      `drop table ${this.#schema}.cache_generation, ${this.#schema}.secrets, ${this.#schema}.inbox, ${this.#schema}.outbox`,
    );
  }
}
