import {
  areaOf,
  invalidInput,
  moneyInput,
  requireRealPlace,
  typedDestinationInput,
  withCodes,
} from 'seamline';
import { z } from 'zod';
import { ORDER_VALUE_BASES, type Rate } from '../domain/shipping-method.ts';

const MAX_RATES = 100;
const MAX_PLACES_IN_ZONE = 250;

const weightBound = z.int().min(0).nullable().default(null);
const valueBound = moneyInput.nullable().default(null);

export const ratesInput = z
  .array(
    z.object({
      zone: z.array(typedDestinationInput.transform(withCodes)).max(MAX_PLACES_IN_ZONE).default([]),
      minWeightGrams: weightBound,
      maxWeightGrams: weightBound,
      minOrderValue: valueBound,
      maxOrderValue: valueBound,
      orderValueBasis: z.enum(ORDER_VALUE_BASES).default('BEFORE_DISCOUNTS'),
      price: moneyInput,
    }),
  )
  .min(1)
  .max(MAX_RATES);

/** Refuses a rate that no parcel could ever get. */
export function requireUsable(rates: readonly Rate[], currencies: readonly string[]): void {
  for (const [index, rate] of rates.entries()) {
    const { price, minWeightGrams, maxWeightGrams, minOrderValue, maxOrderValue } = rate;
    const at = ['rates', String(index)];

    if (!currencies.includes(price.currency)) {
      const problem = `the store sells in ${currencies.join(', ')}`;
      throw invalidInput([...at, 'price', 'currency'], problem);
    }
    for (const [field, bound] of Object.entries({ minOrderValue, maxOrderValue })) {
      if (bound && bound.currency !== price.currency) {
        throw invalidInput([...at, field, 'currency'], `the price is in ${price.currency}`);
      }
    }
    if (maxWeightGrams !== null && maxWeightGrams < (minWeightGrams ?? 0)) {
      throw invalidInput([...at, 'maxWeightGrams'], 'must not be less than minWeightGrams');
    }
    if (maxOrderValue && maxOrderValue.minorUnits < (minOrderValue?.minorUnits ?? 0n)) {
      throw invalidInput([...at, 'maxOrderValue'], 'must not be less than minOrderValue');
    }
  }
}

/** Refuses a place that ISO 3166 does not know, unless the method's `current` rates have it. */
export function requireRealZones(rates: readonly Rate[], current: readonly Rate[] = []): void {
  const kept = new Set(current.flatMap(({ zone }) => zone.map(areaOf)));

  for (const [index, { zone }] of rates.entries()) {
    for (const [position, place] of zone.entries()) {
      if (kept.has(areaOf(place))) continue;
      requireRealPlace(place, ['rates', String(index), 'zone', String(position)]);
    }
  }
}
