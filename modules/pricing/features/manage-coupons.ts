import { id, invalidInput, moneyInput } from 'seamline';
import { z } from 'zod';
import { Coupon, normalCode, type Offer } from '../domain/coupon.ts';
import { percentageInput } from '../domain/percentage.ts';
import type { PricingScope } from '../scope.ts';
import type { CouponView } from '../views.ts';

const moment = z
  .date()
  .min(new Date('1970-01-01T00:00:00Z'), 'expected a year from 1970')
  .max(new Date('9999-12-31T23:59:59Z'), 'expected a year up to 9999');

const useLimit = z.int().min(1);

/** When and how often a coupon can be used. Null lifts a limit, and one left out stays as it is. */
export const limitsInput = z.object({
  // GraphQL cannot forbid null in a field that can be left out.
  enabled: z.boolean().nullish().pipe(z.boolean().optional()),
  startsAt: moment.nullish(),
  endsAt: moment.nullish(),
  maxUses: useLimit.nullish(),
  maxUsesPerBuyer: useLimit.nullish(),
});

function setLimits(coupon: Coupon, limits: z.output<typeof limitsInput>): void {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  Object.assign(coupon, Object.fromEntries(given));

  if (coupon.startsAt && coupon.endsAt && coupon.endsAt <= coupon.startsAt) {
    throw invalidInput(
      [limits.endsAt ? 'endsAt' : 'startsAt'],
      'a coupon must end after it starts',
    );
  }
}

const termsInput = z.object({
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

export const offerInput = termsInput.transform(offerOf);

const FIELD_OF_KIND = [
  ['PERCENTAGE', 'percentOff'],
  ['FIXED_AMOUNT', 'amountOff'],
] as const;

export async function createCoupon(
  { transact }: PricingScope,
  offer: Offer,
  limits: z.output<typeof limitsInput>,
): Promise<CouponView> {
  const coupon = new Coupon(offer);
  setLimits(coupon, limits);

  await transact(({ coupons }) => coupons.add(coupon));
  return coupon;
}

function offerOf(input: z.output<typeof termsInput>): Offer {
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

export const updateCouponInput = limitsInput.extend({ id });

export async function updateCoupon(
  { transact }: PricingScope,
  { id, ...limits }: z.output<typeof updateCouponInput>,
): Promise<CouponView> {
  return transact(async ({ coupons }) => {
    const coupon = await coupons.lock(id);
    setLimits(coupon, limits);
    return coupon;
  });
}
