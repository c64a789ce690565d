import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  up() {
    this.addSql(`
      create table journal.effects (id serial primary key, listener text, key text, number integer);
      create table journal.counters (name text primary key, value integer);
      insert into journal.counters values ('left', 0), ('right', 0);
    `);
  }

  down() {
    this.addSql('drop table journal.effects, journal.counters');
  }
}
