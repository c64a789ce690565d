import { Type } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { destinationSchema } from '#platform/kernel/address.ts';
import { moneySchema } from '#platform/kernel/money.ts';
import type { Rate } from '../domain/shipping-method.ts';

/** A method's rates are read and replaced together, so they are stored as one JSON value. */
export const storedRates = z.array(
  z.object({
    zone: z.array(destinationSchema),
    minWeightGrams: z.int().nullable(),
    maxWeightGrams: z.int().nullable(),
    minOrderValue: moneySchema.nullable(),
    maxOrderValue: moneySchema.nullable(),
    price: moneySchema,
  }),
);

export class RatesType extends Type<Rate[], string> {
  override convertToDatabaseValue(rates: Rate[]): string {
    return JSON.stringify(z.encode(storedRates, rates));
  }

  override convertToJSValue(stored: unknown): Rate[] {
    return storedRates.parse(typeof stored === 'string' ? JSON.parse(stored) : stored);
  }

  override getColumnType(): string {
    return 'jsonb';
  }
}
