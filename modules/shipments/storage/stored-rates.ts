import { destinationSchema, moneySchema, withCodes } from 'seamline';
import { z } from 'zod';
import { ORDER_VALUE_BASES } from '../domain/shipping-method.ts';

/** A zone can hold a name, such as UK or Hawaii, which is read as its code. */
const storedPlace = z.codec(destinationSchema, destinationSchema, {
  decode: withCodes,
  encode: (place) => place,
});

/** A method's rates are read and replaced together, so they are stored as one JSON value. */
export const storedRates = z.array(
  z.object({
    zone: z.array(storedPlace),
    minWeightGrams: z.int().nullable(),
    maxWeightGrams: z.int().nullable(),
    minOrderValue: moneySchema.nullable(),
    maxOrderValue: moneySchema.nullable(),
    orderValueBasis: z.enum(ORDER_VALUE_BASES).default('BEFORE_DISCOUNTS'),
    price: moneySchema,
  }),
);
