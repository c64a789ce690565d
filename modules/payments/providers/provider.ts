import type { Money } from 'seamline';
import type { DisputeReport } from '../domain/dispute.ts';
import type { Failure, PaymentOutcome, RefundOutcome } from '../domain/outcomes.ts';
import type { OrderDetails } from '../index.ts';

/** A payment as its provider knows it. */
export interface Charge {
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
  readonly order?: OrderDetails;
}

export interface Prepared {
  readonly state: 'prepared';
  readonly reference: string;
}

/** A refund that the store asks for. */
export interface RefundOrder {
  readonly id: string;
  /** The provider's name for it, if it has given one. Then it is only looked up. */
  readonly reference: string | null;
  readonly amount: Money;
}

/** A refund in the provider's books. */
export interface ProviderRefund {
  readonly reference: string;
  /** The store's id for it. Null if it was made at the provider. */
  readonly refundId: string | null;
  readonly amount: Money;
  readonly outcome: RefundOutcome;
}

/** What a provider has taken and given back for one payment, in minor units. */
export interface Ledger {
  readonly currency: string;
  readonly taken: bigint;
  /** Pending refunds count. */
  readonly refunded: bigint;
  readonly chargedBack: bigint;
}

/** What a webhook says has changed. The reference is the payment's. */
export interface ProviderNews {
  readonly about: 'payment' | 'refund' | 'dispute';
  readonly reference: string;
  readonly dispute?: DisputeReport;
}

/**
 * An outside service that moves money. Every call can be repeated, at any later time, without moving
 * money twice. A call throws whenever its outcome is not known: a `LastingError` if asking again is
 * of no use.
 */
export interface PaymentProvider {
  /**
   * For a provider that names payments itself. It moves no money, and the name is stored before
   * `confirm`, so that no money can move under a name that the store does not know.
   */
  prepare?(charge: Charge, checkout: Checkout): Promise<Prepared | Failure>;
  /** Takes the money. */
  confirm(charge: Charge, checkout: Checkout): Promise<PaymentOutcome>;
  check(charge: Charge): Promise<PaymentOutcome>;
  /** Stops the payment if it still can, and says how it stands. A later `confirm` takes nothing. */
  cancel(charge: Charge): Promise<PaymentOutcome>;
  /** Gives `amount` back, once for each `id`. Called again, it says how that refund stands. */
  refund(charge: Charge, refund: RefundOrder): Promise<RefundOutcome>;
  /** For a provider at which refunds can be made, or can fail, without the store. */
  refundsOf?(charge: Charge): Promise<ProviderRefund[]>;
  /** For a provider whose payments can be disputed. */
  disputesOf?(charge: Charge): Promise<DisputeReport[]>;
  /** For a provider whose books are outside the store. Null if it does not know the payment. */
  ledgerOf?(charge: Charge): Promise<Ledger | null>;
}
