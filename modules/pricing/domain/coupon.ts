import { formatMoney, money, type Money, newId } from 'seamline';
import type { Quote } from '../index.ts';

export type CouponKind = 'PERCENTAGE' | 'FIXED_AMOUNT' | 'FREE_SHIPPING';
export type CouponProblem = NonNullable<Quote['couponProblem']>;

/** What a coupon gives. It never changes, so a code means the same on every order. */
export type Offer = Pick<
  Coupon,
  'code' | 'kind' | 'millionthsOff' | 'amountOff' | 'minimumSpend' | 'currency'
>;

export class Coupon {
  readonly id = newId();
  readonly code: string;
  readonly kind: CouponKind;
  readonly millionthsOff: number | null;
  readonly amountOff: bigint | null;
  readonly minimumSpend: bigint | null;
  /** The currency of the two amounts. A coupon with neither works in any. */
  readonly currency: string | null;
  enabled = true;
  startsAt: Date | null = null;
  endsAt: Date | null = null;
  maxUses: number | null = null;
  maxUsesPerBuyer: number | null = null;
  uses = 0;

  constructor(offer: Offer) {
    this.code = offer.code;
    this.kind = offer.kind;
    this.millionthsOff = offer.millionthsOff;
    this.amountOff = offer.amountOff;
    this.minimumSpend = offer.minimumSpend;
    this.currency = offer.currency;
  }
}

/** One order's use of a coupon. A `returned` one with no coupon is the tombstone of a compensation that came first. */
export class Redemption {
  declare readonly orderId: string;
  declare readonly couponId: string | null;
  declare readonly buyer: string | null;
  declare readonly buyerAliases: string[];
  declare outcome: 'redeemed' | 'used_up' | 'returned';
}

/** Buyers type codes in any case. */
export function normalCode(code: string): string {
  return code.trim().toUpperCase();
}

export function isUsedUp({ uses, maxUses, maxUsesPerBuyer }: Coupon, usesByBuyer: number): boolean {
  return uses >= (maxUses ?? Infinity) || usesByBuyer >= (maxUsesPerBuyer ?? Infinity);
}

/** Why a coupon does not apply to goods worth `subtotal`, or null if it does. */
export function problemWith(
  coupon: Coupon,
  { subtotal, usesByBuyer, now }: { subtotal: Money; usesByBuyer: number; now: Date },
): CouponProblem | null {
  const { enabled, startsAt, endsAt, currency, minimumSpend } = coupon;

  if (!enabled) return notActive('has been withdrawn');
  if (startsAt && now < startsAt) return notActive('is not valid yet');
  if (endsAt && now >= endsAt) return notActive('has expired');
  if (currency && currency !== subtotal.currency) return notActive(`is for orders in ${currency}`);

  if (isUsedUp(coupon, usesByBuyer)) {
    return { code: 'COUPON_USED_UP', message: 'This coupon has been used as often as it can be.' };
  }
  if (minimumSpend !== null && subtotal.minorUnits < minimumSpend) {
    const least = formatMoney(money(minimumSpend, subtotal.currency));
    return { code: 'COUPON_MINIMUM_NOT_MET', message: `This coupon needs goods worth ${least}.` };
  }
  return null;
}

function notActive(why: string): CouponProblem {
  return { code: 'COUPON_NOT_ACTIVE', message: `This coupon ${why}.` };
}
