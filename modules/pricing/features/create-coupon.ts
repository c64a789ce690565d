import { invalidInput, moneyInput, parseInput } from 'seamline';
import { z } from 'zod';
import { Coupon, normalCode, type Offer } from '../domain/coupon.ts';
import { percentageInput } from '../domain/percentage.ts';
import type { PricingScope } from '../scope.ts';
import type { CouponView } from '../views.ts';
import { limitsInput, setLimits } from './coupon-limits.ts';

const offerInput = z.object({
  code: z
    .string()
    .trim()
    .regex(/^[\w-]{1,64}$/, 'expected 1 to 64 letters, digits, hyphens or underscores')
    .transform(normalCode),
  kind: z.enum(['PERCENTAGE', 'FIXED_AMOUNT', 'FREE_SHIPPING']),
  percentOff: percentageInput.refine((off) => off > 0, 'must be more than zero').nullish(),
  amountOff: moneyInput.refine((off) => off.minorUnits > 0n, 'must be more than zero').nullish(),
  minimumSpend: moneyInput.nullish(),
});

const FIELD_OF_KIND = [
  ['PERCENTAGE', 'percentOff'],
  ['FIXED_AMOUNT', 'amountOff'],
] as const;

export async function createCoupon(
  { transact }: PricingScope,
  input: unknown,
): Promise<CouponView> {
  const coupon = new Coupon(offerOf(parseInput(offerInput, input)));
  setLimits(coupon, parseInput(limitsInput, input));

  await transact(({ coupons }) => coupons.add(coupon));
  return coupon;
}

function offerOf(input: z.output<typeof offerInput>): Offer {
  const { code, kind, percentOff, amountOff, minimumSpend } = input;

  for (const [owner, field] of FIELD_OF_KIND) {
    const isGiven = input[field] != null;
    if (kind === owner && !isGiven) throw invalidInput([field], `a ${owner} coupon needs it`);
    if (kind !== owner && isGiven) throw invalidInput([field], `only a ${owner} coupon has it`);
  }
  if (amountOff && minimumSpend && amountOff.currency !== minimumSpend.currency) {
    throw invalidInput(
      ['minimumSpend', 'currency'],
      `expected ${amountOff.currency}, as in amountOff`,
    );
  }

  return {
    code,
    kind,
    millionthsOff: percentOff ?? null,
    amountOff: amountOff?.minorUnits ?? null,
    minimumSpend: minimumSpend?.minorUnits ?? null,
    currency: (amountOff ?? minimumSpend)?.currency ?? null,
  };
}
