import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table identity.sessions add column has_unbound_tokens boolean not null default true;

      alter table identity.api_keys
        add column created_by uuid references identity.accounts on delete set null;
      create index api_keys_creator on identity.api_keys (created_by);
    `);
  }

  override down(): void {
    this.addSql(`
      alter table identity.api_keys drop column created_by;
      alter table identity.sessions drop column has_unbound_tokens;
    `);
  }
}
