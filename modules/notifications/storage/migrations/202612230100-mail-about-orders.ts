import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table notifications.kept_mail add column order_number text;
      update notifications.kept_mail set order_number = substring(subject from '[0-9]+')
      where starts_with(kind, 'ORDER_');
      create index kept_mail_order on notifications.kept_mail (order_number)
        where order_number is not null;
    `);
  }

  override down(): void {
    this.addSql(`
      alter table notifications.kept_mail drop column order_number
    `);
  }
}
