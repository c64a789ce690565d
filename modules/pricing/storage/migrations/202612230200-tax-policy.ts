import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      -- One row, or none for a store that has made no choice.
      create table pricing.tax_policy (
        is_the_one boolean primary key default true check (is_the_one),
        shipping text not null check (shipping in ('STANDARD_RATE', 'AS_GOODS')),
        class_without_rate text not null check (class_without_rate in ('UNTAXED', 'STANDARD_RATE'))
      )
    `);
  }

  override down(): void {
    this.addSql('drop table pricing.tax_policy');
  }
}
