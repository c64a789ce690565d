// The shapes of the JSON columns. Rows outlive releases, so a field that is added needs a default.

import { destinationSchema, storedCustomFields, withCodes } from 'seamline';
import { z } from 'zod';
import type { Fact } from '../domain/journal.ts';

const line = z.object({ variantId: z.string(), quantity: z.int() });

/** JSON has no 64-bit integer, so minor units are text. */
const minorUnits = z.string();

export const storedLines = z.array(line);

export const storedLineFields = z.record(z.string(), storedCustomFields);

/** The two columns of custom fields, which carts and orders both have. */
export const storedFieldValues = z.object({
  customFields: storedCustomFields,
  lineCustomFields: storedLineFields,
});

export const storedReturnLines = z.array(line.extend({ restocked: z.int() }));

export const storedOrderLines = z.array(
  line.extend({
    name: z.string(),
    sku: z.string().nullable(),
    unitPrice: minorUnits,
    adjustments: z.array(z.object({ label: z.string(), amount: minorUnits })).optional(),
    discount: minorUnits,
    tax: minorUnits,
    total: minorUnits,
  }),
);

export const storedJournal = z.array(
  z.object({
    fact: z.custom<Fact>((fact) => typeof fact === 'string'),
    detail: z.string().optional(),
    code: z.string().optional(),
    at: z.string(),
  }),
);

export const storedCoupon = z.object({ id: z.string(), code: z.string() });

export const storedDestination = z.codec(destinationSchema, destinationSchema, {
  decode: withCodes,
  encode: (destination) => destination,
});
