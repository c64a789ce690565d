import { Migration } from 'seamline';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table loyalty.entries (
        order_id uuid not null,
        reason text not null,
        account_id uuid not null,
        points integer not null,
        primary key (order_id, reason)
      );
      create index entries_account on loyalty.entries (account_id);
    `);
  }

  override down(): void {
    this.addSql('drop table loyalty.entries');
  }
}
