import { type DisputeReport, type Money, money, newId, type PaymentOutcome } from 'seamline';
import { chargedBackIn } from './dispute.ts';
import { least, roundDown, roundUp } from './limits.ts';
import { isSlow } from './outcomes.ts';
import { Refund, type RefundRequest } from './refund.ts';

export type PaymentStatus =
  'PENDING' | 'REQUIRES_ACTION' | 'PROCESSING' | 'CAPTURED' | 'DECLINED' | 'CANCELLED';

/** ISO 4217's code for "no currency". It tells a tombstone from a payment. */
export const NO_CURRENCY = 'XXX';

/** The provider of a tombstone, and of a payment whose token no provider accepts. */
export const NO_PROVIDER = 'none';

/** A payment's fields, as a read outside a transaction gives them. */
export type PaymentRecord = {
  readonly [
    Field in keyof Payment as Payment[Field] extends (...args: never[]) => unknown ? never : Field
  ]: Payment[Field];
};

/** An order's one payment. Store credit pays `fromCredit` of its amount, and the provider the rest. */
export class Payment {
  readonly id = newId();
  readonly orderId: string;
  readonly customerId: string | null;
  readonly currency: string;
  readonly amount: bigint;
  readonly provider: string;
  fromCredit = 0n;
  /** What the buyer was let off, because the provider takes only multiples of a step. */
  waived = 0n;
  status: PaymentStatus = 'PENDING';
  /** The provider's name for the payment, if it gives one. */
  reference: string | null = null;
  clientSecret: string | null = null;
  redirectUrl: string | null = null;
  /** It waits for a voucher to be paid, or for microdeposits to be verified. */
  takesDays = false;
  declineReason: string | null = null;
  /** The provider's last error, for staff. */
  providerError: string | null = null;
  /** Staff have yet to look at `providerError`. */
  stalled = false;
  /** The store ended it without the provider's word, and has yet to hear that no money is left there. */
  abandoned = false;
  /** Once this is set, whatever the provider turns out to have taken is refunded. */
  cancelRequested = false;
  customerDeleted = false;
  /** Every refund that has not failed, so that one under way cannot be given twice. */
  refunded = 0n;
  refundedByProvider = 0n;
  /** A dispute is open, or was lost. */
  disputed = false;
  chargedBack = 0n;

  constructor(
    order: { orderId: string; customerId: string | null; amount: Money },
    provider: string,
  ) {
    this.orderId = order.orderId;
    this.customerId = order.customerId;
    this.currency = order.amount.currency;
    this.amount = order.amount.minorUnits;
    this.provider = provider;
  }

  /** Takes the place of an order's payment when the compensation comes first, so that none can start. */
  static tombstone(orderId: string): Payment {
    const tombstone = new Payment(
      { orderId, customerId: null, amount: money(0n, NO_CURRENCY) },
      NO_PROVIDER,
    );
    tombstone.status = 'CANCELLED';
    tombstone.cancelRequested = true;
    return tombstone;
  }

  refundable(): bigint {
    return this.status === 'CAPTURED' ? dueOf(this) - this.refunded : 0n;
  }

  /** What the provider took and has not refunded. */
  heldByProvider(): bigint {
    return providerShareOf(this).minorUnits - this.refundedByProvider;
  }

  /** The part of that which the buyer's bank has taken back. */
  withheld(): bigint {
    return least(this.chargedBack, this.heldByProvider());
  }

  /** The provider gives back no more than it took, so store credit never turns into cash. */
  refundableByProvider(): bigint {
    return least(this.refundable(), this.heldByProvider());
  }

  hasWallet(): boolean {
    return this.customerId !== null && !this.customerDeleted;
  }

  /**
   * Takes in what the provider said. A settled payment stays as it is, whatever comes late, and money
   * that is on its way can only come or fail.
   */
  record(outcome: PaymentOutcome): void {
    if (isSettled(this)) return;

    const turn = outcome.state === 'requires_action' ? outcome : null;
    if (turn && isOnItsWay(this) && !isSlow(turn)) return;

    this.recover();
    this.clientSecret = turn?.clientSecret ?? null;
    this.redirectUrl = turn?.redirectUrl ?? null;
    this.takesDays = turn?.takesDays ?? false;

    if (outcome.state === 'captured') this.status = 'CAPTURED';
    else if (outcome.state === 'requires_action') this.status = 'REQUIRES_ACTION';
    else if (outcome.state === 'processing') this.status = 'PROCESSING';
    else if (this.cancelRequested) this.status = 'CANCELLED';
    else {
      this.status = 'DECLINED';
      this.declineReason = outcome.reason;
      this.providerError = outcome.providerError ?? null;
    }
  }

  /**
   * How a request would be paid: the provider's part first, and no more than is left. That part is
   * rounded up to the provider's step, so that the buyer never loses.
   */
  split(request: RefundRequest, step: bigint): { byProvider: bigint; toCredit: bigint } {
    const amount = least(request.amount, this.refundable());
    const isUndisputed = amount <= this.refundable() - this.withheld();
    if (request.to === 'store_credit' && this.hasWallet() && isUndisputed) {
      return { byProvider: 0n, toCredit: amount };
    }

    // A provider can always give back all that it holds, whatever its step.
    const left = this.refundableByProvider();
    const most = left === this.heldByProvider() ? left : roundDown(left, step);
    const byProvider = least(roundUp(amount, step), most);
    return { byProvider, toCredit: amount - least(amount, byProvider) };
  }

  /** Sets a request's amount aside, as `split` has it. */
  refund(request: RefundRequest, step = 1n): Refund[] {
    const { byProvider, toCredit } = this.split(request, step);

    this.refunded += byProvider + toCredit;
    this.refundedByProvider += byProvider;

    const parts = [
      new Refund(this, request, 'original', byProvider),
      new Refund(this, request, 'store_credit', toCredit),
    ];
    return parts.filter((part) => part.amount > 0n);
  }

  /** True if staff are yet to be told. An error that they have dismissed stalls nothing. */
  stall(error: string): boolean {
    if (error === this.providerError) return false;

    const isNews = !this.stalled;
    this.providerError = error;
    this.stalled = true;
    return isNews;
  }

  recover(): void {
    this.providerError = null;
    this.stalled = false;
  }

  /** Takes in all its disputes. */
  weigh(disputes: readonly DisputeReport[]): void {
    this.disputed = disputes.some(({ status }) => status !== 'WON');
    this.chargedBack = chargedBackIn(disputes);
  }

  /** Makes the amount of a refund that the provider could not give refundable again. */
  restore(refund: Refund): void {
    this.refunded -= refund.amount;
    this.refundedByProvider -= refund.amount;
  }
}

export function isSettled({ status }: PaymentRecord): boolean {
  return status === 'CAPTURED' || status === 'DECLINED' || status === 'CANCELLED';
}

/** The buyer has set the money moving, and it can take days to come. */
export function isOnItsWay({ status, takesDays }: PaymentRecord): boolean {
  return status === 'PROCESSING' || takesDays;
}

/** What the buyer pays, store credit included. */
export function dueOf({ amount, waived }: PaymentRecord): bigint {
  return amount - waived;
}

/** The part of a payment that store credit does not cover. */
export function providerShareOf(payment: PaymentRecord): Money {
  return money(dueOf(payment) - payment.fromCredit, payment.currency);
}
