import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table payments.test_provider_charges
        add column arrives_at timestamptz not null default now() + interval '30 seconds',
        drop constraint test_provider_charges_state_check,
        add check (state in ('captured', 'requires_action', 'processing', 'failed'));
    `);
  }

  override down(): void {
    this.addSql(`
      update payments.test_provider_charges set state = 'requires_action' where state = 'processing';
      alter table payments.test_provider_charges
        drop column arrives_at,
        drop constraint test_provider_charges_state_check,
        add check (state in ('captured', 'requires_action', 'failed'));
    `);
  }
}
