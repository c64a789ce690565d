import { customFieldsInput, destinationInput, id, quantity } from 'seamline';
import { z } from 'zod';
import { MAX_CART_LINES } from '../domain/cart.ts';

export const lineInput = z.object({ variantId: id, quantity, customFields: customFieldsInput });

export const linesInput = z
  .array(lineInput)
  .max(MAX_CART_LINES, `expected at most ${MAX_CART_LINES} lines`);

export const choicesInput = z.object({
  // Forms send an empty string for a code that was left out.
  couponCode: z
    .string()
    .trim()
    .max(100)
    .transform((code) => code || null)
    .nullish(),
  destination: destinationInput.nullish(),
  shippingMethodId: id.nullish(),
  customFields: customFieldsInput,
});

export const returnLinesInput = z
  .array(z.strictObject({ variantId: id, quantity }))
  .max(MAX_CART_LINES, `expected at most ${MAX_CART_LINES} lines`)
  .refine(
    (lines) => new Set(lines.map((line) => line.variantId)).size === lines.length,
    'expected each variant once',
  );

export const remark = z
  .string()
  .trim()
  .max(2000)
  .nullish()
  .transform((words) => words || null);
