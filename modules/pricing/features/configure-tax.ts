import { z } from 'zod';
import { requireStaff } from '#platform/kernel/actor.ts';
import { destinationInput } from '#platform/kernel/address.ts';
import { currencyCode } from '#platform/kernel/currency.ts';
import { id, parseInput, text } from '#platform/kernel/input.ts';
import { percentageInput } from '../domain/percentage.ts';
import { STANDARD_CLASS, TaxRate } from '../domain/tax-rate.ts';
import type { PricingScope } from '../scope.ts';
import type { TaxRateView } from '../views.ts';

const rateInput = destinationInput.extend({
  taxClass: text(100).toLowerCase().nullish(),
  percent: percentageInput,
});

const inclusionInput = z.object({ currency: currencyCode.nullish(), included: z.boolean() });

export async function setTaxRate(
  { actor, transact }: PricingScope,
  input: unknown,
): Promise<TaxRateView> {
  requireStaff(actor);
  const { country, region, taxClass, percent } = parseInput(rateInput, input);

  const rate = new TaxRate({
    country,
    region: region?.toUpperCase() ?? null,
    taxClass: taxClass ?? STANDARD_CLASS,
    millionths: percent,
  });
  return transact(({ taxRates }) => taxRates.set(rate));
}

export async function removeTaxRate(
  { actor, transact }: PricingScope,
  input: unknown,
): Promise<TaxRateView> {
  requireStaff(actor);
  const rate = parseInput(z.object({ id }), input);

  return transact(({ taxRates }) => taxRates.remove(rate.id));
}

/** A variant has a price in each currency, so each currency says how its prices are meant. */
export async function setPricesIncludeTax(
  { actor, store, transact }: PricingScope,
  input: unknown,
): Promise<boolean> {
  requireStaff(actor);
  const { currency, included } = parseInput(inclusionInput, input);

  await transact(({ taxRates }) => taxRates.setIncluded(currency ?? store.currency, included));
  return included;
}
