import {
  auditIds,
  batchRead,
  command,
  defineContract,
  destinationSchema,
  id,
  moneySchema,
  quantity,
} from 'seamline';
import { z } from 'zod';

export const couponProblem = z.enum([
  'COUPON_NOT_FOUND',
  'COUPON_NOT_ACTIVE',
  'COUPON_MINIMUM_NOT_MET',
  'COUPON_USED_UP',
]);

/** Other opaque names of the same buyer. A use under any of the names counts against them all. */
const buyerAliases = z.array(z.string()).optional();

const basket = z.object({
  currency: z.string(),
  lines: z.array(z.object({ unitPrice: moneySchema, quantity, taxClass: z.string() })),
  /** The price of the chosen shipping method. */
  shipping: moneySchema,
  /** Without one, there is no tax. */
  destination: destinationSchema.nullable(),
  couponCode: z.string().nullable(),
  /** As in `redeemCoupon`. With it, a quote also minds the coupon's limit for each buyer. */
  buyer: z.string().optional(),
  buyerAliases,
  /**
   * The total must be a multiple of this many minor units. It is rounded down, and the difference
   * counts as discount.
   */
  step: z.int().min(1).optional(),
});

/** `total` is `subtotal - discount`, plus `tax` unless prices include it. */
const part = z.object({
  subtotal: moneySchema,
  discount: moneySchema,
  tax: moneySchema,
  total: moneySchema,
});

const quote = z.object({
  pricesIncludeTax: z.boolean(),
  /** In the order of the basket's lines. */
  lines: z.array(part),
  shippingLine: part,
  /** The lines before any discount. */
  subtotal: moneySchema,
  /** Shipping before any discount. */
  shipping: moneySchema,
  /** This, `tax` and `total` are the sums of the lines and the shipping line. */
  discount: moneySchema,
  tax: moneySchema,
  total: moneySchema,
  coupon: z.object({ id, code: z.string() }).nullable(),
  /** Why the basket's coupon was left out. */
  couponProblem: z.object({ code: couponProblem, message: z.string() }).nullable(),
  /** The region decides the tax in this country, and the destination's is missing or unknown. */
  needsRegion: z.boolean().optional(),
});

export type Basket = z.infer<typeof basket>;
export type Quote = z.infer<typeof quote>;

const couponFacts = z.object({ code: z.string(), uses: z.int(), redemptions: z.int() });

export type CouponFacts = z.infer<typeof couponFacts>;

export const pricingContract = defineContract('pricing', {
  quotes: batchRead({ version: 1, key: basket, value: quote }),

  /** Counts one use of a coupon. `buyer` is an opaque name for the buyer, for a limit on each. */
  redeemCoupon: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id, couponId: id, buyer: z.string(), buyerAliases }),
    output: z.object({ outcome: z.enum(['redeemed', 'used_up', 'returned']) }),
  }),

  /** Compensates `redeemCoupon`. If it comes first, it leaves a tombstone, and that answers `returned`. */
  returnCoupon: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  /** Erases the buyer's names from an order's use of a coupon. The coupon's count of uses stays. */
  forgetBuyer: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  auditIds: auditIds('orders', 'coupons'),
  /** The coupon of which the order holds a use. */
  auditOrders: batchRead({ version: 1, key: id, value: z.object({ couponId: id }) }),
  auditCoupons: batchRead({ version: 1, key: id, value: couponFacts }),
});

export type PricingErrorCode = 'COUPON_CODE_TAKEN' | 'NOT_FOUND';
