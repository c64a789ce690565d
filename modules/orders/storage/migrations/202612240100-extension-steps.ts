import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(
      `alter table orders.orders add column extension_steps text[] not null default '{}'`,
    );
  }

  override down(): void {
    this.addSql('alter table orders.orders drop column extension_steps');
  }
}
