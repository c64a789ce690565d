import type { Money } from '#platform/kernel/money.ts';
import type { Failure, PaymentOutcome, RefundOutcome } from '../domain/outcomes.ts';

/** A payment as its provider knows it. */
export interface Charge {
  readonly paymentId: string;
  readonly orderId: string;
  readonly amount: Money;
  /** What `prepare` gave, for a provider that has it. */
  readonly reference: string | null;
}

export interface Prepared {
  readonly state: 'prepared';
  readonly reference: string;
}

/**
 * An outside service that moves money. Every call can be repeated, at any later time, without moving
 * money twice. A call throws whenever its outcome is not known.
 */
export interface PaymentProvider {
  /**
   * For a provider that names payments itself. It moves no money, and the name is stored before
   * `confirm`, so that no money can move under a name that the store does not know.
   */
  prepare?(charge: Charge): Promise<Prepared | Failure>;
  /** Takes the money. */
  confirm(charge: Charge, token: string | null): Promise<PaymentOutcome>;
  check(charge: Charge): Promise<PaymentOutcome>;
  /** Stops the payment if it still can, and says how it stands. A later `confirm` takes nothing. */
  cancel(charge: Charge): Promise<PaymentOutcome>;
  /** Gives `amount` back, once for each `id`. Called again, it says how that refund stands. */
  refund(charge: Charge, refund: { id: string; amount: Money }): Promise<RefundOutcome>;
}
