import type { OrderStatus } from '../index.ts';
import { type Fact, type Finding, holds, isExtensionStep, type Journal } from './journal.ts';
import {
  asOfEntry,
  hasLeftWarehouse,
  isReadyToPay,
  isTurningBack,
  nextMove,
  type Saga,
} from './saga.ts';

export interface StatusChange {
  readonly status: OrderStatus;
  readonly at: string;
}

export interface Failure {
  readonly status: OrderStatus;
  readonly code: string;
  readonly message: string;
}

interface FailureKind extends Omit<Failure, 'message'> {
  /** One whole sentence, from the `detail` of the journal's entry. */
  readonly explain: (detail: string | undefined) => string;
}

const FAILURES: Partial<Record<Fact, FailureKind>> = {
  'stock.out_of_stock': {
    status: 'REJECTED',
    code: 'OUT_OF_STOCK',
    explain: (items) => (items ? `Not enough is in stock: ${items}.` : 'Not enough is in stock.'),
  },
  'coupon.used_up': {
    status: 'REJECTED',
    code: 'COUPON_USED_UP',
    explain: () => 'The coupon has been used up.',
  },
  'payment.declined': {
    status: 'PAYMENT_FAILED',
    code: 'PAYMENT_DECLINED',
    // Format version 1 stored Stripe's request id before the reason.
    explain: (reason) => reason?.replace(/^\[req_\w+\] /, '') || 'The payment was declined.',
  },
  'payment.expired': {
    status: 'PAYMENT_FAILED',
    code: 'PAYMENT_EXPIRED',
    explain: () => 'The payment was not completed in time.',
  },
  'payment.over_limit': {
    status: 'PAYMENT_FAILED',
    code: 'TOO_MUCH_UNPAID',
    explain: () =>
      'The store cannot hold this many units while a payment waits. Order fewer, or pay by card.',
  },
};

/** Whether the order came to nothing. It then stays so, and its cart can be checked out again. */
export function isVoid(status: OrderStatus): boolean {
  return status === 'REJECTED' || status === 'PAYMENT_FAILED' || status === 'CANCELLED';
}

export function isCancellable({
  status,
  journal,
}: Saga & { readonly status: OrderStatus }): boolean {
  return !isVoid(status) && !hasLeftWarehouse(journal);
}

/** Every status that the order has had, oldest first. */
export function statusHistoryOf(saga: Saga): StatusChange[] {
  const history: StatusChange[] = [];

  for (const [index, { at }] of saga.journal.entries()) {
    const status = statusAfter(asOfEntry(saga, index));
    if (status && status !== history.at(-1)?.status) history.push({ status, at });
    if (status && isVoid(status)) break;
  }
  return history;
}

/** The first refusal of a step, if there was one. */
export function failureIn(journal: Journal): Failure | null {
  for (const entry of journal) {
    const kind = FAILURES[entry.fact];
    if (kind) return { status: kind.status, code: kind.code, message: kind.explain(entry.detail) };

    const rejection = rejectionBy(entry);
    if (rejection) return rejection;
  }
  return null;
}

/** The failure that another module's step amounts to, if it does. */
export function rejectionBy({ fact, code, detail }: Finding): Failure | undefined {
  if (!isExtensionStep(fact) || !/\.(refused|failed)$/.test(fact)) return undefined;

  return {
    status: 'REJECTED',
    code: code || 'EXTENSION_FAILED',
    message: detail || 'The store could not complete the order.',
  };
}

/** Null while the order keeps the status that it had. */
function statusAfter(saga: Saga): OrderStatus | null {
  const { journal } = saga;

  if (holds(journal, 'shipment.delivered')) return 'DELIVERED';
  if (holds(journal, 'shipment.dispatched')) return 'SHIPPED';
  if (hasLeftWarehouse(journal)) return 'PAID';
  if (isTurningBack(saga)) return statusOnTheWayBack(saga);
  if (holds(journal, 'payment.captured')) return 'PAID';

  return isReadyToPay(saga) ? 'CONFIRMED' : 'PENDING';
}

/**
 * A cancellation holds as soon as nothing can be dispatched. A failure shows only once its steps
 * are compensated, so that a buyer who tries again at once finds the stock and the coupon free.
 */
function statusOnTheWayBack(saga: Saga): OrderStatus | null {
  const { journal } = saga;

  if (holds(journal, 'order.cancel_requested') && holds(journal, 'shipment.cancelled')) {
    return 'CANCELLED';
  }
  if (nextMove(saga).kind !== 'settled') return null;
  return failureIn(journal)?.status ?? 'CANCELLED';
}
