import type { Transaction } from '#platform/database/module-database.ts';
import { sql } from '#platform/database/sql.ts';
import { Refusal } from '#platform/kernel/errors.ts';
import { TaxRate } from '../domain/tax-rate.ts';
import type { PricingErrorCode } from '../index.ts';

export class TaxRates {
  readonly #transaction: Transaction;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** Adds a rate, or changes the one for the same place and class, which keeps its id. */
  async set(rate: TaxRate): Promise<TaxRate> {
    const stored = await this.#transaction.db.first<{ id: string }>(sql`
      insert into pricing.tax_rates (id, country, region, tax_class, millionths)
      values (${rate.id}, ${rate.country}, ${rate.region}, ${rate.taxClass}, ${rate.millionths})
      on conflict on constraint tax_rates_place do update set millionths = excluded.millionths
      returning id
    `);
    return Object.assign(rate, stored);
  }

  async remove(id: string): Promise<TaxRate> {
    const { em } = this.#transaction;
    const rate = await em.findOne(TaxRate, id);
    if (!rate) throw new Refusal<PricingErrorCode>('NOT_FOUND', 'No tax rate has this id.', ['id']);

    em.remove(rate);
    return rate;
  }

  async setIncluded(currency: string, included: boolean): Promise<void> {
    await this.#transaction.db.run(
      included
        ? sql`insert into pricing.currencies_including_tax values (${currency}) on conflict do nothing`
        : sql`delete from pricing.currencies_including_tax where currency = ${currency}`,
    );
  }
}
