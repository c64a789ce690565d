import { invalidInput, newId, type Refusal } from 'seamline';
import type { CancellationAnswer } from 'seamline/modules/shipments';
import type { CartLine } from './cart.ts';
import type { Finding } from './journal.ts';
import type { Order } from './order.ts';
import { refundFor } from './refund-share.ts';
import { refusal } from './refusal.ts';
import { haveSameUnits, unitsOf } from './returnable.ts';
import { isVoid } from './status.ts';

const MAX_CANCELLATIONS_OF_AN_ORDER = 250;

export interface CancellationRequest {
  readonly idempotencyKey: string;
  /** Null for all that has not left. */
  readonly lines: readonly CartLine[] | null;
  /** False if staff have refunded these units by other means. */
  readonly refunds: boolean;
}

/**
 * Units that staff have taken out of an order. It is `REQUESTED` until `shipments` has stopped them,
 * then `STOPPED`, and `SETTLED` once their stock is free and their money refunded.
 */
export class Cancellation {
  readonly id = newId();
  readonly cancelledAt = new Date();
  readonly orderId: string;
  readonly currency: string;
  readonly idempotencyKey: string;
  readonly requested: CartLine[] | null;
  readonly refunds: boolean;
  status: 'REQUESTED' | 'STOPPED' | 'SETTLED' = 'REQUESTED';
  /** None if it cancelled the whole order, which the saga then compensates. */
  lines: CartLine[] = [];
  /** These three are in minor units, and null until they are known. */
  refundDue: bigint | null = null;
  refundTax: bigint | null = null;
  refunded: bigint | null = null;

  constructor(order: Order, { idempotencyKey, lines, refunds }: CancellationRequest) {
    this.orderId = order.id;
    this.currency = order.total.currency;
    this.idempotencyKey = idempotencyKey;
    this.requested = lines && [...lines];
    this.refunds = refunds;
  }

  /** The refund depends on `refundedBefore`: the order's units that were returned or cancelled. */
  stop(order: Order, refundedBefore: readonly CartLine[], lines: readonly CartLine[]): void {
    const refund = refundFor(order, refundedBefore, lines);

    this.status = 'STOPPED';
    this.lines = [...lines];
    this.refundDue = refund.total.minorUnits;
    this.refundTax = refund.tax.minorUnits;
  }

  /** Less than was due if staff have refunded part of the order by other means. */
  settle(refunded: bigint): void {
    this.status = 'SETTLED';
    this.refunded = refunded;
  }
}

/** The cancellation that this request made before, if it is a repeat. */
export function repeatAmong(
  earlier: readonly Cancellation[],
  { idempotencyKey, lines, refunds }: CancellationRequest,
): Cancellation | undefined {
  const first = earlier.find((each) => each.idempotencyKey === idempotencyKey);
  if (!first || (isSame(first.requested, lines) && first.refunds === refunds)) return first;

  const message = 'This key was used with other input for this order. Use a new key.';
  throw refusal('IDEMPOTENCY_KEY_REUSED', message, ['idempotencyKey']);
}

/** What can be told without `shipments`, which alone knows what has left. */
export function requireCancellable(
  { status, lines: ordered }: Order,
  earlier: readonly Cancellation[],
  { lines }: CancellationRequest,
): void {
  if (isVoid(status) || status === 'SHIPPED' || status === 'DELIVERED') {
    throw notCancellable(`This order is ${status}, so none of it waits to be sent.`);
  }
  if (lines === null) return;

  if (status !== 'PAID') {
    throw notCancellable('This order has not been paid for, so it can be cancelled only whole.');
  }
  if (earlier.length >= MAX_CANCELLATIONS_OF_AN_ORDER) {
    throw notCancellable(
      `Lines of an order can be cancelled at most ${MAX_CANCELLATIONS_OF_AN_ORDER} times. ` +
        'Leave out `lines` to cancel the rest.',
    );
  }

  const unknown = lines.findIndex(({ variantId }) => unitsOf(variantId, ordered) === 0);
  if (unknown >= 0) {
    const field = ['lines', String(unknown), 'variantId'];
    throw refusal('LINE_NOT_FOUND', 'The order has no line for this variant.', field);
  }
}

export function tooFewUnsent(
  requested: readonly CartLine[] | null,
  unsent: readonly CartLine[],
): Refusal {
  for (const [index, { variantId, quantity }] of (requested ?? []).entries()) {
    const left = unitsOf(variantId, unsent);
    if (quantity > left) {
      const field = ['lines', String(index), 'quantity'];
      return refusal(
        'CANCELLATION_TOO_LARGE',
        `Of this line, only ${left} can be cancelled. The rest has left, or is cancelled.`,
        field,
      );
    }
  }
  return notCancellable('All of this order has left the warehouse. Ask for a return instead.');
}

export function wouldRefundAll(): Refusal {
  const problem =
    'nothing of the order would be left, and an order that is cancelled whole is refunded in full. ' +
    'Leave this out to go on: what has been refunded already is not paid again';
  return invalidInput(['refund'], problem);
}

/** What the order's journal learns from the answer: without these units, it may be complete. */
export function findingsIn(answer: CancellationAnswer): Finding[] {
  if (answer.outcome === 'whole_order') {
    return [{ fact: 'order.cancel_requested' }, { fact: 'shipment.cancelled' }];
  }
  if (answer.outcome !== 'cancelled' || answer.rest === 'unsent') return [];

  const dispatched: Finding = { fact: 'shipment.dispatched' };
  return answer.rest === 'dispatched' ? [dispatched] : [dispatched, { fact: 'shipment.delivered' }];
}

function notCancellable(message: string): Refusal {
  return refusal('ORDER_NOT_CANCELLABLE', message, ['orderId']);
}

function isSame(one: readonly CartLine[] | null, other: readonly CartLine[] | null): boolean {
  return one === null || other === null ? one === other : haveSameUnits(one, other);
}
