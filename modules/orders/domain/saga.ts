// The rules of the order saga. Runners hold no rules of their own: they ask `nextMove`, make the
// move, and add what came of it with `withEntries`. Nothing here may import Node or the platform,
// so that it also runs inside a workflow engine's sandbox.

import { type Entry, type Fact, holds, type Journal, type StepName } from './journal.ts';

export interface Saga {
  readonly usesCoupon: boolean;
  readonly journal: Journal;
}

export interface StepMove {
  readonly kind: 'run' | 'undo';
  readonly step: StepName;
}

export type Move =
  | StepMove
  /** The payment waits for the buyer or their bank. Its result or its deadline moves the saga on. */
  | { readonly kind: 'wait' }
  | { readonly kind: 'settled' };

interface Step {
  readonly name: StepName;
  readonly done: Fact;
  readonly waiting: readonly Fact[];
  readonly refused: readonly Fact[];
  /** An undo also bars its step, so a step that comes too late answers with this too. */
  readonly undone: Fact;
}

/** Run from the top, and undone from the bottom. */
const STEPS: readonly Step[] = [
  {
    name: 'stock',
    done: 'stock.allocated',
    waiting: [],
    refused: ['stock.out_of_stock'],
    undone: 'stock.released',
  },
  {
    name: 'coupon',
    done: 'coupon.redeemed',
    waiting: [],
    refused: ['coupon.used_up'],
    undone: 'coupon.returned',
  },
  {
    name: 'payment',
    done: 'payment.captured',
    waiting: ['payment.requires_action', 'payment.processing'],
    refused: ['payment.declined', 'payment.expired', 'payment.over_limit'],
    undone: 'payment.cancelled',
  },
  {
    name: 'shipment',
    done: 'shipment.prepared',
    waiting: [],
    refused: [],
    undone: 'shipment.cancelled',
  },
];

/** Decides what comes next, from the journal alone. */
export function nextMove({ usesCoupon, journal }: Saga): Move {
  if (hasLeftWarehouse(journal)) return { kind: 'settled' };

  const steps = STEPS.filter(({ name }) => usesCoupon || name !== 'coupon');
  return isTurningBack(journal) ? moveBack(steps, journal) : moveOn(steps, journal);
}

function moveOn(steps: readonly Step[], journal: Journal): Move {
  const step = steps.find(({ done }) => !holds(journal, done));

  if (!step) return { kind: 'settled' };
  return holds(journal, ...step.waiting) ? { kind: 'wait' } : { kind: 'run', step: step.name };
}

/**
 * Undoes every step that may have taken effect, whether or not the journal says that it did: a
 * runner can die between a step and its entry, and a cancellation can overtake any step.
 */
function moveBack(steps: readonly Step[], journal: Journal): Move {
  const reached = holds(journal, 'order.cancel_requested')
    ? steps.length
    : steps.findLastIndex((step) => hasStopped(step, journal));

  const step = steps.findLast(({ done, waiting, undone }, index) => {
    const mayHaveEffect = index < reached || holds(journal, done, ...waiting);
    return mayHaveEffect && !holds(journal, undone);
  });
  return step ? { kind: 'undo', step: step.name } : { kind: 'settled' };
}

export function isSameMove(one: Move, other: Move): boolean {
  if (one.kind !== other.kind) return false;
  return 'step' in one && 'step' in other ? one.step === other.step : true;
}

/** A saga that has settled can be woken again, as by the cancellation of a paid order. */
export function hasEverSettled({ usesCoupon, journal }: Saga): boolean {
  return journal.some((_entry, index) => {
    const then = { usesCoupon, journal: journal.slice(0, index + 1) };
    return nextMove(then).kind === 'settled';
  });
}

/** The buyer has done their part, so no deadline holds: a bank takes as many days as it takes. */
export function awaitsBank({ journal }: Saga): boolean {
  return holds(journal, 'payment.processing');
}

/** The buyer's time runs from when the payment first asked them to act. */
export function paymentTimeLeftMs({ journal }: Saga, deadlineMs: number, now: number): number {
  const asked = journal.find(({ fact }) => fact === 'payment.requires_action');
  const waitedMs = asked ? now - Date.parse(asked.at) : 0;
  return Math.max(deadlineMs - waitedMs, 0);
}

/** Once any part of an order has left, nothing of it is undone. Goods come back by a return. */
export function hasLeftWarehouse(journal: Journal): boolean {
  return holds(
    journal,
    'shipment.already_dispatched',
    'shipment.partly_dispatched',
    'shipment.dispatched',
    'shipment.delivered',
  );
}

export function isTurningBack(journal: Journal): boolean {
  return (
    holds(journal, 'order.cancel_requested') || STEPS.some((step) => hasStopped(step, journal))
  );
}

function hasStopped({ refused, undone }: Step, journal: Journal): boolean {
  return holds(journal, ...refused, undone);
}

/** Adds the entries that are news. Facts can arrive twice, late, and from two runners at once. */
export function withEntries<Of extends Saga>(saga: Of, entries: readonly Entry[]): Of {
  const journal = [...saga.journal];
  for (const entry of entries) {
    if (isNews(journal, entry.fact)) journal.push(entry);
  }
  return { ...saga, journal };
}

/**
 * A step's first verdict stands, so a late "declined" cannot unmake a payment. A late success is
 * kept all the same, because it has to be undone.
 */
export function isNews(journal: Journal, fact: Fact): boolean {
  if (holds(journal, fact)) return false;

  const step = STEPS.find(
    ({ waiting, refused }) => waiting.includes(fact) || refused.includes(fact),
  );
  return !step || !(holds(journal, step.done) || hasStopped(step, journal));
}
