import {
  countryInput,
  currencyCode,
  cursor,
  id,
  type Page,
  pageOf,
  pageSize,
  parseInput,
  withCodes,
} from 'seamline';
import { z } from 'zod';
import type { TaxPolicy } from '../domain/tax-rate.ts';
import type { PricingScope } from '../scope.ts';
import { readOverriddenIds, readTaxRatePage, readTaxRules } from '../storage/tax-reads.ts';
import type { TaxRateView } from '../views.ts';

const pageInput = z.object({ first: pageSize, after: cursor(id), country: countryInput.nullish() });
const currencyInput = z.object({ currency: currencyCode.nullish() });

export async function listTaxRates(
  { db }: PricingScope,
  input: unknown,
): Promise<Page<TaxRateView>> {
  const page = parseInput(pageInput, input);

  const rates = await readTaxRatePage(db, page);
  return pageOf(rates.map(withCodes), page.first, (rate) => rate.id);
}

export async function isOverridden({ load }: PricingScope, rate: TaxRateView): Promise<boolean> {
  return (await load(readOverriddenIds, rate.country)).has(rate.id);
}

export async function viewTaxPolicy({ db }: PricingScope): Promise<TaxPolicy> {
  return (await readTaxRules(db, [])).policy;
}

/** Anyone may ask, since a storefront labels its prices by the answer. */
export async function pricesIncludeTax(
  { db, store }: PricingScope,
  input: unknown,
): Promise<boolean> {
  const { currency } = parseInput(currencyInput, input);

  const { currenciesIncludingTax } = await readTaxRules(db, []);
  return currenciesIncludingTax.includes(currency ?? store.currency);
}
