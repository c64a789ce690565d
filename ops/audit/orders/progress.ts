import type { Mismatch } from '../book.ts';
import { type Dossier, itsStatus, standingOf } from './dossier.ts';

export function* unfinishedWork({ order, refunds, shipments }: Dossier): Generator<Mismatch> {
  const check = 'order-unsettled';

  if (order?.saga === 'moving') {
    yield { check, problem: `Its saga has not gone on after ${order.journal.at(-1)}.` };
  }
  for (const { id, status } of order?.returns ?? []) {
    if (status === 'RECEIVED') {
      yield { check, problem: `Its return ${id} was received, but not refunded.` };
    }
  }
  for (const { id, refunded } of order?.cancellations ?? []) {
    if (refunded === null) yield { check, problem: `Its cancellation ${id} is not finished.` };
  }
  for (const { id, status } of shipments) {
    if (status === 'DISPATCHING') {
      yield { check, problem: `Its shipment ${id} is still DISPATCHING.` };
    }
  }
  if (refunds.some(({ status, isAtProvider }) => status === 'PENDING' && !isAtProvider)) {
    yield { check, problem: 'A refund has not reached the provider.' };
  }
}

export function* checkJournal({ order }: Dossier): Generator<Mismatch> {
  if (!order) return;
  const { status, statusByJournal, journal } = order;

  if (status !== statusByJournal) {
    yield {
      check: 'order-status',
      problem: `It is ${status}, but its journal amounts to ${statusByJournal}.`,
    };
  }
  for (const fact of new Set(journal.filter((each, index) => journal.indexOf(each) < index))) {
    yield { check: 'applied-twice', problem: `Its journal has ${fact} more than once.` };
  }
}

export function* checkCoupon(dossier: Dossier): Generator<Mismatch> {
  const { order, redeemedCouponId: held } = dossier;
  const due = standingOf(dossier) === 'void' ? null : (order?.couponId ?? null);
  if (held === due) return;

  const fault = due
    ? `it holds no use of its coupon ${due}`
    : `it holds a use of the coupon ${held}`;
  yield { check: 'coupon', problem: `${itsStatus(dossier)}, but ${fault}.` };
}
