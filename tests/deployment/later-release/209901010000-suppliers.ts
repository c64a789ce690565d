import { Migration } from '@mikro-orm/migrations';

export default class Suppliers extends Migration {
  override up() {
    this.addSql('create table catalog.suppliers (name text primary key, api_token text)');
    this.addSql(`insert into catalog.suppliers values ('Test Supplier', 'not for reports')`);
  }

  override down() {
    this.addSql('drop table catalog.suppliers');
  }
}
