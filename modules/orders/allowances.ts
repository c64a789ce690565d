import { defineAllowance, MINUTE_MS } from 'seamline';

// All are by origin, since accounts cost nothing to make. One address may be a whole office, and one
// key a whole storefront.

export const CHECKOUTS = defineAllowance({
  name: 'checkouts',
  counts: 'checkouts',
  per: 'origin',
  windowMs: 10 * MINUTE_MS,
  max: 300,
  maxWithKey: 100_000,
  maxInRequest: 10,
});

export const NEW_CARTS = defineAllowance({
  name: 'carts',
  counts: 'new carts',
  per: 'origin',
  windowMs: 10 * MINUTE_MS,
  max: 1000,
  maxWithKey: 1_000_000,
  maxInRequest: 20,
});

export const WRONG_COUPON_CODES = defineAllowance({
  name: 'coupon-codes',
  counts: 'wrong coupon codes',
  per: 'origin',
  windowMs: 10 * MINUTE_MS,
  max: 30,
  maxWithKey: 5000,
});

export const DECLINE_WINDOW_MS = 30 * MINUTE_MS;

/** A payment is declined after its request has ended, so this is counted in the table of orders. */
export const DECLINES = defineAllowance({
  name: 'declines',
  counts: 'declined payments',
  per: 'origin',
  windowMs: DECLINE_WINDOW_MS,
  max: 20,
  maxWithKey: 5000,
});

export const UNPAID_UNITS = defineAllowance({
  name: 'unpaid-units',
  counts: 'unpaid units',
  per: 'origin',
  max: 1000,
  maxWithKey: 100_000,
});

export const allowances = [CHECKOUTS, NEW_CARTS, WRONG_COUPON_CODES, DECLINES, UNPAID_UNITS];
