// The rules of the order saga. Runners hold no rules of their own: they ask `nextMove`, make the
// move, and add what came of it with `withEntries`. Nothing here may import Node or the platform,
// so that it also runs inside a workflow engine's sandbox.

import {
  type Entry,
  extensionStepOf,
  type Fact,
  holds,
  type Journal,
  type StepName,
} from './journal.ts';

export interface Saga {
  readonly usesCoupon: boolean;
  /** The modules that had a saga step when the order was placed. Older workflows have no list. */
  readonly extensionSteps?: readonly string[];
  readonly journal: Journal;
}

export interface StepMove {
  readonly kind: 'run' | 'compensate';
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
  /** A compensation leaves a tombstone, so a step that comes too late answers with this too. */
  readonly compensated: readonly Fact[];
}

/** Run from the top, and compensated from the bottom. Other modules' steps go before `payment`. */
const STEPS: readonly Step[] = [
  {
    name: 'stock',
    done: 'stock.allocated',
    waiting: [],
    refused: ['stock.out_of_stock'],
    compensated: ['stock.released'],
  },
  {
    name: 'coupon',
    done: 'coupon.redeemed',
    waiting: [],
    refused: ['coupon.used_up'],
    compensated: ['coupon.returned'],
  },
  {
    name: 'payment',
    done: 'payment.captured',
    waiting: ['payment.requires_action', 'payment.processing'],
    refused: ['payment.declined', 'payment.expired', 'payment.over_limit'],
    compensated: ['payment.cancelled'],
  },
  {
    name: 'shipment',
    done: 'shipment.prepared',
    waiting: [],
    refused: [],
    compensated: ['shipment.cancelled'],
  },
];

function stepsOf({ usesCoupon, extensionSteps = [] }: Saga): Step[] {
  const added = extensionSteps.map(extensionStepOf).map((name): Step => ({
    name,
    done: `${name}.done`,
    waiting: [],
    refused: [`${name}.refused`, `${name}.failed`],
    compensated: [`${name}.compensated`, `${name}.postponed`, `${name}.skipped`],
  }));

  const steps = STEPS.filter(({ name }) => usesCoupon || name !== 'coupon');
  return steps.flatMap((step) => (step.name === 'payment' ? [...added, step] : step));
}

/** Decides what comes next, from the journal alone. */
export function nextMove(saga: Saga): Move {
  const { journal } = saga;
  if (hasLeftWarehouse(journal)) return { kind: 'settled' };

  const steps = stepsOf(saga);
  return isTurningBack(saga) ? moveBack(steps, journal) : moveOn(steps, journal);
}

function moveOn(steps: readonly Step[], journal: Journal): Move {
  const step = steps.find(({ done }) => !holds(journal, done));

  if (!step) return { kind: 'settled' };
  return holds(journal, ...step.waiting) ? { kind: 'wait' } : { kind: 'run', step: step.name };
}

/**
 * Compensates every step that may have taken effect, whether or not the journal says that it did: a
 * runner can die between a step and its entry, and a cancellation can overtake any step. So can a
 * step that failed, which an earlier attempt may have got past.
 */
function moveBack(steps: readonly Step[], journal: Journal): Move {
  const reached = journal.some(({ fact }) => fact === 'order.cancel_requested' || isFailure(fact))
    ? steps.length
    : steps.findLastIndex((step) => hasStopped(step, journal));

  const step = steps.findLast(({ done, waiting, compensated }, index) => {
    const mayHaveEffect = index < reached || holds(journal, done, ...waiting);
    return mayHaveEffect && !holds(journal, ...compensated);
  });
  return step ? { kind: 'compensate', step: step.name } : { kind: 'settled' };
}

export function isSameMove(one: Move, other: Move): boolean {
  if (one.kind !== other.kind) return false;
  return 'step' in one && 'step' in other ? one.step === other.step : true;
}

/** A saga that has settled can be woken again, as by the cancellation of a paid order. */
export function hasEverSettled(saga: Saga): boolean {
  return saga.journal.some((_entry, index) => nextMove(asOfEntry(saga, index)).kind === 'settled');
}

export function asOfEntry({ usesCoupon, extensionSteps, journal }: Saga, index: number): Saga {
  return { usesCoupon, extensionSteps, journal: journal.slice(0, index + 1) };
}

export function isReadyToPay(saga: Saga): boolean {
  const steps = stepsOf(saga);
  const payment = steps.findIndex(({ name }) => name === 'payment');
  return steps.slice(0, payment).every(({ done }) => holds(saga.journal, done));
}

/** The payment has been asked for, which proves that every step before it was taken. */
export function hasReachedPayment(journal: Journal): boolean {
  return journal.some(({ fact }) => fact.startsWith('payment.') && fact !== 'payment.cancelled');
}

/** The modules whose compensation the saga has left to a job, which has not finished. */
export function postponedCompensations({ extensionSteps = [], journal }: Saga): string[] {
  return extensionSteps.filter((module) => {
    const step = extensionStepOf(module);
    return (
      holds(journal, `${step}.postponed`) &&
      !holds(journal, `${step}.compensated`, `${step}.skipped`)
    );
  });
}

/** Another module's step gave no verdict in time. */
function isFailure(fact: Fact): boolean {
  return fact.endsWith('.failed');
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

/** Once any part of an order has left, nothing of it is compensated. Goods come back by a return. */
export function hasLeftWarehouse(journal: Journal): boolean {
  return holds(
    journal,
    'shipment.already_dispatched',
    'shipment.partly_dispatched',
    'shipment.dispatched',
    'shipment.delivered',
  );
}

export function isTurningBack(saga: Saga): boolean {
  const { journal } = saga;
  return (
    holds(journal, 'order.cancel_requested') ||
    stepsOf(saga).some((step) => hasStopped(step, journal))
  );
}

function hasStopped({ refused, compensated }: Step, journal: Journal): boolean {
  return holds(journal, ...refused, ...compensated);
}

/** Adds the entries that are news. Facts can arrive twice, late, and from two runners at once. */
export function withEntries<Of extends Saga>(saga: Of, entries: readonly Entry[]): Of {
  const journal = [...saga.journal];
  for (const entry of entries) {
    if (isNews({ ...saga, journal }, entry.fact)) journal.push(entry);
  }
  return { ...saga, journal };
}

/**
 * A step's first verdict stands, so a late "declined" cannot unmake a payment. A late success is
 * kept all the same, because it has to be compensated.
 */
export function isNews(saga: Saga, fact: Fact): boolean {
  const { journal } = saga;
  if (holds(journal, fact) || (isFailure(fact) && hasReachedPayment(journal))) return false;

  const step = stepsOf(saga).find(
    ({ waiting, refused }) => waiting.includes(fact) || refused.includes(fact),
  );
  return !step || !(holds(journal, step.done) || hasStopped(step, journal));
}
