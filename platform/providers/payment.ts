import type { Address } from '../kernel/address.ts';
import type { Money } from '../kernel/money.ts';
import type { Answer, ProviderCall } from './ask.ts';

/**
 * Moves money. Every call can be repeated, at once or much later and from any process, and must not
 * move money twice. A call throws whenever its outcome is not known, and is then made again.
 */
export interface PaymentProvider {
  /** Stored with each payment, so it cannot change. */
  readonly name: string;
  /** By currency, where it cannot move every amount. */
  readonly limits?: Readonly<Record<string, AmountLimits>>;
  /** Whether a checkout with this `paymentToken` is meant for it. */
  accepts?(token: string): boolean;
  /**
   * For a provider that names payments itself. It moves no money, and the name is stored before
   * `confirm`, so that no money can move under a name that the store does not know.
   */
  prepare?(charge: Charge, checkout: Checkout, call: ProviderCall): Answer<Prepared | Failure>;
  /** Takes the money, once for each `paymentId`. Called again, it says how the payment stands. */
  confirm(charge: Charge, checkout: Checkout, call: ProviderCall): Answer<PaymentOutcome>;
  /** Says how the payment stands, and changes nothing. */
  check(charge: Charge, call: ProviderCall): Answer<PaymentOutcome>;
  /** Stops the payment if it still can, and says how it stands. A later `confirm` takes nothing. */
  cancel(charge: Charge, call: ProviderCall): Answer<PaymentOutcome>;
  /** Gives `amount` back, once for each `id`. Called again, it says how that refund stands. */
  refund(charge: Charge, refund: RefundOrder, call: ProviderCall): Answer<RefundOutcome>;
  /** For a provider at which refunds can be made, or can fail, without the store. */
  refundsOf?(charge: Charge, call: ProviderCall): Answer<ProviderRefund[]>;
  /** For a provider whose payments can be disputed. */
  disputesOf?(charge: Charge, call: ProviderCall): Answer<DisputeReport[]>;
  /** For `seamline audit --ask-provider`. Null if it does not know the payment. */
  ledgerOf?(charge: Charge, call: ProviderCall): Answer<Ledger | null>;
  /**
   * Serves `POST /webhooks/<name>`. It throws unless the request is genuine, and says which payment
   * the store should ask about, if any.
   */
  readWebhook?(webhook: IncomingWebhook, call: ProviderCall): Answer<PaymentNews | null>;
}

/** Which amounts of a currency a provider can move, in minor units. */
export interface AmountLimits {
  /** Charges and refunds are multiples of this. It is 1n, but for MGA and currencies of three decimals. */
  readonly step: bigint;
  /** Store credit leaves it no less than this to charge. A smaller total is for it to decline. */
  readonly minimum: bigint;
}

/** A payment as its provider knows it. An order has one. */
export interface Charge {
  /** The idempotency key. */
  readonly paymentId: string;
  readonly orderId: string;
  readonly amount: Money;
  /** What `prepare` gave, for a provider that has it. */
  readonly reference: string | null;
}

/** What the buyer gave at checkout. It goes to the provider, and is not stored. */
export interface Checkout {
  readonly token: string | null;
  readonly returnUrl?: string;
  /** A method that is known to take days is not begun, and the payment requires action instead. */
  readonly atOnce?: boolean;
  readonly order?: {
    readonly number: string;
    readonly email: string | null;
    readonly shippingAddress: Address | null;
  };
}

interface Prepared {
  readonly state: 'prepared';
  readonly reference: string;
}

/** How a payment stands at its provider. An outcome that is not known is an error, never one of these. */
export type PaymentOutcome =
  { readonly state: 'captured' } | BuyersTurn | { readonly state: 'processing' } | Failure;

interface BuyersTurn {
  readonly state: 'requires_action';
  readonly clientSecret?: string | null;
  readonly redirectUrl?: string;
  /** The buyer has a voucher to pay, or microdeposits to wait for. The provider limits the time. */
  readonly takesDays?: boolean;
  /** Why the last attempt failed, in words for the buyer. */
  readonly lastDecline?: string;
}

/** No money moved, and none ever will. */
interface Failure {
  readonly state: 'failed';
  /** A payment's is for the buyer, and a refund's is for staff. */
  readonly reason: string;
  /** What the provider answered, if the reason leaves that out. */
  readonly providerError?: string;
  /** A refund failed because the payment is disputed. What is still owed is refunded afterwards. */
  readonly disputed?: boolean;
}

/** A refund that the store asks for. */
export interface RefundOrder {
  /** The idempotency key. */
  readonly id: string;
  /** The provider's name for it, if it has given one. Then it is only looked up. */
  readonly reference: string | null;
  readonly amount: Money;
}

export type RefundOutcome =
  | { readonly state: 'succeeded' }
  | { readonly state: 'pending'; readonly reference: string }
  | Failure;

/** A refund in the provider's books. */
export interface ProviderRefund {
  readonly reference: string;
  /** The store's id for it. Null if it was made at the provider. */
  readonly refundId: string | null;
  readonly amount: Money;
  readonly outcome: RefundOutcome;
}

/** A dispute as its provider tells of it. */
export interface DisputeReport {
  readonly reference: string;
  /** In minor units. */
  readonly amount: bigint;
  readonly reason: string;
  /** An inquiry takes no money. */
  readonly stage: 'INQUIRY' | 'CHARGEBACK' | 'APPEAL';
  readonly status: 'OPEN' | 'WON' | 'LOST';
  readonly respondBy: Date | null;
}

/** What a provider has taken and given back for one payment, in minor units. */
export interface Ledger {
  readonly currency: string;
  readonly taken: bigint;
  /** Pending refunds count. */
  readonly refunded: bigint;
  readonly chargedBack?: bigint;
}

export interface IncomingWebhook {
  /** As it came, for its signature. */
  readonly body: string;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
}

/** What a webhook says has changed. It names a payment as `prepare` did, or by its order. */
export type PaymentNews = ({ readonly reference: string } | { readonly orderId: string }) & {
  readonly about: 'payment' | 'refund' | 'dispute';
  /** The webhook's own account, which serves if `disputesOf` does not list it. */
  readonly dispute?: DisputeReport;
};

/** An answer that asking again will not change. Its message is for staff, and has no personal data. */
export class LastingPaymentError extends Error {
  override readonly name = 'LastingPaymentError';
  /**
   * - `missing`: the provider does not know the payment.
   * - `refused`: it turned the request down, and did nothing.
   * - `broken`: it failed, and may or may not have acted.
   * - `locked_out`: it does not accept the store's key, so it says nothing of any payment.
   */
  readonly kind: 'missing' | 'refused' | 'broken' | 'locked_out';

  constructor(kind: LastingPaymentError['kind'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}
