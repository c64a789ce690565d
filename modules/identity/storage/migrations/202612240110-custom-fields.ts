import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table identity.accounts add column custom_fields jsonb not null default '{}';
      create index accounts_custom_fields on identity.accounts
        using gin (custom_fields jsonb_path_ops) where custom_fields <> '{}';
    `);
  }

  override down(): void {
    this.addSql('alter table identity.accounts drop column custom_fields');
  }
}
