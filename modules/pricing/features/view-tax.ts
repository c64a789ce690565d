import { z } from 'zod';
import { requireStaff } from '#platform/kernel/actor.ts';
import { countryCode } from '#platform/kernel/address.ts';
import { currencyCode } from '#platform/kernel/currency.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import { cursor, type Page, pageOf, pageSize } from '#platform/kernel/pages.ts';
import type { PricingScope } from '../scope.ts';
import { readTaxRatePage, readTaxRules } from '../storage/tax-reads.ts';
import type { TaxRateView } from '../views.ts';

const pageInput = z.object({ first: pageSize, after: cursor(id), country: countryCode.nullish() });
const currencyInput = z.object({ currency: currencyCode.nullish() });

export async function listTaxRates(
  { actor, db }: PricingScope,
  input: unknown,
): Promise<Page<TaxRateView>> {
  requireStaff(actor);
  const page = parseInput(pageInput, input);

  return pageOf(await readTaxRatePage(db, page), page.first, (rate) => rate.id);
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
