import { id, quantity } from 'seamline';
import { z } from 'zod';
import { MAX_CART_LINES } from '../domain/cart.ts';

export const returnLinesInput = z
  .array(z.object({ variantId: id, quantity }))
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
