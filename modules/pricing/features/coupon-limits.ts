import { invalidInput } from 'seamline';
import { z } from 'zod';
import type { Coupon } from '../domain/coupon.ts';

const moment = z
  .date()
  .min(new Date('1970-01-01T00:00:00Z'), 'expected a year from 1970')
  .max(new Date('9999-12-31T23:59:59Z'), 'expected a year up to 9999');

const useLimit = z.int().min(1);

/** When and how often a coupon can be used. Null lifts a limit, and one left out stays as it is. */
export const limitsInput = z.object({
  enabled: z.boolean().optional(),
  startsAt: moment.nullish(),
  endsAt: moment.nullish(),
  maxUses: useLimit.nullish(),
  maxUsesPerBuyer: useLimit.nullish(),
});

export function setLimits(coupon: Coupon, limits: z.output<typeof limitsInput>): void {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  Object.assign(coupon, Object.fromEntries(given));

  if (coupon.startsAt && coupon.endsAt && coupon.endsAt <= coupon.startsAt) {
    throw invalidInput(
      [limits.endsAt ? 'endsAt' : 'startsAt'],
      'a coupon must end after it starts',
    );
  }
}
