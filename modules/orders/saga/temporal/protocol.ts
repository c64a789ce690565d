// What the store and the workflow say to each other. Temporal keeps all of it, names included.

import type { Journal, StepName } from '../../domain/journal.ts';
import type { Saga } from '../../domain/saga.ts';

export const SAGA_WORKFLOW = 'orderSaga';

/** Carries the journal, after a cancellation or a payment's result has been added to it. */
export const NEWS_SIGNAL = 'news';

export interface SagaInput extends Saga {
  readonly orderId: string;
  readonly paymentDeadlineMs: number;
}

export interface MoveInput {
  readonly orderId: string;
  /** `undo` is a compensation. */
  readonly kind: 'run' | 'undo';
  readonly step: StepName;
}

export function workflowIdOf(orderId: string): string {
  return `order-${orderId}`;
}

/** The journal without its details, which are free text and can be about the buyer. */
export function bareJournalOf({ journal }: Saga): Journal {
  return journal.map(({ fact, at }) => ({ fact, at }));
}
