import { z } from 'zod';

/** Percentages are kept in millionths, which holds a rate such as 8.875% exactly. */
export const HUNDRED_PERCENT = 1_000_000;

const ONE_PERCENT = HUNDRED_PERCENT / 100;
const EXPECTED = 'expected a percentage from 0 to 100, with at most 4 decimals';

/** Reads "8.875" as 88,750 millionths. */
export const percentageInput = z
  .string()
  .regex(/^\d{1,3}(\.\d{1,4})?$/, EXPECTED)
  .transform((percent) => Math.round(Number(percent) * ONE_PERCENT))
  .refine((millionths) => millionths <= HUNDRED_PERCENT, EXPECTED);

export function formatPercentage(millionths: number): string {
  return String(millionths / ONE_PERCENT);
}
