import type { Coupon } from './domain/coupon.ts';
import type { TaxRate } from './domain/tax-rate.ts';

export type CouponView = Readonly<Coupon>;
export type TaxRateView = Readonly<TaxRate>;
