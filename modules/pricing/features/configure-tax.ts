import {
  currencyCode,
  id,
  requireRealPlace,
  text,
  typedDestinationInput,
  withCodes,
} from 'seamline';
import { z } from 'zod';
import { percentageInput } from '../domain/percentage.ts';
import { ratesInForce, STANDARD_CLASS, type TaxPolicy, TaxRate } from '../domain/tax-rate.ts';
import type { PricingScope } from '../scope.ts';
import type { TaxRateView } from '../views.ts';

export const rateInput = typedDestinationInput.extend({
  taxClass: text(100).toLowerCase().nullish(),
  percent: percentageInput,
});

export const removalInput = z.object({ id });

export const inclusionInput = z.object({ currency: currencyCode.nullish(), included: z.boolean() });

export const policyInput = z.object({
  shipping: z.enum(['STANDARD_RATE', 'AS_GOODS']).nullish(),
  classWithoutRate: z.enum(['UNTAXED', 'STANDARD_RATE']).nullish(),
});

/**
 * Adds a rate, or changes the one for the same place and class, which keeps its id. Only a new rate
 * must be for a real place.
 */
export async function setTaxRate(
  { transact }: PricingScope,
  input: z.output<typeof rateInput>,
): Promise<TaxRateView> {
  const { country, region, taxClass, percent } = withCodes(input);

  const rate = new TaxRate({
    country,
    region: region?.toUpperCase() ?? null,
    taxClass: taxClass ?? STANDARD_CLASS,
    millionths: percent,
  });

  return transact(async ({ taxRates }) => {
    const alike = await taxRates.lockAlike(rate);
    const [current] = ratesInForce(alike);
    if (!current) requireRealPlace(rate, []);

    const changed = { ...(current ?? rate), millionths: percent };
    await taxRates.replace(alike, changed);
    return changed;
  });
}

export async function removeTaxRate(
  { transact }: PricingScope,
  rate: z.output<typeof removalInput>,
): Promise<TaxRateView> {
  return withCodes(await transact(({ taxRates }) => taxRates.remove(rate.id)));
}

/** A variant has a price in each currency, so each currency says how its prices are meant. */
export async function setPricesIncludeTax(
  { store, transact }: PricingScope,
  { currency, included }: z.output<typeof inclusionInput>,
): Promise<boolean> {
  await transact(({ taxRates }) => taxRates.setIncluded(currency ?? store.currency, included));
  return included;
}

export async function setTaxPolicy(
  { transact }: PricingScope,
  choices: z.output<typeof policyInput>,
): Promise<TaxPolicy> {
  return transact(({ taxRates }) => taxRates.setPolicy(choices));
}
