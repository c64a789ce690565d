import { newId } from '#platform/kernel/ids.ts';
import { money, type Money } from '#platform/kernel/money.ts';
import type { PaymentOutcome } from './outcomes.ts';
import { Refund, type RefundRequest } from './refund.ts';

export type PaymentStatus =
  'PENDING' | 'REQUIRES_ACTION' | 'PROCESSING' | 'CAPTURED' | 'DECLINED' | 'CANCELLED';

/** ISO 4217's code for "no currency". It tells a mark from a payment. */
export const NO_CURRENCY = 'XXX';

/** A payment's fields, as a read outside a transaction gives them. */
export type PaymentRecord = Readonly<
  Omit<
    Payment,
    'record' | 'refund' | 'restore' | 'refundable' | 'refundableByProvider' | 'hasWallet'
  >
>;

/** An order's one payment. Store credit pays `fromCredit` of its amount, and the provider the rest. */
export class Payment {
  readonly id = newId();
  readonly orderId: string;
  readonly customerId: string | null;
  readonly currency: string;
  readonly amount: bigint;
  readonly provider: string;
  fromCredit = 0n;
  status: PaymentStatus = 'PENDING';
  /** The provider's name for the payment, if it gives one. */
  reference: string | null = null;
  clientSecret: string | null = null;
  declineReason: string | null = null;
  /** Once this is set, whatever the provider turns out to have taken is refunded. */
  cancelRequested = false;
  customerDeleted = false;
  /** Every refund that has not failed, so that one under way cannot be given twice. */
  refunded = 0n;
  refundedByProvider = 0n;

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

  /** Takes the place of an order's payment when the undo comes first, so that none can start. */
  static mark(orderId: string): Payment {
    const mark = new Payment({ orderId, customerId: null, amount: money(0n, NO_CURRENCY) }, 'none');
    mark.status = 'CANCELLED';
    mark.cancelRequested = true;
    return mark;
  }

  refundable(): bigint {
    return this.status === 'CAPTURED' ? this.amount - this.refunded : 0n;
  }

  /** The provider gives back no more than it took, so store credit never turns into cash. */
  refundableByProvider(): bigint {
    return least(this.refundable(), providerShareOf(this).minorUnits - this.refundedByProvider);
  }

  hasWallet(): boolean {
    return this.customerId !== null && !this.customerDeleted;
  }

  /** Takes in what the provider said. A settled payment stays as it is, whatever comes late. */
  record(outcome: PaymentOutcome): void {
    if (isSettled(this)) return;

    this.clientSecret = outcome.state === 'requires_action' ? outcome.clientSecret : null;
    if (outcome.state === 'captured') this.status = 'CAPTURED';
    else if (outcome.state === 'requires_action') this.status = 'REQUIRES_ACTION';
    else if (outcome.state === 'processing') this.status = 'PROCESSING';
    else if (this.cancelRequested) this.status = 'CANCELLED';
    else {
      this.status = 'DECLINED';
      this.declineReason = outcome.reason;
    }
  }

  /** Sets aside the amount asked for, or as much as is left: the provider's part first. */
  refund(request: RefundRequest): Refund[] {
    const amount = least(request.amount, this.refundable());
    const allToCredit = request.to === 'store_credit' && this.hasWallet();
    const byProvider = allToCredit ? 0n : least(amount, this.refundableByProvider());

    this.refunded += amount;
    this.refundedByProvider += byProvider;

    const parts = [
      new Refund(this, request, 'original', byProvider),
      new Refund(this, request, 'store_credit', amount - byProvider),
    ];
    return parts.filter((part) => part.amount > 0n);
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

/** The part of a payment that store credit does not cover. */
export function providerShareOf({ amount, fromCredit, currency }: PaymentRecord): Money {
  return money(amount - fromCredit, currency);
}

function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
