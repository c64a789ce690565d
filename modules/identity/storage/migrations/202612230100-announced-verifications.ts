import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table identity.accounts
        add column verification_announced boolean not null default false;
      create index accounts_unannounced on identity.accounts (id)
        where email_verified and not verification_announced;
    `);
  }

  override down(): void {
    this.addSql('alter table identity.accounts drop column verification_announced');
  }
}
