import {
  currencyCode,
  id,
  parseInput,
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

const rateInput = typedDestinationInput.extend({
  taxClass: text(100).toLowerCase().nullish(),
  percent: percentageInput,
});

const inclusionInput = z.object({ currency: currencyCode.nullish(), included: z.boolean() });

const policyInput = z.object({
  shipping: z.enum(['STANDARD_RATE', 'AS_GOODS']).nullish(),
  classWithoutRate: z.enum(['UNTAXED', 'STANDARD_RATE']).nullish(),
});

/**
 * Adds a rate, or changes the one for the same place and class, which keeps its id. Only a new rate
 * must be for a real place.
 */
export async function setTaxRate({ transact }: PricingScope, input: unknown): Promise<TaxRateView> {
  const { country, region, taxClass, percent } = withCodes(parseInput(rateInput, input));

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
  input: unknown,
): Promise<TaxRateView> {
  const rate = parseInput(z.object({ id }), input);

  return withCodes(await transact(({ taxRates }) => taxRates.remove(rate.id)));
}

/** A variant has a price in each currency, so each currency says how its prices are meant. */
export async function setPricesIncludeTax(
  { store, transact }: PricingScope,
  input: unknown,
): Promise<boolean> {
  const { currency, included } = parseInput(inclusionInput, input);

  await transact(({ taxRates }) => taxRates.setIncluded(currency ?? store.currency, included));
  return included;
}

export async function setTaxPolicy(
  { transact }: PricingScope,
  input: z.input<typeof policyInput>,
): Promise<TaxPolicy> {
  const choices = parseInput(policyInput, input);

  return transact(({ taxRates }) => taxRates.setPolicy(choices));
}
