import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table points.ledger (id serial primary key, order_id uuid not null, entry text not null)
    `);
  }
}
