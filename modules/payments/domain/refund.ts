import { newId } from 'seamline';
import { least } from './limits.ts';
import { DISPUTED } from './outcomes.ts';

export type RefundDestination = 'original' | 'store_credit';
export type RefundStatus = 'PENDING' | 'SUCCEEDED' | 'FAILED';

/** Begins the key of a refund that another module asked for, as for a return. */
export const BY_CONTRACT = 'contract:';

export const CANCELLATION = 'cancellation';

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

/**
 * The store's own refunds that a dispute barred, and that have not been asked for again. Staff may have
 * made them good, so what they have refunded since is taken off, unless the whole order is owed.
 */
export function owedAfterDisputes(
  refunds: readonly Refund[],
  { cancelRequested }: { cancelRequested: boolean },
): RefundRequest[] {
  const owed: { key: string; amount: bigint; to: RefundDestination }[] = [];

  for (const { id, requestKey, requestedTo, amount, status, failureReason } of refunds) {
    if (requestKey === CANCELLATION || requestKey.startsWith(BY_CONTRACT)) {
      const key = `${BY_CONTRACT}after-dispute:${id}`;
      if (failureReason === DISPUTED.reason) owed.push({ key, amount, to: requestedTo });
    } else if (status !== 'FAILED' && !cancelRequested) {
      let left = amount;
      for (const request of owed) {
        const part = least(left, request.amount);
        request.amount -= part;
        left -= part;
      }
    }
  }

  const asked = new Set(refunds.map(({ requestKey }) => requestKey));
  return owed.filter(({ key, amount }) => amount > 0n && !asked.has(key));
}
