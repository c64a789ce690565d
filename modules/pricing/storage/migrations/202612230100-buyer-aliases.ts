import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table pricing.redemptions add column buyer_aliases text[] not null default '{}';

      create index redemptions_buyer_aliases on pricing.redemptions using gin (buyer_aliases)
        with (fastupdate = off) where outcome = 'redeemed';
    `);
  }

  override down(): void {
    this.addSql('alter table pricing.redemptions drop column buyer_aliases');
  }
}
