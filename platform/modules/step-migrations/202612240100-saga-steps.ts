import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  readonly #table = `"${this.config.get('schema')}".saga_steps`;

  override up(): void {
    this.addSql(`
      create table ${this.#table} (
        point text not null,
        id text not null,
        outcome text not null check (outcome in ('done', 'refused', 'compensated')),
        code text,
        message text,
        primary key (point, id)
      );
    `);
  }

  override down(): void {
    this.addSql(`drop table ${this.#table}`);
  }
}
