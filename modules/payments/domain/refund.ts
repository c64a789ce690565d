import { newId } from '#platform/kernel/ids.ts';

export type RefundDestination = 'original' | 'store_credit';
export type RefundStatus = 'PENDING' | 'SUCCEEDED' | 'FAILED';

/** Begins the key of a refund that another module asked for, as for a return. */
export const BY_CONTRACT = 'contract:';

export interface RefundRequest {
  /** Names the request among those for one payment. */
  readonly key: string;
  readonly amount: bigint;
  readonly to: RefundDestination;
}

/** Money going back one way. A request makes two, if both the provider and store credit pay it. */
export class Refund {
  readonly id = newId();
  readonly createdAt = new Date();
  readonly orderId: string;
  readonly currency: string;
  readonly requestKey: string;
  readonly requestedTo: RefundDestination;
  readonly destination: RefundDestination;
  readonly amount: bigint;
  status: RefundStatus;
  failureReason: string | null = null;
  /** The provider's name for it, once the provider has said that it is pending. */
  reference: string | null = null;

  constructor(
    payment: { orderId: string; currency: string },
    request: RefundRequest,
    destination: RefundDestination,
    amount: bigint,
  ) {
    this.orderId = payment.orderId;
    this.currency = payment.currency;
    this.requestKey = request.key;
    this.requestedTo = request.to;
    this.destination = destination;
    this.amount = amount;
    this.status = destination === 'store_credit' ? 'SUCCEEDED' : 'PENDING';
  }
}

export function amountOf(refunds: readonly Refund[]): bigint {
  return refunds.reduce((total, { amount }) => total + amount, 0n);
}
