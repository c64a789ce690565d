import {
  addressSchema,
  auditIds,
  batchRead,
  command,
  defineContract,
  defineEvent,
  id,
  minorUnits,
  moneySchema,
} from 'seamline';
import { z } from 'zod';

export const refundDestination = z.enum(['original', 'store_credit']);

/** What the provider is told of an order, for receipts, fraud checks and disputes. Never stored here. */
const orderDetails = z.object({
  number: z.string(),
  email: z.string().nullable(),
  shippingAddress: addressSchema.nullable(),
});

const ledger = z.object({
  currency: z.string(),
  taken: minorUnits,
  refunded: minorUnits,
  chargedBack: minorUnits.optional(),
});

const moneyFacts = z.object({
  payment: z
    .object({
      status: z.enum([
        'PENDING',
        'REQUIRES_ACTION',
        'PROCESSING',
        'CAPTURED',
        'DECLINED',
        'CANCELLED',
      ]),
      provider: z.string(),
      cancelRequested: z.boolean(),
      currency: z.string(),
      amount: minorUnits,
      fromCredit: minorUnits,
      refunded: minorUnits,
      refundedByProvider: minorUnits,
      /** What the buyer was let off, because the provider could not take it. */
      waived: minorUnits.optional(),
      /** What the buyer's bank has taken back in disputes that are open or lost. */
      chargedBack: minorUnits.optional(),
      isOnItsWay: z.boolean().optional(),
      /** False if its provider has no ledger to ask for, or has left the config. */
      hasOutsideLedger: z.boolean().optional(),
    })
    .nullable(),
  refunds: z.array(
    z.object({
      status: z.enum(['PENDING', 'SUCCEEDED', 'FAILED']),
      destination: refundDestination,
      amount: minorUnits,
      /** Whether another module asked for it by `refund`, as a return does. */
      isByContract: z.boolean(),
      /** Whether the provider has said that it is pending, which can last for days. */
      isAtProvider: z.boolean().optional(),
    }),
  ),
  creditEntries: z.array(z.object({ reason: z.string(), amount: minorUnits })),
  /** What the test provider's own ledger says that it took. */
  ledger: ledger.nullable(),
});

const walletFacts = z.object({ currency: z.string(), balance: minorUnits, entries: minorUnits });

export type OrderDetails = z.infer<typeof orderDetails>;
export type MoneyFacts = z.infer<typeof moneyFacts>;
export type WalletFacts = z.infer<typeof walletFacts>;

