import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table catalog.products add column custom_fields jsonb not null default '{}';
      alter table catalog.variants add column custom_fields jsonb not null default '{}';
      alter table catalog.collections add column custom_fields jsonb not null default '{}';

      create index products_custom_fields on catalog.products
        using gin (custom_fields jsonb_path_ops) where custom_fields <> '{}';
      create index variants_custom_fields on catalog.variants
        using gin (custom_fields jsonb_path_ops) where custom_fields <> '{}';
    `);
  }

  override down(): void {
    this.addSql(`
      alter table catalog.collections drop column custom_fields;
      alter table catalog.variants drop column custom_fields;
      alter table catalog.products drop column custom_fields;
    `);
  }
}
