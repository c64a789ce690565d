import { z } from 'zod';
import { linesInput } from './cart-input.ts';

export const returnLinesInput = linesInput.refine(
  (lines) => new Set(lines.map((line) => line.variantId)).size === lines.length,
  'expected each variant once',
);

export const remark = z
  .string()
  .trim()
  .max(2000)
  .nullish()
  .transform((words) => words || null);
