import { Refusal, sql, type Transaction, withCodes } from 'seamline';
import { DEFAULT_POLICY, subjectOf, type TaxPolicy, TaxRate } from '../domain/tax-rate.ts';
import type { PricingErrorCode } from '../index.ts';
import { readRatesOf } from './tax-reads.ts';

export class TaxRates {
  readonly #transaction: Transaction;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** The stored rates for the same place and class. Other writers wait until the transaction ends. */
  async lockAlike(rate: TaxRate): Promise<TaxRate[]> {
    const { db } = this.#transaction;
    await db.run(sql`lock table pricing.tax_rates in share row exclusive mode`);

    const stored = await readRatesOf(db, [rate.country]);
    return stored.filter((each) => subjectOf(withCodes(each)) === subjectOf(rate));
  }

  async replace(replaced: readonly TaxRate[], rate: TaxRate): Promise<void> {
    const { db } = this.#transaction;
    await db.run(
      sql`delete from pricing.tax_rates where id = any(${replaced.map(({ id }) => id)})`,
    );
    await db.run(sql`
      insert into pricing.tax_rates (id, country, region, tax_class, millionths)
      values (${rate.id}, ${rate.country}, ${rate.region}, ${rate.taxClass}, ${rate.millionths})
    `);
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

  /** Changes the choices that are given, and keeps the others. */
  async setPolicy({
    shipping = null,
    classWithoutRate = null,
  }: { [Choice in keyof TaxPolicy]?: TaxPolicy[Choice] | null }): Promise<TaxPolicy> {
    const policy = await this.#transaction.db.first<TaxPolicy>(sql`
      insert into pricing.tax_policy as stored (shipping, class_without_rate)
      values (
        ${shipping ?? DEFAULT_POLICY.shipping}, ${classWithoutRate ?? DEFAULT_POLICY.classWithoutRate}
      )
      on conflict (is_the_one) do update set
        shipping = coalesce(${shipping}, stored.shipping),
        class_without_rate = coalesce(${classWithoutRate}, stored.class_without_rate)
      returning shipping, class_without_rate
    `);
    return policy ?? DEFAULT_POLICY;
  }
}