export const paymentsContract = defineContract('payments', {
  /**
   * Takes an order's money, once. Called again, it says how the payment stands now. An outcome that
   * is not known is `Unavailable`, never `declined`.
   */
  charge: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({
      orderId: id,
      customerId: id.nullable(),
      amount: moneySchema,
      paymentToken: z.string().nullable(),
      /** Spend the customer's store credit first, and charge the provider the rest. */
      useStoreCredit: z.boolean(),
      /** Where the buyer comes back to. Without it, methods that redirect are not offered. */
      returnUrl: z.string().optional(),
      /** The order cannot wait, so a method that takes days and cannot be stopped is not begun. */
      atOnce: z.boolean().optional(),
      order: orderDetails.optional(),
    }),
    output: z.discriminatedUnion('outcome', [
      z.object({ outcome: z.literal('captured') }),
      z.object({ outcome: z.literal('declined'), reason: z.string() }),
      /** The buyer must act. `PaymentCaptured` or `PaymentFailed` follows, or nothing. */
      z.object({
        outcome: z.literal('requires_action'),
        /** The money is on its way, which can take days. One of the two events always follows. */
        processing: z.literal(true).optional(),
      }),
      z.object({ outcome: z.literal('cancelled') }),
    ]),
  }),

  /**
   * Compensates `charge`: stops a payment under way, and refunds whatever was taken. If it comes first,
   * it leaves a tombstone, and `charge` answers `cancelled`.
   */
  cancel: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  /**
   * Gives back `amount`, or as much of it as has not been refunded already. The provider's part is
   * rounded up to its step, so the answer can be a little more than was asked for.
   */
  refund: command({
    version: 1,
    idempotencyKey: 'refundKey',
    input: z.object({
      refundKey: z.string(),
      orderId: id,
      amount: moneySchema,
      to: refundDestination,
    }),
    output: z.object({ refunded: moneySchema }),
  }),

  /** By order. Null if nothing was captured. */
  standings: batchRead({
    version: 1,
    key: id,
    value: z.object({
      amount: moneySchema,
      /** Pending refunds count, and failed ones do not. */
      refunded: moneySchema,
      /** True while a dispute is open, and after one is lost. */
      disputed: z.boolean(),
    }),
  }),

  /** By currency. The default provider takes only multiples of this many minor units. */
  amountSteps: batchRead({ version: 1, callers: 'anyone', key: z.string(), value: z.int() }),

  /** `POST /webhooks/stripe`. The body must be as it came, because the signature covers it. */
  receiveStripeEvent: command({
    version: 1,
    idempotencyKey: 'body',
    input: z.object({
      body: z.string(),
      headers: z.object({ 'stripe-signature': z.string().optional() }),
    }),
    output: z.object({}),
  }),

  /** `POST /webhooks/<key>`, for the provider of that name in the config. */
  receiveWebhook: command({
    version: 1,
    idempotencyKey: 'body',
    input: z.object({
      key: z.string(),
      body: z.string(),
      // Only `set-cookie` comes as a list.
      headers: z.record(z.string(), z.string().catch('')),
    }),
    output: z.object({}),
  }),

  auditIds: auditIds('orders', 'wallets'),
  auditOrders: batchRead({ version: 1, key: id, value: moneyFacts }),
  /** By order. Each key costs requests to a provider, so send few at a time. */
  auditOutsideLedgers: batchRead({ version: 1, key: id, value: ledger }),
  /** By customer. `entries` is the sum of a wallet's ledger. */
  auditWallets: batchRead({ version: 1, key: id, value: z.array(walletFacts) }),
});

export const PaymentCaptured = defineEvent('payments.PaymentCaptured', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, amount: moneySchema }),
});

/** The money is on its way, which can take days. `PaymentCaptured` or `PaymentFailed` follows. */
export const PaymentProcessing = defineEvent('payments.PaymentProcessing', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id }),
});

/** The payment can no longer succeed. */
export const PaymentFailed = defineEvent('payments.PaymentFailed', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, reason: z.string() }),
});

export const PaymentRefunded = defineEvent('payments.PaymentRefunded', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, amount: moneySchema, to: refundDestination }),
});

/** The provider could not give the money back, so the buyer is still owed it. */
export const RefundFailed = defineEvent('payments.RefundFailed', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, amount: moneySchema, reason: z.string() }),
});

/** The buyer's bank has opened a dispute or an inquiry. `reason` is the provider's, as `fraudulent`. */
export const PaymentDisputed = defineEvent('payments.PaymentDisputed', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, amount: moneySchema, reason: z.string() }),
});

/** An inquiry that ends without a chargeback counts as won. */
export const DisputeClosed = defineEvent('payments.DisputeClosed', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, outcome: z.enum(['won', 'lost']) }),
});

/** The provider gave a lasting error, which staff must look at. `reason` is not for the buyer. */
export const PaymentStalled = defineEvent('payments.PaymentStalled', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, reason: z.string() }),
});

export type PaymentsErrorCode =
  | 'IDEMPOTENCY_KEY_REUSED'
  | 'INSUFFICIENT_STORE_CREDIT'
  | 'INVALID_SIGNATURE'
  | 'NO_ACCOUNT'
  | 'NOT_FOUND'
  | 'PAYMENT_DISPUTED'
  | 'PAYMENT_NOT_CAPTURED'
  | 'REFUND_EXCEEDS_PAYMENT'
  | 'REFUND_FAILED';
