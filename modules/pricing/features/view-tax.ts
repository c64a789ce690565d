import {
  countryInput,
  type CountryWithRegions,
  currencyCode,
  cursor,
  id,
  listCountries,
  type Page,
  pageOf,
  pageSize,
  withCodes,
} from 'seamline';
import { z } from 'zod';
import type { TaxPolicy } from '../domain/tax-rate.ts';
import type { PricingScope } from '../scope.ts';
import { readOverriddenIds, readTaxRatePage, readTaxRules } from '../storage/tax-reads.ts';
import type { TaxRateView } from '../views.ts';

export const taxRatesInput = z.object({
  first: pageSize,
  after: cursor(id),
  country: countryInput.nullish(),
});
export const currencyInput = z.object({ currency: currencyCode.nullish() });

export async function listTaxRates(
  { db }: PricingScope,
  page: z.output<typeof taxRatesInput>,
): Promise<Page<TaxRateView>> {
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
  { currency }: z.output<typeof currencyInput>,
): Promise<boolean> {
  const { currenciesIncludingTax } = await readTaxRules(db, []);
  return currenciesIncludingTax.includes(currency ?? store.currency);
}

export const countryArguments = z.object({ code: z.string().max(100) });

export async function viewCountry({
  code,
}: z.output<typeof countryArguments>): Promise<CountryWithRegions | null> {
  const { country } = withCodes({ country: code, region: null });

  return (await listCountries()).find((each) => each.code === country) ?? null;
}
