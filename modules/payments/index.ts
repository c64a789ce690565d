import { z } from 'zod';
import { auditIds, minorUnits } from '#platform/kernel/audit.ts';
import { batchRead, command, defineContract } from '#platform/kernel/contract.ts';
import { id } from '#platform/kernel/input.ts';
import { defineEvent } from '#platform/kernel/message.ts';
import { moneySchema } from '#platform/kernel/money.ts';

export const refundDestination = z.enum(['original', 'store_credit']);

const ledger = z.object({ currency: z.string(), taken: minorUnits, refunded: minorUnits });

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
    })
    .nullable(),
  refunds: z.array(
    z.object({
      status: z.enum(['PENDING', 'SUCCEEDED', 'FAILED']),
      destination: refundDestination,
      amount: minorUnits,
      /** Whether another module asked for it by `refund`, as a return does. */
      isByContract: z.boolean(),
    }),
  ),
  creditEntries: z.array(z.object({ reason: z.string(), amount: minorUnits })),
  /** What the test provider's own ledger says that it took. */
  ledger: ledger.nullable(),
});

const walletFacts = z.object({ currency: z.string(), balance: minorUnits, entries: minorUnits });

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
    }),
    output: z.discriminatedUnion('outcome', [
      z.object({ outcome: z.literal('captured') }),
      z.object({ outcome: z.literal('declined'), reason: z.string() }),
      /** The buyer must act. `PaymentCaptured` or `PaymentFailed` follows, or nothing. */
      z.object({ outcome: z.literal('requires_action') }),
      z.object({ outcome: z.literal('cancelled') }),
    ]),
  }),

  /**
   * Undoes `charge`: stops a payment under way, and refunds whatever was taken. If it comes first,
   * it leaves a mark, and `charge` answers `cancelled`.
   */
  cancel: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  /** Gives back `amount`, or as much of it as has not been refunded already. */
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

  auditIds: auditIds('orders', 'wallets'),
  auditOrders: batchRead({ version: 1, key: id, value: moneyFacts }),
  /** By order. Each key costs requests to Stripe, so send few at a time. */
  auditOutsideLedgers: batchRead({ version: 1, key: id, value: ledger }),
  /** By customer. `entries` is the sum of a wallet's ledger. */
  auditWallets: batchRead({ version: 1, key: id, value: z.array(walletFacts) }),
});

export const PaymentCaptured = defineEvent('payments.PaymentCaptured', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, paymentId: id, amount: moneySchema }),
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

export type PaymentsErrorCode =
  | 'IDEMPOTENCY_KEY_REUSED'
  | 'INSUFFICIENT_STORE_CREDIT'
  | 'INVALID_SIGNATURE'
  | 'NO_ACCOUNT'
  | 'NOT_FOUND'
  | 'PAYMENT_NOT_CAPTURED'
  | 'REFUND_EXCEEDS_PAYMENT'
  | 'REFUND_FAILED';
